// Integer arithmetic. Types of at most 32 bits compute in a number and are then brought back into range. 64-bit types
// call helpers, behind an inline fast path in hot code:
//
//   typeof a === "number" && isSafe(r = a + 1) ? r : addInt64(a, 1)
import type { Expr, ExprOf } from '../ir/nodes.ts';
import { integerFormat, type IntegerFormat, type OverflowMode } from '../model/numbers.ts';
import type { Type } from '../model/types.ts';
import { intervalOf } from '../optimize/facts.ts';
import {
  exactInterval,
  excludesZero,
  fitsType,
  INT32,
  isBeyondSafe,
  SAFE,
  within,
  type Interval,
} from '../optimize/ranges/intervals.ts';
import { scratchOf, reusable, spill, type Emitter } from './context.ts';
import { lowerOperands } from './expression.ts';
import * as js from './js.ts';
import { toInt32 } from './words/operations.ts';

export interface Operand {
  value: js.Expression;
  interval: Interval;
}

const operationNames: Record<string, 'add' | 'sub' | 'mul' | 'div' | 'rem' | 'pow' | 'and' | 'or' | 'xor'> = {
  '+': 'add',
  '-': 'sub',
  '*': 'mul',
  '/': 'div',
  '%': 'rem',
  '**': 'pow',
  '&': 'and',
  '|': 'or',
  '^': 'xor',
};

const LARGE_MODULUS = 2 ** 16;
const SMALL_FACTOR: Interval = { low: -(2 ** 20), high: 2 ** 20 };

const isNumber = ({ interval }: Operand): boolean => within(interval, SAFE);

function integerOperands(em: Emitter, exprs: Expr[]): Operand[] {
  return lowerOperands(em, exprs).map((value, i) => ({ value, interval: intervalOf(em.module, exprs[i]) }));
}

/** The runtime function that brings a bigint into a 64-bit type. */
export function fitFunction({ signed }: IntegerFormat, overflow: OverflowMode): js.Identifier {
  return js.runtime(
    `${({ throwing: 'fit', wrapping: 'wrap', saturating: 'saturate' } as const)[overflow]}${signed ? '' : 'U'}Int64`,
  );
}

function fitArgument(format: IntegerFormat, overflow: OverflowMode): js.Expression[] {
  return format.signed && overflow === 'throwing' ? [] : [fitFunction(format, overflow)];
}

/** Keeps the low bits of a number. */
export function wrapSmall(value: js.Expression, { bits, signed, max }: IntegerFormat): js.Expression {
  if (bits === 32) return js.binary(value, signed ? '|' : '>>>', js.number(0));
  const unused = js.number(32 - bits);
  return signed ? js.binary(js.binary(value, '<<', unused), '>>', unused) : js.binary(value, '&', js.integer(max));
}

export function fitSmall(
  value: js.Expression,
  format: IntegerFormat,
  overflow: OverflowMode,
  operation: string,
): js.Expression {
  if (overflow === 'wrapping') return wrapSmall(value, format);
  const limits = [js.integer(format.min), js.integer(format.max)];
  return overflow === 'saturating'
    ? js.helper('saturateInteger', value, ...limits)
    : js.helper('fitInteger', value, ...limits, js.string(operation));
}

/** The operation on two numbers, where its result is exact. */
function onNumbers(operator: string, a: Operand, b: Operand): js.Expression {
  const divides = operator === '/' || operator === '%';
  const divisor = divides && !excludesZero(b.interval) ? js.helper('nonZero', b.value) : b.value;
  const raw = js.binary(a.value, operator, divisor);
  if (operator === '+' || operator === '-') return raw;
  const isSmall = within(exactInterval(operator, a.interval, b.interval), INT32);
  // With a large modulus the dividend is likely to be beyond 32 bits, where JavaScript's own `%` calls out to C.
  if (operator === '%' && !within(a.interval, INT32) && b.interval.low > LARGE_MODULUS) {
    const remainder = js.helper('remainderOfLarge', a.value, b.value);
    return isSmall ? toInt32(remainder) : remainder;
  }
  if (operator === '/' && !isSmall) return js.helper('quotient', a.value, divisor);
  const mayBeMinusZero =
    operator === '%'
      ? a.interval.low < 0
      : (a.interval.low < 0 && (divides || !excludesZero(b.interval))) ||
        (b.interval.low < 0 && (divides || !excludesZero(a.interval)));
  // What comes of float arithmetic stays a float to the engine, which then boxes every field that it is stored in.
  const comesOfFloat = operator === '/' || (operator === '%' && !within(a.interval, INT32));
  if (isSmall && (comesOfFloat || mayBeMinusZero)) return toInt32(raw);
  return mayBeMinusZero ? js.binary(raw, '+', js.number(0)) : raw;
}

/** `fast` where the operands are numbers and it says that it applies, and `slow` otherwise. */
function withFastPath(
  em: Emitter,
  operands: Operand[],
  fast: (...operands: Operand[]) => [js.Expression[], js.Expression],
  slow: (...values: js.Expression[]) => js.Expression,
): js.Expression {
  if (!em.isHot || operands.some(({ interval }) => isBeyondSafe(interval)))
    return slow(...operands.map(({ value }) => value));
  // An operand that runs code may change what an earlier one reads, unless that is a variable.
  const settled = operands.map(({ value, interval }, i) => {
    const mayChange = !js.isSimple(value) && operands.slice(i + 1).some((later) => !js.isPath(later.value));
    return { interval, value: mayChange ? spill(em, value) : reusable(em, value) };
  });
  const unknown = new Set(settled.filter((operand) => !isNumber(operand)).map(({ value }) => value));
  const typeTests = [...unknown].map((value) => js.binary(js.unary('typeof', value), '===', js.string('number')));
  const [tests, result] = fast(...settled);
  return js.conditional(js.all([...typeTests, ...tests]), result, slow(...settled.map(({ value }) => value)));
}

export function arithmetic(
  em: Emitter,
  operator: string,
  a: Operand,
  b: Operand,
  type: Type,
  overflow: OverflowMode,
): js.Expression {
  const format = integerFormat(type)!;
  const name = operationNames[operator];
  if (
    operator !== '**' &&
    isNumber(a) &&
    isNumber(b) &&
    fitsType(exactInterval(operator, a.interval, b.interval), type)
  )
    return onNumbers(operator, a, b);
  if (format.bits < 64) {
    if (operator === '%') return onNumbers(operator, a, b);
    if (operator === '*' && overflow === 'wrapping') return wrapSmall(js.math('imul', a.value, b.value), format);
    return fitSmall(
      operator === '/' ? onNumbers(operator, a, b) : js.binary(a.value, operator, b.value),
      format,
      overflow,
      name,
    );
  }

  const helper = operator === '-' && !format.signed ? 'subUInt64' : (`${name}Int64` as const);
  const slow = (x: js.Expression, y: js.Expression): js.Expression =>
    js.helper(helper, x, y, ...(operator === '%' ? [] : fitArgument(format, overflow)));
  if (operator === '**' || helper === 'subUInt64') return slow(a.value, b.value);
  return withFastPath(
    em,
    [a, b],
    (x, y) => {
      if (operator === '/' || operator === '%') return [[], onNumbers(operator, x, y)];
      const scratch = scratchOf(em);
      return [[js.helper('isSafe', js.assign(scratch, onNumbers(operator, x, y)))], scratch];
    },
    slow,
  );
}

function bitwise(em: Emitter, operator: string, a: Operand, b: Operand, format: IntegerFormat): js.Expression {
  const native = (x: Operand, y: Operand): js.Expression => js.binary(x.value, operator, y.value);
  const isMasked = operator === '&' && within(exactInterval(operator, a.interval, b.interval), INT32);
  const fitsInt32 = isMasked || (within(a.interval, INT32) && within(b.interval, INT32));
  if (format.bits < 64) return fitsInt32 ? native(a, b) : wrapSmall(native(a, b), format);
  if (fitsInt32 && isNumber(a) && isNumber(b)) return native(a, b);
  const slow = (x: js.Expression, y: js.Expression): js.Expression =>
    js.helper(`${operationNames[operator]}Int64`, x, y);
  return isMasked ? withFastPath(em, [a, b], (x, y) => [[], native(x, y)], slow) : slow(a.value, b.value);
}

export function checkedShiftCount({ value, interval }: Operand, bits: number): js.Expression {
  return within(interval, { low: 0, high: bits - 1 }) ? value : js.helper('shiftCount', value, js.number(bits));
}

function shift(operator: string, a: Operand, b: Operand, format: IntegerFormat): js.Expression {
  const { bits, signed } = format;
  const count = checkedShiftCount(b, bits);
  if (bits < 64)
    return operator === '<<'
      ? wrapSmall(js.binary(a.value, '<<', count), format)
      : js.binary(a.value, signed ? '>>' : '>>>', count);
  const staysInt32 =
    b.interval.high < 32 && within(a.interval, INT32) && within(exactInterval(operator, a.interval, b.interval), INT32);
  if (staysInt32) return js.binary(a.value, operator, count);
  return operator === '<<'
    ? js.helper('shiftLeftInt64', a.value, count, fitFunction(format, 'wrapping'))
    : js.helper('shiftRightInt64', a.value, count);
}

const isPlain = ({ kind }: Expr): boolean => kind === 'literal' || kind === 'local' || kind === 'global';

/** `a * b % m` and `(a * b + c) % m`, where the product may pass 2^53. What follows the product must have no effect. */
function fusedRemainder(em: Emitter, { operator, left, right, type }: ExprOf<'binary'>): js.Expression | undefined {
  const format = integerFormat(type)!;
  if (operator !== '%' || format.bits < 64 || left.kind !== 'binary' || !isPlain(right)) return undefined;
  const isLargeProduct = (expr: Expr): expr is ExprOf<'binary'> =>
    expr.kind === 'binary' &&
    expr.operator === '*' &&
    expr.overflow === left.overflow &&
    !within(intervalOf(em.module, expr), SAFE) &&
    [expr.left, expr.right].every((factor) => !within(intervalOf(em.module, factor), SMALL_FACTOR));
  const fuse = (...operands: js.Expression[]): js.Expression =>
    js.helper('mulAddRemInt64', ...operands, ...fitArgument(format, left.overflow));
  const { left: first, right: second } = left;
  if (left.operator === '+' && isLargeProduct(first) && isPlain(second))
    return fuse(...lowerOperands(em, [first.left, first.right, second, right]));
  if (left.operator === '+' && isLargeProduct(second) && isPlain(first)) {
    const [c, a, b, m] = lowerOperands(em, [first, second.left, second.right, right]);
    return fuse(a, b, c, m);
  }
  if (!isLargeProduct(left)) return undefined;
  const [a, b, m] = lowerOperands(em, [first, second, right]);
  return fuse(a, b, js.number(0), m);
}

export function lowerIntegerBinary(em: Emitter, expr: ExprOf<'binary'>): js.Expression {
  const fused = fusedRemainder(em, expr);
  if (fused) return fused;
  const { operator, type, overflow } = expr;
  const [a, b] = integerOperands(em, [expr.left, expr.right]);
  if (operator === '<<' || operator === '>>') return shift(operator, a, b, integerFormat(type)!);
  if (operator === '&' || operator === '|' || operator === '^')
    return bitwise(em, operator, a, b, integerFormat(type)!);
  return arithmetic(em, operator, a, b, type, overflow);
}

function constantOperand(value: bigint): Operand {
  return { value: js.integer(value), interval: { low: Number(value), high: Number(value) } };
}

export function lowerIntegerUnary(em: Emitter, { operator, operand, type, overflow }: ExprOf<'unary'>): js.Expression {
  const format = integerFormat(type)!;
  const [a] = integerOperands(em, [operand]);
  if (operator === '-') return arithmetic(em, '-', constantOperand(0n), a, type, overflow);
  if (format.bits === 64)
    return arithmetic(em, '-', constantOperand(format.signed ? -1n : format.max), a, type, 'wrapping');
  return format.signed ? js.unary('~', a.value) : wrapSmall(js.unary('~', a.value), format);
}
