// The built-in operators on values that are known at compile time.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Problem } from '../../diagnostics/diagnostic.ts';
import type { ExprOf } from '../../ir/nodes.ts';
import { integerFormat, type OverflowMode } from '../../model/numbers.ts';
import { isShift } from '../../model/operators.ts';
import type { EnumCase } from '../../model/symbols.ts';
import { showType, type Type } from '../../model/types.ts';

/** Integers, Bools and enum cases without a payload; of a tuple its elements, and of an Array only its size, which never changes. */
export type Value = bigint | boolean | EnumCase | { elements: Known[] } | { size: bigint };
export type Known = Value | undefined;

export function isSameValue(a: Known, b: Known): boolean {
  if (typeof a !== 'object' || typeof b !== 'object') return a === b;
  return 'size' in a && 'size' in b ? a.size === b.size : a === b;
}

/** An operation that is sure to fail. */
export class CertainFailure {
  constructor(readonly problem: Problem) {}
}

export type Outcome = Known | CertainFailure;

function fit(exact: bigint, type: Type, mode: OverflowMode, operation: string): Outcome {
  const format = integerFormat(type);
  if (!format) return undefined;
  const { min, max, bits, signed } = format;
  if (min <= exact && exact <= max) return exact;
  if (mode === 'throwing') return new CertainFailure(problems.constantOverflow(operation, showType(type), min, max));
  if (mode === 'saturating') return exact < min ? min : max;
  return signed ? BigInt.asIntN(bits, exact) : BigInt.asUintN(bits, exact);
}

export function foldUnary({ operator, type, overflow }: ExprOf<'unary'>, operand: Known): Outcome {
  if (typeof operand === 'boolean') return !operand;
  if (typeof operand !== 'bigint') return undefined;
  return operator === '-' ? fit(-operand, type, overflow, `-(${operand})`) : fit(~operand, type, 'wrapping', '');
}

/** A number that is no Rune is left to run time, as cjc leaves it. */
export function foldConversion({ type, overflow }: ExprOf<'numericCast'>, operand: Known): Outcome {
  return typeof operand === 'bigint' ? fit(operand, type, overflow, `converting ${operand}`) : undefined;
}

/** Any larger exponent overflows every type, unless the base is 0, 1 or -1. */
const MAX_EXPONENT = 64n;

function exactResult(operator: string, a: bigint, b: bigint): bigint | boolean | undefined {
  switch (operator) {
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return a * b;
    case '/':
      return a / b;
    case '%':
      return a % b;
    case '**':
      return a ** (b > MAX_EXPONENT ? MAX_EXPONENT + (b % 2n) : b);
    case '&':
      return a & b;
    case '|':
      return a | b;
    case '^':
      return a ^ b;
    case '<<':
      return a << b;
    case '>>':
      return a >> b;
    case '<':
      return a < b;
    case '<=':
      return a <= b;
    case '>':
      return a > b;
    case '>=':
      return a >= b;
    default:
      return undefined;
  }
}

export function foldBinary({ operator, type, overflow }: ExprOf<'binary'>, left: Known, right: Known): Outcome {
  const format = integerFormat(type);
  if (format && typeof right === 'bigint') {
    if (right === 0n && (operator === '/' || operator === '%')) return new CertainFailure(problems.divisionByZero());
    if (isShift(operator) && (right < 0n || right >= format.bits))
      return new CertainFailure(problems.shiftCount(right, showType(type), format.bits));
  }
  if (operator === '*' && (left === 0n || right === 0n)) return 0n;
  if (left === undefined || right === undefined) return undefined;
  if (operator === '==' || operator === '!=') return (left === right) === (operator === '==');
  if (typeof left !== 'bigint' || typeof right !== 'bigint') return undefined;
  if (operator === '**' && overflow === 'wrapping' && right > MAX_EXPONENT) return undefined;
  const exact = exactResult(operator, left, right);
  if (typeof exact !== 'bigint') return exact;
  return fit(exact, type, isShift(operator) ? 'wrapping' : overflow, `${left} ${operator} ${right}`);
}

export function checkIndex(index: Known, size: bigint | undefined): CertainFailure | undefined {
  const isOutside = typeof index === 'bigint' && (index < 0n || (size !== undefined && index >= size));
  return isOutside ? new CertainFailure(problems.indexOutOfBounds(index, size)) : undefined;
}
