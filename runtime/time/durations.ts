// A Duration spans 94 bits of nanoseconds, so its arithmetic is done on a bigint total.
import { Fault } from '../errors/faults.ts';
import { type Int64, normalizeInt64 } from '../numbers/integers.ts';

const NANOSECONDS_PER_SECOND = 1_000_000_000n;

const DURATION_RANGE = "Out of range of representation of 'Duration'!";

function narrowToInt64(value: bigint, message: string): Int64 {
  if (BigInt.asIntN(64, value) !== value) throw new Fault('ArithmeticException', message);
  return normalizeInt64(value);
}

function refuseOperand(operand: string, value: string): never {
  throw new Fault('IllegalArgumentException', `The value of ${operand} cannot be ${value}!`);
}

/** A finite float as an exact numerator and denominator. */
function exactFraction(x: number, operand: string): [bigint, bigint] {
  if (Number.isNaN(x)) refuseOperand(operand, 'Float64.NaN(not a number)');
  if (!Number.isFinite(x)) throw new Fault('ArithmeticException', DURATION_RANGE);
  let numerator = x;
  let shift = 0n;
  for (; !Number.isInteger(numerator); shift++) numerator *= 2;
  return [BigInt(numerator), 1n << shift];
}

/** While floats can tell nanoseconds apart their rounding is wanted: dividing by 0.1 then multiplies by just 10. */
function suitsFloats(total: bigint, result: number): boolean {
  return Number.isSafeInteger(Number(total)) && Number.isSafeInteger(Math.trunc(result));
}

export function durationTotal(seconds: Int64, nanoseconds: number): bigint {
  return BigInt(seconds) * NANOSECONDS_PER_SECOND + BigInt(nanoseconds);
}

/** Rounds down, so that the rest is never negative. */
export function durationSecondsPart(total: bigint): Int64 {
  return narrowToInt64((total - BigInt(durationNanosecondsPart(total))) / NANOSECONDS_PER_SECOND, DURATION_RANGE);
}

export function durationNanosecondsPart(total: bigint): number {
  return Number(((total % NANOSECONDS_PER_SECOND) + NANOSECONDS_PER_SECOND) % NANOSECONDS_PER_SECOND);
}

export function durationInUnits(total: bigint, nanosecondsPerUnit: number): Int64 {
  const unit = nanosecondsPerUnit === 1 ? 'nano' : nanosecondsPerUnit === 1000 ? 'micro' : 'milli';
  return narrowToInt64(
    total / BigInt(nanosecondsPerUnit),
    `The duration in ${unit}second exceeds the range of 'Int64'.`,
  );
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
  const product = Number(total) * factor;
  if (suitsFloats(total, product)) return BigInt(Math.trunc(product));
  const [numerator, denominator] = exactFraction(factor, 'operand');
  return (total * numerator) / denominator;
}

export function durationOverInteger(total: bigint, divisor: Int64): bigint {
  if (divisor === 0) refuseOperand('right operand', '0');
  return total / BigInt(divisor);
}

export function durationOverFloat(total: bigint, divisor: number): bigint {
  if (divisor === 0) refuseOperand('right operand', '0.0');
  const quotient = Number(total) / divisor;
  if (Math.abs(divisor) === Infinity || suitsFloats(total, quotient)) return BigInt(Math.trunc(quotient));
  const [numerator, denominator] = exactFraction(divisor, 'right operand');
  return (total * denominator) / numerator;
}

export function durationRatio(total: bigint, divisor: bigint): number {
  if (divisor === 0n) refuseOperand('right operand', 'Duration.Zero');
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
