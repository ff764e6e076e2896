// Escapes and bracketed classes. A set is written as the inside of a JavaScript class.
import type { PatternReader } from './pattern-reader.ts';

/** Bytes above ASCII are matched as private characters from here, since Latin-1 has cases and bytes have none. */
export const HIGH_BYTE_SHIFT = 0xe000;

/** Each pair of characters is a range, in rising order. */
const NAMED_SETS: Readonly<Record<string, string | undefined>> = {
  alnum: '09AZaz',
  alpha: 'AZaz',
  ascii: '\0\x7f',
  blank: '\t\t  ',
  cntrl: '\0\x1f\x7f\x7f',
  digit: '09',
  graph: '!~',
  lower: 'az',
  print: ' ~',
  punct: '!/:@[`{~',
  space: '\t\r  ',
  upper: 'AZ',
  word: '09AZ__az',
  xdigit: '09AFaf',
};

const ESCAPED_SETS: Readonly<Record<string, string | undefined>> = {
  s: '\t\r  ',
  h: '\t\t  \xa0\xa0\u1680\u1680\u180e\u180e\u2000\u200a\u202f\u202f\u205f\u205f\u3000\u3000',
  v: '\n\r\x85\x85\u2028\u2029',
};

export function characterSource(reader: PatternReader, code: number): string {
  if (code > (reader.unicode ? 0x10ffff : 0xff)) reader.fail('the character code is too large');
  if (/[0-9A-Za-z]/.test(String.fromCodePoint(code))) return String.fromCharCode(code);
  if (reader.unicode) return `\\u{${code.toString(16)}}`;
  return `\\u${(code < 0x80 ? code : code + HIGH_BYTE_SHIFT).toString(16).padStart(4, '0')}`;
}

function rangeSource(reader: PatternReader, first: number, last: number): string {
  if (!reader.unicode && first < 0x80 && last >= 0x80) {
    return rangeSource(reader, first, 0x7f) + rangeSource(reader, 0x80, last);
  }
  return `${characterSource(reader, first)}-${characterSource(reader, last)}`;
}

function setSource(reader: PatternReader, pairs: string, negated: boolean): string {
  const limit = reader.unicode ? 0x110000 : 0x100;
  // Where membership changes, so the complement has the same edges between the two extremes.
  const inner = Array.from(pairs, (character, index) => Math.min(character.charCodeAt(0) + (index % 2), limit));
  const edges = negated ? [0, ...inner, limit] : inner;
  let source = '';
  for (let index = 0; index < edges.length; index += 2) {
    const [start = 0, end = 0] = edges.slice(index);
    if (start < end) source += rangeSource(reader, start, end - 1);
  }
  return source;
}

function propertySet(reader: PatternReader, name: string, negated: boolean): string {
  for (const spelling of [name === 'L&' ? 'LC' : name, `Script=${name}`]) {
    const source = `\\${negated ? 'P' : 'p'}{${spelling}}`;
    let property: RegExp;
    try {
      property = new RegExp(source, 'u');
    } catch {
      continue;
    }
    if (reader.unicode) return source;
    const bytes = Array.from({ length: 0x100 }, (_, byte) => byte);
    const members = bytes.filter((byte) => property.test(String.fromCharCode(byte)));
    return members.map((byte) => characterSource(reader, byte)).join('');
  }
  return reader.fail(`the property ${name} is unknown`);
}

/** What follows a backslash, if it stands for characters: one code, or a set. */
export function readCharacterEscape(reader: PatternReader): number | string {
  const shorthand = reader.take(/[dwshv]/iy)?.[0];
  if (shorthand) {
    const pairs = ESCAPED_SETS[shorthand.toLowerCase()];
    return pairs ? setSource(reader, pairs, shorthand < 'a') : `\\${shorthand}`;
  }
  const property = reader.take(/([pP])(?:\{(\^?)([^}]*)\}|([A-Z]))/y);
  if (property) return propertySet(reader, property[3] ?? property[4], (property[1] === 'P') !== (property[2] === '^'));
  const hexadecimal = reader.take(/x(?:\{([\dA-Fa-f]+)\}|([\dA-Fa-f]{1,2}))/y);
  if (hexadecimal) return parseInt(hexadecimal[1] ?? hexadecimal[2], 16);
  const octal = reader.take(/o\{([0-7]+)\}|([0-7]{1,3})/y);
  if (octal) return parseInt(octal[1] ?? octal[2], 8);
  const control = reader.take(/c([ -~])/y);
  if (control) return control[1].toUpperCase().charCodeAt(0) ^ 0x40;
  const letter = reader.take(/[A-Za-z]/y)?.[0];
  if (!letter) return reader.takeCode();
  const index = 'abefnrt'.indexOf(letter);
  if (index >= 0) return '\x07\b\x1b\f\n\r\t'.charCodeAt(index);
  return /[CGKXg]/.test(letter) ? reader.refuse(`\\${letter}`) : reader.fail(`the escape \\${letter} is unknown`);
}

function readClassMember(reader: PatternReader): number | string {
  const named = reader.take(/\[:(\^?)([a-z]+):\]/y);
  if (named) {
    const pairs = Object.hasOwn(NAMED_SETS, named[2]) ? NAMED_SETS[named[2]] : undefined;
    return setSource(reader, pairs ?? reader.fail(`the class ${named[2]} is unknown`), named[1] === '^');
  }
  return reader.take(/\\/y) ? readCharacterEscape(reader) : reader.takeCode();
}

/** What follows an opening bracket. A closing one that comes first is a member. */
export function readCharacterClass(reader: PatternReader): string {
  let source = reader.take(/\^/y) ? '[^' : '[';
  do {
    const first = readClassMember(reader);
    if (typeof first === 'string') source += first;
    else if (!reader.take(/-(?!\])/y)) source += characterSource(reader, first);
    else {
      const last = readClassMember(reader);
      if (typeof last === 'string' || last < first) return reader.fail('the range is invalid');
      source += rangeSource(reader, first, last);
    }
  } while (!reader.take(/\]/y));
  return `${source}]`;
}
