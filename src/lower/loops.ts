import type { Expr, ExprOf } from '../ir/nodes.ts';
import { conditionSteps, type Steps } from './conditions.ts';
import { DISCARD, nameLocal, newLabel, scoped, spill, type Emitter, type Loop } from './context.ts';
import { lowerOperands } from './expression.ts';
import * as js from './js.ts';
import { NameScope } from './names.ts';
import { intervalOf, SAFE, within } from './ranges.ts';
import { lowerInto } from './statements.ts';
import { turnTaking } from './threads.ts';

export function lowerJump(em: Emitter, kind: 'break' | 'continue'): void {
  const loop = em.loop!;
  if (em.loopIsShielded) loop.isLabelled = true;
  em.out.push({
    type: kind === 'break' ? 'BreakStatement' : 'ContinueStatement',
    label: em.loopIsShielded ? loop.label : null,
  });
}

/** `build` gets an emitter for the loop's head, where a jump still means the enclosing loop, and one to lower the body. */
function emitLoop(
  em: Emitter,
  expr: ExprOf<'loop' | 'count'>,
  build: (head: Emitter, lowerBody: (body: Expr) => js.Statement[]) => js.Statement,
): void {
  const loop: Loop = { label: newLabel(em, 'loop'), isLabelled: false };
  const head = { ...em, names: new NameScope(em.names), isHot: true, loopIsShielded: true };
  const statement = build(head, (body) => [
    ...turnTaking(em.module, expr),
    ...scoped({ ...head, loop, loopIsShielded: false }, (inner) => lowerInto(inner, body, DISCARD)),
  ]);
  em.out.push(loop.isLabelled ? js.labelled(loop.label, statement) : statement);
}

function breakUnless({ before, tests }: Steps): js.Statement[] {
  return [...before, ...tests.flatMap(({ test, then }) => [js.guard(js.not(test), js.breaks()), ...then])];
}

export function lowerLoop(em: Emitter, expr: ExprOf<'loop'>): void {
  const { condition, body, testsFirst } = expr;
  emitLoop(em, expr, (head, lowerBody) => {
    const isFirst = js.id(testsFirst ? '' : head.names.fresh('isFirst'));
    const steps = conditionSteps(head, condition);
    const [first, ...rest] = steps.tests;
    const leads = first && steps.before.length === 0;
    if (testsFirst) {
      const checks = breakUnless(leads ? { before: first.then, tests: rest } : steps);
      return {
        type: 'WhileStatement',
        test: leads ? first.test : js.boolean(true),
        body: js.block([...checks, ...lowerBody(body)]),
      };
    }
    if (leads && rest.length === 0 && first.then.length === 0)
      return { type: 'DoWhileStatement', test: first.test, body: js.block(lowerBody(body)) };
    // The condition needs statements, and `continue` must run them too.
    return {
      type: 'ForStatement',
      init: js.declare('let', isFirst, js.boolean(true)),
      update: js.assign(isFirst, js.boolean(false)),
      body: js.block([js.ifElse(js.not(isFirst), breakUnless(steps)), ...lowerBody(body)]),
    };
  });
}

export function lowerCount(em: Emitter, expr: ExprOf<'count'>): void {
  const { local, from, to, step, closed, body } = expr;
  const { module } = em;
  const [start, bound] = lowerOperands(em, [from, to]);
  const isSize =
    to.kind === 'intrinsic' && to.args[0]?.kind === 'local' && !to.args[0].local.mutable && to.name.endsWith('Size');
  const isFixed = isSize || (js.isSimple(bound) && !(bound.type === 'Identifier' && module.variables.has(bound)));
  const first = isFixed || js.isSimple(start) ? start : spill(em, start, 'start');
  const end = isFixed ? bound : spill(em, bound, 'end');

  const [origin, limit] = [intervalOf(module, from), intervalOf(module, to)];
  const slack = closed ? 0 : 1;
  const interval =
    step > 0n ? { low: origin.low, high: limit.high - slack } : { low: limit.low + slack, high: origin.high };
  // A counter that starts in 32 bits and takes small steps would need years to leave the safe integers.
  const staysSafe = within(origin, { low: -(2 ** 32), high: 2 ** 32 }) && (step === 1n || step === -1n);
  if (staysSafe)
    Object.assign(interval, { low: Math.max(interval.low, -(2 ** 52)), high: Math.min(interval.high, 2 ** 52) });
  const stride = Math.abs(Number(step));
  const isNumber = within(
    { low: Math.min(interval.low, origin.low) - stride, high: Math.max(interval.high, origin.high) + stride },
    SAFE,
  );
  module.intervals.set(local, {
    low: Math.min(interval.low, interval.high),
    high: Math.max(interval.low, interval.high),
  });

  const sized = isSize && to.kind === 'intrinsic' ? to.args[0] : undefined;
  if (sized?.kind === 'local' && step > 0n && !closed && origin.low >= 0) em.indexedArrays.set(local, sized.local);

  emitLoop(em, expr, (head, lowerBody) => {
    const counter = nameLocal(head, local);
    const plainUpdate =
      stride === 1
        ? js.update(step > 0n ? '++' : '--', counter)
        : js.assign(counter, js.number(stride), step > 0n ? '+=' : '-=');
    // The counter may pass the end of its type on the last step, which ends the loop and is no overflow.
    const update = isNumber
      ? plainUpdate
      : js.assign(counter, js.helper('addInt64', counter, js.integer(step), js.id('normalizeInt64')));
    const test = js.binary(counter, `${step > 0n ? '<' : '>'}${closed ? '=' : ''}`, end);
    return {
      type: 'ForStatement',
      init: js.declare('let', counter, first),
      test,
      update,
      body: js.block(lowerBody(body)),
    };
  });
}
