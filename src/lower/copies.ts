// Copies of structs and VArrays: where they are made, and the methods that make them.
import { readsElement, operationOf } from '../ir/intrinsics.ts';
import type * as t from '@babel/types';
import type { Expr, Local } from '../ir/nodes.ts';
import type { Shape } from '../link/linked.ts';
import { isNothing, type Type } from '../model/types.ts';
import { isChangeable, mayBeOverwritten } from '../optimize/copies/places.ts';
import type { Emitter, Module } from './context.ts';
import { lowerPlace } from './expression.ts';
import * as js from './js.ts';
import { vacantValue, zeroValue } from './values.ts';

export function copyOf(value: js.Expression, type: Type): js.Expression {
  if (!isChangeable(type)) return value;
  if (type.kind !== 'varray') return js.method(value, 'copy');
  const element = js.id('element');
  return isChangeable(type.element)
    ? js.method(value, 'map', js.arrow([element], copyOf(element, type.element)))
    : js.method(value, 'slice');
}

/** Makes the struct or VArray `target` equal to `value`, and keeps every object in it. */
function overwrite(value: js.Expression, target: js.Expression, type: Type): js.Expression {
  if (type.kind !== 'varray') return js.method(value, 'copyInto', target);
  if (!isChangeable(type.element)) return js.method(js.global('Object'), 'assign', target, value);
  const [from, to] = [js.id('from'), js.id('to')];
  return js.helper('overwriteEach', value, target, js.arrow([from, to], overwrite(from, to, type.element)));
}

/** Likewise, for a place that may have no value yet. `value` must be simple. */
export function overwritePlace(value: js.Expression, place: js.Expression, type: Type): js.Expression {
  return overwrite(value, js.assign(place, copyOf(value, type), '??='), type);
}

/** Only the library reads an element unchecked, and that may be a vacant one. */
const mayBeVacant = (expr: Expr): boolean => readsElement(expr) && !operationOf(expr)!.isChecked;

function needsCopy({ facts: { copies } }: Module, expr: Expr): boolean {
  return isChangeable(expr.type) && mayBeOverwritten(expr, copies.owningElements) && !copies.uncopied.has(expr);
}

/** A value that no owner shares, and that can therefore be kept. */
export function lowerValue(em: Emitter, expr: Expr): js.Expression {
  const value = lowerPlace(em, expr);
  if (!needsCopy(em.module, expr)) return value;
  return mayBeVacant(expr) ? js.optionalMethod(value, 'copy') : copyOf(value, expr.type);
}

/** A value that nothing else shares, for an owner to hold. */
export function lowerOwned(em: Emitter, expr: Expr): js.Expression {
  const isFresh =
    expr.kind === 'construct' ||
    expr.kind === 'array' ||
    (expr.kind === 'intrinsic' && (expr.name === 'varrayRepeat' || expr.name === 'varrayGenerate')) ||
    em.module.facts.copies.fresh.has(expr);
  return isFresh ? lowerPlace(em, expr) : copyOf(lowerPlace(em, expr), expr.type);
}

/** `copy()`, and where the program overwrites such structs, `copyInto(target)`. */
export function copyMethods(module: Module, shape: Shape, hasOwnConstructor: boolean): t.ClassMethod[] {
  if (shape.form !== 'struct' || !isChangeable(shape.type)) return [];
  const target = js.id('target');
  const fields = shape.fields.map(({ symbol, type }) => {
    const name = module.members.fields.get(symbol)!;
    return {
      type,
      isOwned: symbol.node.keyword === 'var',
      own: js.member(js.thisValue(), name),
      other: js.member(target, name),
    };
  });
  // A constructor of the program's own copies what it stores.
  const args = fields.map(({ type, isOwned, own }) => (isOwned && !hasOwnConstructor ? copyOf(own, type) : own));
  const copy = js.classMethod(
    'method',
    'copy',
    [],
    [js.returns(js.construct(module.identifiers.get(shape)!, ...args))],
  );
  if (!module.facts.copies.overwritten.has(shape.type.key)) return [copy];
  const stores = fields.map(({ type, isOwned, own, other }) =>
    isOwned && isChangeable(type) ? overwrite(own, other, type) : js.assign(other, own),
  );
  return [copy, js.classMethod('method', 'copyInto', [target], stores.map(js.statement))];
}

/** A struct to copy into. */
export function blankStruct(module: Module, type: Type): js.Expression {
  if (type.kind !== 'named') return zeroValue(module, type);
  const shape = module.linked.shapes.get(type.key)!;
  const fields = shape.fields.map((field) =>
    field.symbol.node.keyword === 'var' && isChangeable(field.type)
      ? blankStruct(module, field.type)
      : vacantValue(module, field.type),
  );
  return js.construct(module.identifiers.get(shape)!, ...fields);
}

/** Gives false unless the variable keeps its storage. */
export function overwriteLocal(em: Emitter, local: Local, value: Expr): boolean {
  if (!em.reusedLocals.has(local)) return false;
  const source = lowerPlace(em, value);
  if (!isNothing(value.type)) em.out.push(js.statement(js.method(source, 'copyInto', em.locals.get(local)!)));
  return true;
}
