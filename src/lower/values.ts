// How each type is represented, and the conversions that follow from it.

import { boxKey } from '../link/linked.ts';

import { isAddress } from '../model/c-types.ts';
import { isNumeric } from '../model/numbers.ts';
import type { EnumCase } from '../model/symbols.ts';
import { argumentOf, hasForm, isNothing, isReference, isUnit, sameType, type Type } from '../model/types.ts';
import { sharedConstant, type Emitter, type Module } from './context.ts';
import { copyOf } from './copies.ts';
import { TYPED_ARRAYS, type GlobalName } from './globals.ts';
import * as js from './js.ts';

export type ArrayLayout =
  { kind: 'typed'; name: GlobalName } | { kind: 'plain' } | { kind: 'slice' } | { kind: 'words' };

export const elementOf = ({ linked }: Module, type: Type): Type | undefined =>
  argumentOf(type, linked.program.core.Array);
export const isString = ({ linked }: Module, type: Type): boolean =>
  type.kind === 'named' && type.symbol === linked.program.core.String;

export function layoutOf(module: Module, element: Type): ArrayLayout {
  if (Object.hasOwn(TYPED_ARRAYS, element.key)) return { kind: 'typed', name: TYPED_ARRAYS[element.key] };
  if (module.facts.split.has(element.key)) return { kind: 'words' };
  const { forced, slicedElements } = module.linked;
  return { kind: forced.slices || slicedElements.has(element.key) ? 'slice' : 'plain' };
}

/** An array of this type, from a JavaScript array of its elements. */
export function arrayFrom(module: Module, element: Type, elements: js.Expression): js.Expression {
  const layout = layoutOf(module, element);
  if (layout.kind === 'words') return js.helper('wordsFrom', elements);
  return layout.kind === 'plain'
    ? elements
    : js.construct(layout.kind === 'typed' ? js.global(layout.name) : js.runtime('Slice'), elements);
}

/** None is always `undefined`, so Some needs a wrapper where its payload could be that too. */
export function optionIsWrapped({ linked }: Module, option: Type): boolean {
  const payload = argumentOf(option, linked.program.core.Option)!;
  return isUnit(payload) || argumentOf(payload, linked.program.core.Option) !== undefined;
}

export const isOptionCase = ({ linked }: Module, symbol: EnumCase): boolean =>
  symbol.owner === linked.program.core.Option;

/** Cases may share a name if their payloads differ in length. */
export function tagOf({ name, node, owner }: EnumCase): string {
  return owner.cases.find((each) => each.name === name)!.node === node ? name : `${name}/${node.payload.length}`;
}

export function enumValue(module: Module, symbol: EnumCase, type: Type, args: js.Expression[]): js.Expression {
  if (isOptionCase(module, symbol)) {
    return args.length === 0
      ? js.undefinedValue()
      : optionIsWrapped(module, type)
        ? js.object([['value', args[0]]])
        : args[0];
  }
  const value = js.object([
    ['tag', js.string(tagOf(symbol))],
    ...args.map((arg, i): [string, js.Expression] => [`_${i}`, arg]),
  ]);
  return args.length > 0 ? value : sharedConstant(module, symbol, `${symbol.owner.name}_${symbol.name}`, value);
}

export function stringValue(module: Module, text: string): js.Expression {
  return /[\u0080-\uffff]/.test(text)
    ? sharedConstant(module, text, 'text', js.helper('encodeUtf8', js.string(text)))
    : js.string(text);
}

/** What fills a place that has no value yet. */
export function vacantValue(module: Module, type: Type): js.Expression {
  if (isNumeric(type) || type.key === 'Rune' || isAddress(module.linked.program, type)) return js.number(0);
  return type.key === 'Bool' ? js.boolean(false) : isString(module, type) ? js.string('') : js.undefinedValue();
}

export function zeroValue(module: Module, type: Type): js.Expression {
  const element = elementOf(module, type);
  if (element) return arrayFrom(module, element, js.array([]));
  if (type.kind === 'tuple') return js.array(type.elements.map((part) => zeroValue(module, part)));
  if (type.kind === 'varray')
    return js.helper('generateArray', js.number(type.size), js.arrow([], zeroValue(module, type.element)));
  const shape = hasForm(type, 'struct') ? module.linked.shapes.get(type.key) : undefined;
  if (!shape) return vacantValue(module, type);
  const fields = shape.fields.map((field): [string, js.Expression] => [
    module.members.fields.get(field.symbol)!,
    zeroValue(module, field.type),
  ]);
  return js.instanceOf(js.member(module.identifiers.get(shape)!, 'prototype'), fields);
}

/** Function types never do: variance does not box. */
function differs(from: Type, to: Type): boolean {
  if (sameType(from, to) || isNothing(from) || isNothing(to)) return false;
  if (from.kind === 'tuple' && to.kind === 'tuple')
    return from.elements.some((part, i) => differs(part, to.elements[i]));
  return isReference(from) !== isReference(to);
}

/** Converts to a supertype, or to a subtype that a test has confirmed. */
export function convertValue(em: Emitter, value: js.Expression, from: Type, to: Type): js.Expression {
  const { module } = em;
  if (!differs(from, to)) return value;
  if (isReference(from)) return copyOf(js.member(value, 'value'), to);
  if (isReference(to))
    return js.construct(module.identifiers.get(module.linked.shapes.get(boxKey(from))!)!, copyOf(value, from));
  if (from.kind === 'tuple' && to.kind === 'tuple') {
    const convertParts = (tuple: js.Expression): js.Expression =>
      js.array(from.elements.map((part, i) => convertValue(em, js.index(tuple, js.number(i)), part, to.elements[i])));
    const tuple = js.id(em.names.fresh('tuple'));
    return js.isPath(value) ? convertParts(value) : js.call(js.arrow([tuple], convertParts(tuple)), value);
  }
  return value;
}
