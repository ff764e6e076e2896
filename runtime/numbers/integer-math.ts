import { Fault } from '../errors/faults.ts';
import { type Int64, normalizeInt64 } from './integers.ts';

// Each function serves every integer type, told apart by `width` in bits.

function lowWord(x: Int64): number {
  return typeof x === 'number' ? x | 0 : Number(BigInt.asIntN(32, x));
}

function highWord(x: Int64): number {
  return typeof x === 'number' ? Math.floor(x / 2 ** 32) | 0 : Number(x >> 32n) | 0;
}

/** The bits of a value no wider than a word, without its sign extension. */
function narrowWord(x: Int64, width: number): number {
  return lowWord(x) & (-1 >>> (32 - width));
}

function wordOnes(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

function wordTrailingZeros(word: number): number {
  return 32 - Math.clz32(~word & (word - 1));
}

function reverseWord(word: number): number {
  let reversed = 0;
  for (let bit = 0; bit < 32; bit++) reversed = (reversed << 1) | ((word >>> bit) & 1);
  return reversed >>> 0;
}

export function countOneBits(x: Int64, width: number): number {
  return width === 64 ? wordOnes(lowWord(x)) + wordOnes(highWord(x)) : wordOnes(narrowWord(x, width));
}

export function countLeadingZeroBits(x: Int64, width: number): number {
  if (width < 64) return Math.clz32(narrowWord(x, width)) - (32 - width);
  const high = highWord(x);
  return high === 0 ? 32 + Math.clz32(lowWord(x)) : Math.clz32(high);
}

export function countTrailingZeroBits(x: Int64, width: number): number {
  if (x === 0) return width;
  const low = lowWord(x);
  return low === 0 ? 32 + wordTrailingZeros(highWord(x)) : wordTrailingZeros(low);
}

export function reverseUnsignedBits(x: Int64, width: number): Int64 {
  const reversedLow = reverseWord(lowWord(x));
  if (width < 64) return reversedLow >>> (32 - width);
  return normalizeInt64((BigInt(reversedLow) << 32n) | BigInt(reverseWord(highWord(x))));
}

/** A negative distance rotates to the right. */
export function rotateBitsLeft(x: Int64, distance: number, width: number, signed: boolean): Int64 {
  const shift = distance & (width - 1);
  if (width === 64) {
    const bits = BigInt.asUintN(64, BigInt(x));
    const rotated = (bits << BigInt(shift)) | (bits >> BigInt(64 - shift));
    return normalizeInt64(signed ? BigInt.asIntN(64, rotated) : BigInt.asUintN(64, rotated));
  }
  const word = narrowWord(x, width);
  const spare = 32 - width;
  const topAligned = ((word << shift) | (word >>> (width - shift))) << spare;
  return signed ? topAligned >> spare : topAligned >>> spare;
}

function magnitudeOf(x: Int64): Int64 {
  return x < 0 ? -x : x;
}

function euclidGcd(x: Int64, y: Int64): Int64 {
  if (typeof x !== 'number' || typeof y !== 'number') {
    return y === 0 ? x : euclidGcd(y, normalizeInt64(BigInt(x) % BigInt(y)));
  }
  let dividend = x;
  let divisor = y;
  while (divisor !== 0) {
    const remainder = dividend % divisor;
    dividend = divisor;
    divisor = remainder;
  }
  return dividend;
}

function requireAtMost(result: Int64, max: Int64): Int64 {
  if (result > max) throw new Fault('IllegalArgumentException', `The result ${result} is too large for its type.`);
  return result;
}

export function greatestCommonDivisor(x: Int64, y: Int64, max: Int64): Int64 {
  return requireAtMost(euclidGcd(magnitudeOf(x), magnitudeOf(y)), max);
}

export function leastCommonMultiple(x: Int64, y: Int64, max: Int64): Int64 {
  if (x === 0 || y === 0) return 0;
  const left = magnitudeOf(x);
  const right = magnitudeOf(y);
  const divisor = euclidGcd(left, right);
  if (typeof left === 'number' && typeof right === 'number') {
    const multiple = (left / Number(divisor)) * right;
    if (Number.isSafeInteger(multiple)) return requireAtMost(multiple, max);
  }
  return requireAtMost(normalizeInt64((BigInt(left) / BigInt(divisor)) * BigInt(right)), max);
}
