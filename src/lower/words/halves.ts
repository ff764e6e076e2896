// A run of 64-bit operations is done on two 32-bit halves, and the places that optimize/words.ts has chosen hold them that way:
//
//   state ^= state << 13      const high = stateHigh ^ (stateHigh << 13 | stateLow >>> 19);
//                             stateLow = stateLow ^ stateLow << 13;
//                             stateHigh = high;
import type { Expr, ExprOf, Local } from '../../ir/nodes.ts';
import { contains } from '../../ir/traverse.ts';
import { integerFormat } from '../../model/numbers.ts';
import { isComparison } from '../../model/operators.ts';
import type { Type } from '../../model/types.ts';
import { intervalOf } from '../../optimize/facts.ts';
import { INT32, within } from '../../optimize/ranges/intervals.ts';
import { fillsWord, isHalvable, isWide, placeOf } from '../../optimize/words.ts';
import { spill, stable, type Emitter, type Halves } from '../context.ts';
import { lowerValue } from '../copies.ts';
import { checkedShiftCount, wrapSmall } from '../integers.ts';
import * as js from '../js.ts';
import {
  compared,
  isZero,
  mixed,
  multiplied,
  overflowed,
  shifted,
  shiftedBy,
  summed,
  toInt32,
  unsigned,
} from './operations.ts';
import { storedHalves } from './storage.ts';

const isSigned = (type: Type): boolean => integerFormat(type)!.signed;
const assigns = (expr: Expr): boolean => contains(expr, ({ kind }) => kind === 'assign');

const hold = (em: Emitter, { high, low }: Halves): Halves => ({
  high: stable(em, high, 'high'),
  low: stable(em, low, 'low'),
});
export const snapshot = (em: Emitter, { high, low }: Halves): Halves => ({
  high: spill(em, high, 'high'),
  low: spill(em, low, 'low'),
});

export const isSplit = ({ module }: Emitter, expr: Expr): boolean =>
  module.facts.split.size > 0 && module.facts.split.has(placeOf(expr)!);

/** The halves of an operand that is followed by another. */
function leftHalves(em: Emitter, { left, right }: ExprOf<'binary'>): Halves {
  return (assigns(right) ? snapshot : hold)(em, halvesOf(em, left));
}

function binaryHalves(em: Emitter, expr: ExprOf<'binary'>): Halves {
  const { operator, right, type, overflow } = expr;
  const a = leftHalves(em, expr);
  if (operator === '<<' || operator === '>>') {
    const count = intervalOf(em.module, right);
    const isKnown =
      count.low === count.high &&
      within(count, { low: 0, high: 63 }) &&
      ['literal', 'local', 'global'].includes(right.kind);
    if (isKnown) return shifted(operator, a, count.low, isSigned(type));
    return shiftedBy(
      operator,
      a,
      stable(em, checkedShiftCount({ value: lowerValue(em, right), interval: count }, 64), 'count'),
      isSigned(type),
    );
  }
  if (!'+-*'.includes(operator)) return mixed(operator, a, halvesOf(em, right));
  const b = hold(em, halvesOf(em, right));
  if (operator === '*') return multiplied(a, b);
  if (overflow === 'wrapping') return summed(em, operator, a, b);
  const sum = hold(em, summed(em, operator, a, b));
  const failure = js.helper('throwOverflow', js.string(operator === '+' ? 'add' : 'sub'));
  em.out.push(js.guard(overflowed(operator, a, b, sum, isSigned(type)), js.statement(failure)));
  return sum;
}

function splitValue(em: Emitter, value: js.Expression): Halves {
  return { high: spill(em, js.helper('splitHigh', value), 'high'), low: spill(em, js.runtime('splitLow'), 'low') };
}

/** The halves may still be expressions, over locals and constants only. */
export function halvesOf(em: Emitter, expr: Expr): Halves {
  const constant = expr.kind === 'global' ? em.module.literals.get(expr.symbol) : expr;
  if (constant?.kind === 'literal' && typeof constant.value === 'bigint') {
    const half = (bits: bigint): js.Expression => js.integer(BigInt.asIntN(32, bits));
    return { high: half(constant.value >> 32n), low: half(constant.value) };
  }
  if (isSplit(em, expr)) return expr.kind === 'local' ? storedHalves(em, expr) : snapshot(em, storedHalves(em, expr));
  if (isHalvable(expr) && fillsWord(em.module.facts, expr)) {
    if (expr.kind === 'binary') return binaryHalves(em, expr);
    const { high, low } = halvesOf(em, expr.operand);
    return expr.kind === 'unary' ? { high: js.unary('~', high), low: js.unary('~', low) } : { high, low };
  }
  const value = lowerValue(em, expr);
  const interval = intervalOf(em.module, expr);
  if (within(interval, { low: 0, high: 2 ** 32 - 1 }))
    return { high: js.number(0), low: spill(em, toInt32(value), 'low') };
  if (!within(interval, INT32)) return splitValue(em, value);
  const low = spill(em, value, 'low');
  return { high: js.binary(low, '>>', js.number(31)), low };
}

export function joinHalves({ high, low }: Halves, type: Type): js.Expression {
  return isZero(high) ? unsigned(low) : js.helper(isSigned(type) ? 'joinInt64' : 'joinUInt64', high, low);
}

/** Nothing if halves would not pay: a single operation on whole values is as well done by its helper. */
export function lowerInHalves(
  em: Emitter,
  expr: ExprOf<'binary' | 'unary' | 'numericCast'>,
): js.Expression | undefined {
  const operands = expr.kind === 'binary' ? [expr.left, expr.right] : [expr.operand];
  if (
    !isWide(operands[0].type) ||
    !operands.some((operand) => isWide(operand.type) && fillsWord(em.module.facts, operand))
  )
    return undefined;
  if (isHalvable(expr as Expr) && fillsWord(em.module.facts, expr)) return joinHalves(halvesOf(em, expr), expr.type);
  if (expr.kind === 'numericCast') {
    const format = integerFormat(expr.type);
    return format && expr.overflow === 'wrapping' ? wrapSmall(halvesOf(em, expr.operand).low, format) : undefined;
  }
  if (expr.kind !== 'binary') return undefined;
  const signed = isSigned(expr.left.type);
  if (isComparison(expr.operator))
    return compared(expr.operator, leftHalves(em, expr), hold(em, halvesOf(em, expr.right)), signed);
  if (expr.operator !== '%' || signed) return undefined;
  const { high, low } = leftHalves(em, expr);
  return js.helper('remainderOfHalves', high, low, lowerValue(em, expr.right));
}

export function declareHalves(em: Emitter, local: Local, value: Expr): void {
  const halves = halvesOf(em, value);
  const [high, low] = ['High', 'Low'].map((suffix) => js.id(em.names.fresh(local.name + suffix)));
  const kind = local.mutable ? 'let' : 'const';
  em.out.push(js.declare(kind, high, halves.high), js.declare(kind, low, halves.low));
  em.splitLocals.set(local, { high, low });
}

export function storeHalves(em: Emitter, target: Halves, { high, low }: Halves): void {
  em.out.push(js.statement(js.assign(target.low, low)), js.statement(js.assign(target.high, high)));
}

export function assignHalves(em: Emitter, { target, value }: ExprOf<'assign'>): void {
  const halves = halvesOf(em, value);
  // Either new half may be made from both old ones.
  const saved = target.kind === 'local' ? { ...halves, high: spill(em, halves.high, 'high') } : snapshot(em, halves);
  storeHalves(em, storedHalves(em, target), saved);
}
