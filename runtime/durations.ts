// A Duration spans 94 bits of nanoseconds, so its arithmetic is done on a bigint total.
import { Fault } from './faults.ts';
import { type Int64, normalizeInt64 } from './integers.ts';

const NANOSECONDS_PER_SECOND = 1_000_000_000n;

function outOfRange(type: string): Fault {
  return new Fault('ArithmeticException', `Out of range of representation of '${type}'!`);
}

function narrowToInt64(value: bigint, type: string): Int64 {
  if (BigInt.asIntN(64, value) !== value) throw outOfRange(type);
  return normalizeInt64(value);
}

function requireNonZero(divisor: number | bigint): void {
  if (Number(divisor) === 0) throw new Fault('IllegalArgumentException', 'The divisor cannot be 0.');
}

/** A finite float as an exact numerator and denominator. */
function exactFraction(x: number): [bigint, bigint] {
  if (!Number.isFinite(x)) throw outOfRange('Duration');
  let numerator = x;
  let shift = 0n;
  for (; !Number.isInteger(numerator); shift++) numerator *= 2;
  return [BigInt(numerator), 1n << shift];
}

export function durationTotal(seconds: Int64, nanoseconds: number): bigint {
  return BigInt(seconds) * NANOSECONDS_PER_SECOND + BigInt(nanoseconds);
}

/** Rounds down, so that the rest is never negative. */
export function durationSecondsPart(total: bigint): Int64 {
  return narrowToInt64((total - BigInt(durationNanosecondsPart(total))) / NANOSECONDS_PER_SECOND, 'Duration');
}

export function durationNanosecondsPart(total: bigint): number {
  return Number(((total % NANOSECONDS_PER_SECOND) + NANOSECONDS_PER_SECOND) % NANOSECONDS_PER_SECOND);
}

export function durationInUnits(total: bigint, nanosecondsPerUnit: number): Int64 {
  return narrowToInt64(total / BigInt(nanosecondsPerUnit), 'Int64');
}

export function durationSum(left: bigint, right: bigint): bigint {
  return left + right;
}

export function durationDifference(left: bigint, right: bigint): bigint {
  return left - right;
}

export function durationTimesInteger(total: bigint, factor: Int64): bigint {
  return total * BigInt(factor);
}

export function durationTimesFloat(total: bigint, factor: number): bigint {
  const [numerator, denominator] = exactFraction(factor);
  return (total * numerator) / denominator;
}

export function durationOverInteger(total: bigint, divisor: Int64): bigint {
  requireNonZero(divisor);
  return total / BigInt(divisor);
}

export function durationOverFloat(total: bigint, divisor: number): bigint {
  requireNonZero(divisor);
  if (Math.abs(divisor) === Infinity) return 0n;
  const [numerator, denominator] = exactFraction(divisor);
  return (total * denominator) / numerator;
}

export function durationRatio(total: bigint, divisor: bigint): number {
  requireNonZero(divisor);
  return Number(total) / Number(divisor);
}

const UNITS: readonly (readonly [suffix: string, nanoseconds: bigint])[] = [
  ['d', 86_400_000_000_000n],
  ['h', 3_600_000_000_000n],
  ['m', 60_000_000_000n],
  ['s', 1_000_000_000n],
  ['ms', 1_000_000n],
  ['us', 1_000n],
  ['ns', 1n],
];

export function durationToString(total: bigint): string {
  if (total === 0n) return '0s';
  let text = total < 0n ? '-' : '';
  let rest = total < 0n ? -total : total;
  for (const [suffix, nanoseconds] of UNITS) {
    if (rest >= nanoseconds) text += `${rest / nanoseconds}${suffix}`;
    rest %= nanoseconds;
  }
  return text;
}
