// A function that may wait is a generator, and calling one is `yield*`. Which those are, the linker has worked out.
import type { RuntimeName } from '#generated/runtime-names';
import type { Expr, ExprOf, FunctionBody } from '../ir/nodes.ts';
import type { Instance, WaitLevel } from '../link/linked.ts';
import { isWaitingPrimitive, waitingFormOf } from '../link/threads/primitives.ts';
import { scratchOf, type Emitter, type Module } from './context.ts';
import * as js from './js.ts';

export function waitLevelOf({ linked }: Module, { body }: Pick<FunctionBody, 'body'>): WaitLevel | undefined {
  return linked.waiting?.levels.get(body);
}

/** The result of a call. Where only some of the functions that it may run are generators, what it gives tells. */
export function resultOfCall(em: Emitter, expr: Expr, call: js.Expression): js.Expression {
  const waits = em.module.linked.waiting?.calls.get(expr);
  if (waits !== 'sometimes') return waits ? js.yieldAll(call) : call;
  const scratch = scratchOf(em);
  return js.conditional(js.helper('isSteps', js.assign(scratch, call)), js.yieldAll(scratch), scratch);
}

export function callPrimitive({ linked }: Module, name: RuntimeName, args: js.Expression[]): js.Expression {
  // The host does not wait for what runs as it exits.
  if (name === 'whenHostExits' && linked.waiting)
    return js.helper(name, js.arrow([], [js.statement(js.helper('completeNow', js.call(args[0])))]));
  // Nor does C wait for a callback.
  if (name === 'cCallback' && linked.waiting) return js.helper(name, ...args, js.runtime('completeNow'));
  const waitingForm = linked.waiting && waitingFormOf(name, linked);
  if (waitingForm) return js.yieldAll(js.helper(waitingForm, ...args));
  if (!isWaitingPrimitive(name)) return js.helper(name, ...args);
  return linked.waiting ? js.yieldAll(js.helper(name, ...args)) : js.helper('waitAlone', ...args);
}

/** What goes first in the body of a loop. */
export function turnTaking({ linked }: Module, loop: ExprOf<'loop' | 'count'>): js.Statement[] {
  if (!linked.waiting?.pollingLoops.has(loop)) return [];
  return [js.guard(js.helper('isTurnOver'), js.statement(js.yieldAll(js.helper('passTurn'))))];
}

/** Runs statements that may wait, for a caller that cannot. */
export function completed(statements: js.Statement[]): js.Expression {
  return js.helper('completeNow', js.call(js.generator([], statements)));
}

/** A function of one parameter, for the runtime to call where it cannot wait. */
export function forHost(module: Module, instance: Instance): js.Expression {
  const name = module.identifiers.get(instance)!;
  const value = js.id('value');
  return waitLevelOf(module, instance.func) ? js.arrow([value], js.helper('completeNow', js.call(name, value))) : name;
}
