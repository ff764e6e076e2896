// Bounds on the values of integer expressions, which let checks be left out. They come from literals, operators, sizes,
// loop counters and immutable variables; a `var` may hold anything that its type can.
import type { Expr, ExprOf } from '../ir/nodes.ts';
import { integerFormat } from '../model/numbers.ts';
import type { Type } from '../model/types.ts';
import type { Module } from './context.ts';

/** Exact within the safe integers, and rounded beyond them. */
export interface Interval {
  low: number;
  high: number;
}

export const SAFE: Interval = { low: Number.MIN_SAFE_INTEGER, high: Number.MAX_SAFE_INTEGER };
export const INT32: Interval = { low: -(2 ** 31), high: 2 ** 31 - 1 };
const SIZE: Interval = { low: 0, high: INT32.high };

export const within = (inner: Interval, outer: Interval): boolean => inner.low >= outer.low && inner.high <= outer.high;
export const excludesZero = ({ low, high }: Interval): boolean => low > 0 || high < 0;
const spanning = (values: number[]): Interval => ({ low: Math.min(...values), high: Math.max(...values) });
const magnitude = ({ low, high }: Interval): number => Math.max(-low, high);

export function intervalOfType(type: Type): Interval {
  const format = integerFormat(type);
  if (format) return { low: Number(format.min), high: Number(format.max) };
  return type.key === 'Rune' ? { low: 0, high: 0x10ffff } : { low: -Infinity, high: Infinity };
}

/** Whether every value of the interval is a number that the type holds. */
export const fitsType = (interval: Interval, type: Type): boolean =>
  within(interval, SAFE) && within(interval, intervalOfType(type));

/** The bounds of the mathematical result, before any overflow. */
export function exactInterval(operator: string, a: Interval, b: Interval): Interval {
  const anything = { low: -Infinity, high: Infinity };
  if (operator === '%') {
    const limit = Math.min(magnitude(a), magnitude(b) - 1);
    return { low: a.low < 0 ? -limit : 0, high: limit };
  }
  if (operator === '&') {
    const masks = [a, b].filter(({ low }) => low >= 0);
    return masks.length > 0 ? { low: 0, high: Math.min(...masks.map(({ high }) => high)) } : anything;
  }
  if (operator === '>>') {
    const scale = 2 ** Math.min(63, Math.max(0, b.low));
    return { low: Math.min(0, Math.floor(a.low / scale)), high: Math.max(0, Math.floor(a.high / scale)) };
  }
  if (operator === '/') {
    if (b.low <= 0) return { low: a.low >= 0 && b.low >= 0 ? 0 : -magnitude(a), high: magnitude(a) };
    return { low: Math.min(0, Math.trunc(a.low / b.low)), high: Math.max(0, Math.trunc(a.high / b.low)) };
  }
  if (!within(a, SAFE) || !within(b, SAFE)) return anything;
  if (operator === '+') return { low: a.low + b.low, high: a.high + b.high };
  if (operator === '-') return { low: a.low - b.high, high: a.high - b.low };
  if (operator === '*') return spanning([a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high]);
  if (operator === '<<')
    return exactInterval('*', a, { low: 2 ** Math.max(0, b.low), high: 2 ** Math.min(63, b.high) });
  const isUnsignedMix = (operator === '|' || operator === '^') && a.low >= 0 && b.low >= 0;
  return isUnsignedMix ? { low: 0, high: 2 ** Math.max(a.high, b.high).toString(2).length - 1 } : anything;
}

function binaryInterval(
  module: Module,
  { operator, left, right, overflow, type }: ExprOf<'binary'>,
): Interval | undefined {
  const [a, b] = [intervalOf(module, left), intervalOf(module, right)];
  const exact = exactInterval(operator, a, b);
  if (fitsType(exact, type)) return exact;
  const keepsSign = overflow === 'throwing' && ['+', '*', '/', '%'].includes(operator) && a.low >= 0 && b.low >= 0;
  return keepsSign ? { ...intervalOfType(type), low: 0 } : undefined;
}

function computeInterval(module: Module, expr: Expr): Interval | undefined {
  switch (expr.kind) {
    case 'literal':
      return spanning([Number(expr.value)]);
    case 'local':
      return module.intervals.get(expr.local);
    case 'global':
      return module.intervals.get(expr.symbol);
    case 'binary':
      return binaryInterval(module, expr);
    case 'numericCast': {
      const operand = intervalOf(module, expr.operand);
      return within(operand, intervalOfType(expr.type)) && (within(operand, SAFE) || expr.overflow === 'throwing')
        ? operand
        : undefined;
    }
    case 'intrinsic':
      if (expr.name === 'identity') return intervalOf(module, expr.args[0]);
      return expr.name === 'arraySize' || expr.name === 'stringSize' ? SIZE : undefined;
    default:
      return undefined;
  }
}

export function intervalOf(module: Module, expr: Expr): Interval {
  let interval = module.intervals.get(expr);
  if (!interval) {
    const isDiscrete = integerFormat(expr.type) || expr.type.key === 'Rune';
    interval = (isDiscrete && computeInterval(module, expr)) || intervalOfType(expr.type);
    module.intervals.set(expr, interval);
  }
  return interval;
}
