import { Fault } from '../errors/faults.ts';
import type { Int64 } from './integers.ts';
import { checkedRadix } from './parsing.ts';

export interface FormatSpec {
  flag: string;
  width: number;
  precision: number | undefined;
  specifier: string;
}

// Each captures the flag, the width, the precision and the specifier, as far as its type has them.
const INTEGER_SPEC = /^([-+#0]?)([1-9]\d*)?(?:\.(\d+))?([bBoOxX]?)$/;
export const FLOAT_SPEC = /^([-+#0]?)([1-9]\d*)?(?:\.(\d+))?([eEgG]?)$/;
const RUNE_SPEC = /^(-?)([1-9]\d*)?$/;

/** Beyond this, JavaScript could not hold the resulting string. */
const MAX_FIELD_SIZE = 0x10000000;
/** The limit of cjc. */
const MAX_SCIENTIFIC_PRECISION = 350;
/** Every digit of a Float64 further right than this is zero. */
const MAX_EXACT_DECIMALS = 1074;

export function readSpec(format: string, grammar: RegExp, typeName: string): FormatSpec {
  const parts = grammar.exec(format);
  if (parts) {
    const [, flag, width = '0', precision, specifier = ''] = parts;
    const spec = { flag, width: Number(width), precision: precision ? Number(precision) : undefined, specifier };
    if (Math.max(spec.width, spec.precision ?? 0) <= MAX_FIELD_SIZE) return spec;
  }
  throw new Fault('IllegalArgumentException', `Wrong format string '${format}' for '${typeName}' type.`);
}

export function signOf(negative: boolean, spec: FormatSpec): string {
  return negative ? '-' : spec.flag === '+' ? '+' : '';
}

export function layOut(prefix: string, digits: string, spec: FormatSpec, allowsZeroPadding: boolean): string {
  const padded = spec.flag === '0' && allowsZeroPadding ? digits.padStart(spec.width - prefix.length, '0') : digits;
  const text = spec.specifier === spec.specifier.toLowerCase() ? prefix + padded : (prefix + padded).toUpperCase();
  return spec.flag === '-' ? text.padEnd(spec.width) : text.padStart(spec.width);
}

function formatInteger(x: Int64, spec: FormatSpec): string {
  const letter = spec.specifier.toLowerCase();
  const radix = letter === '' ? 10 : letter === 'b' ? 2 : letter === 'o' ? 8 : 16;
  const digits = (x < 0 ? -x : x).toString(radix).padStart(spec.precision ?? 0, '0');
  const radixPrefix = spec.flag === '#' && radix !== 10 ? `0${letter}` : '';
  return layOut(signOf(x < 0, spec) + radixPrefix, digits, spec, spec.precision === undefined);
}

export function formatSignedInteger(x: Int64, format: string): string {
  return formatInteger(x, readSpec(format, INTEGER_SPEC, 'Int'));
}

export function formatUnsignedInteger(x: Int64, format: string): string {
  return formatInteger(x, readSpec(format, INTEGER_SPEC, 'UInt'));
}

export function formatIntegerInRadix(x: Int64, radix: Int64): string {
  return x.toString(checkedRadix(radix));
}

/** The rune takes one column, however many bytes encode it. */
export function formatEncodedRune(encoded: string, format: string): string {
  const { flag, width } = readSpec(format, RUNE_SPEC, 'Rune');
  const size = width + encoded.length - 1;
  return flag === '-' ? encoded.padEnd(size) : encoded.padStart(size);
}

/** The digits of `magnitude * 10 ** power`, rounded exactly and with ties to even, as C does. */
function scaledDigits(magnitude: number, power: number): string {
  if (power > MAX_EXACT_DECIMALS) {
    return scaledDigits(magnitude, MAX_EXACT_DECIMALS) + '0'.repeat(power - MAX_EXACT_DECIMALS);
  }
  let whole = magnitude;
  let doublings = 0;
  for (; !Number.isInteger(whole); doublings++) whole *= 2;
  const numerator = BigInt(whole) * 10n ** BigInt(Math.max(power, 0));
  const denominator = (10n ** BigInt(Math.max(-power, 0))) << BigInt(doublings);
  const quotient = numerator / denominator;
  const roundsUp = 2n * (numerator % denominator) + (quotient % 2n) > denominator;
  return (roundsUp ? quotient + 1n : quotient).toString();
}

function placePoint(digits: string, decimals: number): string {
  const padded = digits.padStart(decimals + 1, '0');
  return decimals === 0 ? padded : `${padded.slice(0, -decimals)}.${padded.slice(-decimals)}`;
}

function fixedNotation(magnitude: number, decimals: number): string {
  // toFixed is right except on ties, which are the odd multiples of 2 ** -(decimals + 1).
  const suitsToFixed = magnitude < 1e21 && decimals <= 100 && (magnitude * 2 ** (decimals + 1)) % 2 !== 1;
  return suitsToFixed ? magnitude.toFixed(decimals) : placePoint(scaledDigits(magnitude, decimals), decimals);
}

/** The mantissa and the exponent of scientific notation. */
function scientificParts(magnitude: number, decimals: number): [string, number] {
  let exponent = Number(magnitude.toExponential(100).split('e')[1]);
  let digits = scaledDigits(magnitude, decimals - exponent);
  if (digits.length > decimals + 1) {
    // Rounding carried into a new leading digit.
    digits = digits.slice(0, -1);
    exponent++;
  }
  return [placePoint(digits, decimals), exponent];
}

function withExponent(mantissa: string, exponent: number): string {
  return `${mantissa}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}

function trimFraction(text: string): string {
  return text.includes('.') ? text.replace(/\.?0*$/, '') : text;
}

function generalNotation(magnitude: number, significantDigits: number): string {
  const decimals = Math.min(Math.max(significantDigits - 1, 0), MAX_EXACT_DECIMALS);
  const [mantissa, exponent] = scientificParts(magnitude, decimals);
  if (exponent < -4 || exponent > decimals) return withExponent(trimFraction(mantissa), exponent);
  return trimFraction(fixedNotation(magnitude, decimals - exponent));
}

function floatDigits(magnitude: number, { specifier, precision = 6 }: FormatSpec): string {
  if (!Number.isFinite(magnitude)) return magnitude === Infinity ? 'inf' : 'nan';
  if (specifier === '') return fixedNotation(magnitude, precision);
  if (specifier.toLowerCase() === 'g') return generalNotation(magnitude, precision);
  return withExponent(...scientificParts(magnitude, precision));
}

export function formatFloat(x: number, format: string): string {
  const spec = readSpec(format, FLOAT_SPEC, 'float');
  if (spec.specifier !== '' && (spec.precision ?? 0) > MAX_SCIENTIFIC_PRECISION) {
    const message = `The precision ${spec.precision} exceeds maximum ${MAX_SCIENTIFIC_PRECISION}.`;
    throw new Fault('IllegalArgumentException', message);
  }
  return layOut(signOf(x < 0 || Object.is(x, -0), spec), floatDigits(Math.abs(x), spec), spec, true);
}
