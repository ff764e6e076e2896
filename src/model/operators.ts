// The operators that the language itself defines.
import { isInteger, isNumeric } from './numbers.ts';
import { BOOL, sameType, type Type } from './types.ts';

export const isComparison = (operator: string): boolean => ['==', '!=', '<', '<=', '>', '>='].includes(operator);
export const isShift = (operator: string): boolean => operator === '<<' || operator === '>>';

export function builtInUnaryResult(operator: string, operand: Type): Type | undefined {
  const applies =
    operator === '-' ? isNumeric(operand) : operator === '!' && (isInteger(operand) || operand.key === 'Bool');
  return applies ? operand : undefined;
}

export function builtInBinaryResult(operator: string, left: Type, right: Type): Type | undefined {
  if (left.kind !== 'primitive' || right.kind !== 'primitive') return undefined;
  if (isShift(operator)) return isInteger(left) && isInteger(right) ? left : undefined;
  if (operator === '**') {
    const powers = ['Int64 UInt64', 'Float64 Int64', 'Float64 Float64'];
    return powers.includes(`${left.name} ${right.name}`) ? left : undefined;
  }
  if (!sameType(left, right)) return undefined;
  if (operator === '==' || operator === '!=') return BOOL;
  if (isComparison(operator)) return isNumeric(left) || left.name === 'Rune' ? BOOL : undefined;
  if (['+', '-', '*', '/'].includes(operator)) return isNumeric(left) ? left : undefined;
  return ['%', '&', '|', '^'].includes(operator) && isInteger(left) ? left : undefined;
}

/** The result of the built-in operator that has the signature of an operator function. */
export function builtInResult(operator: string, receiver: Type, params: Type[]): Type | undefined {
  if (params.length === 0) return builtInUnaryResult(operator, receiver);
  return params.length === 1 ? builtInBinaryResult(operator, receiver, params[0]) : undefined;
}
