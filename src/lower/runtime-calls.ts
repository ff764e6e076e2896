// Calls of the runtime. It is written once for all programs, so it knows one form of each array: a typed or a plain one. A
// program may have chosen another, and then its values are converted, at any depth of the declared types:
//
//   func regexSearch(…): ?Array<Int64>      const found = regexSearch(…);
//                                           found === undefined ? undefined : new Slice(found)
//
// A value whose declared type is a type parameter is only kept and handed back by the runtime, so it stays as it is.
import type { ExprOf } from '../ir/nodes.ts';
import { argumentOf, componentsOf, hasParams, showType, type Type } from '../model/types.ts';
import { stable, type Emitter, type Module } from './context.ts';
import { lowerValue } from './copies.ts';
import { lowerOperands } from './expression.ts';
import * as js from './js.ts';
import { callPrimitive } from './threads.ts';
import { arrayFrom, elementOf, layoutOf, optionIsWrapped } from './values.ts';

type Direction = 'toRuntime' | 'fromRuntime';

/** It may mention its operand more than once. */
type Conversion = (value: js.Expression) => js.Expression;

const unchanged: Conversion = (value) => value;

function layoutConversion(module: Module, element: Type, direction: Direction): Conversion {
  const { kind } = layoutOf(module, element);
  switch (kind) {
    case 'typed':
    case 'plain':
      return unchanged;
    case 'slice':
    case 'words':
      return direction === 'fromRuntime'
        ? (array) => arrayFrom(module, element, array)
        : (array) => js.helper(kind === 'slice' ? 'sliceElements' : 'wordElements', array);
  }
}

function arrayConversion(module: Module, element: Type, direction: Direction): Conversion {
  if (hasParams(element)) throw new Error(`the runtime cannot know the layout of an array of ${showType(element)}`);
  const ofLayout = layoutConversion(module, element, direction);
  const ofElement = conversionOf(module, element, direction);
  if (ofElement === unchanged) return ofLayout;
  const item = js.id('item');
  const ofElements: Conversion = (array) => js.method(array, 'map', js.arrow([item], ofElement(item)));
  return (array) => (direction === 'fromRuntime' ? ofLayout(ofElements(array)) : ofElements(ofLayout(array)));
}

function conversionOf(module: Module, type: Type, direction: Direction): Conversion {
  const element = elementOf(module, type);
  if (element) return arrayConversion(module, element, direction);
  const parts = componentsOf(type).map((part) => conversionOf(module, part, direction));
  if (parts.every((part) => part === unchanged)) return unchanged;
  if (type.kind === 'tuple') return (tuple) => js.array(parts.map((part, i) => part(js.index(tuple, js.number(i)))));
  if (!argumentOf(type, module.linked.program.core.Option))
    throw new Error(`the arrays in ${showType(type)} cannot be converted for the runtime`);
  const ofSome: Conversion = optionIsWrapped(module, type)
    ? (some) => js.object([['value', parts[0](js.member(some, 'value'))]])
    : parts[0];
  return (option) => js.conditional(js.binary(option, '===', js.undefinedValue()), js.undefinedValue(), ofSome(option));
}

function converted(em: Emitter, value: js.Expression, declared: Type, direction: Direction): js.Expression {
  const conversion = conversionOf(em.module, declared, direction);
  if (conversion === unchanged) return value;
  return conversion(elementOf(em.module, declared) ? value : stable(em, value));
}

export function lowerRuntimeCall(em: Emitter, { name, args, declared }: ExprOf<'runtimeCall'>): js.Expression {
  const values = lowerOperands(em, args, (inner, arg, i) =>
    converted(inner, lowerValue(inner, arg), declared.params[i], 'toRuntime'),
  );
  return converted(em, callPrimitive(em.module, name, values), declared.result, 'fromRuntime');
}
