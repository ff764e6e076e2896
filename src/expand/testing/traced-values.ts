// Wraps the parts of a condition in calls that note their values, for the message if it fails.
import type { Expr } from '../../syntax/ast.ts';
import { between, type Part } from '../../syntax/edits.ts';
import { code, quotation, type Expansion } from '../expansion.ts';

export const comparisonOperators = ['==', '!=', '<', '<=', '>', '>='];

/** The parts that are evaluated as values, in the order of the text. */
function operandsOf(expr: Expr): Expr[] {
  switch (expr.kind) {
    case 'paren':
      return [expr.inner];
    case 'unary':
    case 'typeTest':
      return [expr.operand];
    case 'binary':
      return expr.operator === '~>' ? [] : expr.operator === '|>' ? [expr.left] : [expr.left, expr.right];
    case 'tuple':
    case 'array':
      return expr.elements;
    case 'range':
      return [expr.from, expr.to, expr.step].filter((each) => each !== null);
    case 'index':
      return [expr.target, ...expr.indices];
    case 'member':
      return isPath(expr.target) ? [] : [expr.target];
    case 'call':
      return [
        ...(expr.callee.kind === 'member' ? operandsOf(expr.callee) : []),
        ...expr.args.flatMap(({ inout, value }) => (inout ? [] : value)),
      ];
    default:
      return [];
  }
}

/** It may name a type or a package, or a struct that a call changes, and so cannot be passed through a function. */
function isPath(expr: Expr): boolean {
  if (expr.kind === 'member' || expr.kind === 'index') return isPath(expr.target);
  return ['name', 'typeExpr', 'this', 'super'].includes(expr.kind);
}

/** A literal shows its own value, and takes its type from its surroundings. So does an enum case. */
function isWorthNoting(expr: Expr): boolean {
  switch (expr.kind) {
    case 'name':
      return !/^\p{Lu}/u.test(expr.name.text);
    case 'call':
      return expr.callee.kind !== 'name' || expr.callee.name.text !== 'Some';
    case 'paren':
    case 'unary':
    case 'binary':
      return operandsOf(expr).some(isWorthNoting);
    default:
      return ['member', 'index', 'typeTest', 'optionalChain', 'interpolation', 'if', 'match', 'try'].includes(
        expr.kind,
      );
  }
}

/** A copy of the expression in which `__trace` notes the operands, and theirs, to so many levels. */
export function withTracedOperands(expansion: Expansion, expr: Expr, levels: number): Part[] {
  const parts: Part[] = [];
  let done = expr.start;
  for (const operand of levels > 0 ? operandsOf(expr) : []) {
    parts.push(between(done, operand.start), ...traced(expansion, operand, levels - 1));
    done = operand.end;
  }
  return [...parts, between(done, expr.end)];
}

export function traced(expansion: Expansion, expr: Expr, levels: number): Part[] {
  if (expr.kind === 'paren') return code`(${traced(expansion, expr.inner, levels)})`;
  const inner = withTracedOperands(expansion, expr, levels);
  return isWorthNoting(expr) ? code`__trace.note(${quotation(expansion, expr)}, ${inner})` : inner;
}
