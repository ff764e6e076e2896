import { Fault } from '../errors/faults.ts';
import { roundFloat16 } from './floats.ts';
import type { Int64 } from './integers.ts';

const LARGEST_FLOAT16 = 65504;
const DECIMAL_FLOAT = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
const HEXADECIMAL_FLOAT = /^[-+]?0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?(?:p([-+]?\d+))?$/i;
const RADIX_PREFIX = /^-?0[box]/i;

export function failParsing(text: string, typeName: string): never {
  throw new Fault(
    'IllegalArgumentException',
    text === '' ? 'The string is empty.' : `The part of value convert failed: '${text}' is not a valid ${typeName}.`,
  );
}

function isRadix(radix: Int64): radix is number {
  return radix >= 2 && radix <= 36;
}

export function checkedRadix(radix: Int64): number {
  if (!isRadix(radix)) throw new Fault('IllegalArgumentException', `The radix out of range 2 to 36: ${radix}.`);
  return radix;
}

/** Infinity for a character that is no digit in any radix. */
function digitValue(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const lowerCase = code | 0x20;
  return lowerCase >= 0x61 && lowerCase <= 0x7a ? lowerCase - 0x61 + 10 : Infinity;
}

/** Gives up on anything far beyond 64 bits. */
function readMagnitude(text: string, start: number, radix: number): Int64 | undefined {
  let approximate = 0;
  for (let index = start; index < text.length; index++) {
    const digit = digitValue(text.charCodeAt(index));
    if (digit >= radix) return undefined;
    approximate = approximate * radix + digit;
  }
  if (start >= text.length || approximate > 2 ** 65) return undefined;
  if (approximate <= Number.MAX_SAFE_INTEGER) return approximate;
  let exact = 0n;
  for (let index = start; index < text.length; index++) {
    exact = exact * BigInt(radix) + BigInt(digitValue(text.charCodeAt(index)));
  }
  return exact;
}

function readInteger(text: string, digitsStart: number, radix: number, min: Int64, max: Int64): Int64 | undefined {
  const magnitude = readMagnitude(text, digitsStart, radix);
  if (magnitude === undefined) return undefined;
  if (text[0] !== '-') return magnitude <= max ? magnitude : undefined;
  if (min === 0 || -magnitude < min) return undefined;
  return magnitude === 0 ? 0 : -magnitude;
}

/** Decimal, or the radix that a `0b`, `0o` or `0x` prefix names. There is no plus sign. */
export function tryParseIntegerLiteral(text: string, min: Int64, max: Int64): Int64 | undefined {
  const start = text[0] === '-' ? 1 : 0;
  if (text[start] !== '0' || !RADIX_PREFIX.test(text)) return readInteger(text, start, 10, min, max);
  const letter = text[start + 1].toLowerCase();
  return readInteger(text, start + 2, letter === 'b' ? 2 : letter === 'o' ? 8 : 16, min, max);
}

export function tryParseIntegerInRadix(text: string, radix: Int64, min: Int64, max: Int64): Int64 | undefined {
  return isRadix(radix) ? readInteger(text, text[0] === '-' || text[0] === '+' ? 1 : 0, radix, min, max) : undefined;
}

function readHexadecimalFloat(whole: string, fraction: string, exponent: number): number {
  const digits = (whole + fraction).replace(/^0+/, '');
  if (digits === '') return 0;
  // Sixteen digits outdo the precision; of the rest, rounding needs to know only whether any is set.
  const kept = digits.slice(0, 16) + (/[^0]/.test(digits.slice(16)) ? '1' : '');
  const scale = exponent + 4 * (digits.length - kept.length - fraction.length);
  // Scaled in two steps, since the whole factor may be out of range when the result is not.
  const half = Math.trunc(scale / 2);
  return Number(BigInt(`0x${kept}`)) * 2 ** half * 2 ** (scale - half);
}

export function tryParseFloat64(text: string): number | undefined {
  if (DECIMAL_FLOAT.test(text)) return Number(text);
  const sign = text[0] === '-' ? -1 : 1;
  const hexadecimal = HEXADECIMAL_FLOAT.exec(text);
  if (hexadecimal) {
    const [, whole, fraction = '', exponent = '0'] = hexadecimal;
    return sign * readHexadecimalFloat(whole, fraction, Number(exponent));
  }
  if (/^[-+]?inf(inity)?$/i.test(text)) return sign * Infinity;
  return /^[-+]?nan$/i.test(text) ? NaN : undefined;
}

export function tryParseFloat32(text: string): number | undefined {
  const value = tryParseFloat64(text);
  return value === undefined ? undefined : Math.fround(value);
}

/** Anything past the largest value is infinite, even where rounding would bring it back. */
export function tryParseFloat16(text: string): number | undefined {
  const value = tryParseFloat64(text);
  if (value === undefined) return undefined;
  return Math.abs(value) > LARGEST_FLOAT16 ? value * Infinity : roundFloat16(value);
}
