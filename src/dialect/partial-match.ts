// A match that gives no value does nothing when the `if` of its last fitting case fails.
import type { Note } from '../check/context.ts';
import { problems } from '../diagnostics/catalogue.ts';
import type { Source } from '../diagnostics/source.ts';
import { isNothing, isUnit } from '../model/types.ts';
import type * as ast from '../syntax/ast.ts';
import { at, textOf } from '../syntax/edits.ts';
import { newLineAt, withoutTrailingSpace, type Rewrite } from './edits.ts';

/** The patterns that were written with an `if`. One that binds has become the if-let around this match. */
function guardedPatterns(source: Source, { start, cases }: ast.ExprOf<'match'>): string[] {
  const stoodFor = (offset: number, keyword: string): boolean =>
    source.earlierTexts(at(offset)).some((text) => keyword.startsWith(text.slice(0, 2)));
  const own = cases.filter(({ guard }) => guard && stoodFor(source.text.lastIndexOf('where', guard.start), 'if'));
  const around = stoodFor(start, 'case')
    ? [...source.text.slice(0, start).matchAll(/if \(let (.*) <- matched_* &&/g)]
    : [];
  return [...own.map(({ pattern }) => textOf(source, pattern)), ...around.map(([, pattern]) => pattern)];
}

export function fallThrough({
  file: { source },
  span,
  node,
  missing,
  type,
}: Note & { kind: 'partialMatch' }): Rewrite[] {
  const guarded = guardedPatterns(source, node);
  const plain = node.cases.flatMap(({ pattern, guard }) => (guard ? [] : textOf(source, pattern)));
  // A case that was forgotten altogether stays an error.
  const isGuarded = (pattern: string): boolean =>
    guarded.some((text) => text.split(/\P{XID_Continue}/u).includes(pattern.split('(')[0]));
  const added = missing.includes('_')
    ? [...new Set(guarded)].filter((text) => !plain.includes(text))
    : missing.filter(isGuarded);
  if (added.length === 0 || (!isUnit(type) && !isNothing(type))) return [];
  const { end } = withoutTrailingSpace(source, { start: node.start, end: node.end - 1 });
  const line = newLineAt(source, node.cases[0].pattern.start);
  const edit = { source, span: at(end), parts: added.map((pattern) => `${line}case ${pattern} => ()`) };
  return [{ source, span, problem: problems.dialectPartialMatch(), edits: [edit] }];
}
