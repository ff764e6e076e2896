// Hashes and random generators use all 64 bits, where every operation on a bigint would allocate. So a run of operations
// that cannot overflow is done on two 32-bit halves, and a variable that holds the result of one is kept that way:
//
//   state ^= state << 13      const high = stateHigh ^ (stateHigh << 13 | stateLow >>> 19);
//                             stateLow = stateLow ^ stateLow << 13;
//                             stateHigh = high;
import type { Expr, ExprOf, Local } from '../ir/nodes.ts';
import { childrenOf, contains, isClosure } from '../ir/traverse.ts';
import { integerFormat } from '../model/numbers.ts';
import type { Type } from '../model/types.ts';
import { intervalOf } from '../optimize/facts.ts';
import { SAFE, within } from '../optimize/ranges/intervals.ts';
import { spill, type Emitter, type Halves, type Module } from './context.ts';
import { lowerValue } from './copies.ts';
import * as js from './js.ts';

type IsSplit = (local: Local) => boolean;

const isWide = (type: Type): boolean => integerFormat(type)?.bits === 64;

function shiftCountOf({ right }: ExprOf<'binary'>): number | undefined {
  return right.kind === 'literal' && typeof right.value === 'bigint' && right.value >= 0n && right.value < 64n
    ? Number(right.value)
    : undefined;
}

/** Whether the operation has a form on halves. */
function isHalvable(expr: Expr): expr is ExprOf<'binary'> {
  if (expr.kind !== 'binary' || !isWide(expr.type)) return false;
  if (expr.operator === '<<' || expr.operator === '>>') return shiftCountOf(expr) !== undefined;
  return (
    ['&', '|', '^'].includes(expr.operator) || (expr.overflow === 'wrapping' && ['+', '-', '*'].includes(expr.operator))
  );
}

/** Whether the value is likely to fill the word. A sum or a signed mask is so only if an operand is. */
function fillsWord(module: Module, expr: Expr, isSplit: IsSplit): boolean {
  if (expr.kind === 'local') return isSplit(expr.local);
  if (!isHalvable(expr)) return false;
  const mixes =
    ['*', '^', '<<'].includes(expr.operator) ||
    (!integerFormat(expr.type)!.signed && !['+', '-'].includes(expr.operator));
  return (
    (mixes && !within(intervalOf(module, expr), SAFE)) ||
    fillsWord(module, expr.left, isSplit) ||
    fillsWord(module, expr.right, isSplit)
  );
}

/** The variables of a function that are best kept in halves. One that a closure uses stays whole. */
export function findSplitLocals(module: Module, body: Expr): Local[] {
  const declared = new Set<Local>();
  const stores: [Local, Expr][] = [];
  const visit = (expr: Expr, inClosure: boolean): void => {
    if (expr.kind === 'declare' && expr.value && !inClosure && isWide(expr.local.type)) {
      declared.add(expr.local);
      stores.push([expr.local, expr.value]);
    }
    if (expr.kind === 'assign' && expr.target.kind === 'local') stores.push([expr.target.local, expr.value]);
    if (expr.kind === 'local' && inClosure) declared.delete(expr.local);
    for (const child of childrenOf(expr)) visit(child, inClosure || isClosure(expr));
  };
  visit(body, false);
  const split = new Set<Local>();
  for (let before = -1; split.size > before;) {
    before = split.size;
    for (const [local, value] of stores) {
      const isLarge =
        declared.has(local) &&
        fillsWord(module, value, (each) => split.has(each)) &&
        !within(intervalOf(module, value), SAFE);
      if (isLarge) split.add(local);
    }
  }
  return [...split];
}

const isZero = (half: js.Expression): boolean => half.type === 'NumericLiteral' && half.value === 0;
const toInt32 = (value: js.Expression): js.Expression => js.binary(value, '|', js.number(0));
const unsigned = (half: js.Expression): js.Expression => js.binary(half, '>>>', js.number(0));

function hold(em: Emitter, { high, low }: Halves): Halves {
  return {
    high: js.isSimple(high) ? high : spill(em, high, 'high'),
    low: js.isSimple(low) ? low : spill(em, low, 'low'),
  };
}

function shifted(operator: string, { high, low }: Halves, count: number, signed: boolean): Halves {
  const by = (half: js.Expression, shift: string, bits: number): js.Expression =>
    bits === 0 ? half : js.binary(half, shift, js.number(bits));
  if (count === 0) return { high, low };
  if (operator === '<<') {
    if (count >= 32) return { high: by(low, '<<', count - 32), low: js.number(0) };
    return { high: js.binary(by(high, '<<', count), '|', by(low, '>>>', 32 - count)), low: by(low, '<<', count) };
  }
  const right = signed ? '>>' : '>>>';
  if (count >= 32) return { high: signed ? by(high, '>>', 31) : js.number(0), low: by(high, right, count - 32) };
  return { high: by(high, right, count), low: js.binary(by(low, '>>>', count), '|', by(high, '<<', 32 - count)) };
}

function combine(em: Emitter, operator: string, a: Halves, b: Halves): Halves {
  const carry = (left: js.Expression, right: js.Expression): js.Expression =>
    js.conditional(js.binary(unsigned(left), '<', unsigned(right)), js.number(1), js.number(0));
  if (operator === '+' || operator === '-') {
    const low = spill(em, toInt32(js.binary(a.low, operator, b.low)), 'low');
    const carried = operator === '+' ? carry(low, a.low) : carry(a.low, b.low);
    return { high: toInt32(js.binary(js.binary(a.high, operator, b.high), operator, carried)), low };
  }
  if (operator === '*') {
    const crossed = [
      [a.high, b.low],
      [a.low, b.high],
    ]
      .filter((pair) => !pair.some(isZero))
      .map((pair) => js.math('imul', ...pair));
    const high = crossed.reduce((sum, term) => js.binary(sum, '+', term), js.helper('mulHigh', a.low, b.low));
    return { high: toInt32(high), low: js.math('imul', a.low, b.low) };
  }
  const mix = (x: js.Expression, y: js.Expression): js.Expression =>
    !isZero(y) ? js.binary(x, operator, y) : operator === '&' ? y : x;
  return { high: mix(a.high, b.high), low: mix(a.low, b.low) };
}

/** The halves may still be expressions, over variables and constants only. */
function halvesOf(em: Emitter, expr: Expr): Halves {
  const constant = expr.kind === 'global' ? em.module.literals.get(expr.symbol) : expr;
  if (constant?.kind === 'literal' && typeof constant.value === 'bigint') {
    const half = (bits: bigint): js.Expression => js.integer(BigInt.asIntN(32, bits));
    return { high: half(constant.value >> 32n), low: half(constant.value) };
  }
  const split = expr.kind === 'local' && em.splitLocals.get(expr.local);
  if (split) return split;
  if (isHalvable(expr)) {
    let left = hold(em, halvesOf(em, expr.left));
    if (expr.operator === '<<' || expr.operator === '>>')
      return shifted(expr.operator, left, shiftCountOf(expr)!, integerFormat(expr.type)!.signed);
    if (contains(expr.right, ({ kind }) => kind === 'assign'))
      left = { high: spill(em, left.high, 'high'), low: spill(em, left.low, 'low') };
    const right = halvesOf(em, expr.right);
    return combine(em, expr.operator, left, '+-*'.includes(expr.operator) ? hold(em, right) : right);
  }
  const value = lowerValue(em, expr);
  if (within(intervalOf(em.module, expr), { low: 0, high: 2 ** 32 - 1 }))
    return { high: js.number(0), low: spill(em, toInt32(value), 'low') };
  return { high: spill(em, js.helper('splitHigh', value), 'high'), low: spill(em, js.id('splitLow'), 'low') };
}

export function joinHalves({ high, low }: Halves, type: Type): js.Expression {
  return isZero(high) ? unsigned(low) : js.helper(integerFormat(type)!.signed ? 'joinInt64' : 'joinUInt64', high, low);
}

/** Nothing if halves would not pay: a single operation on whole values is as well done by its helper. */
export function lowerInHalves(em: Emitter, expr: ExprOf<'binary'>): js.Expression | undefined {
  const isSplit: IsSplit = (local) => em.splitLocals.has(local);
  const continuesRun = [expr.left, expr.right].some((operand) => fillsWord(em.module, operand, isSplit));
  return isHalvable(expr) && continuesRun ? joinHalves(halvesOf(em, expr), expr.type) : undefined;
}

export function declareHalves(em: Emitter, local: Local, value: Expr): void {
  const halves = halvesOf(em, value);
  const [high, low] = ['High', 'Low'].map((suffix) => js.id(em.names.fresh(local.name + suffix)));
  const kind = local.mutable ? 'let' : 'const';
  em.out.push(js.declare(kind, high, halves.high), js.declare(kind, low, halves.low));
  em.splitLocals.set(local, { high, low });
}

export function assignHalves(em: Emitter, local: Local, value: Expr): void {
  const target = em.splitLocals.get(local)!;
  const { high, low } = halvesOf(em, value);
  // Either new half may be made from both old ones.
  const saved = spill(em, high, 'high');
  em.out.push(js.statement(js.assign(target.low, low)), js.statement(js.assign(target.high, saved)));
}
