// Moves a 64-bit value to and from two signed 32-bit halves, in which the generated code does runs of bit operations.
import { remInt64, type Int64 } from './integers.ts';

// Views of one word take a bigint apart, and put one together, several times faster than shifts or a DataView. They assume little-endian.
const sharedWord = /* @__PURE__ */ new ArrayBuffer(8);
const wholeWord = /* @__PURE__ */ new BigInt64Array(sharedWord);
const unsignedWord = /* @__PURE__ */ new BigUint64Array(sharedWord);
const wordHalves = /* @__PURE__ */ new Int32Array(sharedWord);

/** The low half of the value that `splitHigh` last took. */
export let splitLow = 0;

export function splitHigh(value: Int64): number {
  if (typeof value === 'number') {
    splitLow = value | 0;
    return Math.floor(value / 4294967296) | 0;
  }
  wholeWord[0] = value;
  splitLow = wordHalves[0];
  return wordHalves[1];
}

export function joinInt64(high: number, low: number): Int64 {
  const value = high * 4294967296 + (low >>> 0);
  if (Math.abs(value) <= 9007199254740991) return value;
  wordHalves[0] = low;
  wordHalves[1] = high;
  return wholeWord[0];
}

export function joinUInt64(high: number, low: number): Int64 {
  if (high >= 0 && high < 0x200000) return high * 4294967296 + (low >>> 0);
  wordHalves[0] = low;
  wordHalves[1] = high;
  return unsignedWord[0];
}

/** The high half of the unsigned product, from 16-bit pieces. */
export function mulHigh(a: number, b: number): number {
  const a0 = a & 0xffff;
  const a1 = a >>> 16;
  const b0 = b & 0xffff;
  const b1 = b >>> 16;
  const middle = (Math.imul(a1, b0) + (Math.imul(a0, b0) >>> 16)) | 0;
  const carried = (Math.imul(a0, b1) + (middle & 0xffff)) | 0;
  return (Math.imul(a1, b1) + (middle >>> 16) + (carried >>> 16)) | 0;
}

/** For `b` below 2^21, where a float holds the whole product. */
export function mulHighBySmall(a: number, b: number): number {
  return ((a >>> 0) * (b / 4294967296)) | 0;
}

/** The upper word of `upper:lower << count`. JavaScript's shifts take their count modulo 32. */
export function shiftHalfLeft(upper: number, lower: number, count: number): number {
  return count < 32 ? (upper << count) | ((lower >>> 1) >>> ~count) : lower << count;
}

/** The lowest word of `top:upper:lower >> count`. */
export function shiftHalfRight(top: number, upper: number, lower: number, count: number): number {
  return count < 32 ? (lower >>> count) | ((upper << 1) << ~count) : (upper >>> count) | ((top << 1) << ~count);
}

/** Long division, with digits of 16 bits that keep each step exact. */
export function remainderOfHalves(high: number, low: number, divisor: Int64): Int64 {
  if (typeof divisor !== 'number' || divisor === 0 || divisor > 0x1000000000)
    return remInt64(joinUInt64(high, low), divisor);
  const upper = (high >>> 0) * 65536 + (low >>> 16);
  const rest = (upper - Math.floor(upper / divisor) * divisor) * 65536 + (low & 0xffff);
  return rest - Math.floor(rest / divisor) * divisor;
}

export function fillWords(words: Int32Array, value: Int64): void {
  new BigInt64Array(words.buffer, words.byteOffset, words.length >> 1).fill(BigInt(value));
}

export function wordsFrom(values: Int64[]): Int32Array {
  return new Int32Array(BigInt64Array.from(values, BigInt).buffer);
}

export function wordElements(words: Int32Array): Int64[] {
  return Array.from({ length: words.length >> 1 }, (_, i) => joinUInt64(words[2 * i + 1], words[2 * i]));
}
