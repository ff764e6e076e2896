// What std.math.numeric needs of bigint. Its callers have checked the arguments.
import { Fault } from '../errors/faults.ts';
import { type Int64, normalizeInt64 } from './integers.ts';

/** The engine has a largest bigint. */
export function withinMemory(compute: () => bigint): bigint {
  try {
    return compute();
  } catch {
    throw new Fault('OutOfMemoryError', '');
  }
}

export function bigFromNumber(value: Int64): bigint {
  return BigInt(typeof value === 'number' ? Math.trunc(value) : value);
}

export function bigAdd(a: bigint, b: bigint): bigint {
  return a + b;
}

export function bigSubtract(a: bigint, b: bigint): bigint {
  return a - b;
}

export function bigMultiply(a: bigint, b: bigint): bigint {
  return withinMemory(() => a * b);
}

export function bigDivide(a: bigint, b: bigint): bigint {
  return a / b;
}

export function bigRemainder(a: bigint, b: bigint): bigint {
  return a % b;
}

export function bigPower(base: bigint, exponent: bigint): bigint {
  return withinMemory(() => base ** exponent);
}

export function bigAnd(a: bigint, b: bigint): bigint {
  return a & b;
}

export function bigOr(a: bigint, b: bigint): bigint {
  return a | b;
}

export function bigXor(a: bigint, b: bigint): bigint {
  return a ^ b;
}

/** A negative count shifts to the right. */
export function bigShiftLeft(value: bigint, count: Int64): bigint {
  return withinMemory(() => value << BigInt(count));
}

export function bigSign(value: bigint): number {
  return value > 0n ? 1 : value < 0n ? -1 : 0;
}

export function bigLowBits(value: bigint): Int64 {
  return normalizeInt64(BigInt.asIntN(64, value));
}

export function bigToString(value: bigint, radix: number): string {
  return value.toString(radix).toUpperCase();
}

/** The length of a value that is not negative; 1 for zero. */
export function bigBitLength(value: bigint): number {
  const digits = value.toString(16);
  return digits.length * 4 + 28 - Math.clz32(parseInt(digits.charAt(0), 16) | 1);
}

/** Halving the text keeps a long one from taking quadratic time. */
function bigFromValidDigits(digits: string, radix: number): bigint {
  if (radix === 10) return BigInt(digits);
  if (digits.length <= 10) return BigInt(parseInt(digits, radix));
  const half = digits.length >> 1;
  const high = bigFromValidDigits(digits.slice(0, -half), radix);
  return high * BigInt(radix) ** BigInt(half) + bigFromValidDigits(digits.slice(-half), radix);
}

export function bigFromDigits(digits: string, radix: number): bigint | undefined {
  const allowed = '0123456789abcdefghijklmnopqrstuvwxyz'.slice(0, radix);
  return new RegExp(`^[${allowed}]+$`, 'i').test(digits) ? bigFromValidDigits(digits, radix) : undefined;
}

export function bigFromBytes(bytes: Uint8Array, signed: boolean): bigint {
  const value = BigInt(`0x0${Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('')}`);
  return signed ? BigInt.asIntN(bytes.length * 8, value) : value;
}

export function bigToBytes(value: bigint, size: number): Uint8Array {
  const digits = BigInt.asUintN(size * 8, value)
    .toString(16)
    .padStart(size * 2, '0');
  return Uint8Array.from({ length: size }, (_, index) => parseInt(digits.slice(index * 2, index * 2 + 2), 16));
}
