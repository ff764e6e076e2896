// 64-bit operations on two 32-bit halves. The operands are simple, since most are used more than once.
import { spill, type Emitter, type Halves } from '../context.ts';
import * as js from '../js.ts';

export const isZero = (half: js.Expression): boolean => half.type === 'NumericLiteral' && half.value === 0;
export const toInt32 = (value: js.Expression): js.Expression => js.binary(value, '|', js.number(0));
export const unsigned = (half: js.Expression): js.Expression =>
  half.type === 'NumericLiteral' ? half : js.binary(half, '>>>', js.number(0));

export function shifted(operator: string, { high, low }: Halves, count: number, signed: boolean): Halves {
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

/** Each half of the result is a window on three words: the two halves, and what is shifted in. */
export function shiftedBy(operator: string, { high, low }: Halves, count: js.Expression, signed: boolean): Halves {
  const zero = js.number(0);
  if (operator === '<<')
    return { high: js.helper('shiftHalfLeft', high, low, count), low: js.helper('shiftHalfLeft', low, zero, count) };
  const fill = signed ? js.binary(high, '>>', js.number(31)) : zero;
  return {
    high: js.helper('shiftHalfRight', fill, fill, high, count),
    low: js.helper('shiftHalfRight', fill, high, low, count),
  };
}

export function compared(operator: string, a: Halves, b: Halves, signed: boolean): js.Expression {
  if (operator === '==') return js.all([js.binary(a.high, '===', b.high), js.binary(a.low, '===', b.low)]);
  if (operator === '!=') return js.any([js.binary(a.high, '!==', b.high), js.binary(a.low, '!==', b.low)]);
  const [x, y] = signed ? [a.high, b.high] : [unsigned(a.high), unsigned(b.high)];
  return js.conditional(
    js.binary(a.high, '===', b.high),
    js.binary(unsigned(a.low), operator, unsigned(b.low)),
    js.binary(x, operator, y),
  );
}

export function summed(em: Emitter, operator: string, a: Halves, b: Halves): Halves {
  const low = spill(em, toInt32(js.binary(a.low, operator, b.low)), 'low');
  const [lesser, greater] = operator === '+' ? [low, a.low] : [a.low, b.low];
  const carry = js.conditional(js.binary(unsigned(lesser), '<', unsigned(greater)), js.number(1), js.number(0));
  return { high: toInt32(js.binary(js.binary(a.high, operator, b.high), operator, carry)), low };
}

/** Whether `sum`, which is `a + b` or `a - b`, has wrapped around. */
export function overflowed(operator: string, a: Halves, b: Halves, sum: Halves, signed: boolean): js.Expression {
  if (!signed) return operator === '+' ? compared('<', sum, a, false) : compared('<', a, b, false);
  const signChanged = js.binary(a.high, '^', sum.high);
  const couldChange = js.binary(b.high, '^', operator === '+' ? sum.high : a.high);
  return js.binary(js.binary(signChanged, '&', couldChange), '<', js.number(0));
}

export function multiplied(a: Halves, b: Halves): Halves {
  const crossed = [
    [a.high, b.low],
    [a.low, b.high],
  ]
    .filter((pair) => !pair.some(isZero))
    .map((pair) => js.math('imul', ...pair));
  const isSmall = b.low.type === 'NumericLiteral' && b.low.value < 2 ** 21;
  const carried = js.helper(isSmall ? 'mulHighBySmall' : 'mulHigh', a.low, b.low);
  return {
    high: toInt32(crossed.reduce((sum, term) => js.binary(sum, '+', term), carried)),
    low: js.math('imul', a.low, b.low),
  };
}

export function mixed(operator: string, a: Halves, b: Halves): Halves {
  const mix = (x: js.Expression, y: js.Expression): js.Expression =>
    !isZero(y) ? js.binary(x, operator, y) : operator === '&' ? y : x;
  return { high: mix(a.high, b.high), low: mix(a.low, b.low) };
}
