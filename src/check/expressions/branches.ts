// `if`, `match`, their conditions, and `is` and `as`.
import { problems } from '../../diagnostics/catalogue.ts';
import { hasErrors } from '../../diagnostics/diagnostic.ts';
import type { Span } from '../../diagnostics/source.ts';
import { ANY_PATTERN, invalid, read, temporary } from '../../ir/build.ts';
import type { Arm, Expr, Pattern } from '../../ir/nodes.ts';
import { bindingsOf } from '../../ir/traverse.ts';
import {
  BOOL,
  hasInvalid,
  INVALID,
  isNothing,
  noteConstraint,
  NOTHING,
  showType,
  UNIT,
  withoutThis,
  type Type,
} from '../../model/types.ts';
import { resolveType } from '../../resolve/type-annotations.ts';
import type * as ast from '../../syntax/ast.ts';
import { coerce, completeType, none, optionOf, some } from '../coercion.ts';
import { commit, fail, forAnotherTry, nested, note, speculate, type Context } from '../context.ts';
import { missingPatterns } from '../exhaustiveness.ts';
import { check, infer, type Wanted } from '../expression.ts';
import { commonType, failedJoin, guideFrom, lacksType } from '../joins.ts';
import { inferStatements } from './blocks.ts';
import { checkPattern } from './patterns.ts';

/** A block, and the scope that it shares with the variables that its pattern or condition binds. */
export interface Branch {
  cx: Context;
  body: ast.Block;
}

function inferBranch({ cx, body }: Branch, outer: Context, wanted: Wanted): Expr {
  return inferStatements(forAnotherTry(cx, outer.findings), body, wanted);
}

/** Gives the branches one type: the wanted one, or else their least common supertype. */
export function unifyBranches(
  cx: Context,
  branches: Branch[],
  wanted: Wanted,
  span: Span,
): { bodies: Expr[]; type: Type } {
  const expected = completeType(wanted);
  if (expected || wanted === 'discard') {
    const bodies = branches.map((branch) => inferBranch(branch, cx, wanted));
    const type = bodies.every((body) => isNothing(body.type)) ? NOTHING : withoutThis(expected ?? UNIT);
    return { bodies: expected ? bodies.map((body) => coerce(cx, body, expected)) : bodies, type };
  }
  const outcomes = branches.map((branch) => speculate(cx, (inner) => inferBranch(branch, inner, wanted)));
  const needsGuide = outcomes.some(({ findings }) => lacksType(findings));
  const guide = needsGuide
    ? guideFrom(
        cx,
        outcomes.map(({ expr }) => expr.type),
        wanted,
      )
    : undefined;
  const reported = cx.findings.length;
  const bodies = outcomes.map((outcome, i) =>
    guide && lacksType(outcome.findings) ? inferBranch(branches[i], cx, guide) : commit(cx, outcome),
  );
  const types = bodies.map((body) => body.type);
  for (const each of types) for (const other of types.slice(0, 2)) noteConstraint(each, other);
  if (needsGuide && types.some(hasInvalid)) return { bodies, type: failedJoin(cx, types, wanted) };
  const hasError = hasErrors(cx.findings.slice(reported));
  const type =
    commonType(cx, types) ??
    (hasError ? INVALID : fail(cx, span, problems.noCommonType('branches', types.map(showType))).type);
  return { bodies: bodies.map((body) => coerce(cx, body, type)), type: withoutThis(type) };
}

/** The condition of an `if` or a `while`. Its `let` patterns declare their variables in the current scope. */
export function checkCondition(cx: Context, node: ast.Expr, mayBind = true): Expr {
  if (node.kind === 'paren') return checkCondition(cx, node.inner, mayBind);
  if (node.kind === 'binary' && (node.operator === '&&' || node.operator === '||')) {
    const { operator } = node;
    const [left, right] = [node.left, node.right].map((side) => checkCondition(cx, side, mayBind && operator === '&&'));
    return { kind: 'logical', operator, left, right, type: BOOL, span: node };
  }
  if (node.kind !== 'letCondition') return check(cx, node, BOOL);
  const subject = infer(cx, node.value);
  const pattern = checkPattern(cx, node.pattern, subject.type);
  const [bound] = bindingsOf(pattern);
  if (bound && !mayBind) fail(cx, bound.span, problems.bindingInAlternative(bound.name));
  return { kind: 'matches', subject, pattern, type: BOOL, span: node };
}

/** An `if` and the `else if`s after it. */
function chainFrom(first: ast.ExprOf<'if'>): ast.ExprOf<'if'>[] {
  const chain = [first];
  for (let rest = first.otherwise; rest;) {
    const [next] = rest.statements;
    if (next?.kind !== 'if' || next.start !== rest.start) break;
    chain.push(next);
    rest = next.otherwise;
  }
  return chain;
}

/** The branches of a chain are checked side by side; nested, each would search the scopes of all before it. */
export function inferIf(cx: Context, node: ast.ExprOf<'if'>, wanted: Wanted): Expr {
  const chain = chainFrom(node);
  const branches: Branch[] = chain.map(({ then }) => ({ cx: nested(cx), body: then }));
  const conditions = chain.map(({ condition }, i) => checkCondition(branches[i].cx, condition));
  const last = chain.at(-1)!.otherwise;
  if (last) branches.push({ cx: nested(cx), body: last });
  // Without a last `else` the chain is a statement.
  const { bodies, type } = unifyBranches(cx, branches, last ? wanted : 'discard', node);
  return chain.reduceRight(
    (otherwise: Expr | null, span, i): Expr => ({
      kind: 'if',
      condition: conditions[i],
      then: bodies[i],
      otherwise,
      type: !last ? UNIT : isNothing(bodies[i].type) && isNothing(otherwise!.type) ? NOTHING : type,
      span,
    }),
    last && bodies.at(-1)!,
  )!;
}

function finishMatch(
  cx: Context,
  subject: Expr,
  heads: (Omit<Arm, 'body'> & Branch)[],
  wanted: Wanted,
  span: Span,
): Expr {
  const { bodies, type } = unifyBranches(cx, heads, wanted, span);
  const arms = heads.map(({ span, pattern, guard }, i) => ({ span, pattern, guard, body: bodies[i] }));
  return { kind: 'match', subject, arms, type, span };
}

export function inferMatch(cx: Context, node: ast.ExprOf<'match'>, wanted: Wanted): Expr {
  const subject = infer(cx, node.subject);
  const heads = node.cases.map(({ pattern, guard, body }) => {
    const inner = nested(cx);
    return {
      span: pattern,
      pattern: checkPattern(inner, pattern, subject.type),
      guard: guard && check(inner, guard, BOOL),
      cx: inner,
      body,
    };
  });
  const missing = missingPatterns(
    cx.program,
    heads.filter(({ guard }) => !guard).map(({ pattern }) => pattern),
    subject.type,
  );
  const isPartial = missing.length > 0 && !hasInvalid(subject.type);
  if (isPartial) fail(cx, node.subject, problems.nonExhaustive(missing));
  const match = finishMatch(cx, subject, heads, wanted, node);
  if (isPartial) note(cx, node.subject, { kind: 'partialMatch', node, missing, type: match.type });
  return match;
}

export function inferConditionMatch(cx: Context, node: ast.ExprOf<'conditionMatch'>, wanted: Wanted): Expr {
  const heads = node.cases.map(({ condition, body }) => ({
    span: condition,
    pattern: ANY_PATTERN,
    guard: condition.kind === 'wildcard' ? null : check(cx, condition, BOOL),
    cx: nested(cx),
    body,
  }));
  if (heads.every(({ guard }) => guard)) fail(cx, node, problems.nonExhaustive(['_']));
  return finishMatch(cx, { kind: 'literal', value: undefined, type: UNIT, span: node }, heads, wanted, node);
}

export function inferTypeTest(cx: Context, node: ast.ExprOf<'typeTest'>): Expr {
  const subject = infer(cx, node.operand);
  const target = resolveType(cx.where, node.type);
  if (hasInvalid(target)) return invalid(node);
  const test = (inner: Pattern): Pattern => ({ kind: 'type', target, inner });
  if (node.operator === 'is') return { kind: 'matches', subject, pattern: test(ANY_PATTERN), type: BOOL, span: node };
  const local = temporary('value', target, node);
  const type = optionOf(cx.program, target);
  const arms = [
    { pattern: test({ kind: 'bind', local }), guard: null, body: some(cx.program, read(local)) },
    { pattern: ANY_PATTERN, guard: null, body: none(cx.program, type, node) },
  ];
  return { kind: 'match', subject, arms, type, span: node };
}
