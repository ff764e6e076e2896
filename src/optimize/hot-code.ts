import type { Expr, FunctionBody } from '../ir/nodes.ts';
import { contains, forEachChild, isClosure } from '../ir/traverse.ts';
import { calleeFinder, type Code } from '../link/code.ts';
import type { Linked } from '../link/linked.ts';

/**
 * Recursive functions, closures, and what a loop or one of these calls. One that builds a string spends its time on that, so it
 * can stay easy to read.
 */
export function findHotCode(linked: Linked, code: Code[]): Set<FunctionBody> {
  const calleesOf = calleeFinder(linked, code);
  const hot = new Set<FunctionBody>();
  const considered = new Set<FunctionBody | FunctionBody[]>();
  const consider = (func: FunctionBody): void => {
    if (!considered.has(func) && !contains(func.body, ({ kind }) => kind === 'concat')) hot.add(func);
    considered.add(func);
  };
  const visit = (expr: Expr, within: FunctionBody, isRepeated: boolean): void => {
    if (isClosure(expr)) consider(expr.func);
    const callees = expr.kind === 'call' || expr.kind === 'construct' ? calleesOf(expr) : [];
    if ((isRepeated || (callees.length === 1 && callees[0] === within)) && !considered.has(callees))
      callees.forEach(consider);
    if (isRepeated && callees.length > 1) considered.add(callees);
    if (expr.kind !== 'throw')
      forEachChild(expr, (child) => visit(child, within, isRepeated || expr.kind === 'loop' || expr.kind === 'count'));
  };
  for (const { func } of code) visit(func.body, func, false);
  // The set grows while it is walked.
  for (const func of hot) visit(func.body, func, true);
  return hot;
}
