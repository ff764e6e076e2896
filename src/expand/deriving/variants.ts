// One view of structs, classes and enums, so that each interface is derived once for all three.
import type { Span } from '../../diagnostics/source.ts';
import type { Name, TypeDecl } from '../../syntax/ast.ts';
import type { Part } from '../../syntax/edits.ts';
import { angled, code, joined, placed, type Code } from '../expansion.ts';
import type { DerivedMembers } from './members.ts';

export interface Subject extends DerivedMembers {
  node: TypeDecl;
}

/** A field, a property or a value in an enum case. Errors about its type are shown at `place`. */
export interface Component {
  label?: string;
  place: Span;
  /** Its value in `this`, or in `other`. */
  of(owner: 'this' | 'other'): Part[];
}

/** A case of an enum, or the whole of another type. */
export interface Variant {
  title: string;
  components: Component[];
  /** Of an enum case. */
  pattern(owner: 'this' | 'other'): Part[];
}

export const selfType = ({ name, typeParams }: TypeDecl): Part[] => code`${name}${angled(typeParams)}`;
export const parenthesized = (fragments: Code[]): Part[] =>
  fragments.length > 0 ? code`(${joined(fragments, ', ')})` : [];

export function variantsOf({ node, included }: Subject): Variant[] {
  const members = included.map((name: Name): Component => ({
    label: name.text,
    place: name,
    of: (owner) => placed(name, code`${owner}.${name}`),
  }));
  if (node.form !== 'enum') return [{ title: node.name.text, components: members, pattern: () => ['_'] }];
  return node.cases.map(({ name, payload }) => {
    const values = payload.map((place, i): Component => ({ place, of: (owner) => placed(place, [`__${owner}${i}`]) }));
    return {
      title: `${node.name.text}.${name.text}`,
      components: [...values, ...members],
      pattern: (owner) => code`${selfType(node)}.${name}${parenthesized(values.map((value) => value.of(owner)))}`,
    };
  });
}

const matching = (subject: Code, arms: Part[][], otherwise: Code): Part[] =>
  code`match (${subject}) {\n${joined(arms, '\n')}\ncase _ => ${otherwise} }`;

/** A case of an enum that ends in `...` always matches here, but the language asks for one more. */
const UNREACHABLE = 'throw IllegalStateException()';

/** The code for whichever variant `owner` is. */
export function forVariant(
  subject: Subject,
  body: (variant: Variant, index: number) => Part[],
  owner: 'this' | 'other' = 'this',
): Part[] {
  const variants = variantsOf(subject);
  if (subject.node.form !== 'enum') return body(variants[0], 0);
  const arms = variants.map((variant, index) => code`case ${variant.pattern(owner)} => ${body(variant, index)}`);
  return subject.node.nonExhaustive
    ? matching(owner, arms, UNREACHABLE)
    : code`match (${owner}) {\n${joined(arms, '\n')} }`;
}

/** The code for `this` and `other` when they are the same variant. */
export function forSameVariant(subject: Subject, body: (variant: Variant) => Part[], otherwise: Code): Part[] {
  const variants = variantsOf(subject);
  if (subject.node.form !== 'enum') return body(variants[0]);
  const arms = variants.map(
    (variant) => code`case (${variant.pattern('this')}, ${variant.pattern('other')}) => ${body(variant)}`,
  );
  return matching('(this, other)', arms, otherwise);
}
