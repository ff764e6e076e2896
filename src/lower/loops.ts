import type { Expr, ExprOf } from '../ir/nodes.ts';
import { operationOf } from '../ir/intrinsics.ts';
import { intervalOf } from '../optimize/facts.ts';
import { exactInterval, hull, intervalOfType, SAFE, within } from '../optimize/ranges/intervals.ts';
import { conditionSteps, type Steps } from './conditions.ts';
import { DISCARD, nameLocal, newLabel, scoped, spill, type Emitter, type Loop } from './context.ts';
import { blankStruct } from './copies.ts';
import { lowerOperands } from './expression.ts';
import * as js from './js.ts';
import { NameScope } from './names.ts';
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
  for (const local of em.module.facts.copies.reusedIn.get(expr) ?? []) {
    em.reusedLocals.add(local);
    em.out.push(js.declare('const', nameLocal(em, local), blankStruct(em.module, local.type)));
  }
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

/** The counter may pass the end of its type on the last step, which ends the loop and is no overflow. */
function advance(
  em: Emitter,
  { local, from, step }: ExprOf<'count'>,
  counter: js.Identifier,
  stride: js.Expression,
): js.Expression {
  const { module } = em;
  const reached = hull(module.facts.intervals.get(local) ?? intervalOfType(local.type), intervalOf(module, from));
  const steps = intervalOf(module, step);
  if (!within(steps, SAFE) || !within(exactInterval('+', reached, steps), SAFE))
    return js.assign(counter, js.helper('addInt64', counter, stride, js.runtime('normalizeInt64')));
  if (step.kind !== 'literal') return js.assign(counter, stride, '+=');
  const size = Math.abs(steps.low);
  return size === 1
    ? js.update(steps.low > 0 ? '++' : '--', counter)
    : js.assign(counter, js.number(size), steps.low > 0 ? '+=' : '-=');
}

export function lowerCount(em: Emitter, expr: ExprOf<'count'>): void {
  const { local, from, to, step, closed, rereadsEnd, body } = expr;
  const { module } = em;
  const [start, bound, stride] = lowerOperands(em, [from, to, step]);
  const isSize =
    to.kind === 'intrinsic' &&
    operationOf(to)?.action === 'measure' &&
    to.args[0].kind === 'local' &&
    !to.args[0].local.mutable;
  const isFixed =
    rereadsEnd || isSize || (js.isSimple(bound) && !(bound.type === 'Identifier' && module.variables.has(bound)));
  const first = isFixed || js.isSimple(start) ? start : spill(em, start, 'start');
  const end = isFixed ? bound : spill(em, bound, 'end');

  emitLoop(em, expr, (head, lowerBody) => {
    const counter = nameLocal(head, local);
    const [up, down] = ['<', '>'].map((operator) => js.binary(counter, closed ? `${operator}=` : operator, end));
    const { low, high } = intervalOf(module, step);
    return {
      type: 'ForStatement',
      init: js.declare('let', counter, first),
      test: low >= 0 ? up : high <= 0 ? down : js.conditional(js.binary(stride, '>', js.number(0)), up, down),
      update: advance(em, expr, counter, stride),
      body: js.block(lowerBody(body)),
    };
  });
}
