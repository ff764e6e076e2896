// Every mention of a changeable struct in one function, in the order of evaluation.
import type { Expr, FunctionBody, Local } from '../../ir/nodes.ts';
import { forEachChild, isClosure, localsDeclaredBy } from '../../ir/traverse.ts';
import { addTo } from '../../model/program.ts';
import { isChangeable, rootOf } from './places.ts';

/** A whole struct that is given to something, and not merely a step on the way to one of its parts. */
export interface Use {
  value: Expr;
  parent?: Expr;
}

export interface Mention {
  node: Expr;
  /** It cannot run again for the same variable. */
  runsOnce: boolean;
  /** An enclosing call may already hold the variable, as an earlier operand. */
  isHeld: boolean;
}

export interface Uses {
  uses: Use[];
  byLocal: Map<Local, Use[]>;
  lastMentions: Map<Local, Mention>;
  captured: Set<Local>;
  /** With the outermost loop around each, and the statements in its scope. */
  declarations: { node: Expr & { kind: 'declare' }; loop?: Expr; following(): Expr[] }[];
}

interface Position {
  closure?: Expr;
  loop?: Expr;
  outerLoop?: Expr;
  /** The variables that the outermost enclosing call has mentioned so far. */
  held?: Set<Local>;
}

export function findUses({ body }: FunctionBody): Uses {
  const found: Uses = { uses: [], byLocal: new Map(), lastMentions: new Map(), captured: new Set(), declarations: [] };
  const homes = new Map<Local, Position>();

  function note(expr: Expr, parent: Expr | undefined, at: Position): void {
    if (expr.kind === 'local') {
      const home = homes.get(expr.local);
      if (home?.closure !== at.closure) found.captured.add(expr.local);
      found.lastMentions.set(expr.local, {
        node: expr,
        runsOnce: home?.loop === at.loop,
        isHeld: !!at.held?.has(expr.local),
      });
      at.held?.add(expr.local);
    }
    if (parent?.kind === 'field' || parent?.kind === 'varrayElement') return;
    const root = rootOf(expr);
    found.uses.push({ value: expr, parent });
    if (root.kind === 'local') addTo(found.byLocal, root.local, found.uses.at(-1)!);
  }

  function visit(expr: Expr, parent: Expr | undefined, at: Position): void {
    let inner = at;
    if (isClosure(expr)) inner = { closure: expr };
    else if (expr.kind === 'loop' || expr.kind === 'count')
      inner = { ...at, loop: expr, outerLoop: at.outerLoop ?? expr };
    else if (!at.held && ('callee' in expr || expr.kind === 'varrayElement')) inner = { ...at, held: new Set() };
    for (const local of localsDeclaredBy(expr)) homes.set(local, inner);
    if (expr.kind === 'declare' && isChangeable(expr.local.type) && parent?.kind === 'block') {
      const { statements } = parent;
      found.declarations.push({
        node: expr,
        loop: at.outerLoop,
        following: () => statements.slice(statements.indexOf(expr) + 1),
      });
    }
    forEachChild(expr, (child) => visit(child, expr, inner));
    if (isChangeable(expr.type)) note(expr, parent, at);
  }

  visit(body, undefined, {});
  return found;
}
