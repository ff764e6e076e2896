// Runs translated patterns. Positions that come in and go out count bytes of the whole input.
import { runeUtf8Size, stringFromUtf8 } from '../text/runes.ts';
import { decodeUtf8, encodeUtf8 } from '../text/utf8.ts';
import type { BacktrackingMatcher } from './backtracking.ts';
import { HIGH_BYTE_SHIFT } from './character-sets.ts';
import { guardOfPattern, type PatternGuard } from './guard.ts';
import { PatternTranslation } from './translation.ts';

interface CompiledPattern {
  readonly translation: PatternTranslation;
  readonly unicode: boolean;
  readonly flags: string;
  /** Made on first use. */
  guard: PatternGuard | undefined;
  /** Made on first use, one for each way of searching. */
  readonly expressions: (RegExp | undefined)[];
}

interface SearchSubject {
  readonly pattern: CompiledPattern;
  readonly text: string;
  readonly start: number;
  /** Takes the place of RegExp, if that might backtrack without end in this text. */
  readonly matcher: BacktrackingMatcher | undefined;
  /** For each index of `text` its byte from `start`, and the reverse; absent where the two are equal. */
  readonly offsets?: { readonly bytes: readonly number[]; readonly indices: readonly number[] };
}

function patternExpression(pattern: CompiledPattern, atStart: boolean, atEnd: boolean, groups: boolean): RegExp {
  const { source } = pattern.translation;
  return (pattern.expressions[Number(atStart) + 2 * Number(atEnd) + 4 * Number(groups)] ??= new RegExp(
    atEnd ? `(?:${source})$` : source,
    (atStart ? 'y' : 'g') + (groups ? 'd' : '') + pattern.flags,
  ));
}

/** The pattern, or else what is wrong with it. */
export function regexCompile(
  text: string,
  ignoreCase: boolean,
  multiLine: boolean,
  unicode: boolean,
): [CompiledPattern | undefined, string] {
  try {
    const translation = new PatternTranslation(unicode ? decodeUtf8(text) : text, { ignoreCase, multiLine, unicode });
    const flags = (translation.ignoreCase ? 'i' : '') + (unicode ? 'u' : '');
    const pattern = { translation, unicode, flags, guard: undefined, expressions: [] };
    const expression = patternExpression(pattern, false, false, false);
    // The engine finds that an expression is too large only when it first runs. A short one is not, and might run for ever.
    if (translation.source.length > 2000) expression.test('');
    return [pattern, ''];
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    // The engine's own messages quote the translation, which the programmer never wrote.
    return [undefined, encodeUtf8(error.message.replace(/^Invalid regular expression.*: /, ''))];
  }
}

export function regexGroupNames({ translation }: CompiledPattern): string[] {
  return [...translation.groupNumbers.keys()].sort();
}

export function regexGroupNumber({ translation }: CompiledPattern, name: string): number | undefined {
  return translation.groupNumbers.get(name);
}

export function regexSubject(pattern: CompiledPattern, input: string, start: number, end: number): SearchSubject {
  const region = input.slice(start, end);
  const guard = (pattern.guard ??= guardOfPattern(pattern.translation.source, pattern.flags));
  if (!pattern.unicode) {
    const text = region.replace(/[\x80-\xff]/g, (byte) => String.fromCharCode(byte.charCodeAt(0) + HIGH_BYTE_SHIFT));
    return { pattern, text, start, matcher: guard(text) };
  }
  const text = decodeUtf8(regexCheckedText(region));
  if (text.length === region.length) return { pattern, text, start, matcher: guard(text) };
  const bytes = [0];
  const indices = [0];
  for (const character of text) {
    // A position inside a character stands for the one after it.
    const size = runeUtf8Size(character.codePointAt(0) ?? 0);
    const [nextByte, nextIndex] = [indices.length - 1 + size, bytes.length - 1 + character.length];
    while (bytes.length <= nextIndex) bytes.push(nextByte);
    while (indices.length <= nextByte) indices.push(nextIndex);
  }
  return { pattern, text, start, matcher: guard(text), offsets: { bytes, indices } };
}

function nativeSearch(
  { pattern, text, offsets }: SearchSubject,
  from: number,
  atStart: boolean,
  atEnd: boolean,
  groups: boolean,
): number[] | undefined {
  const expression = patternExpression(pattern, atStart, atEnd, groups);
  expression.lastIndex = from;
  let found = expression.exec(text);
  // V8 can find an empty match between the halves of a surrogate pair.
  while (found && offsets && offsets.indices[offsets.bytes[found.index]] !== found.index) {
    expression.lastIndex = found.index + 1;
    found = expression.exec(text);
  }
  if (!found) return undefined;
  const bounds = [found.index, found.index + found[0].length];
  for (let group = 1; groups && group <= pattern.translation.groupCount; group++) {
    bounds.push(...(found.indices?.groups?.[`g${group}`] ?? [-1, -1]));
  }
  return bounds;
}

/**
 * The start and end of the match, and then of each group if asked; -1 for a group that took no part. No bounds at all mean
 * that the search was given up.
 */
export function regexSearch(
  subject: SearchSubject,
  from: number,
  atStart: boolean,
  atEnd: boolean,
  groups: boolean,
): number[] | undefined {
  const { pattern, text, start, matcher, offsets } = subject;
  const first = offsets ? (offsets.indices[from - start] ?? text.length + 1) : from - start;
  const bounds = matcher
    ? matcher.search(text, first, atStart, atEnd, groups ? pattern.translation.groupCount : 0)
    : nativeSearch(subject, first, atStart, atEnd, groups);
  return bounds?.map((index) => (index < 0 ? -1 : start + (offsets?.bytes[index] ?? index)));
}

export function regexSlice(input: string, start: number, end: number): string {
  return input.slice(start, end);
}

/** A pattern that matches bytes can cut a character in two. */
export function regexCheckedText(text: string): string {
  return /[\x80-\xff]/.test(text) ? stringFromUtf8(Uint8Array.from(text, (byte) => byte.charCodeAt(0))) : text;
}
