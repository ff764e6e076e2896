// A condition becomes steps: tests, and between them the statements that the later tests need. Branches and loops then
// nest or break on those steps, so that `if (let Some(x) <- e && x > 0)` needs no closure and no flag.
import type { Expr, ExprOf } from '../ir/nodes.ts';
import { buffered, MAX_CHAIN_DEPTH, newLabel, scoped, type Destination, type Emitter } from './context.ts';
import { lowerValue } from './copies.ts';
import * as js from './js.ts';
import { bind, breakDown, holdSubject } from './patterns.ts';
import { lowerInto } from './statements.ts';
import { isOptionCase, optionIsWrapped } from './values.ts';

/** `before` runs first; then each test in turn, and its `then` if it holds. */
export interface Steps {
  before: js.Statement[];
  tests: { test: js.Expression; then: js.Statement[] }[];
}

export function addStatements(steps: Steps, statements: js.Statement[]): void {
  (steps.tests.at(-1)?.then ?? steps.before).push(...statements);
}

export function addTests(steps: Steps, tests: js.Expression[]): void {
  if (tests.length === 0) return;
  const last = steps.tests.at(-1);
  if (last?.then.length === 0) last.test = js.all([last.test, ...tests]);
  else steps.tests.push({ test: js.all(tests), then: [] });
}

export function conditionSteps(em: Emitter, expr: Expr, steps: Steps = { before: [], tests: [] }): Steps {
  if (expr.kind === 'logical' && expr.operator === '&&')
    return conditionSteps(em, expr.right, conditionSteps(em, expr.left, steps));
  const [statements, { tests, bindings }] = buffered(em, (inner) => {
    if (expr.kind !== 'matches') return { tests: [lowerValue(inner, expr)], bindings: [] };
    const subject = holdSubject(inner, lowerValue(inner, expr.subject), [expr.pattern], false);
    return breakDown(inner, expr.pattern, subject, expr.subject.type);
  });
  addStatements(steps, statements);
  addTests(steps, tests);
  addStatements(steps, bind(em, bindings));
  return steps;
}

function nest({ tests }: Steps, body: js.Statement[]): js.Statement[] {
  return tests.reduceRight((inner, { test, then }) => [js.ifElse(test, [...then, ...inner])], body);
}

export interface Alternative {
  steps(em: Emitter): Steps;
  body: Expr;
}

/** Runs the body of the first alternative whose steps all hold. */
export function lowerAlternatives(em: Emitter, alternatives: Alternative[], destination: Destination): void {
  let label: js.Identifier | undefined;
  const lowered: { steps: Steps; body: js.Statement[] }[] = [];
  for (const { steps: makeSteps, body } of alternatives) {
    const steps = makeSteps(em);
    lowered.push({
      steps,
      body:
        steps.tests.length > 0
          ? scoped(em, (inner) => lowerInto(inner, body, destination))
          : buffered(em, (inner) => lowerInto(inner, body, destination))[0],
    });
    if (steps.tests.length === 0) break;
  }
  const statements = lowered.reduceRight<js.Statement[]>((rest, { steps, body }) => {
    const [first, second] = steps.tests;
    if (!first) return [...steps.before, ...body];
    if (!second && lowered.length <= MAX_CHAIN_DEPTH)
      return [...steps.before, js.ifElse(first.test, [...first.then, ...body], rest)];
    // Several tests can fail, or the chain is too long to nest: failure falls through, and success jumps past the rest.
    if (rest.length > 0 && !js.exits(body)) body.push(js.breaks((label ??= newLabel(em, 'matched'))));
    return [...steps.before, ...nest(steps, body), ...rest];
  }, []);
  for (const statement of label ? [js.labelled(label, js.block(statements))] : statements) em.out.push(statement);
}

export function lowerIf(em: Emitter, expr: ExprOf<'if'>, destination: Destination): void {
  const alternatives: Alternative[] = [];
  let rest: Expr | null = expr;
  while (rest?.kind === 'if') {
    const { condition, then, otherwise }: ExprOf<'if'> = rest;
    alternatives.push({ steps: (inner) => conditionSteps(inner, condition), body: then });
    rest = otherwise?.kind === 'block' && otherwise.statements.length === 1 ? otherwise.statements[0] : otherwise;
  }
  if (rest) alternatives.push({ steps: () => ({ before: [], tests: [] }), body: rest });
  lowerAlternatives(em, alternatives, destination);
}

function stepsAsValue(em: Emitter, steps: Steps): js.Expression {
  em.out.push(...steps.before);
  const [first, second] = steps.tests;
  if (!first || (!second && first.then.length === 0)) return first?.test ?? js.boolean(true);
  const holds = js.id(em.names.fresh('holds'));
  const last = steps.tests.at(-1)!;
  const leading = last.then.length === 0 ? { ...steps, tests: steps.tests.slice(0, -1) } : steps;
  const outcome = js.assign(holds, last.then.length === 0 ? last.test : js.boolean(true));
  em.out.push(js.declare('let', holds, js.boolean(false)), ...nest(leading, [js.statement(outcome)]));
  return holds;
}

export function lowerMatches(em: Emitter, expr: ExprOf<'matches'>): js.Expression {
  return stepsAsValue(em, conditionSteps(em, expr));
}

export function lowerLogical(em: Emitter, expr: ExprOf<'logical'>): js.Expression {
  if (expr.operator === '&&') return stepsAsValue(em, conditionSteps(em, expr));
  const left = lowerValue(em, expr.left);
  const [statements, right] = buffered(em, (inner) => lowerValue(inner, expr.right));
  if (statements.length === 0) return js.logical(left, '||', right);
  const holds = js.id(em.names.fresh('holds'));
  em.out.push(
    js.declare('let', holds, left),
    js.ifElse(js.not(holds), [...statements, js.statement(js.assign(holds, right))]),
  );
  return holds;
}

/** Whether the match takes an Option's value or else a fallback, which is JavaScript's `??`. */
function coalesces(em: Emitter, { subject, arms }: ExprOf<'match'>): boolean {
  const [{ pattern, guard, body }, fallback] = arms;
  if (arms.length !== 2 || guard || fallback.pattern.kind !== 'any' || pattern.kind !== 'case') return false;
  const [payload] = pattern.payload;
  const yieldsPayload = payload?.kind === 'bind' && body.kind === 'local' && body.local === payload.local;
  return yieldsPayload && isOptionCase(em.module, pattern.symbol) && !optionIsWrapped(em.module, subject.type);
}

export function lowerCoalescing(em: Emitter, expr: ExprOf<'match'>): js.Expression | undefined {
  const options: Expr[] = [];
  let rest: Expr = expr;
  for (; rest.kind === 'match' && coalesces(em, rest); rest = rest.arms[1].body) options.push(rest.subject);
  if (options.length === 0) return undefined;
  const first = lowerValue(em, options[0]);
  const fallbacks = [...options.slice(1), rest].map((each) => buffered(em, (inner) => lowerValue(inner, each)));
  if (fallbacks.every(([statements]) => statements.length === 0)) {
    return fallbacks.reduce((left, [, right]) => js.logical(left, '??', right), first);
  }
  const result = js.id(em.names.fresh('result'));
  em.out.push(js.declare('let', result, first));
  for (const [statements, value] of fallbacks) {
    const fallBack = js.exits(statements) ? statements : [...statements, js.statement(js.assign(result, value))];
    em.out.push(js.ifElse(js.binary(result, '===', js.undefinedValue()), fallBack));
  }
  return result;
}
