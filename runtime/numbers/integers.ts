// Integer arithmetic that the generated code cannot do inline. A 64-bit value is a number while it is a safe integer and
// a bigint otherwise, so each value has one form. Adding 0 turns -0 into 0.
import { Fault } from '../errors/faults.ts';

export type Int64 = number | bigint;

/** Brings an exact result into a 64-bit type, by one of the overflow modes. */
type Fit = (exact: bigint, operation: string) => Int64;

export function throwOverflow(operation: string): never {
  throw new Fault('OverflowException', operation);
}

export function isSafe(value: number): boolean {
  return (value | 0) === value || Math.abs(value) <= 9007199254740991;
}

export function normalizeInt64(value: bigint): Int64 {
  return value >= -9007199254740991n && value <= 9007199254740991n ? Number(value) : value;
}

export function fitInt64(exact: bigint, operation: string): Int64 {
  return BigInt.asIntN(64, exact) === exact ? normalizeInt64(exact) : throwOverflow(operation);
}

export function fitUInt64(exact: bigint, operation: string): Int64 {
  return BigInt.asUintN(64, exact) === exact ? normalizeInt64(exact) : throwOverflow(operation);
}

export function wrapInt64(exact: bigint): Int64 {
  return normalizeInt64(BigInt.asIntN(64, exact));
}

export function wrapUInt64(exact: bigint): Int64 {
  return normalizeInt64(BigInt.asUintN(64, exact));
}

export function saturateInt64(exact: bigint): Int64 {
  return BigInt.asIntN(64, exact) === exact ? normalizeInt64(exact) : exact < 0n ? -(2n ** 63n) : 2n ** 63n - 1n;
}

export function saturateUInt64(exact: bigint): Int64 {
  return BigInt.asUintN(64, exact) === exact ? normalizeInt64(exact) : exact < 0n ? 0 : 2n ** 64n - 1n;
}

/** For types of at most 32 bits, whose exact results a number holds or clearly exceeds. */
export function fitInteger(value: Int64, min: number, max: number, operation: string): number {
  return value >= min && value <= max ? (value as number) + 0 : throwOverflow(operation);
}

export function saturateInteger(value: Int64, min: number, max: number): number {
  return value < min ? min : value > max ? max : (value as number) + 0;
}

export function lowBits32(value: Int64): number {
  return typeof value === 'number' ? value | 0 : Number(BigInt.asIntN(32, value));
}

export function addInt64(a: Int64, b: Int64, fit: Fit = fitInt64): Int64 {
  if (typeof a === 'number' && typeof b === 'number' && isSafe(a + b)) return a + b;
  return fit(BigInt(a) + BigInt(b), 'add');
}

export function subInt64(a: Int64, b: Int64, fit: Fit = fitInt64): Int64 {
  if (typeof a === 'number' && typeof b === 'number' && isSafe(a - b)) return a - b;
  return fit(BigInt(a) - BigInt(b), 'sub');
}

export function subUInt64(a: Int64, b: Int64, fit: Fit): Int64 {
  return typeof a === 'number' && typeof b === 'number' && a >= b ? a - b : fit(BigInt(a) - BigInt(b), 'sub');
}

export function mulInt64(a: Int64, b: Int64, fit: Fit = fitInt64): Int64 {
  if (typeof a === 'number' && typeof b === 'number' && isSafe(a * b)) return a * b + 0;
  return fit(BigInt(a) * BigInt(b), 'mul');
}

export function nonZero<Divisor extends Int64>(divisor: Divisor): Divisor {
  if (divisor === 0) throw new Fault('ArithmeticException', 'Divided by zero!');
  return divisor;
}

export function divInt64(a: Int64, b: Int64, fit: Fit = fitInt64): Int64 {
  nonZero(b);
  return typeof a === 'number' && typeof b === 'number' ? quotient(a, b) : fit(BigInt(a) / BigInt(b), 'div');
}

export function remInt64(a: Int64, b: Int64): Int64 {
  nonZero(b);
  return typeof a === 'number' && typeof b === 'number' ? (a % b) + 0 : normalizeInt64(BigInt(a) % BigInt(b));
}

/** The first form keeps the result an integer to the engine, and with it every variable that it flows into. */
export function quotient(a: number, b: number): number {
  return (a | 0) === a && (b | 0) === b && b > 0 ? ((a | 0) / (b | 0)) | 0 : Math.trunc(a / b) + 0;
}

export function remainderOfLarge(a: number, b: number): number {
  return (a | 0) === a ? (a % b) | 0 : a - Math.trunc(a / b) * b;
}

/** `(a * b + c) % m`, without making a bigint of a product that passes 2^53 but fits Int64. */
export function mulAddRemInt64(a: Int64, b: Int64, c: Int64, m: Int64, fit: Fit = fitInt64): Int64 {
  if (typeof a === 'number' && typeof b === 'number' && typeof c === 'number' && typeof m === 'number') {
    const product = a * b;
    if (product >= 0 && product < 9e18 && c >= 0 && m > 4096 && m < 0x40000000) {
      // The rounded quotient is off by at most one, so the remainder lies in (-m, 2m) and its low 32 bits tell it.
      const rest = (Math.imul(a, b) + (c | 0) - Math.imul(Math.floor((product + c) / m), m)) | 0;
      return rest < 0 ? rest + m : rest >= m ? rest - m : rest;
    }
  }
  return remInt64(addInt64(mulInt64(a, b, fit), c, fit), m);
}

export function powInt64(base: Int64, exponent: Int64, fit: Fit = fitInt64): Int64 {
  const [big, count] = [BigInt(base), BigInt(exponent)];
  if (fit !== wrapInt64) {
    // Past 64 only the exponent's parity matters: the result overflows, or the base is -1, 0 or 1.
    return fit(big ** (count > 64n ? 64n + (count & 1n) : count), 'pow');
  }
  let result = 1n;
  for (let square = big, rest = count; rest > 0n; rest >>= 1n, square = BigInt.asIntN(64, square * square)) {
    if (rest & 1n) result = BigInt.asIntN(64, result * square);
  }
  return normalizeInt64(result);
}
