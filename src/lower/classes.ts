// A shape becomes a JavaScript class. A Cangjie type has several constructors, and initialises its own fields before it
// calls its superclass's; JavaScript allows neither. So only a lone constructor of a class without relatives is the
// JavaScript constructor. Otherwise that just lays out the fields, and each Cangjie constructor is a method.
import { isChangeable } from '../optimize/copies/places.ts';
import type * as t from '@babel/types';
import type { Expr } from '../ir/nodes.ts';
import type { Instance, Shape } from '../link/linked.ts';
import { isUnit } from '../model/types.ts';
import { lowerFunction, lowerInstance } from './calls.ts';
import { locate, type Module } from './context.ts';
import { copyMethods } from './copies.ts';
import * as js from './js.ts';
import { NameScope } from './names.ts';
import { waitLevelOf } from './threads.ts';
import { vacantValue } from './values.ts';
import { halfNames } from './words/storage.ts';

function flatten(expr: Expr): Expr[] {
  if (expr.kind === 'block') return expr.statements.flatMap(flatten);
  return expr.kind === 'literal' && isUnit(expr.type) ? [] : [expr];
}

/** Whether the constructor only stores its parameters in the fields, in order, so that a copy can call it. */
function isMemberwise({ func }: Instance, { fields }: Shape): boolean {
  const statements = flatten(func.body);
  const stores = (statement: Expr, i: number): boolean =>
    statement.kind === 'assign' &&
    statement.target.kind === 'field' &&
    statement.target.symbol === fields[i].symbol &&
    statement.value.kind === 'local' &&
    statement.value.local === func.params[i];
  return statements.length === fields.length && func.params.length === fields.length && statements.every(stores);
}

export function usesOwnConstructor(module: Module, shape: Shape): boolean {
  if (shape.parent || shape.children.length > 0 || shape.constructors.length !== 1) return false;
  if (waitLevelOf(module, shape.constructors[0].func)) return false;
  return !isChangeable(shape.type) || isMemberwise(shape.constructors[0], shape);
}

const fieldOf = (module: Module, { symbol }: Shape['fields'][number]): js.Expression =>
  js.member(js.thisValue(), module.members.fields.get(symbol)!);

function layoutConstructor(module: Module, shape: Shape): t.ClassMethod[] {
  const names = new NameScope(module.names);
  const params: t.AssignmentPattern[] = [];
  const body = shape.fields.flatMap((field) => {
    const vacant = vacantValue(module, field.type);
    if (module.facts.split.has(field.symbol))
      return halfNames(module.members.fields.get(field.symbol)!).map((name) =>
        js.statement(js.assign(js.member(js.thisValue(), name), vacant)),
      );
    if (!isChangeable(shape.type)) return js.statement(js.assign(fieldOf(module, field), vacant));
    const param = js.id(names.fresh(field.symbol.name));
    params.push({ type: 'AssignmentPattern', left: param, right: vacant });
    return js.statement(js.assign(fieldOf(module, field), param));
  });
  if (body.length === 0) return [];
  return [
    js.classMethod(
      'constructor',
      'constructor',
      params,
      shape.parent ? [js.statement(js.call({ type: 'Super' })), ...body] : body,
    ),
  ];
}

function methodOf(module: Module, instance: Instance, fixedResult?: js.Expression): t.ClassMethod {
  const { params, body, isGenerator } = lowerInstance(module, instance, fixedResult);
  const method = js.classMethod('method', module.members.slots.get(instance.home!.slot)!, params, body, isGenerator);
  return locate({ module, source: instance.symbol.file.source }, method, instance.symbol.span);
}

function constructorsOf(module: Module, shape: Shape): t.ClassMethod[] {
  if (shape.form === 'box') {
    const value = js.id('value');
    return [
      js.classMethod(
        'constructor',
        'constructor',
        [value],
        [js.statement(js.assign(js.member(js.thisValue(), 'value'), value))],
      ),
    ];
  }
  if (!usesOwnConstructor(module, shape)) {
    return [
      ...layoutConstructor(module, shape),
      ...shape.constructors.map((instance) => methodOf(module, instance, js.thisValue())),
    ];
  }
  const { params, body } = lowerInstance(module, shape.constructors[0]);
  return body.length > 0 ? [js.classMethod('constructor', 'constructor', params, body)] : [];
}

/** For each shape, the methods that fill its slots for interfaces and type tests. */
export function lowerSlotEntries(module: Module): Map<Shape, t.ClassMethod[]> {
  const methods = new Map([...module.linked.shapes.values()].map((shape) => [shape, [] as t.ClassMethod[]]));
  for (const [slot, name] of module.members.slots) {
    for (const [shape, entry] of slot.entries) {
      if (entry.kind === 'marker')
        methods.get(shape)!.push(js.classMethod('get', name, [], [js.returns(js.boolean(true))]));
      else if (!entry.to || module.members.slots.get(entry.to) !== name) {
        const { params, body, isGenerator } = lowerFunction(module, entry.file.source, entry.func, {
          isMethod: true,
        });
        methods.get(shape)!.push(js.classMethod('method', name, params, body, isGenerator));
      }
    }
  }
  return methods;
}

export function lowerShape(module: Module, shape: Shape, slotEntries: t.ClassMethod[]): js.Statement {
  const methods = shape.methods.map((instance) => methodOf(module, instance));
  return {
    type: 'ClassDeclaration',
    id: module.identifiers.get(shape)!,
    superClass: shape.parent && module.identifiers.get(shape.parent),
    body: {
      type: 'ClassBody',
      body: [
        ...constructorsOf(module, shape),
        ...copyMethods(module, shape, usesOwnConstructor(module, shape)),
        ...methods,
        ...slotEntries,
      ],
    },
  };
}
