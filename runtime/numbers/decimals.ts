// What Decimal needs of bigint: the decimal digits of a value, found without writing them out, which is slow.
import { bigBitLength, withinMemory } from './big-integers.ts';
import { FLOAT_SPEC, layOut, readSpec, signOf } from './formatting.ts';
import type { Int64 } from './integers.ts';

/** Enough for the exact value of any float, which has up to 1074 places. */
const KEPT_POWERS_OF_TEN = 1200;
const powersOfTen: (bigint | undefined)[] = [];

export function bigPowerOfTen(exponent: Int64): bigint {
  if (exponent >= KEPT_POWERS_OF_TEN) return withinMemory(() => 10n ** BigInt(exponent));
  return (powersOfTen[Number(exponent)] ??= 10n ** BigInt(exponent));
}

/** 1 for zero. A logarithm settles it, unless the value is very near a power of ten. */
export function bigDigitCount(value: bigint): number {
  const size = value < 0n ? -value : value;
  if (size < 10n) return 1;
  let logarithm = Math.log10(Number(size));
  if (logarithm === Infinity) {
    const dropped = bigBitLength(size) - 64;
    logarithm = Math.log10(Number(size >> BigInt(dropped))) + dropped * Math.log10(2);
  }
  const nearest = Math.round(logarithm);
  if (Math.abs(logarithm - nearest) > 1e-5) return Math.ceil(logarithm);
  return size < bigPowerOfTen(nearest) ? nearest : nearest + 1;
}

/** How many decimal zeros end a value that is not zero, up to the limit. */
export function bigTrailingZeros(value: bigint, limit: number): number {
  let rest = value;
  let count = 0;
  // The step doubles while it finds zeros, and halves when it does not.
  for (let step = 1; step > 0;) {
    if (count + step <= limit && rest % bigPowerOfTen(step) === 0n) {
      rest /= bigPowerOfTen(step);
      count += step;
      step *= 2;
    } else step >>= 1;
  }
  return count;
}

const floatBytes = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** The unscaled value and least scale of a finite float. Each is exact: m / 2^n is m * 5^n / 10^n. */
export function decimalFromFloat(value: number): [bigint, number] {
  if (Number.isInteger(value)) return [BigInt(value), 0];
  floatBytes.setFloat64(0, value);
  const exponent = (floatBytes.getUint16(0) >> 4) & 0x7ff;
  const high = (floatBytes.getInt32(0) & 0xfffff) | (exponent > 0 ? 0x100000 : 0);
  const low = floatBytes.getInt32(4);
  const zeroBits = low === 0 ? 63 - Math.clz32(high & -high) : 31 - Math.clz32(low & -low);
  const odd = BigInt(Math.sign(value) * (high * 2 ** 32 + (low >>> 0))) >> BigInt(zeroBits);
  const scale = 1075 - Math.max(exponent, 1) - zeroBits;
  return [odd * (bigPowerOfTen(scale) >> BigInt(scale)), scale];
}

export function decimalToFloat(unscaled: bigint, scale: number): number {
  return Number(scale === 0 ? unscaled : `${unscaled}e${-scale}`);
}

/** The notation, in lower case, and the precision that a format asks for. */
export function decimalFormatRequest(format: string): [string, number] {
  const { specifier, precision = 6 } = readSpec(format, FLOAT_SPEC, 'Decimal');
  return [specifier.toLowerCase(), precision];
}

export function decimalLayOut(negative: boolean, digits: string, format: string): string {
  const spec = readSpec(format, FLOAT_SPEC, 'Decimal');
  return layOut(signOf(negative, spec), digits, spec, true);
}
