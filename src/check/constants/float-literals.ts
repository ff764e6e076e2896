// The value of a float literal, as a double that rounds to the right value of its type.
import type { Type } from '../../model/types.ts';

/** The literal's exact value is `mantissa * base ** exponent`. */
interface Exact {
  mantissa: bigint;
  base: 2 | 10;
  exponent: number;
}

function exactValue(digits: string): Exact {
  const hex = /^0x([\da-f]*)\.?([\da-f]*)p(.*)$/i.exec(digits);
  if (hex) return { mantissa: BigInt(`0x0${hex[1]}${hex[2]}`), base: 2, exponent: Number(hex[3]) - 4 * hex[2].length };
  const [, whole, fraction, exponent = '0'] = /^(\d*)\.?(\d*)(?:e(.*))?$/i.exec(digits)!;
  return { mantissa: BigInt(whole + fraction), base: 10, exponent: Number(exponent) - fraction.length };
}

function nearestDouble(digits: string): number {
  if (!/^0x/i.test(digits)) return Number(digits);
  const { mantissa, exponent } = exactValue(digits);
  // In two steps, as the whole scale alone may underflow where the product does not.
  return Number(mantissa) * 2 ** (exponent >> 1) * 2 ** (exponent - (exponent >> 1));
}

/** Every midpoint of two Float32 values is a whole number of 2 ** -150. */
const MIDPOINT_SCALE = 150;

/** -1, 0 or 1, as the literal is below, at or above the midpoint. */
function sideOf({ mantissa, base, exponent }: Exact, midpoint: number): number {
  const power = (count: number): bigint => BigInt(base) ** BigInt(Math.max(count, 0));
  const written = (mantissa * power(exponent)) << BigInt(MIDPOINT_SCALE);
  const middle = BigInt(midpoint * 2 ** MIDPOINT_SCALE) * power(-exponent);
  return written < middle ? -1 : written > middle ? 1 : 0;
}

/**
 * Rounding to a double and then to a Float32 goes wrong only if the double is exactly between two Float32 values while the
 * literal is not: 1.0000000596046448 is just above such a midpoint, and must round up.
 */
export function floatValue(digits: string, type: Type): number {
  const double = nearestDouble(digits);
  if (type.key !== 'Float32' || Math.fround(double) === double) return double;
  const neighbour = (side: number): number => Math.fround(double * (1 + side * Number.EPSILON));
  return neighbour(-1) === neighbour(1) ? double : neighbour(sideOf(exactValue(digits), double));
}
