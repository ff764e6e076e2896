// UTF-8 within byte strings: JS strings that hold one byte per character.
import { Fault } from '../errors/faults.ts';
import { stringFromBytes } from './strings.ts';

export function runeToString(rune: number): string {
  if (rune < 0x80) return String.fromCharCode(rune);
  const last = 0x80 | (rune & 0x3f);
  if (rune < 0x800) return String.fromCharCode(0xc0 | (rune >> 6), last);
  const secondLast = 0x80 | ((rune >> 6) & 0x3f);
  if (rune < 0x10000) return String.fromCharCode(0xe0 | (rune >> 12), secondLast, last);
  return String.fromCharCode(0xf0 | (rune >> 18), 0x80 | ((rune >> 12) & 0x3f), secondLast, last);
}

export function runeUtf8Size(rune: number): number {
  return rune < 0x80 ? 1 : rune < 0x800 ? 2 : rune < 0x10000 ? 3 : 4;
}

/** The rune that starts at `index`, or -1 for a malformed, overlong or surrogate sequence. */
function decodeRuneAt(text: string, index: number): number {
  const lead = text.charCodeAt(index);
  if (lead < 0x80) return lead;
  if (lead < 0xc0 || lead > 0xf4) return -1;
  const size = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  let rune = lead & (0x7f >> size);
  for (let offset = 1; offset < size; offset++) {
    const byte = text.charCodeAt(index + offset);
    if ((byte & 0xc0) !== 0x80) return -1;
    rune = (rune << 6) | (byte & 0x3f);
  }
  const isScalar = rune <= 0x10ffff && (rune < 0xd800 || rune > 0xdfff);
  return isScalar && runeUtf8Size(rune) === size ? rune : -1;
}

function malformedUtf8(): Fault {
  return new Fault('IllegalArgumentException', 'Invalid utf8 byte sequence.');
}

export function stringRuneAt(text: string, index: number): number {
  const rune = decodeRuneAt(text, index);
  if (rune < 0) throw malformedUtf8();
  return rune;
}

export function firstMalformedByte(text: string): number | undefined {
  for (let index = text.search(/[\x80-\xff]/); index >= 0 && index < text.length;) {
    const rune = decodeRuneAt(text, index);
    if (rune < 0) return index;
    index += runeUtf8Size(rune);
  }
  return undefined;
}

function isUtf8(text: string): boolean {
  return firstMalformedByte(text) === undefined;
}

export function bytesAreUtf8(bytes: Uint8Array): boolean {
  return isUtf8(stringFromBytes(bytes));
}

export function stringFromUtf8(bytes: Uint8Array): string {
  const text = stringFromBytes(bytes);
  if (!isUtf8(text)) throw malformedUtf8();
  return text;
}

export function stringFromRunes(runes: Uint32Array): string {
  let text = '';
  for (const rune of runes) text += runeToString(rune);
  return text;
}

export function stringToRunes(text: string): Uint32Array {
  const runes = new Uint32Array(text.length);
  let count = 0;
  for (let index = 0; index < text.length;) {
    const rune = stringRuneAt(text, index);
    runes[count++] = rune;
    index += runeUtf8Size(rune);
  }
  return count === runes.length ? runes : runes.slice(0, count);
}
