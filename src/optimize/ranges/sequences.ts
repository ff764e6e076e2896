import type { Expr } from '../../ir/nodes.ts';
import { memoized } from '../../model/program.ts';
import { hasForm } from '../../model/types.ts';

/** An array or a string that is the same one throughout, named by the path to it. */
export type Sequence = string;

/** Names the sequences of one function. */
export class Sequences {
  private readonly ids = new Map<object, number>();

  /** Nothing if another may come to stand in its place. */
  nameOf(expr: Expr): Sequence | undefined {
    if (expr.kind === 'local') return expr.local.mutable || expr.local.deferred ? undefined : this.idOf(expr.local);
    if ((expr.kind !== 'global' && expr.kind !== 'field') || expr.symbol.node.keyword === 'var') return undefined;
    if (expr.kind === 'global') return this.idOf(expr.symbol);
    const holder = hasForm(expr.target.type, 'class') && this.nameOf(expr.target);
    return holder ? `${holder}.${this.idOf(expr.symbol)}` : undefined;
  }

  private idOf(key: object): string {
    return String(memoized(this.ids, key, () => this.ids.size));
  }
}
