// The lists of the form `[a in …, b in …]`, which give a test its values and its types.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Span } from '../../diagnostics/source.ts';
import type { Generic, Name, TypeNode } from '../../syntax/ast.ts';
import { between, textOf, type Part } from '../../syntax/edits.ts';
import type { Token } from '../../syntax/tokens.ts';
import { refuse, type Expansion, type MacroUse } from '../expansion.ts';
import { bareName, spanOf, splitTokens, tokensIn, typesIn } from '../macro-input.ts';
import { markNamed, type Marks } from './marks.ts';

export interface Listing {
  name: Token;
  /** It is written `config.name`, and varies an option instead of a parameter. */
  isOption: boolean;
  values: Token[];
}

/** A comma may also stand between type arguments, so only one before `name in` starts a listing. */
export function listingsOf(expansion: Expansion, { attribute }: MacroUse): Listing[] | undefined {
  const tokens = attribute ? tokensIn(expansion, attribute) : [];
  if (tokens.at(-1)?.text === ',') tokens.pop();
  if (tokens.length === 0) return [];
  const nameIndex = (from: Token[], at: number): number =>
    at + (from[at]?.text === 'config' && from[at + 1]?.text === '.' ? 2 : 0);
  const startsAt = (from: Token[], at: number): boolean => from[nameIndex(from, at) + 1]?.text === 'in';
  const groups = splitTokens(tokens, ({ text }, i) => text === ',' && startsAt(tokens, i + 1));
  const listings = groups.map((group) => {
    const index = nameIndex(group, 0);
    return { name: group[index], isOption: index > 0, values: group.slice(index + 2) };
  });
  return groups.every((group, i) => startsAt(group, 0) && listings[i].values.length > 0) ? listings : undefined;
}

/** One choice of types for the type parameters of a declaration, in their order. */
export type TypeChoice = Map<string, TypeNode>;

export function typeChoicesOf(expansion: Expansion, { typeParams }: Generic, marks: Marks): TypeChoice[] {
  const use = markNamed(marks, 'Types');
  const wrong = (wanted: string): [] =>
    refuse(expansion, use!, problems.macroArguments('Types', wanted, '[T in <Int64, String>]')) ?? [];
  const listings = use ? listingsOf(expansion, use) : [];
  if (!listings || (use && listings.length === 0)) return wrong('type parameters with their types');
  const lists = new Map<string, TypeNode[]>();
  const isParameter = (name: string): boolean => typeParams.some(({ text }) => text === name);
  for (const { name, values } of listings) {
    const isAngled = values.length > 2 && values[0].text === '<' && values.at(-1)!.text === '>';
    const types = isAngled ? typesIn(expansion, spanOf(values.slice(1, -1))) : undefined;
    if (!types) return wrong('one or more types in angle brackets');
    if (values.some(({ text }) => isParameter(text))) return wrong('types that do not depend on one another');
    if (!isParameter(bareName(name)) || lists.has(bareName(name)))
      refuse(expansion, name, problems.testTypes(name.text, true));
    lists.set(bareName(name), types);
  }
  const extended = (choices: TypeChoice[], param: Name): TypeChoice[] => {
    const types = lists.get(param.text) ?? refuse(expansion, param, problems.testTypes(param.text, false)) ?? [];
    return choices.flatMap((choice) => types.map((type) => new Map([...choice, [param.text, type]])));
  };
  return typeParams.reduce(extended, [new Map()]);
}

/** How a report names a test with these types. */
export function titleOf({ source }: Expansion, name: Name, choice: TypeChoice): string {
  const types = [...choice.values()].map((type) => textOf(source, type));
  return name.text + (types.length > 0 ? `<${types.join(', ')}>` : '');
}

/** A copy of the span with the chosen types in place of their parameters. */
export function withTypes(expansion: Expansion, span: Span, choice: TypeChoice): Part[] {
  const parts: Part[] = [];
  let done = span.start;
  for (const { text, start, end } of choice.size > 0 ? tokensIn(expansion, span) : []) {
    const type = choice.get(text);
    if (!type) continue;
    parts.push(between(done, start), between(type.start, type.end));
    done = end;
  }
  return [...parts, between(done, span.end)];
}
