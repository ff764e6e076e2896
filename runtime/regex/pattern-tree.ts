// Reads back the source that translation.ts writes, for the code that must know a pattern's structure. That source is a
// small part of JavaScript's syntax, and the engine has accepted it, so nothing here can fail.
import { PatternReader } from './pattern-reader.ts';

export type PatternNode =
  /** One character: a literal, an escape or a class. */
  | { readonly kind: 'set'; readonly source: string }
  | { readonly kind: 'anchor'; readonly source: string }
  | { readonly kind: 'sequence' | 'choice'; readonly parts: readonly PatternNode[] }
  | { readonly kind: 'group'; readonly name: string; readonly body: PatternNode }
  | { readonly kind: 'reference'; readonly name: string }
  | { readonly kind: 'lookaround'; readonly isBehind: boolean; readonly isNegated: boolean; readonly body: PatternNode }
  | RepeatNode;

export interface RepeatNode {
  readonly kind: 'repeat';
  readonly min: number;
  readonly max: number;
  readonly isLazy: boolean;
  readonly body: PatternNode;
}

export interface PatternTree {
  readonly root: PatternNode;
  /** The body of each group, by its name. */
  readonly groups: ReadonlyMap<string, PatternNode>;
  /** Those of the RegExp that change what a character matches: `i` and `u`. */
  readonly flags: string;
}

function readPatternAtom(reader: PatternReader, groups: Map<string, PatternNode>): PatternNode {
  const opening = reader.take(/\(\?(?::|(<?)([=!])|<([$\w]+)>)/y);
  if (opening) {
    const [, behind, sign, name] = opening;
    const body = readPatternChoice(reader, groups);
    reader.take(/\)/y);
    if (sign) return { kind: 'lookaround', isBehind: behind === '<', isNegated: sign === '!', body };
    if (!name) return body;
    groups.set(name, body);
    return { kind: 'group', name, body };
  }
  const reference = reader.take(/\\k<([$\w]+)>/y);
  if (reference) return { kind: 'reference', name: reference[1] };
  const anchor = reader.take(/[$^]|\\[bB]/y);
  if (anchor) return { kind: 'anchor', source: anchor[0] };
  return { kind: 'set', source: reader.take(/\[[^\]]*\]|\\u\{\w+\}|\\u\w{4}|\\?[^]/y)![0] };
}

function readPatternRepeat(reader: PatternReader, body: PatternNode): PatternNode {
  const quantifier = reader.take(/(?:([*+?])|\{(\d+)(,?)(\d*)\})(\??)/y);
  if (!quantifier) return body;
  const [, sign, least, comma, most, lazy] = quantifier;
  const min = sign ? Number(sign === '+') : Number(least);
  const max = sign ? (sign === '?' ? 1 : Infinity) : comma ? Number(most || Infinity) : min;
  return { kind: 'repeat', min, max, isLazy: lazy === '?', body };
}

function readPatternChoice(reader: PatternReader, groups: Map<string, PatternNode>): PatternNode {
  const alternatives: PatternNode[] = [];
  do {
    const parts: PatternNode[] = [];
    while (!reader.take(/(?=[|)])|$/y)) parts.push(readPatternRepeat(reader, readPatternAtom(reader, groups)));
    alternatives.push(parts.length === 1 ? parts[0] : { kind: 'sequence', parts });
  } while (reader.take(/\|/y));
  return alternatives.length === 1 ? alternatives[0] : { kind: 'choice', parts: alternatives };
}

export function readPatternTree(source: string, flags: string): PatternTree {
  const groups = new Map<string, PatternNode>();
  return { root: readPatternChoice(new PatternReader(source, flags.includes('u')), groups), groups, flags };
}

/** Whether a character is in a set. The engine decides, once for each character, so cases and properties are its own. */
export function characterTest(source: string, flags: string): (code: number) => boolean {
  const expression = new RegExp(source, flags);
  const ascii: (boolean | undefined)[] = Array.from({ length: 0x80 });
  const others = new Map<number, boolean>();
  return (code) => {
    if (code < 0x80) return (ascii[code] ??= expression.test(String.fromCharCode(code)));
    if (!others.has(code)) others.set(code, expression.test(String.fromCodePoint(code)));
    return others.get(code)!;
  };
}
