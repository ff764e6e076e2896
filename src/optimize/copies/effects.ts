// What a function does with structs, as far as its callers care: whether it changes any that it does not own, keeps one that
// it is given, or returns one that nothing else has.
import type { Expr, FunctionBody, Local } from '../../ir/nodes.ts';
import { storesElement, changesElements } from '../../ir/intrinsics.ts';
import { contains, forEachChild, isClosure } from '../../ir/traverse.ts';
import type { Call } from '../../link/code.ts';
import { isMutating } from '../../model/symbols.ts';
import { componentsOf } from '../../model/types.ts';
import type { Copies } from '../facts.ts';
import { isCall, type CallGraph } from './callers.ts';
import {
  isChangeable,
  isOwner,
  isReachableElsewhere,
  mayBeOverwritten,
  overlap,
  pathOf,
  wholeOf,
  type Path,
} from './places.ts';
import type { Use, Uses } from './uses.ts';

/** The expressions whose value may become that of this one. */
function tailsOf(expr: Expr): Expr[] {
  if (expr.kind === 'block') return expr.statements.slice(-1).flatMap(tailsOf);
  if (expr.kind === 'if') return [expr.then, ...(expr.otherwise ? [expr.otherwise] : [])].flatMap(tailsOf);
  if (expr.kind === 'match') return expr.arms.flatMap(({ body }) => tailsOf(body));
  if (expr.kind === 'try') return [expr, ...expr.handlers].flatMap(({ body }) => tailsOf(body));
  return isChangeable(expr.type) ? [expr] : [];
}

function resultsOf({ body }: FunctionBody): Expr[] {
  const results = [body];
  const visit = (expr: Expr): void => {
    if (expr.kind === 'return') results.push(expr.value);
    if (!isClosure(expr)) forEachChild(expr, visit);
  };
  visit(body);
  return results.flatMap(tailsOf);
}

/** Removes members until all that are left pass, given the others. */
function largestSubset<Item>(items: Set<Item>, passes: (item: Item) => boolean): void {
  for (let before = Infinity; items.size < before;) {
    before = items.size;
    for (const item of items) if (!passes(item)) items.delete(item);
  }
}

export class Effects {
  /** Whether the node runs a function that changes a struct in place which is neither its variable nor its `this`. */
  private readonly disturbs: (node: Expr) => boolean;
  private readonly onlyRead = new Set<Local>();
  private readonly givingFresh = new Set<FunctionBody>();

  constructor(
    functions: Map<FunctionBody, Uses>,
    private readonly graph: CallGraph,
    private readonly copies: Pick<Copies, 'owningElements' | 'inPlace'>,
  ) {
    const writesHeap = (func: FunctionBody): boolean =>
      contains(func.body, (node) => this.written(node, functions.get(func)!.captured)?.root === 'heap');
    this.disturbs = graph.mayRun([...functions.keys()].filter(writesHeap));
    const homes = new Map<Local, Uses>();
    for (const [func, uses] of functions) {
      for (const local of [...func.params, ...uses.declarations.map(({ node }) => node.local)])
        if (isChangeable(local.type) && !local.mutable && !uses.captured.has(local)) homes.set(local, uses);
      if (isChangeable(func.result)) this.givingFresh.add(func);
    }
    for (const local of homes.keys()) this.onlyRead.add(local);
    largestSubset(this.onlyRead, (local) =>
      (homes.get(local)!.byLocal.get(local) ?? []).every((use) => this.lets(use)),
    );
    largestSubset(this.givingFresh, (func) => resultsOf(func).every((result) => this.isFreshValue(result)));
  }

  /** The struct that this very node changes in place. */
  private written(node: Expr, captured: Set<Local>): Path | undefined {
    if (node.kind === 'assign') {
      const { target } = node;
      return wholeOf(target) || (target.kind === 'local' && isChangeable(target.type)) || this.copies.inPlace.has(node)
        ? pathOf(target, captured)
        : undefined;
    }
    if (node.kind === 'intrinsic' && changesElements(node)) {
      const key = componentsOf(node.args[0].type)[0]?.key;
      return this.copies.owningElements.has(key) ? { root: 'heap', steps: [key] } : undefined;
    }
    const receiver =
      node.kind === 'delegate' || (node.kind === 'call' && isMutating(node.callee.symbol)) ? node.receiver : null;
    return receiver && isChangeable(receiver.type) && isOwner(receiver) ? pathOf(receiver, captured) : undefined;
  }

  mayChange(place: Expr, during: Expr[], captured: Set<Local>): boolean {
    const path = pathOf(place, captured);
    // The caller of a function that is not `mut` sees to it that its receiver stays as it is.
    if (path.root !== 'heap' && !path.root.mutable) return false;
    const isExposed = isReachableElsewhere(path);
    const changes = (node: Expr): boolean => {
      const written = this.written(node, captured);
      return (!!written && overlap(written, path)) || (isExposed && this.disturbs(node));
    };
    return during.some((each) => contains(each, changes));
  }

  /** Whether the call is done with this argument when it returns. */
  borrows(call: Call, value: Expr): boolean {
    const index = call.args.indexOf(value);
    return index < 0 || this.graph.calleesOf(call).every(({ params }) => this.onlyRead.has(params[index]));
  }

  /** Whether the use lets go of the struct again, having copied it if it needs it for longer. */
  private lets({ value, parent }: Use): boolean {
    if (isCall(parent)) return this.borrows(parent, value);
    if (parent?.kind === 'declare') return parent.local.mutable;
    if (parent?.kind === 'assign') return isOwner(parent.target);
    return storesElement(parent) && this.copies.owningElements.has(value.type.key);
  }

  isOnlyRead(local: Local): boolean {
    return this.onlyRead.has(local);
  }

  /** As the value of a function or a branch, what is read out of an owner is a copy, or the variable's last use. */
  private isFreshValue(expr: Expr): boolean {
    return mayBeOverwritten(expr, this.copies.owningElements) || this.isFresh(expr);
  }

  /** Whether nothing else has the struct that the expression gives. */
  isFresh(expr: Expr): boolean {
    if (expr.kind === 'construct' || expr.kind === 'array') return true;
    if (expr.kind === 'call') return this.graph.calleesOf(expr).every((each) => this.givingFresh.has(each));
    const tails = tailsOf(expr);
    return tails[0] !== expr && tails.every((tail) => this.isFreshValue(tail));
  }
}
