// The operations that the library leaves to the compiler. docs/standard-library.md lists them.
import type { ExprOf } from '../ir/nodes.ts';
import { operationOf } from '../ir/intrinsics.ts';
import { isReference } from '../model/types.ts';
import { checkedIndex, lowerArrayOperation, lowerVArray, needsCheck, pin } from './arrays.ts';
import { lowerConversion } from './border/imports.ts';
import { stable, type Emitter } from './context.ts';
import { lowerOperands } from './expression.ts';
import * as js from './js.ts';
import { vacantValue, zeroValue } from './values.ts';

const COMPARISONS = { same: '===', notSame: '!==', less: '<', lessOrEqual: '<=', greater: '>', greaterOrEqual: '>=' };

export function lowerIntrinsic(em: Emitter, expr: ExprOf<'intrinsic'>): js.Expression {
  const { name, args, type } = expr;
  if (name === 'unbox')
    return js.member(isReference(args[0].type) ? lowerOperands(em, args)[0] : js.thisValue(), 'value');
  if (operationOf(expr)?.on === 'array') return lowerArrayOperation(em, expr);
  const values = lowerOperands(em, args);
  const [first, second] = values;
  switch (name) {
    case 'same':
    case 'notSame':
    case 'less':
    case 'lessOrEqual':
    case 'greater':
    case 'greaterOrEqual':
      return js.binary(first, COMPARISONS[name], second);
    case 'varrayRepeat':
    case 'varrayGenerate':
      return lowerVArray(em, expr, first);
    case 'stringSize':
      return js.member(first, 'length');
    case 'stringGet':
    case 'stringGetUnchecked': {
      if (!needsCheck(em, expr)) return js.method(first, 'charCodeAt', second);
      const [text, at] = pin(em, first, second);
      return js.method(text, 'charCodeAt', checkedIndex(em, at, args[1], js.member(text, 'length')));
    }
    case 'stringConcat':
      return js.binary(first, '+', second);
    case 'integerToString':
      return js.call(js.global('String'), first);
    case 'toJs':
    case 'fromJs':
      return lowerConversion(em.module, expr, stable(em, first));
    case 'identity':
      return first;
    case 'vacant':
      return vacantValue(em.module, type);
    case 'zeroValue':
      return zeroValue(em.module, type);
    default:
      throw new Error(`the intrinsic ${name} should have been replaced`);
  }
}
