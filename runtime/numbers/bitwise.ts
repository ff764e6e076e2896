// Bit operations on 64-bit values. A safe integer splits exactly into a high part and the low 32 bits.
import { Fault } from '../errors/faults.ts';
import { isSafe, normalizeInt64, type Int64 } from './integers.ts';

const areInt32 = (a: number, b: number): boolean => (a | 0) === a && (b | 0) === b;

function highPart(value: number): number {
  return Math.floor(value / 4294967296);
}

function joinParts(high: number, low: number): Int64 {
  const value = high * 4294967296 + (low >>> 0);
  return isSafe(value) ? value : BigInt(value);
}

export function andInt64(a: Int64, b: Int64): Int64 {
  if (typeof a === 'number' && typeof b === 'number')
    return areInt32(a, b) ? a & b : joinParts(highPart(a) & highPart(b), a & b);
  return normalizeInt64(BigInt(a) & BigInt(b));
}

export function orInt64(a: Int64, b: Int64): Int64 {
  if (typeof a === 'number' && typeof b === 'number')
    return areInt32(a, b) ? a | b : joinParts(highPart(a) | highPart(b), a | b);
  return normalizeInt64(BigInt(a) | BigInt(b));
}

export function xorInt64(a: Int64, b: Int64): Int64 {
  if (typeof a === 'number' && typeof b === 'number')
    return areInt32(a, b) ? a ^ b : joinParts(highPart(a) ^ highPart(b), a ^ b);
  return normalizeInt64(BigInt(a) ^ BigInt(b));
}

export function shiftCount(count: Int64, bits: number): number {
  if (count >= 0 && count < bits) return count as number;
  const reason =
    count < 0
      ? 'Overshift: Negative shift count!'
      : 'Overshift: Value of right operand is greater than or equal to the width of left operand!';
  throw new Fault('ArithmeticException', reason);
}

export function shiftLeftInt64(value: Int64, count: number, wrap: (exact: bigint) => Int64): Int64 {
  if (typeof value === 'number' && count < 31 && isSafe(value * (1 << count))) return value * (1 << count);
  return wrap(BigInt(value) << BigInt(count));
}

export function shiftRightInt64(value: Int64, count: number): Int64 {
  if (typeof value !== 'number') return normalizeInt64(value >> BigInt(count));
  if ((value | 0) === value && count < 32) return value >> count;
  return Math.floor(value / (count < 31 ? 1 << count : 2 ** count));
}
