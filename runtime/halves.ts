// Moves a 64-bit value to and from two signed 32-bit halves, in which the generated code does runs of bit operations.
import type { Int64 } from './integers.ts';

// Two views of one word take a bigint apart several times faster than shifts or a DataView. They assume little-endian.
const sharedWord = /* @__PURE__ */ new ArrayBuffer(8);
const wholeWord = /* @__PURE__ */ new BigInt64Array(sharedWord);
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
  return BigInt.asIntN(64, (BigInt(high) << 32n) | BigInt(low >>> 0));
}

export function joinUInt64(high: number, low: number): Int64 {
  if (high >= 0 && high < 0x200000) return high * 4294967296 + (low >>> 0);
  return BigInt.asUintN(64, (BigInt(high) << 32n) | BigInt(low >>> 0));
}

/** The high half of the unsigned product. The rounded product is off by far less than 2^31 once its low half is gone. */
export function mulHigh(a: number, b: number): number {
  return (((a >>> 0) * (b >>> 0) - (Math.imul(a, b) >>> 0)) / 4294967296 + 0.5) | 0;
}
