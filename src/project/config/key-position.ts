// The TOML library gives values without their places. This finds a key again, in a text that is known to be valid.
import type { Span } from '../../diagnostics/source.ts';

const KEY = String.raw`(?:[\w-]+|"(?:[^"\\\n]|\\.)*"|'[^'\n]*')`;
const DOTTED = String.raw`${KEY}(?:[ \t]*\.[ \t]*${KEY})*`;
const LONG_STRING = String.raw`"""[^]*?"""|'''[^]*?'''`;
const STATEMENT = new RegExp(
  String.raw`^[ \t]*(?:\[+[ \t]*(${DOTTED})[ \t]*\](?![ \t]*,)|(${DOTTED})[ \t]*=)|${LONG_STRING}`,
  'dgm',
);

const unquoted = (key: string): string => key.replace(/^(["'])(.*)\1$/, '$2');
const keysOf = (dotted: string): string[] => dotted.match(new RegExp(KEY, 'g'))!.map(unquoted);

/** Follows the rest of a path into an inline table. */
function withinInlineTable(text: string, outer: Span, keys: string[]): Span {
  if (!/^[ \t]*=[ \t]*\{/.test(text.slice(outer.end))) return outer;
  const lineEnd = text.indexOf('\n', outer.end);
  let span = outer;
  for (const key of keys) {
    const rest = text.slice(span.end, lineEnd < 0 ? undefined : lineEnd);
    const found = [...rest.matchAll(new RegExp(`(${KEY})(?=[ \\t]*[=.])`, 'g'))].find(([at]) => unquoted(at) === key);
    if (!found) break;
    span = { start: span.end + found.index, end: span.end + found.index + found[0].length };
  }
  return span;
}

/** The place of a key, or of the nearest table around it that is written. */
export function positionOfKey(text: string, wanted: string[]): Span {
  let best = { depth: 0, span: { start: 0, end: 0 } };
  let table: string[] = [];
  for (const match of text.matchAll(STATEMENT)) {
    const [, header, key] = match;
    if (!header && !key) continue;
    if (header) table = keysOf(header);
    const keys = header ? table : [...table, ...keysOf(key)];
    const depth = Math.min(keys.length, wanted.length);
    if (depth <= best.depth || !keys.slice(0, depth).every((each, i) => each === wanted[i])) continue;
    const [start, end] = match.indices![header ? 1 : 2]!;
    best = { depth, span: { start, end } };
  }
  return withinInlineTable(text, best.span, wanted.slice(best.depth));
}
