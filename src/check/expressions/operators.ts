import { problems } from '../../diagnostics/catalogue.ts';
import type { Span } from '../../diagnostics/source.ts';
import { after, invalid, saved } from '../../ir/build.ts';
import type { Expr } from '../../ir/nodes.ts';
import { isMention } from '../../model/mentions.ts';
import { isNumeric, numberTypes } from '../../model/numbers.ts';
import { builtInBinaryResult, builtInUnaryResult, isComparison, isShift } from '../../model/operators.ts';
import {
  argumentOf,
  BOOL,
  FLOAT64,
  hasInvalid,
  isNothing,
  isProbe,
  noteConstraint,
  probeType,
  sameType,
  showType,
  UINT64,
  type Type,
  type TypeOf,
} from '../../model/types.ts';
import type * as ast from '../../syntax/ast.ts';
import { unlabelled } from '../calls/arguments.ts';
import { callOperator } from '../calls/calls.ts';
import { isConvertible, convert, withoutOptions } from '../coercion.ts';
import { checked, commit, fail, speculate, type Attempt, type Context, type Operand } from '../context.ts';
import { attempt, check } from '../expression.ts';
import { lacksType } from '../joins.ts';
import { isUntypedNumber } from './literals.ts';
import { noteTypesWith } from './members.ts';

function numericHint(cx: Context, hint: Type | undefined): Type | undefined {
  const wanted = withoutOptions(cx.program, hint);
  return wanted && isNumeric(wanted) ? wanted : undefined;
}

/** The guide is only a guess, so the operand is also tried without it. */
function attemptGuided(cx: Context, node: Operand, guide: Type | undefined): Attempt {
  const guided = attempt(cx, node, guide);
  if (guided.ok || !guide || isUntypedNumber(node)) return guided;
  const free = attempt(cx, node);
  return free.ok ? free : guided;
}

export function inferUnary(cx: Context, node: ast.ExprOf<'unary'>, hint?: Type): Expr {
  const { operator } = node;
  const operand = commit(cx, attemptGuided(cx, node.operand, numericHint(cx, hint)));
  if (isNothing(operand.type)) return operand;
  if (hint) noteConstraint(operand.type, hint);
  if (isProbe(operand.type)) {
    noteTypesWith(cx, operator, operand.type);
    return { ...invalid(node), type: operand.type };
  }
  const type = builtInUnaryResult(operator, operand.type);
  if (type) return { kind: 'unary', operator, operand, overflow: cx.overflow, type, span: node };
  const call = callOperator(cx, operand, operator, { name: operator, span: node, args: [], typeArgs: [], hint });
  return call ?? fail(cx, node, problems.noOperator(operator, [showType(operand.type)]));
}

/** In `sqrt(2.0) * half` and `(if (up) { 1 } else { 2 }) + byte`, the left side takes the number type of the right. */
function attemptAsRight(cx: Context, own: Attempt, left: Operand, right: Operand): Attempt | undefined {
  if (own.ok ? !isNumeric(own.expr.type) || isUntypedNumber(right) : !lacksType(own.findings)) return undefined;
  const other = attemptGuided(cx, right, own.ok ? own.expr.type : undefined);
  const { type } = other.expr;
  if (!other.ok || !isNumeric(type) || sameType(type, own.expr.type)) return undefined;
  const guided = attempt(cx, left, type);
  return guided.ok && sameType(guided.expr.type, type) ? guided : undefined;
}

/** In `2.0 * vector`, the literal takes the one type that is extended with such an operator, if its usual type is not. */
function numberWithOperator(cx: Context, operator: string, left: Operand, right: Expr): Type | undefined {
  const site = { name: operator, span: left, args: unlabelled([checked(right)]), typeArgs: [] };
  const works = ({ ok, expr }: Attempt): boolean =>
    ok &&
    speculate(
      cx,
      (inner) => callOperator(inner, expr, operator, site) ?? fail(inner, left, problems.noOperator(operator, [])),
    ).ok;
  if (hasInvalid(right.type) || works(attempt(cx, left))) return undefined;
  const fitting = numberTypes.filter(
    (type) => sameType(attempt(cx, left, type).expr.type, type) && works(attempt(cx, left, type)),
  );
  return fitting.length === 1 ? fitting[0] : undefined;
}

function attemptLeft(cx: Context, operator: string, left: Operand, right: Operand, hint?: Type): Attempt {
  const guide = isComparison(operator) ? undefined : numericHint(cx, hint);
  const isSymmetric = !isShift(operator) && operator !== '**';
  if (isSymmetric && isUntypedNumber(left) && !isUntypedNumber(right)) {
    const other = attemptGuided(cx, right, guide);
    if (!other.ok) return attempt(cx, left, guide);
    return attempt(cx, left, numericHint(cx, other.expr.type) ?? numberWithOperator(cx, operator, left, other.expr));
  }
  const own = attemptGuided(cx, left, guide);
  const adapted = isSymmetric ? attemptAsRight(cx, own, left, right) : undefined;
  if (adapted) return adapted;
  if (!isComparison(operator) || (own.ok && left.kind !== 'tuple' && left.kind !== 'array')) return own;
  // `None == x` and `(1, 2) == pair` learn their types from the right.
  const other = attempt(cx, right);
  const guided = other.ok ? attempt(cx, left, other.expr.type) : own;
  return guided.ok ? guided : own;
}

function rightGuide(operator: string, left: Type): Type | undefined {
  if (operator === '**') return left.key === 'Int64' ? UINT64 : undefined;
  return isShift(operator) || !isNumeric(left) ? undefined : left;
}

function compareTuples(cx: Context, operator: string, left: Expr, right: Operand, span: Span): Expr {
  const type = left.type as TypeOf<'tuple'>;
  const other = commit(cx, attemptGuided(cx, right, type));
  if (hasInvalid(other.type)) return invalid(span);
  if (other.type.kind !== 'tuple' || other.type.elements.length !== type.elements.length) {
    return fail(cx, span, problems.noOperator(operator, [showType(type), showType(other.type)]));
  }
  const setup: Expr[] = [];
  const sides = [saved(left, 'left', setup), saved(other, 'right', setup)];
  const tests = type.elements.map((_, index) => {
    const [a, b] = sides.map((target) =>
      checked({ kind: 'tupleElement', target, index, type: (target.type as TypeOf<'tuple'>).elements[index], span }),
    );
    return check(cx, checked(inferBinary(cx, operator, a, b, span)), BOOL);
  });
  const join = operator === '==' ? '&&' : '||';
  return after(
    setup,
    tests.reduce((a, b) => ({ kind: 'logical', operator: join, left: a, right: b, type: BOOL, span })),
  );
}

export function inferBinary(
  cx: Context,
  operator: string,
  leftNode: Operand,
  rightNode: Operand,
  span: Span,
  hint?: Type,
): Expr {
  if (operator === '&&' || operator === '||') {
    return {
      kind: 'logical',
      operator,
      left: check(cx, leftNode, BOOL),
      right: check(cx, rightNode, BOOL),
      type: BOOL,
      span,
    };
  }
  const left = commit(cx, attemptLeft(cx, operator, leftNode, rightNode, hint));
  if (hasInvalid(left.type)) {
    const other = attempt(cx, rightNode).expr.type;
    const result = probeType((constraint) => [left.type, other].forEach((side) => noteConstraint(side, constraint)));
    noteConstraint(left.type, operator === '**' && other.key !== UINT64.key ? FLOAT64 : other);
    return { ...invalid(span), type: isComparison(operator) ? BOOL : result };
  }
  const isEquality = operator === '==' || operator === '!=';
  if (left.type.kind === 'tuple' && isEquality) return compareTuples(cx, operator, left, rightNode, span);

  const right =
    left.type.kind === 'primitive' ? attemptGuided(cx, rightNode, rightGuide(operator, left.type)) : undefined;
  if (right?.ok) {
    const known = isNothing(left.type) ? right.expr.type : left.type;
    const isUnordered = known.key === 'Bool' && !isEquality;
    if ((isNothing(left.type) || isNothing(right.expr.type)) && !isUnordered) {
      const type = isComparison(operator) ? BOOL : known;
      return { kind: 'block', statements: [left, commit(cx, right)], type, span };
    }
    const type = builtInBinaryResult(operator, left.type, right.expr.type);
    if (type) return { kind: 'binary', operator, left, right: commit(cx, right), overflow: cx.overflow, type, span };
  }

  const site = { name: operator, span, args: unlabelled([rightNode]), typeArgs: [], hint };
  const call = speculate(
    cx,
    (inner) => callOperator(inner, left, operator, site) ?? fail(inner, span, problems.noOperator(operator, [])),
  );
  if (call.ok) return commit(cx, call);

  const other = right ?? attemptGuided(cx, rightNode, left.type);
  if (!other.ok || hasInvalid(other.expr.type)) {
    noteConstraint(other.expr.type, rightGuide(operator, left.type) ?? left.type);
    commit(cx, other);
    return invalid(span);
  }
  if (
    isEquality &&
    argumentOf(other.expr.type, cx.program.core.Option) &&
    left.type.key !== other.expr.type.key &&
    isConvertible(cx.program, left.type, other.expr.type)
  ) {
    return inferBinary(cx, operator, checked(convert(cx.program, left, other.expr.type)), rightNode, span, hint);
  }
  const isSpecific = !['no-operator', 'no-matching-call', 'type-mismatch', 'argument-count'].includes(
    call.findings.find((each) => !isMention(each))!.problem.code,
  );
  if (isSpecific) return commit(cx, call);
  const areNumbers = isNumeric(left.type) && isNumeric(other.expr.type) && left.type.key !== other.expr.type.key;
  return fail(cx, span, problems.noOperator(operator, [showType(left.type), showType(other.expr.type)], areNumbers));
}
