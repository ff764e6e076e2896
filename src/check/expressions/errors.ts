// A statement that did not parse. It is invalid, so no rule about flow is applied to its body (flow/code.ts).
import { invalid } from '../../ir/build.ts';
import type { Expr } from '../../ir/nodes.ts';
import { INVALID, NOTHING } from '../../model/types.ts';
import type * as ast from '../../syntax/ast.ts';
import type { Context, Scope } from '../context.ts';

export const mayJump = (node: ast.Statement): boolean =>
  node.kind === 'error' && node.words.some((word) => word === 'return' || word === 'throw');

export function inferError(cx: Context, node: ast.ErrorNode): Expr {
  const { scope, frame } = cx;
  for (const name of node.declares)
    scope.names.set(name, { name, span: node, type: INVALID, role: 'variable', mutable: true });
  scope.brokenWords = new Set([...(scope.brokenWords ?? []), ...node.words]);
  if (node.words.includes('return'))
    frame?.returns.push({ kind: 'return', value: invalid(node), type: NOTHING, span: node });
  return invalid(node);
}

/** Whether an earlier statement that is broken may have declared the name. */
export function mayBeBrokenLocal(cx: Context, name: string): boolean {
  for (let scope: Scope | undefined = cx.scope; scope; scope = scope.parent)
    if (scope.brokenWords?.has(name)) return true;
  return false;
}
