import type * as ast from './ast.ts';

type Node = ast.Statement | ast.Declaration | ast.TypeNode | ast.Pattern;

/** Visits every node with a `kind` in a part of a syntax tree, parents first. `visit` returns false to skip the inside. */
export function walkSyntax(part: unknown, visit: (node: Node) => boolean | void): void {
  const pending = [part];
  while (pending.length > 0) {
    const next = pending.pop();
    if (typeof next !== 'object' || next === null) continue;
    if ((next as Node).kind !== undefined && visit(next as Node) === false) continue;
    const children = Array.isArray(next) ? next : Object.values(next);
    for (let i = children.length - 1; i >= 0; i--) if (typeof children[i] === 'object') pending.push(children[i]);
  }
}
