import { Fault } from '../errors/faults.ts';
import type { Int64 } from './integers.ts';

function failDomain(message: string): never {
  throw new Fault('IllegalArgumentException', message);
}

export function mathAbs(x: number): number {
  return Math.abs(x);
}

export function mathFloor(x: number): number {
  return Math.floor(x);
}

export function mathCeil(x: number): number {
  return Math.ceil(x);
}

export function mathTrunc(x: number): number {
  return Math.trunc(x);
}

export function mathCbrt(x: number): number {
  return Math.cbrt(x);
}

export function mathExp(x: number): number {
  return Math.exp(x);
}

export function mathLog(x: number): number {
  return Math.log(x);
}

export function mathLog2(x: number): number {
  return Math.log2(x);
}

export function mathLog10(x: number): number {
  return Math.log10(x);
}

export function mathSin(x: number): number {
  return Math.sin(x);
}

export function mathCos(x: number): number {
  return Math.cos(x);
}

export function mathTan(x: number): number {
  return Math.tan(x);
}

export function mathAtan(x: number): number {
  return Math.atan(x);
}

export function mathSinh(x: number): number {
  return Math.sinh(x);
}

export function mathCosh(x: number): number {
  return Math.cosh(x);
}

export function mathTanh(x: number): number {
  return Math.tanh(x);
}

export function mathAsinh(x: number): number {
  return Math.asinh(x);
}

export function mathAtan2(y: number, x: number): number {
  return Math.atan2(y, x);
}

export function mathExp2(x: number): number {
  return 2 ** x;
}

/** Ties go to the even integer, where `Math.round` takes them up. */
export function mathRound(x: number): number {
  const rounded = Math.round(x);
  return rounded - x === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

export function mathSqrt(x: number): number {
  if (x < 0) failDomain('The argument of sqrt must not be negative.');
  return Math.sqrt(x);
}

export function mathAsin(x: number): number {
  if (Math.abs(x) > 1) failDomain('The argument of asin must be between -1 and 1.');
  return Math.asin(x);
}

export function mathAcos(x: number): number {
  if (Math.abs(x) > 1) failDomain('The argument of acos must be between -1 and 1.');
  return Math.acos(x);
}

export function mathAcosh(x: number): number {
  if (x < 1) failDomain('The argument of acosh must be at least 1.');
  return Math.acosh(x);
}

export function mathAtanh(x: number): number {
  if (Math.abs(x) >= 1) failDomain('The argument of atanh must be strictly between -1 and 1.');
  return Math.atanh(x);
}

export function mathLogBase(x: number, base: number): number {
  if (x <= 0 || base <= 0 || base === 1)
    failDomain('The input parameter is invalid. Please enter a correct parameter.');
  return Math.log(x) / Math.log(base);
}

export function mathFmod(x: number, y: number): number {
  if (Math.abs(x) === Infinity) failDomain('The dividend of fmod must be finite.');
  if (y === 0) failDomain('The divisor of fmod must not be 0.');
  return x % y;
}

export function mathClamp(value: number, min: number, max: number): number {
  if (!(min <= max)) failDomain('The bounds of clamp must be numbers, the smaller one first.');
  return value <= min ? min : value >= max ? max : value;
}

/** Follows IEEE 754 in the cases where JavaScript gives NaN instead of 1. */
export function mathPow(base: number, exponent: number): number {
  return base === 1 || (base === -1 && Math.abs(exponent) === Infinity) ? 1 : base ** exponent;
}

export function mathPowInteger(base: number, exponent: Int64): number {
  if (typeof exponent === 'number') return base ** exponent;
  // As a float, so large an exponent is always even.
  const evenPower = base ** Number(exponent);
  return exponent % 2n !== 0n && (base < 0 || Object.is(base, -0)) ? -evenPower : evenPower;
}

export function mathErf(x: number): number {
  const magnitude = Math.abs(x);
  if (!(magnitude < 2)) return Math.sign(x) * (magnitude > 6 ? 1 : 1 - complementaryErf(magnitude));
  // This form of the series has terms of one sign, so nothing cancels.
  let term = x;
  let sum = x;
  for (let n = 1; Math.abs(term) > magnitude * 1e-18; n++) {
    term *= (2 * x * x) / (2 * n + 1);
    sum += term;
  }
  return (2 / Math.sqrt(Math.PI)) * Math.exp(-x * x) * sum;
}

/** Laplace's continued fraction, deep enough for `x` of 2 or more. */
function complementaryErf(x: number): number {
  let denominator = x;
  for (let depth = 80; depth > 0; depth--) denominator = x + depth / 2 / denominator;
  return Math.exp(-x * x) / Math.sqrt(Math.PI) / denominator;
}

export function mathGamma(x: number): number {
  if (x === 0) return 1 / x;
  if (x > 172) return Infinity;
  if (Number.isInteger(x)) return x < 0 ? NaN : exactFactorial(x - 1);
  if (!(x < 0)) return positiveGamma(x);
  // Euler's reflection formula. Taking whole half turns out of the angle first keeps the sine accurate near the poles.
  const halfTurns = Math.round(x);
  const sine = Math.sin(Math.PI * (x - halfTurns)) * (halfTurns % 2 === 0 ? 1 : -1);
  return Math.PI / sine / mathGamma(1 - x);
}

function exactFactorial(n: number): number {
  let product = 1n;
  for (let factor = 2; factor <= n; factor++) product *= BigInt(factor);
  return Number(product);
}

/** Stirling's series, after stepping up to where its first terms suffice. */
function positiveGamma(x: number): number {
  let divisor = 1;
  let z = x;
  for (; z < 12; z++) divisor *= z;
  const w = 1 / (z * z);
  const correction =
    (1 / 12 - w * (1 / 360 - w * (1 / 1260 - w * (1 / 1680 - w * (1 / 1188 - (w * 691) / 360360))))) / z;
  // The power is applied in halves because it overflows before the result does.
  const halfPower = z ** (z / 2 - 0.25);
  return (Math.sqrt(2 * Math.PI) * Math.exp(correction) * halfPower * Math.exp(-z) * halfPower) / divisor;
}
