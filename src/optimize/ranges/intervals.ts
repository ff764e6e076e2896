// Arithmetic on the bounds of integer values.
//
// A counter needs no other proof that it stays a number than time: one that starts below 2^50 and moves by 1 would run for
// weeks before it passed 2^51. Its bound is CREEP, whose fraction tells it, and whatever is derived from it, from a bound
// that a program can really reach.
import { integerFormat, numberTypes, type OverflowMode } from '../../model/numbers.ts';
import type { Type } from '../../model/types.ts';

/** Exact within the safe integers. A bound beyond them says no more than the type does. */
export interface Interval {
  low: number;
  high: number;
}

export const SAFE: Interval = { low: Number.MIN_SAFE_INTEGER, high: Number.MAX_SAFE_INTEGER };
export const INT32: Interval = { low: -(2 ** 31), high: 2 ** 31 - 1 };
export const SIZE: Interval = { low: 0, high: INT32.high };
export const ANYTHING: Interval = { low: -Infinity, high: Infinity };
/** Of code that no value has reached yet. */
export const EMPTY: Interval = { low: Infinity, high: -Infinity };

const CREEP = 2 ** 51 + 0.5;
const CREEP_START = 2 ** 50;

export const within = (inner: Interval, outer: Interval): boolean => inner.low >= outer.low && inner.high <= outer.high;
/** Of a large constant, whose bound is clipped to the last safe integer. */
export const isBeyondSafe = ({ low, high }: Interval): boolean => low >= SAFE.high || high <= SAFE.low;
export const excludesZero = ({ low, high }: Interval): boolean => low > 0 || high < 0;
export const isEmpty = ({ low, high }: Interval): boolean => low > high;
export const exactly = (value: number): Interval => ({ low: value, high: value });

const magnitude = ({ low, high }: Interval): number => Math.max(-low, high);

const typeIntervals = new Map<string, Interval>([['Rune', { low: 0, high: 0x10ffff }]]);
for (const type of numberTypes) {
  const format = integerFormat(type);
  if (format) typeIntervals.set(type.key, { low: Number(format.min), high: Number(format.max) });
}

export function intervalOfType(type: Type): Interval {
  return typeIntervals.get(type.key) ?? ANYTHING;
}

/** Whether every value of the interval is a number that the type holds. */
export const fitsType = (interval: Interval, type: Type): boolean =>
  within(interval, SAFE) && within(interval, intervalOfType(type));

/** The part that lies in the type. */
export function clipped({ low, high }: Interval, type: Type): Interval {
  const all = intervalOfType(type);
  return {
    low: low < SAFE.low ? all.low : Math.min(Math.max(low, all.low), all.high, SAFE.high),
    high: high > SAFE.high ? all.high : Math.max(Math.min(high, all.high), all.low, SAFE.low),
  };
}

export const intervalOfLiteral = (value: number, type: Type): Interval =>
  Number.isSafeInteger(value) ? exactly(value) : clipped(exactly(value), type);

const mayCreep = (bound: number): boolean => bound <= CREEP_START || (bound <= CREEP && !Number.isInteger(bound));

/** The larger bound. A real one near CREEP must not come to pass for it. */
function outer(a: number, b: number): number {
  const larger = Math.max(a, b);
  return mayCreep(larger) && !(mayCreep(a) && mayCreep(b)) ? 2 * CREEP : larger;
}

export function hull(a: Interval, b: Interval): Interval {
  if (isEmpty(a) || isEmpty(b)) return isEmpty(a) ? b : a;
  return { low: 0 - outer(-a.low, -b.low), high: outer(a.high, b.high) };
}

/** Where a bound that is still growing jumps to, so that it stops soon. */
function rungAbove(bound: number): number {
  if (bound <= 0) return 0;
  if (bound <= INT32.high) return INT32.high;
  return mayCreep(bound) ? CREEP : bound <= SAFE.high ? SAFE.high : Infinity;
}

export function widened(old: Interval, next: Interval, type: Type): Interval {
  const { low, high } = hull(old, next);
  if (isEmpty(old)) return next;
  return clipped(
    { low: low < old.low ? 0 - rungAbove(-low) : low, high: high > old.high ? rungAbove(high) : high },
    type,
  );
}

/** Where a counter can get to from here, by steps of 1. */
export function creptFrom({ low, high }: Interval): Interval {
  return { low: mayCreep(-low) ? -CREEP : -Infinity, high: mayCreep(high) ? CREEP : Infinity };
}

function sumBound(a: number, b: number): number {
  return Math.min(a, b) <= 1 && mayCreep(Math.max(a, b)) ? Math.min(a + b, CREEP) : a + b;
}

function mixedBits(a: Interval, b: Interval): Interval {
  const size = 2 ** Math.ceil(Math.max(magnitude(a), magnitude(b))).toString(2).length;
  return { low: a.low >= 0 && b.low >= 0 ? 0 : -size, high: size - 1 };
}

/** The bounds of the mathematical result, before any overflow. */
export function exactInterval(operator: string, a: Interval, b: Interval): Interval {
  switch (operator) {
    case '+':
      return { low: 0 - sumBound(-a.low, -b.low), high: sumBound(a.high, b.high) };
    case '-':
      return exactInterval('+', a, { low: 0 - b.high, high: 0 - b.low });
    case '*': {
      const products = [a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high];
      return { low: Math.floor(Math.min(...products)) + 0, high: Math.ceil(Math.max(...products)) + 0 };
    }
    case '/':
      if (b.low <= 0) return { low: a.low >= 0 && b.low >= 0 ? 0 : -magnitude(a), high: magnitude(a) };
      return { low: Math.min(0, Math.trunc(a.low / b.low)) + 0, high: Math.max(0, Math.trunc(a.high / b.low)) };
    case '%': {
      const limit = Math.min(magnitude(a), Math.max(0, magnitude(b) - 1));
      return { low: a.low < 0 ? 0 - limit : 0, high: limit };
    }
    case '&': {
      const masks = [a, b].filter(({ low }) => low >= 0);
      return masks.length > 0 ? { low: 0, high: Math.min(...masks.map(({ high }) => high)) } : mixedBits(a, b);
    }
    case '|':
    case '^':
      return mixedBits(a, b);
    case '>>': {
      const scale = 2 ** Math.min(63, Math.max(0, b.low));
      return { low: Math.min(0, Math.floor(a.low / scale)), high: Math.max(0, Math.floor(a.high / scale)) };
    }
    case '<<': {
      const power = (count: number): number => 2 ** Math.min(63, Math.max(0, count));
      return exactInterval('*', a, { low: power(b.low), high: power(b.high) });
    }
    default:
      return ANYTHING;
  }
}

/** What is left of an exact result in a type. */
export function fitted(exact: Interval, type: Type, overflow: OverflowMode): Interval {
  return overflow !== 'wrapping' || fitsType(exact, type) ? clipped(exact, type) : intervalOfType(type);
}

export function resultInterval(
  operator: string,
  a: Interval,
  b: Interval,
  type: Type,
  overflow: OverflowMode,
): Interval {
  if (isEmpty(a) || isEmpty(b)) return EMPTY;
  const cannotOverflow =
    operator === '%' || operator === '>>' || operator === '&' || operator === '|' || operator === '^';
  return fitted(
    exactInterval(operator, a, b),
    type,
    operator === '<<' ? 'wrapping' : cannotOverflow ? 'throwing' : overflow,
  );
}
