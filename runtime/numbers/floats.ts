import { type Int64, normalizeInt64 } from './integers.ts';

const FLOAT16_MAX = 65504;
const FLOAT16_MIN_EXPONENT = -14;
const FLOAT16_FRACTION_BITS = 10;
const FLOAT16_INFINITY_BITS = 0x7c00;
const FLOAT16_NAN_BITS = 0x7e00;
const FLOAT16_SIGN_BIT = 0x8000;

const floatBits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

function hasSignBit(x: number): boolean {
  return x < 0 || Object.is(x, -0);
}

/** Formats as C's `%f` does. */
export function floatToString(x: number): string {
  if (Number.isNaN(x)) return 'nan';
  const sign = hasSignBit(x) ? '-' : '';
  const magnitude = Math.abs(x);
  if (magnitude === Infinity) return sign + 'inf';
  // From here on toFixed writes an exponent.
  if (magnitude >= 1e21) return `${sign}${BigInt(magnitude)}.000000`;
  // Only odd multiples of 1/128 are ties. toFixed rounds them all up, but those that end in 25 go down to the even 2.
  return sign + ((magnitude * 128) % 4 === 1 ? magnitude.toFixed(7).slice(0, -1) : magnitude.toFixed(6));
}

export function floatInfinity(): number {
  return Infinity;
}

export function floatNaN(): number {
  return NaN;
}

export function floatIsNaN(x: number): boolean {
  return Number.isNaN(x);
}

export function floatIsInfinite(x: number): boolean {
  return Math.abs(x) === Infinity;
}

export function floatIsNormal(x: number, minNormal: number): boolean {
  return Number.isFinite(x) && Math.abs(x) >= minNormal;
}

export function floatMaxOf(a: number, b: number, others: Iterable<number>): number {
  let greatest = Math.max(a, b);
  for (const other of others) greatest = Math.max(greatest, other);
  return greatest;
}

export function floatMinOf(a: number, b: number, others: Iterable<number>): number {
  let least = Math.min(a, b);
  for (const other of others) least = Math.min(least, other);
  return least;
}

export function floatHash(x: number): number {
  // Adding zero turns -0 into 0, which it equals.
  floatBits.setFloat64(0, x + 0);
  const mixed = Math.imul(floatBits.getInt32(0) ^ Math.imul(floatBits.getInt32(4), 0x85ebca6b), 0x9e3779b1);
  return mixed ^ (mixed >>> 16);
}

export function float64ToBits(x: number): Int64 {
  floatBits.setFloat64(0, x);
  return normalizeInt64(floatBits.getBigUint64(0));
}

export function float64FromBits(bits: Int64): number {
  floatBits.setBigUint64(0, BigInt(bits));
  return floatBits.getFloat64(0);
}

export function float32ToBits(x: number): number {
  floatBits.setFloat32(0, x);
  return floatBits.getUint32(0);
}

export function float32FromBits(bits: number): number {
  floatBits.setUint32(0, bits);
  return floatBits.getFloat32(0);
}

/** Denormal numbers share the smallest exponent. */
function float16Exponent(magnitude: number): number {
  floatBits.setFloat64(0, magnitude);
  return Math.max((floatBits.getUint16(0) >> 4) - 1023, FLOAT16_MIN_EXPONENT);
}

/** Rounds to the nearest half-precision value, ties to even. */
export function roundFloat16(x: number): number {
  const magnitude = Math.abs(x);
  if (!(magnitude < 2 * FLOAT16_MAX)) return x * Infinity;
  // A double of this size has the spacing of a Float16 near x, so the addition does the rounding.
  const shifter = 2 ** (float16Exponent(magnitude) - FLOAT16_FRACTION_BITS + 52);
  const rounded = magnitude + shifter - shifter;
  return Math.sign(x) * (rounded > FLOAT16_MAX ? Infinity : rounded);
}

export function float16ToBits(x: number): number {
  if (Number.isNaN(x)) return FLOAT16_NAN_BITS;
  const sign = hasSignBit(x) ? FLOAT16_SIGN_BIT : 0;
  const magnitude = Math.abs(x);
  if (magnitude === Infinity) return sign | FLOAT16_INFINITY_BITS;
  const exponent = float16Exponent(magnitude);
  // The leading one of a normal significand carries into the exponent field.
  const significand = magnitude * 2 ** (FLOAT16_FRACTION_BITS - exponent);
  return sign | (((exponent - FLOAT16_MIN_EXPONENT) << FLOAT16_FRACTION_BITS) + significand);
}

export function float16FromBits(bits: number): number {
  const sign = bits & FLOAT16_SIGN_BIT ? -1 : 1;
  const exponentField = (bits >> FLOAT16_FRACTION_BITS) & 0x1f;
  const fraction = (bits & 0x3ff) / 0x400;
  if (exponentField === 0x1f) return fraction === 0 ? sign * Infinity : NaN;
  if (exponentField === 0) return sign * fraction * 2 ** FLOAT16_MIN_EXPONENT;
  return sign * (1 + fraction) * 2 ** (exponentField - 1 + FLOAT16_MIN_EXPONENT);
}
