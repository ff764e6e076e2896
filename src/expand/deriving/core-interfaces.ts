// The members that implement ToString, Equatable, Comparable and Hashable.
import type { Part } from '../../syntax/edits.ts';
import { code, joined, placed } from '../expansion.ts';
import { forSameVariant, forVariant, selfType, type Subject } from './variants.ts';

export function deriveToString(subject: Subject): Part[] {
  const body = forVariant(subject, ({ title, components }) => {
    const shown = components.map(({ label, place, of }) =>
      placed(place, code`${label ? `${label}: ` : ''}\${${of('this')}}`),
    );
    return shown.length === 0 && subject.node.form === 'enum'
      ? code`"${title}"`
      : code`"${title}(${joined(shown, ', ')})"`;
  });
  return code`public func toString(): String { ${body} }`;
}

export function deriveEquatable(subject: Subject): Part[] {
  const body = forSameVariant(
    subject,
    ({ components }) =>
      components.length === 0
        ? ['true']
        : joined(
            components.map(({ place, of }) => placed(place, code`${of('this')} == ${of('other')}`)),
            ' && ',
          ),
    'false',
  );
  return code`public operator func ==(other: ${selfType(subject.node)}): Bool { ${body} }`;
}

/** The cases of an enum are in the order of their declaration. */
export function deriveComparable(subject: Subject): Part[] {
  const [own, others] = (['this', 'other'] as const).map((owner) =>
    forVariant(subject, (_, index) => [`${index}`], owner),
  );
  const body = forSameVariant(
    subject,
    ({ components }) => {
      const steps = components.map(({ place, of }) =>
        placed(
          place,
          code`match (${of('this')}.compare(${of('other')})) { case Ordering.EQ => (); case __order => return __order }\n`,
        ),
      );
      return code`${steps.flat()}Ordering.EQ`;
    },
    code`let __rank: Int64 = ${own}\n__rank.compare(${others})`,
  );
  return code`public func compare(other: ${selfType(subject.node)}): Ordering { ${body} }`;
}

export function deriveHashable(subject: Subject): Part[] {
  const writes = forVariant(subject, ({ components }, index) => {
    const values = components.map(({ place, of }) => placed(place, code`__hasher.write(${of('this')}.hashCode())`));
    return joined([...(subject.node.form === 'enum' ? [`__hasher.write(${index})`] : []), ...values], '\n');
  });
  return code`public func hashCode(): Int64 { var __hasher = DefaultHasher()\n${writes}\n__hasher.finish() }`;
}
