// Built-in operators and conversions between numbers.
import type { ExprOf } from '../ir/nodes.ts';
import { integerFormat, isFloat, isInteger } from '../model/numbers.ts';
import { isComparison } from '../model/operators.ts';
import { isUnit, type Type } from '../model/types.ts';
import { intervalOf } from '../optimize/facts.ts';
import { fitsType, SAFE, within } from '../optimize/ranges/intervals.ts';
import { DISCARD, type Emitter } from './context.ts';
import { lowerValue } from './copies.ts';
import { lowerOperands } from './expression.ts';
import { fitFunction, fitSmall, lowerIntegerBinary, lowerIntegerUnary } from './integers.ts';
import * as js from './js.ts';
import { lowerInto } from './statements.ts';

export function roundFloat(value: js.Expression, type: Type): js.Expression {
  if (type.key === 'Float16') return js.helper('roundFloat16', value);
  if (type.key !== 'Float32') return value;
  return value.type === 'NumericLiteral' && Math.fround(value.value) === value.value ? value : js.math('fround', value);
}

export function lowerUnary(em: Emitter, expr: ExprOf<'unary'>): js.Expression {
  if (isInteger(expr.type)) return lowerIntegerUnary(em, expr);
  const operand = lowerValue(em, expr.operand);
  return expr.operator === '!' ? js.not(operand) : js.unary('-', operand);
}

export function lowerBinary(em: Emitter, expr: ExprOf<'binary'>): js.Expression {
  const { operator, left, right, type } = expr;
  if (isInteger(type)) return lowerIntegerBinary(em, expr);
  if (isUnit(left.type)) {
    lowerInto(em, left, DISCARD);
    lowerInto(em, right, DISCARD);
    return js.boolean(operator === '==');
  }
  const [a, b] = lowerOperands(em, [left, right]);
  if (isComparison(operator))
    return js.binary(a, operator === '==' || operator === '!=' ? `${operator}=` : operator, b);
  if (operator === '**' && b.type !== 'NumericLiteral') return js.helper('powFloat', a, b);
  return roundFloat(js.binary(a, operator, b), type);
}

export function lowerNumericCast(em: Emitter, { operand, type, overflow: mode }: ExprOf<'numericCast'>): js.Expression {
  const source = lowerValue(em, operand);
  const interval = intervalOf(em.module, operand);
  const fromFloat = isFloat(operand.type);
  // A float has no low bits to keep.
  const overflow = fromFloat && mode === 'wrapping' ? 'saturating' : mode;
  const isNumber = fromFloat || within(interval, SAFE);
  if (operand.type.key === type.key) return source;
  if (isFloat(type)) {
    if (isNumber) return roundFloat(source, type);
    return type.key === 'Float32'
      ? js.helper('int64ToFloat32', source)
      : roundFloat(js.call(js.global('Number'), source), type);
  }
  const format = integerFormat(type);
  if (!format) return within(interval, { low: 0, high: 0xd7ff }) ? source : js.helper('checkedRune', source);
  if (fitsType(interval, type)) return source;

  if (fromFloat && type.key === 'Int64' && overflow === 'throwing') return js.helper('floatToInt64', source);
  const whole = fromFloat ? js.helper('truncateFloat', source, js.boolean(overflow === 'throwing')) : source;
  if (format.bits === 64) {
    const from = integerFormat(operand.type);
    if (from?.signed === format.signed) return source;
    return js.helper('convertInt64', whole, js.boolean(format.signed), fitFunction(format, overflow));
  }
  const needsNumber = overflow === 'wrapping' && !isNumber;
  return fitSmall(needsNumber ? js.helper('lowBits32', whole) : whole, format, overflow, 'cast');
}
