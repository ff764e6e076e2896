// The members that implement Arbitrary and Shrink, with which a type takes part in random tests.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Parameter, TypeDecl } from '../../syntax/ast.ts';
import type { Part } from '../../syntax/edits.ts';
import { code, joined, placed, refuse, type Code, type Expansion } from '../expansion.ts';
import { forVariant, parenthesized, selfType, type Subject } from './variants.ts';

export const PROPERTY_TESTS = 'std.unittest.prop_test as __property';

function primaryParameters(expansion: Expansion, { members, name }: TypeDecl, derived: string): Parameter[] {
  for (const member of members) if (member.kind === 'function' && member.form === 'primaryInit') return member.params;
  return (
    refuse(
      expansion,
      name,
      problems.invalidDerivation(name.text, `needs a primary constructor to derive '${derived}'`),
    ) ?? []
  );
}

function construction(node: TypeDecl, params: Parameter[], values: Code[]): Part[] {
  return code`${selfType(node)}(${joined(
    params.map(({ name, named }, i) => code`${named ? code`${name}: ` : ''}${values[i]}`),
    ', ',
  )})`;
}

export function deriveArbitrary({ node, excluded }: Subject, expansion: Expansion): Part[] {
  const next = (type: Parameter['type']): Part[] =>
    placed(type, code`__property.Generators.lookup<${type}>(random).next()`);
  const params = node.form === 'enum' ? [] : primaryParameters(expansion, node, 'Arbitrary');
  for (const { name } of params.filter((param) => excluded.includes(param.name)))
    refuse(
      expansion,
      name,
      problems.invalidDerivation(name.text, "cannot be excluded, since 'Arbitrary' must give it a value"),
    );
  const values =
    node.form === 'enum'
      ? node.cases.map(({ name, payload }) => code`${selfType(node)}.${name}${parenthesized(payload.map(next))}`)
      : [
          construction(
            node,
            params,
            params.map(({ type }) => next(type)),
          ),
        ];
  const generators = values.map((value) => code`__property.Generators.generate<${selfType(node)}>({ => ${value} })`);
  return code`public static func arbitrary(random: __property.RandomSource): __property.Generator<${selfType(node)}> {
    __property.Generators.pick<${selfType(node)}>(random, [${joined(generators, ', ')}])
  }`;
}

/** Each smaller value differs from this one in one component, or is a simpler case without any. */
export function deriveShrink(subject: Subject, expansion: Expansion): Part[] {
  const { node, excluded } = subject;
  const type = selfType(node);
  const params = node.form === 'enum' ? [] : primaryParameters(expansion, node, 'Shrink');
  const body = forVariant(subject, ({ components }, index) => {
    const values =
      node.form === 'enum'
        ? components.filter(({ label }) => !label).map(({ of }) => of('this'))
        : params.map(({ name }) => code`this.${name}`);
    const rebuilt = (changed: number): Part[] => {
      const args = values.map((value, i) => (i === changed ? '__smaller' : value));
      return node.form === 'enum'
        ? code`${type}.${node.cases[index].name}${parenthesized(args)}`
        : construction(node, params, args);
    };
    const types = node.form === 'enum' ? node.cases[index].payload : params.map((param) => param.type);
    const shrunk = values.flatMap((value, i) => {
      const smaller = code`__property.LazySeq.of(__property.RandomDataShrinker<${types[i]}>().shrink(${value}))`;
      return excluded.includes(params[i]?.name) ? [] : [code`${smaller}.map({ __smaller => ${rebuilt(i)} })`];
    });
    const bareCases = node.cases.filter(({ payload }, i) => payload.length === 0 && (i < index || values.length > 0));
    const bare = code`__property.LazySeq<${type}>.of([${joined(
      bareCases.map(({ name }) => code`${type}.${name}`),
      ', ',
    )}])`;
    return code`__property.ShrinkHelpers.mix<${type}>([${joined([bare, ...shrunk], ', ')}])`;
  });
  return code`public func shrink(): Iterable<${type}> { ${body} }`;
}
