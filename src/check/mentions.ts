// Notes what names mean, in a file that is indexed; see model/mentions.ts.
import type { Span } from '../diagnostics/source.ts';
import type { Local } from '../ir/nodes.ts';
import { isMention, mentionOf, type NameFacts, type Referent } from '../model/mentions.ts';
import { isConstructor } from '../model/symbols.ts';
import { functionType, INVALID, substitute, type Substitution, type Type } from '../model/types.ts';
import type * as ast from '../syntax/ast.ts';
import { resultTypeOf } from './bodies.ts';
import type { CallSite } from './calls/arguments.ts';
import type { Candidate } from './calls/candidates.ts';
import type { Context } from './context.ts';
import { attempt } from './expression.ts';
import type { Meaning } from './expressions/names.ts';

export function mention(cx: Context, name: Span, facts: NameFacts): void {
  const { file } = cx.where;
  if (file.isIndexed) cx.findings.push(mentionOf(file, name, facts));
}

export const referentOf = (cx: Context, { name, span }: Local): Referent => ({
  kind: 'local',
  name,
  file: cx.where.file,
  span,
});

/** A function is mentioned once it has been chosen, and a type as it is looked up. */
export function mentionMeaning(cx: Context, name: ast.Name, meaning: Meaning): void {
  if (meaning.kind === 'package')
    mention(cx, name, { referent: { kind: 'package', name: name.text, package: meaning.package } });
  if (meaning.kind === 'property') mention(cx, name, { referent: meaning.symbol, type: propertyType(cx, meaning) });
  if (meaning.kind !== 'value') return;
  const { expr } = meaning;
  if (expr.kind === 'local') mention(cx, name, { referent: referentOf(cx, expr.local), type: expr.type });
  if (expr.kind === 'field' || expr.kind === 'global') mention(cx, name, { referent: expr.symbol, type: expr.type });
}

function propertyType({ checker }: Context, { symbol, bound }: Meaning & { kind: 'property' }): Type {
  return substitute(resultTypeOf(checker, symbol.getter) ?? INVALID, bound);
}

/** The name of a call, and the labels of its arguments. */
export function mentionCall(
  cx: Context,
  { callee, args }: CallSite,
  { symbol, params }: Candidate,
  bound: Substitution,
  result: Type = INVALID,
): void {
  if (!symbol) return;
  const types = params.map(({ type }) => substitute(type, bound));
  const type = symbol.kind === 'case' && types.length === 0 ? result : functionType(types, result);
  const constructs = symbol.kind === 'function' && isConstructor(symbol);
  if (callee) mention(cx, callee, constructs ? { constructedBy: symbol, type: result } : { referent: symbol, type });
  for (const { label } of args) {
    const index = params.findIndex(({ name }) => name === label?.text);
    if (label && index >= 0 && symbol.kind === 'function')
      mention(cx, label, { referent: { kind: 'parameter', name: label.text, of: symbol }, type: types[index] });
  }
}

/** A call that fails drops what was found in its arguments. Their names still mean what they would by themselves. */
export function mentionArguments(cx: Context, { args, trailing }: ast.ExprOf<'call'>): void {
  for (const value of [...args.map((arg) => arg.value), ...(trailing ? [trailing] : [])])
    for (const finding of attempt(cx, value).findings) if (isMention(finding)) cx.findings.push(finding);
}
