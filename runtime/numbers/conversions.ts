import { fitInt64, normalizeInt64, throwOverflow, type Int64 } from './integers.ts';

/** The whole part of a float, which may be beyond every integer type. */
export function truncateFloat(value: number, throws: boolean): Int64 {
  if (Math.abs(value) < 9007199254740991) return Math.trunc(value) + 0;
  if (Number.isFinite(value)) return normalizeInt64(BigInt(value));
  if (throws) throwOverflow('Casting Infinite or NaN value to integer.');
  return value > 0 ? 2n ** 64n : value < 0 ? -(2n ** 64n) : 0;
}

export function floatToInt64(value: number): Int64 {
  if (Math.abs(value) < 0x7fffffff) return value | 0;
  return Math.abs(value) < 9007199254740991
    ? Math.trunc(value) + 0
    : fitInt64(BigInt(truncateFloat(value, true)), 'cast');
}

export function convertInt64(value: Int64, signed: boolean, fit: (exact: bigint, operation: string) => Int64): Int64 {
  return typeof value === 'number' && (signed || value >= 0) ? value : fit(BigInt(value), 'cast');
}

/** Rounding first to a Float64 could land on a tie that the integer is not on, so dropped bits leave a trace. */
export function int64ToFloat32(value: Int64): number {
  if (typeof value === 'number') return Math.fround(value);
  return Math.fround(Number(value & 0x7ffn ? (value & ~0x7ffn) | 0x800n : value));
}

export function checkedRune(value: Int64): number {
  if ((value >= 0 && value < 0xd800) || (value > 0xdfff && value <= 0x10ffff)) return value as number;
  return throwOverflow('cast');
}

/** Unlike `**`, C's `pow` gives 1 for a base of 1, and for -1 to an infinite power. */
export function powFloat(base: number, exponent: Int64): number {
  if (typeof exponent === 'bigint')
    return (exponent & 1n && (base < 0 || Object.is(base, -0)) ? -1 : 1) * Math.abs(base) ** Number(exponent);
  return base === 1 || (base === -1 && Math.abs(exponent) === Infinity) ? 1 : base ** exponent;
}
