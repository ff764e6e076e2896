// Making, reading and writing arrays. `layoutOf` chooses one layout for all arrays of an element type, and `a[i]` becomes:
//
//   typed, plain      a[checkIndex(i, a.length)]
//   slice             a.storage[a.offset + checkIndex(i, a.length)]
//   words             a[2 * i] and a[2 * i + 1], as two halves; see words/storage.ts
//
// The check is left out where the index is known to be in bounds, and written inline in hot code.
import type { Expr, ExprOf } from '../ir/nodes.ts';
import { changesElements, operationOf, storesElement } from '../ir/intrinsics.ts';
import { isNumeric } from '../model/numbers.ts';
import type { Type } from '../model/types.ts';
import { intervalOf } from '../optimize/facts.ts';
import { reusable, spill, stable, type Emitter } from './context.ts';
import { copyOf, lowerValue, overwritePlace } from './copies.ts';
import { lowerOperands, lowerPlace } from './expression.ts';
import * as js from './js.ts';
import { arrayFrom, elementOf, layoutOf, vacantValue, type ArrayLayout } from './values.ts';
import { lowerWordArray, storeWordElement } from './words/storage.ts';

/** The index, once it is known to lie in 0..size. `at` must be reusable in hot code. */
export function checkedIndex(em: Emitter, at: js.Expression, index: Expr, size: js.Expression): js.Expression {
  const { low, high } = intervalOf(em.module, index);
  if (low >= 0 && size.type === 'NumericLiteral' && high < size.value) return at;
  if (!em.isHot || !js.isPath(at)) return js.helper('checkIndex', at, size);
  const tests = [...(low >= 0 ? [] : [js.binary(at, '>=', js.number(0))]), js.binary(at, '<', size)];
  return js.conditional(js.all(tests), at, js.helper('badIndex', at, size));
}

export function needsCheck(em: Emitter, access: ExprOf<'intrinsic'>): boolean {
  return !!operationOf(access)?.isChecked && !em.module.facts.inBounds.has(access);
}

function slotAt(layout: ArrayLayout, array: js.Expression, at: js.Expression): js.Expression {
  return layout.kind === 'slice'
    ? js.index(js.member(array, 'storage'), js.binary(js.member(array, 'offset'), '+', at))
    : js.index(array, at);
}

/** The array and the index in forms that can be repeated. Saving the index moves it before an array that is not saved. */
export function pin(em: Emitter, array: js.Expression, at: js.Expression): [js.Expression, js.Expression] {
  const pinned = js.isPath(at) || js.isSimple(array) ? reusable(em, array) : spill(em, array);
  return [pinned, em.isHot ? reusable(em, at) : at];
}

function getElement(em: Emitter, expr: ExprOf<'intrinsic'>, element: Type, values: js.Expression[]): js.Expression {
  const layout = layoutOf(em.module, element);
  const isChecked = needsCheck(em, expr);
  const [array, at] = isChecked || layout.kind === 'slice' ? pin(em, values[0], values[1]) : values;
  const size = js.member(array, 'length');
  // Reading past the end gives undefined, which no number is: one test then does for both bounds.
  const failsAsUndefined =
    isChecked && em.isHot && (layout.kind === 'typed' || (layout.kind === 'plain' && isNumeric(element)));
  const stored = failsAsUndefined
    ? js.logical(js.index(array, at), '??', js.helper('badIndex', at, size))
    : slotAt(layout, array, isChecked ? checkedIndex(em, at, expr.args[1], size) : at);
  return element.key === 'Bool' ? js.binary(stored, '===', js.number(1)) : stored;
}

function storedForm(value: js.Expression, element: Type): js.Expression {
  if (element.key !== 'Bool') return value;
  return value.type === 'BooleanLiteral'
    ? js.number(Number(value.value))
    : js.conditional(value, js.number(1), js.number(0));
}

const ownsElements = (em: Emitter, element?: Type): boolean =>
  !!element && em.module.facts.copies.owningElements.has(element.key);

function overwriteElement(
  em: Emitter,
  expr: ExprOf<'intrinsic'>,
  layout: ArrayLayout,
  values: js.Expression[],
): js.Expression {
  const [array, at, value] = values.map((each) => stable(em, each));
  const slot = slotAt(
    layout,
    array,
    needsCheck(em, expr) ? checkedIndex(em, at, expr.args[1], js.member(array, 'length')) : at,
  );
  // The spare room of a list is vacant, and in the library the value may be too.
  return em.module.facts.copies.overwrites.has(expr)
    ? overwritePlace(value, slot, expr.args[2].type)
    : js.assign(slot, js.optionalMethod(value, 'copy'));
}

function setElement(em: Emitter, expr: ExprOf<'intrinsic'>, element: Type, values: js.Expression[]): js.Expression {
  const layout = layoutOf(em.module, element);
  if (ownsElements(em, element)) return overwriteElement(em, expr, layout, values);
  if (!needsCheck(em, expr) && layout.kind !== 'slice')
    return js.assign(js.index(values[0], values[1]), storedForm(values[2], element));
  // The value is computed before the index is checked.
  const runsCode = !js.isPath(values[2]);
  const [array, at] = runsCode ? values.slice(0, 2).map((value) => stable(em, value)) : pin(em, values[0], values[1]);
  const value = runsCode ? spill(em, values[2]) : values[2];
  const position = needsCheck(em, expr) ? checkedIndex(em, at, expr.args[1], js.member(array, 'length')) : at;
  return js.assign(slotAt(layout, array, position), storedForm(value, element));
}

function lowerArrayIntrinsic(em: Emitter, expr: ExprOf<'intrinsic'>, values: js.Expression[]): js.Expression {
  const { module } = em;
  const element = elementOf(module, operationOf(expr)!.action === 'allocate' ? expr.type : expr.args[0].type);
  // Only an operand that never yields a value is not an array.
  if (!element) return values[0];
  const layout = layoutOf(module, element);
  if (layout.kind === 'words') return lowerWordArray(expr.name, values);
  switch (expr.name) {
    case 'arrayAllocate':
    case 'arrayReserve': {
      if (layout.kind !== 'typed' && isNumeric(element))
        return arrayFrom(module, element, js.helper('allocateZeros', values[0]));
      // An engine learns what an array will hold from where it is made, so no helper makes them all.
      const made = js.construct(
        js.global(layout.kind === 'typed' ? layout.name : 'Array'),
        js.helper('checkCapacity', values[0]),
      );
      if (layout.kind === 'typed') return made;
      return arrayFrom(
        module,
        element,
        expr.name === 'arrayReserve' ? made : js.method(made, 'fill', vacantValue(module, element)),
      );
    }
    case 'arraySize':
      return js.member(values[0], 'length');
    case 'arrayGet':
    case 'arrayGetUnchecked':
      return getElement(em, expr, element, values);
    case 'arraySet':
    case 'arraySetUnchecked':
      return setElement(em, expr, element, values);
    case 'arraySlice':
      return js.helper(layout.kind === 'typed' ? 'subTypedArray' : 'subSlice', ...values);
    case 'arrayCopy':
      return js.helper(
        ({ typed: 'copyTypedArray', plain: 'copyElements', slice: 'copySlice' } as const)[layout.kind],
        ...values,
      );
    case 'arrayFill':
      return layout.kind === 'slice'
        ? js.helper('fillSlice', ...values)
        : js.method(values[0], 'fill', storedForm(values[1], element));
    default:
      throw new Error(`unknown intrinsic ${expr.name}`);
  }
}

/** After elements were copied or repeated, each place gets a struct of its own. */
function copyThenOwn(em: Emitter, expr: ExprOf<'intrinsic'>, values: js.Expression[]): js.Expression {
  const held = values.map((each) => stable(em, each));
  em.out.push(js.statement(lowerArrayIntrinsic(em, expr, held)));
  return js.helper('ownElements', ...(expr.name === 'arrayCopy' ? held.slice(2) : [held[0]]));
}

export function lowerVArray(em: Emitter, expr: ExprOf<'intrinsic'>, source: js.Expression): js.Expression {
  const { name, type } = expr;
  if (type.kind !== 'varray') throw new Error(`${name} makes a VArray`);
  if (em.module.linked.waiting?.calls.has(expr))
    return copyOf(js.yieldAll(js.helper('generateArrayInSteps', js.number(type.size), source)), type);
  const saved = stable(em, source);
  const index = js.id(em.names.fresh('i'));
  const element = copyOf(name === 'varrayRepeat' ? saved : js.call(saved, index), type.element);
  return js.helper('generateArray', js.number(type.size), js.arrow([index], element));
}

export function lowerArrayOperation(em: Emitter, expr: ExprOf<'intrinsic'>): js.Expression {
  const { args } = expr;
  if (storesElement(expr) && em.module.facts.split.has(elementOf(em.module, args[0].type)?.key ?? ''))
    return storeWordElement(em, expr);
  const overwrites = changesElements(expr) && ownsElements(em, elementOf(em.module, args[0].type));
  const values = lowerOperands(em, args, (inner, arg) => (overwrites ? lowerPlace : lowerValue)(inner, arg));
  if (overwrites && !storesElement(expr)) return copyThenOwn(em, expr, values);
  return lowerArrayIntrinsic(em, expr, values);
}
