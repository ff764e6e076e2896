// Operations on byte strings: JS strings that hold one UTF-8 byte per character.
import { Fault } from '../errors/faults.ts';
import type { Int64 } from '../numbers/integers.ts';

/** Small enough to pass as arguments without overflowing the stack. */
const CHUNK_SIZE = 8192;
const CANGJIE_MAX_STRING_SIZE = 0xffff_ffff;

/** Below this, calling a decoder costs more than it saves. */
const MIN_DECODED_SIZE = 64;

let asciiDecoder: InstanceType<typeof TextDecoder> | undefined;

/** The bytes as a string, if they are many and all ASCII. Anything else shortens the text, or leaves a replacement in it. */
function decodeLongAscii(bytes: Uint8Array): string | undefined {
  if (bytes.length < MIN_DECODED_SIZE) return undefined;
  const text = (asciiDecoder ??= new TextDecoder()).decode(bytes);
  return text.length === bytes.length && !text.includes('\ufffd') ? text : undefined;
}

export function stringFromBytes(bytes: Uint8Array): string {
  const ascii = decodeLongAscii(bytes);
  if (ascii) return ascii;
  let text = '';
  for (let start = 0; start < bytes.length; start += CHUNK_SIZE) {
    const chunk = bytes.length > CHUNK_SIZE ? bytes.subarray(start, start + CHUNK_SIZE) : bytes;
    text += Reflect.apply(String.fromCharCode, undefined, chunk) as string;
  }
  return text;
}

export function stringToBytes(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

export function stringOfByte(byte: number): string {
  return String.fromCharCode(byte);
}

export function stringSliceUnchecked(text: string, start: number, end: number): string {
  return text.slice(start, end);
}

export function stringSlice(text: string, start: number, end: number): string {
  if ((text.charCodeAt(start) & 0xc0) === 0x80 || (text.charCodeAt(end) & 0xc0) === 0x80) {
    throw new Fault('IllegalArgumentException', 'Invalid utf8 byte sequence.');
  }
  return text.slice(start, end);
}

/** 32-bit FNV-1a, which never leaves small integers. */
export function stringHash(text: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash;
}

export function stringContains(text: string, part: string): boolean {
  return text.includes(part);
}

export function stringStartsWith(text: string, prefix: string): boolean {
  return text.startsWith(prefix);
}

export function stringEndsWith(text: string, suffix: string): boolean {
  return text.endsWith(suffix);
}

export function stringIndexOf(text: string, part: string, from: Int64): number | undefined {
  const index = text.indexOf(part, Number(from));
  return index < 0 || index < from ? undefined : index;
}

/** `from` is a lower bound, unlike in JavaScript. */
export function stringLastIndexOf(text: string, part: string, from: Int64): number | undefined {
  const index = text.lastIndexOf(part);
  return index < 0 || index < from ? undefined : index;
}

function splitIntoRunes(text: string): string[] {
  return text.match(/[^][\x80-\xbf]*/g) ?? [];
}

export function stringCount(text: string, part: string): number {
  if (part === '') return splitIntoRunes(text).length + 1;
  let count = 0;
  for (let index = text.indexOf(part); index >= 0; index = text.indexOf(part, index + part.length)) count++;
  return count;
}

/** The engine's own `split` leaves compiled code, which takes longer than this. */
function splitAt(text: string, separator: string): string[] {
  const parts: string[] = [];
  let start = 0;
  for (let end; (end = text.indexOf(separator, start)) >= 0; start = end + separator.length)
    parts.push(text.slice(start, end));
  parts.push(text.slice(start));
  return parts;
}

/** A negative `maxParts` means no limit. */
export function stringSplit(text: string, separator: string, maxParts: Int64, removeEmpty: boolean): string[] {
  if (text === '' || maxParts === 0) return [];
  const parts = separator === '' ? splitIntoRunes(text) : splitAt(text, separator);
  if (maxParts > 0 && maxParts < parts.length) {
    const rest = parts.splice(Number(maxParts) - 1);
    parts.push(rest.join(separator));
  }
  return removeEmpty ? parts.filter((part) => part !== '') : parts;
}

export function stringJoin(parts: string[], delimiter: string): string {
  return parts.join(delimiter);
}

export function stringReplace(text: string, part: string, replacement: string): string {
  if (part === '') return ['', ...splitIntoRunes(text), ''].join(replacement);
  let replaced = '';
  let start = 0;
  for (let end; (end = text.indexOf(part, start)) >= 0; start = end + part.length)
    replaced += text.slice(start, end) + replacement;
  return replaced + text.slice(start);
}

export function stringRepeat(text: string, count: Int64): string {
  if (count < 0) throw new Fault('IllegalArgumentException', `The count cannot be negative: ${count}.`);
  if (text.length * Number(count) > CANGJIE_MAX_STRING_SIZE) {
    throw new Fault('IllegalArgumentException', 'The string would be too long.');
  }
  try {
    return text.repeat(Number(count));
  } catch {
    // Engines allow shorter strings than Cangjie does.
    throw new Fault('OutOfMemoryError', '');
  }
}

/** Whole copies of `padding`, as few as make `text` at least `width` bytes long. */
export function stringPadding(text: string, width: Int64, padding: string): string {
  if (width < 0) throw new Fault('IllegalArgumentException', 'Negative totalWidth.');
  if (width <= text.length || padding === '') return '';
  return stringRepeat(padding, Math.ceil((Number(width) - text.length) / padding.length));
}

// JavaScript's own trimming and case mapping would also change bytes above 0x7f.

function isAsciiSpace(byte: number): boolean {
  return byte === 0x20 || (byte >= 0x09 && byte <= 0x0d);
}

export function stringTrimAsciiStart(text: string): string {
  let start = 0;
  while (start < text.length && isAsciiSpace(text.charCodeAt(start))) start++;
  return text.slice(start);
}

export function stringTrimAsciiEnd(text: string): string {
  let end = text.length;
  while (end > 0 && isAsciiSpace(text.charCodeAt(end - 1))) end--;
  return text.slice(0, end);
}

export function stringIsAscii(text: string): boolean {
  return !/[\x80-\xff]/.test(text);
}

export function stringToAsciiLower(text: string): string {
  return stringIsAscii(text) ? text.toLowerCase() : text.replace(/[A-Z]+/g, (run) => run.toLowerCase());
}

export function stringToAsciiUpper(text: string): string {
  return stringIsAscii(text) ? text.toUpperCase() : text.replace(/[a-z]+/g, (run) => run.toUpperCase());
}

export function stringToAsciiTitle(text: string): string {
  return text.replace(/[A-Za-z]+/g, (word) => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase());
}
