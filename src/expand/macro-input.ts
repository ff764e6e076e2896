// Reading what is between the brackets of a macro, which the grammar leaves as text.
import { Source, type Span } from '../diagnostics/source.ts';
import type { AliasDecl, Argument, Declaration, Name, TypeNode, VariableDecl } from '../syntax/ast.ts';
import { between, textOf } from '../syntax/edits.ts';
import { parseFile, type ParsedFile } from '../syntax/parse.ts';
import { tokenize, type Token } from '../syntax/tokens.ts';
import { attributeIn, type Expansion, type MacroUse } from './expansion.ts';

/** A use of a macro with parentheses. */
export interface MacroCall extends MacroUse {
  input: Span;
}

function shifted<Node>(node: Node, distance: number): Node {
  if (Array.isArray(node)) return node.map((each) => shifted(each, distance)) as Node;
  if (typeof node !== 'object' || node === null) return node;
  const move = (key: string, value: unknown): unknown =>
    (key === 'start' || key === 'end') && typeof value === 'number' ? value + distance : shifted(value, distance);
  return Object.fromEntries(Object.entries(node).map(([key, value]) => [key, move(key, value)])) as Node;
}

/** Parses a span as the middle of a declaration. Its nodes have their places in the file. */
function parseWithin({ source }: ParsedFile, before: string, span: Span, after: string): Declaration | undefined {
  const whole = new Source(source.path, `${before}${textOf(source, span)}\n${after}`);
  const declarations = parseFile(whole, [])?.tree.declarations;
  return declarations?.length === 1 ? shifted(declarations[0], span.start - before.length) : undefined;
}

/** Nothing, if the span does not hold a list of arguments. */
export function argumentsIn(file: ParsedFile, span: Span): Argument[] | undefined {
  const value = (parseWithin(file, 'let _ = f(', span, ')') as VariableDecl | undefined)?.value;
  return value?.kind === 'call' ? value.args : undefined;
}

/** Nothing, if the span does not hold a list of types. */
export function typesIn(expansion: Expansion, span: Span): TypeNode[] | undefined {
  const type = (parseWithin(expansion, 'type A = B<', span, '>') as AliasDecl | undefined)?.type;
  return type?.kind === 'namedType' ? type.args : undefined;
}

export function tokensIn({ source }: ParsedFile, span: Span): Token[] {
  const tokens = tokenize(textOf(source, span)).slice(0, -1);
  for (const token of tokens) Object.assign(token, { start: token.start + span.start, end: token.end + span.start });
  return tokens;
}

export const spanOf = (tokens: Span[]): Span => between(tokens[0].start, tokens.at(-1)!.end);

/** Divides tokens at the separators that are outside brackets. */
export function splitTokens(tokens: Token[], isSeparator: (token: Token, index: number) => boolean): Token[][] {
  const groups: Token[][] = [[]];
  tokens.forEach((token, index) => {
    if (!token.enclosing && isSeparator(token, index)) groups.push([]);
    else groups.at(-1)!.push(token);
  });
  return groups;
}

/** The names of a list such as `a, b`. Nothing, if it holds anything else. */
export function namesIn(expansion: Expansion, span: Span): Token[] | undefined {
  const tokens = tokensIn(expansion, span);
  if (tokens.length === 0) return [];
  const groups = splitTokens(tokens, ({ text }) => text === ',');
  return groups.every((group) => group.length === 1 && isIdentifier(group[0])) ? groups.flat() : undefined;
}

export const isIdentifier = ({ text }: Token): boolean => /^`?[\p{XID_Start}_]/u.test(text);
export const bareName = ({ text }: Token): string => text.replaceAll('`', '');

/** What is between the parentheses of a call. */
export function inputOf(file: ParsedFile, { name, end }: Span & { name: Name }): Span {
  const opening = tokensIn(file, between(name.end, end)).find(({ text, enclosing }) => text === '(' && !enclosing);
  return between(opening?.end ?? end - 1, end - 1);
}

/** The call of a macro, as an expression or as a declaration. */
export function macroCallOf(expansion: Expansion, call: Span & { name: Name }): MacroCall {
  const { name, start, end } = call;
  const input = inputOf(expansion, call);
  const attribute = attributeIn(expansion, between(name.end, input.start - 1));
  return { name: expansion.scope.get(name.text)!, start, end, attribute, input };
}
