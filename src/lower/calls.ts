// Calls, and the functions that are called.
import type { Source } from '../diagnostics/source.ts';
import type { ExprOf, FunctionBody, Local } from '../ir/nodes.ts';
import { contains } from '../ir/traverse.ts';
import type { Instance } from '../link/linked.ts';
import { isMutating } from '../model/symbols.ts';
import { functionType, isUnit } from '../model/types.ts';
import { isChangeable, isOwner } from '../optimize/copies/places.ts';
import { isSubtype } from '../resolve/subtyping.ts';
import { usesOwnConstructor } from './classes.ts';
import { DISCARD, nameLocal, SCRATCH, scoped, spill, type Emitter, type Module } from './context.ts';
import { copyOf, lowerOwned, lowerValue } from './copies.ts';
import { lowerOperands, lowerPlace } from './expression.ts';

import * as js from './js.ts';
import { NameScope } from './names.ts';
import { lowerInto } from './statements.ts';
import { waitLevelOf } from './threads.ts';

export function lowerCall(em: Emitter, { callee, receiver, args }: ExprOf<'call'>): js.Expression {
  const { linked, identifiers, members } = em.module;
  const target = linked.targets.get(callee)!;
  // A `mut` function gets its owner's storage. Any other takes its receiver by value, as it does an argument.
  const lowerReceiver =
    !receiver || !isMutating(callee.symbol) ? lowerValue : isOwner(receiver) ? lowerPlace : lowerOwned;
  const values = lowerOperands(em, receiver ? [receiver, ...args] : args, (inner, expr, i) =>
    (receiver && i === 0 ? lowerReceiver : lowerValue)(inner, expr),
  );
  if (target.kind === 'direct') return js.call(identifiers.get(target.instance)!, ...values);
  const name = members.slots.get(target.slot)!;
  if (target.kind === 'super' && em.inGeneratorClosure) {
    const prototype = js.member(identifiers.get(linked.shapes.get(callee.selfType!.key)!)!, 'prototype');
    return js.method(js.member(prototype, name), 'call', ...values);
  }
  return js.method(target.kind === 'super' ? { type: 'Super' } : values[0], name, ...values.slice(1));
}

function constructorOf(em: Emitter, expr: ExprOf<'construct' | 'delegate'>): NonNullable<Instance['home']> {
  const target = em.module.linked.targets.get(expr.callee);
  if (target?.kind !== 'direct' || !target.instance.home) throw new Error('a constructor was not linked');
  return target.instance.home;
}

export function lowerConstruct(em: Emitter, expr: ExprOf<'construct'>): js.Expression {
  const { module } = em;
  const { shape, slot } = constructorOf(em, expr);
  const name = module.identifiers.get(shape)!;
  const args = lowerOperands(em, expr.args);
  return usesOwnConstructor(module, shape)
    ? js.construct(name, ...args)
    : js.method(js.construct(name), module.members.slots.get(slot)!, ...args);
}

export function lowerDelegate(em: Emitter, expr: ExprOf<'delegate'>): js.Expression {
  const { shape, slot } = constructorOf(em, expr);
  if (expr.to.symbol === em.module.linked.program.core.Object && shape.type.key !== expr.receiver.type.key)
    return js.undefinedValue();
  return js.method(js.thisValue(), em.module.members.slots.get(slot)!, ...lowerOperands(em, expr.args));
}

export interface LoweredFunction {
  params: js.Identifier[];
  body: js.Statement[];
  isGenerator: boolean;
}

function lowerBody(
  outer: Emitter,
  func: FunctionBody,
  declared: Local[],
  fixedResult?: js.Expression,
): LoweredFunction {
  let params: js.Identifier[] = [];
  const body = scoped(outer, (em) => {
    em.loop = undefined;
    em.inTry = false;
    em.isHot = em.module.facts.hot.has(func);
    params = declared.map((param) => nameLocal(em, param.role === 'this' ? { ...param, name: 'self' } : param));
    declared.forEach((param, i) => em.locals.set(param, params[i]));
    const isVoid = fixedResult !== undefined || isUnit(func.result);
    em.frame = {
      fixedResult: isVoid ? (fixedResult ?? null) : undefined,
      usesScratch: false,
      depth: 0,
      labels: 0,
    };
    const { self } = func;
    const capturesSelf = ({ body }: FunctionBody): boolean =>
      contains(body, (node) => node.kind === 'local' && node.local === self);
    if (
      self &&
      !self.mutable &&
      isChangeable(self.type) &&
      em.module.facts.surveyOf(func).closures.some(capturesSelf)
    ) {
      em.locals.set(self, spill(em, copyOf(em.locals.get(self)!, self.type), 'self'));
    }
    lowerInto(em, func.body, isVoid ? DISCARD : { kind: 'return' });
    if (fixedResult && !js.exits(em.out)) em.out.push(js.returns(fixedResult));
    if (em.frame.usesScratch) em.out.unshift(js.declare('let', SCRATCH));
  });
  return { params, body, isGenerator: !!waitLevelOf(outer.module, func) };
}

/** A function value carries a mark for each type that it has and that the program tests for. */
export function lowerLambda(em: Emitter, func: FunctionBody): js.Expression {
  const { program, testedFunctions } = em.module.linked;
  const own = functionType(
    func.params.map(({ type }) => type),
    func.result,
  );
  const marks = [...testedFunctions.values()].filter(({ type }) => isSubtype(program, own, type));
  const value = (marks.length === 0 && forwardedFunction(em.module, func)) || lowerClosure(em, func);
  return marks.length > 0
    ? js.method(js.global('Object'), 'assign', value, js.object(marks.map(({ marker }) => [marker, js.boolean(true)])))
    : value;
}

/** The top-level function that a lambda only passes its arguments to. Other types may share it, so it can carry no mark. */
function forwardedFunction({ linked, identifiers }: Module, { body, params }: FunctionBody): js.Identifier | undefined {
  if (body.kind !== 'call' || body.receiver || body.args.length !== params.length) return undefined;
  const target = linked.targets.get(body.callee);
  const passesOn = body.args.every((arg, i) => arg.kind === 'local' && arg.local === params[i]);
  return target?.kind === 'direct' && passesOn ? identifiers.get(target.instance) : undefined;
}

function lowerClosure(em: Emitter, func: FunctionBody): js.Expression {
  const inGeneratorClosure = em.inGeneratorClosure || !!waitLevelOf(em.module, func);
  const { params, body, isGenerator } = lowerBody({ ...em, inClosure: true, inGeneratorClosure }, func, func.params);
  if (!isGenerator) return js.arrow(params, body);
  // JavaScript has no arrow that is a generator.
  const usesThis = contains(
    func.body,
    (node) => node.kind === 'local' && em.locals.get(node.local)?.type === 'ThisExpression',
  );
  return usesThis ? js.method(js.generator(params, body), 'bind', js.thisValue()) : js.generator(params, body);
}

export interface FunctionOptions {
  /** The receiver is `this`, and not a first parameter. */
  isMethod?: boolean;

  fixedResult?: js.Expression;
}

/** Lowers a function that stands at the top level or in a class. */
export function lowerFunction(
  module: Module,
  source: Source,
  func: FunctionBody,
  options: FunctionOptions = {},
): LoweredFunction {
  const em: Emitter = {
    module,
    source,
    out: [],
    names: new NameScope(module.names),
    locals: new Map(),
    sharedVariables: module.facts.surveyOf(func).shared,
    splitLocals: new Map(),

    reusedLocals: new Set(),
    frame: { usesScratch: false, depth: 0, labels: 0 },
  };
  if (func.self && options.isMethod) em.locals.set(func.self, js.thisValue());
  return lowerBody(
    em,
    func,
    func.self && !options.isMethod ? [func.self, ...func.params] : func.params,
    options.fixedResult,
  );
}

export function lowerInstance(module: Module, instance: Instance, fixedResult?: js.Expression): LoweredFunction {
  const options = { isMethod: instance.home !== undefined, fixedResult };
  return lowerFunction(module, instance.symbol.file.source, instance.func, options);
}
