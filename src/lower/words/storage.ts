// Where the halves of a split place are: in two variables, in two properties, or side by side in an Int32Array.
import type { IntrinsicName } from '../../ir/intrinsics.ts';
import type { Expr, ExprOf } from '../../ir/nodes.ts';
import { spill, stable, type Emitter, type Halves } from '../context.ts';
import { lowerOperands, lowerPlace } from '../expression.ts';
import { checkedIndex, needsCheck } from '../arrays.ts';
import * as js from '../js.ts';
import { halvesOf, snapshot, storeHalves } from './halves.ts';

/** No Cangjie name has a `$`. */
export const halfNames = (name: string): string[] => [`${name}$high`, `${name}$low`];

const wordCount = (array: js.Expression): js.Expression => js.binary(js.member(array, 'length'), '>>', js.number(1));

function elementHalves(em: Emitter, access: ExprOf<'intrinsic'>, array: js.Expression, at: js.Expression): Halves {
  const index = needsCheck(em, access) ? checkedIndex(em, at, access.args[1], wordCount(array)) : at;
  const offset = spill(em, js.binary(js.number(2), '*', index), 'offset');
  return { high: js.index(array, js.binary(offset, '+', js.number(1))), low: js.index(array, offset) };
}

const arrayAndIndex = (em: Emitter, { args }: ExprOf<'intrinsic'>): js.Expression[] =>
  lowerOperands(em, args.slice(0, 2)).map((value) =>
    value.type === 'Identifier' && em.module.variables.has(value) ? spill(em, value) : stable(em, value),
  );

export function storedHalves(em: Emitter, place: Expr): Halves {
  const { identifiers, members } = em.module;
  const both = ([high, low]: js.Expression[]): Halves => ({ high, low });
  switch (place.kind) {
    case 'local':
      return em.splitLocals.get(place.local)!;
    case 'global':
      return both(halfNames(identifiers.get(place.symbol)!.name).map(js.id));
    case 'field': {
      const holder = stable(em, lowerPlace(em, place.target));
      return both(
        halfNames(members.fields.get(place.symbol) ?? place.symbol.name).map((name) => js.member(holder, name)),
      );
    }
    case 'intrinsic': {
      const [array, at] = arrayAndIndex(em, place);
      return elementHalves(em, place, array, at);
    }
    default:
      throw new Error(`a ${place.kind} cannot be split`);
  }
}

export function storeWordElement(em: Emitter, access: ExprOf<'intrinsic'>): js.Expression {
  const [array, at] = arrayAndIndex(em, access);
  const value = snapshot(em, halvesOf(em, access.args[2]));
  storeHalves(em, elementHalves(em, access, array, at), value);
  return js.undefinedValue();
}

/** The operations on a whole array of words. */
export function lowerWordArray(name: IntrinsicName, [array, ...rest]: js.Expression[]): js.Expression {
  const doubled = (count: js.Expression): js.Expression => js.binary(js.number(2), '*', count);
  switch (name) {
    case 'arrayAllocate':
    case 'arrayReserve':
      return js.construct(js.global('Int32Array'), doubled(js.helper('checkCapacity', array)));
    case 'arraySize':
      return wordCount(array);
    case 'arraySlice':
      return js.helper('subTypedArray', array, ...rest.map(doubled));
    case 'arrayCopy':
      return js.helper('copyTypedArray', array, ...rest.map((value, i) => (i === 1 ? value : doubled(value))));
    case 'arrayFill':
      return js.helper('fillWords', array, ...rest);
    default:
      throw new Error(`unknown intrinsic ${name}`);
  }
}
