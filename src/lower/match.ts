// A match switches once on its subject's tag or value where it can, and otherwise tries its arms in turn.
import type * as t from '@babel/types';
import type { Arm, ExprOf, Pattern } from '../ir/nodes.ts';
import { addTo } from '../model/program.ts';
import type { Type } from '../model/types.ts';
import {
  addStatements,
  addTests,
  conditionSteps,
  lowerAlternatives,
  type Alternative,
  type Steps,
} from './conditions.ts';
import { scoped, type Destination, type Emitter } from './context.ts';
import { lowerValue } from './copies.ts';
import { lowerLiteral } from './expression.ts';
import * as js from './js.ts';
import { bind, breakDown, holdSubject } from './patterns.ts';
import { isOptionCase, tagOf } from './values.ts';

const MIN_SWITCH_CASES = 3;

interface Subject {
  value: js.Expression;
  type: Type;
}

/** The arms cover every value that gets here, so the last needs no test. `known` tests have been made already. */
function alternativesOf(arms: Arm[], { value, type }: Subject, known: number): Alternative[] {
  return arms.map(({ pattern, guard, body }, i) => ({
    body,
    steps(em) {
      const steps: Steps = { before: [], tests: [] };
      const { tests, bindings } = breakDown(em, pattern, value, type);
      if (i < arms.length - 1) addTests(steps, tests.slice(known));
      addStatements(steps, bind(em, bindings));
      return guard ? conditionSteps(em, guard, steps) : steps;
    },
  }));
}

const isCatchAll = ({ kind }: Pattern): boolean => kind === 'any' || kind === 'bind';
const decidesByHead = (pattern: Pattern): boolean =>
  pattern.kind === 'constant' || (pattern.kind === 'case' && pattern.payload.every(isCatchAll));
const headsOf = (pattern: Pattern): Pattern[] => (pattern.kind === 'or' ? pattern.options : [pattern]);

function labelOf(em: Emitter, head: Pattern): { key: string; test: js.Expression } | undefined {
  if (head.kind === 'constant' && typeof head.value.value !== 'number' && head.value.value !== undefined) {
    return { key: String(head.value.value), test: lowerLiteral(em, head.value) };
  }
  if (head.kind === 'constant' && head.value.type.key === 'Rune')
    return { key: String(head.value.value), test: lowerLiteral(em, head.value) };
  return head.kind === 'case' && !isOptionCase(em.module, head.symbol)
    ? { key: tagOf(head.symbol), test: js.string(tagOf(head.symbol)) }
    : undefined;
}

/** The arms by what their first test looks for, unless some value would have to try arms of two groups. */
function groupArms(em: Emitter, arms: Arm[], hasDefault: boolean): Arm[][] | undefined {
  const groups = new Map<string, Arm[]>();
  for (const arm of arms) {
    for (const head of headsOf(arm.pattern)) {
      const label = labelOf(em, head);
      if (!label) return undefined;
      addTo(groups, label.key, arm);
    }
  }
  const settles = ({ pattern, guard }: Arm): boolean => !guard && headsOf(pattern).every(decidesByHead);
  const isSound = (group: Arm[]): boolean =>
    group.some(({ pattern }) => pattern.kind === 'or')
      ? group.length === 1 && settles(group[0])
      : !hasDefault || settles(group.at(-1)!);
  if (groups.size < MIN_SWITCH_CASES || ![...groups.values()].every(isSound)) return undefined;
  return [...new Map([...groups.values()].map((group) => [group[0], group])).values()];
}

export function lowerMatch(em: Emitter, { subject: expr, arms }: ExprOf<'match'>, destination: Destination): void {
  const value = holdSubject(
    em,
    lowerValue(em, expr),
    arms.map(({ pattern }) => pattern),
    arms.some(({ guard }) => guard),
  );
  const subject = { value, type: expr.type };
  const last = arms.at(-1)!;
  const hasDefault = isCatchAll(last.pattern) && !last.guard;
  const groups = groupArms(em, hasDefault ? arms.slice(0, -1) : arms, hasDefault);
  if (!groups) return lowerAlternatives(em, alternativesOf(arms, subject, 0), destination);

  const cases = (hasDefault ? [...groups, [last]] : groups).flatMap((group): t.SwitchCase[] => {
    const body = scoped({ ...em, loopIsShielded: true }, (inner) =>
      lowerAlternatives(inner, alternativesOf(group, subject, 1), destination),
    );
    const statements = js.exits(body) ? body : [...body, js.breaks()];
    const consequent = body.some(({ type }) => type === 'VariableDeclaration') ? [js.block(statements)] : statements;
    const tests = headsOf(group[0].pattern).map((head) => labelOf(em, head)?.test ?? null);
    return tests.map((test, i) => ({ type: 'SwitchCase', test, consequent: i === tests.length - 1 ? consequent : [] }));
  });
  const isEnum = headsOf(arms[0].pattern)[0].kind === 'case';
  em.out.push({ type: 'SwitchStatement', discriminant: isEnum ? js.member(value, 'tag') : value, cases });
}
