// Where a struct that can change is kept.
//
// It is owned by the variable or `var` field that holds it. Everything else that holds one (a `let`, a parameter, a tuple, a
// payload, most arrays) cannot change it, so those may share it with one another. A copy is needed only on the way into or
// out of an owner.
import type { Expr, Local } from '../../ir/nodes.ts';
import { readsElement } from '../../ir/intrinsics.ts';
import { isChangeableStruct, type VariableSymbol } from '../../model/symbols.ts';
import { isReference, type Type } from '../../model/types.ts';

export function isChangeable(type: Type): boolean {
  return type.kind === 'named' ? isChangeableStruct(type.symbol) : type.kind === 'varray';
}

/** Whether the expression names storage that owns its value and may be changed. A struct's `this` may be the caller's. */
export function isOwner(expr: Expr): boolean {
  switch (expr.kind) {
    case 'local':
      return expr.local.mutable || expr.local.role === 'this';
    case 'global':
      return expr.symbol.node.keyword === 'var';
    case 'field':
      return expr.symbol.node.keyword === 'var' && (isReference(expr.target.type) || isOwner(expr.target));
    case 'varrayElement':
      return isOwner(expr.target);
    default:
      return expr.kind === 'intrinsic' && expr.name === 'unbox';
  }
}

/** The struct or VArray that the expression is a changeable part of. */
export function wholeOf(expr: Expr): Expr | undefined {
  const isPart = expr.kind === 'varrayElement' || (expr.kind === 'field' && expr.symbol.node.keyword === 'var');
  return isPart && !isReference(expr.target.type) ? expr.target : undefined;
}

export function rootOf(expr: Expr): Expr {
  const whole = wholeOf(expr);
  return whole ? rootOf(whole) : expr;
}

/** Whether what the expression gives may change later, so that keeping it takes a copy. */
export function mayBeOverwritten(expr: Expr, owningElements: Set<string>): boolean {
  const root = rootOf(expr);
  return isOwner(root) || (readsElement(root) && owningElements.has(root.type.key));
}

/** From a local of this call, from the `this` of a struct, which may be anywhere, or from what other code can reach. */
export interface Path {
  root: Local | 'heap';
  steps: Step[];
}

/** One variable, one field of all objects, or the elements of all arrays of the type with this key. */
export type Step = Local | VariableSymbol | string;

export function stepOf(place: Expr): Step {
  if (place.kind === 'local') return place.local;
  return place.kind === 'field' || place.kind === 'global' ? place.symbol : place.type.key;
}

export function pathOf(place: Expr, captured: Set<Local>): Path {
  const whole = wholeOf(place);
  const step = stepOf(place);
  if (whole) {
    const { root, steps } = pathOf(whole, captured);
    return { root, steps: [...steps, step] };
  }
  return place.kind === 'local' && !captured.has(place.local)
    ? { root: place.local, steps: [] }
    : { root: 'heap', steps: [step] };
}

export const isReachableElsewhere = ({ root }: Path): boolean => root === 'heap' || root.role === 'this';

export function overlap(a: Path, b: Path): boolean {
  if (a.root !== b.root) return isReachableElsewhere(a) && isReachableElsewhere(b);
  return a.steps.every((step, i) => i >= b.steps.length || step === b.steps[i]);
}
