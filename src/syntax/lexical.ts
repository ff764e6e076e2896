// What the grammar's actions need to know about words and literals.
import { problems } from '../diagnostics/catalogue.ts';
import type { Span } from '../diagnostics/source.ts';
import type { Block, Expr } from './ast.ts';
import { refuse } from './syntax-problem.ts';

const wordsOf = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

export const primitiveNames = wordsOf(`Int8 Int16 Int32 Int64 IntNative UInt8 UInt16 UInt32 UInt64 UIntNative
  Float16 Float32 Float64 Bool Rune Unit Nothing`);

export const modifierNames = wordsOf(`public private protected internal open override redef abstract sealed
  static mut unsafe operator foreign`);

export const keywords: ReadonlySet<string> = new Set([
  ...primitiveNames,
  ...wordsOf(`as break case catch class const continue do else enum extend for func false finally foreign if in is init
    import inout interface let mut main macro match operator prop package quote return spawn super static struct
    synchronized try this true type throw This unsafe var VArray where while _`),
]);

const escapes: Record<string, string> = { t: '\t', b: '\b', r: '\r', n: '\n', f: '\f', v: '\v', '0': '\0' };

export function simpleEscape(character: string, span: Span): string {
  return (
    escapes[character] ??
    (`'"\\$`.includes(character) ? character : refuse(problems.invalidEscape(`\\${character.trim()}`), span))
  );
}

export function unicodeEscape(digits: string, span: Span): string {
  const code = parseInt(digits, 16);
  const isScalar = digits.length <= 8 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
  return isScalar ? String.fromCodePoint(code) : refuse(problems.invalidEscape(`\\u{${digits}}`), span);
}

export function suffixType(suffix: string | null): string | null {
  return suffix && { i: 'Int', u: 'UInt', f: 'Float' }[suffix[0]] + suffix.slice(1);
}

export function normalizeName(word: string): string {
  return /[^\w]/.test(word) ? word.normalize('NFC') : word;
}

export function runeValue(pieces: (string | Block)[], span: Span): number {
  const characters = pieces.every((piece) => typeof piece === 'string') ? [...pieces.join('')] : [];
  return characters.length === 1
    ? characters[0].codePointAt(0)!
    : refuse(problems.invalidCharacterLiteral('rune'), span);
}

export function byteDigits(pieces: (string | Block)[], written: string, span: Span): string {
  const value = runeValue(pieces, span);
  if (written.includes('\\$')) refuse(problems.invalidEscape('\\$'), span);
  const fits = written.includes('\\u') ? /\{\w\w?\}/.test(written) : value <= 0x7f;
  return fits ? String(value) : refuse(problems.invalidCharacterLiteral('byte'), span);
}

export function stringNode(pieces: (string | Block)[], { start, end }: Span): Expr {
  const parts: (string | Block)[] = [];
  for (const piece of pieces) {
    if (typeof piece === 'string' && typeof parts.at(-1) === 'string') parts[parts.length - 1] += piece;
    else parts.push(piece);
  }
  return parts.every((part) => typeof part === 'string')
    ? { kind: 'string', value: parts.join(''), start, end }
    : { kind: 'interpolation', parts, start, end };
}
