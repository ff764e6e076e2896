// Names what a read or a write touches. Two accesses can be of the same storage only if they get the same location.
import type { Expr, ExprOf, Local } from '../../ir/nodes.ts';
import { isClosure, someChild } from '../../ir/traverse.ts';
import { memoized } from '../../model/program.ts';
import { isInheritable, type VariableSymbol } from '../../model/symbols.ts';
import type { Type } from '../../model/types.ts';
import { SPAWNED, type Location } from './call-graph.ts';

/** Erasure lets one object have two types, which differ in parts that are not primitive. */
const erasedKey = (type: Type): string => (type.kind === 'primitive' ? type.key : '_');

/** A lock or an atomic is there to be seen by other threads. */
export const isSynchronization = ({ file }: VariableSymbol): boolean =>
  file.package.isBundled && file.package.name === 'std.sync';

/** Whether a constructor lets other code have its object before it is done. */
export function leaksSelf(expr: Expr, self: Local, isInClosure = false): boolean {
  if (expr.kind === 'local') return expr.local === self;
  if (!isInClosure && expr.kind === 'field' && expr.target.kind === 'local') return false;
  // The checker keeps the constructor of a superclass from leaking it.
  if (expr.kind === 'delegate' && expr.to.key !== self.type.key)
    return expr.args.some((arg) => leaksSelf(arg, self, isInClosure));
  return someChild(expr, (child) => leaksSelf(child, self, isInClosure || isClosure(expr)));
}

const newLocation = (): Location => ({ writers: 0, isChanging: false });

export class Locations {
  /** The contents of every object that the runtime keeps for the library, such as the index of a hash table. */
  readonly hostValue = newLocation();
  /** Any field of an object that only its constructor has. */
  readonly unpublished: Location = { writers: 0, isChanging: true };
  private readonly elements = new Map<string, Location>();
  private readonly variables = new Map<VariableSymbol, Map<string, Location>>();

  /** Of an Array or a VArray. */
  element(type: Type): Location {
    return memoized(this.elements, erasedKey(type), () => ({ ...newLocation(), isElement: true }));
  }

  variable(expr: ExprOf<'field' | 'global'>): Location {
    const { symbol } = expr;
    const holder = expr.kind === 'field' ? expr.target.type : undefined;
    // The size of an `ArrayList<Int64>` is not that of an `ArrayList<Bool>`. A subclass may have other type arguments.
    const isExact = holder?.kind === 'named' && holder.symbol === symbol.owner && !isInheritable(holder.symbol);
    return memoized(
      memoized(this.variables, symbol, () => new Map<string, Location>()),
      isExact ? holder.args.map(erasedKey).join() : '',
      () => (isSynchronization(symbol) ? { writers: SPAWNED, isChanging: true } : newLocation()),
    );
  }
}
