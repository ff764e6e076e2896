// Follows the paths through a body, carrying what an analysis knows. The tree is structured, so one visit of each node
// is enough: where paths meet, states are joined; a loop or a handler starts from a state that already allows for
// whatever the loop, or the guarded code, may have done.
import type { Expr, ExprOf } from '../../ir/nodes.ts';
import { someChild } from '../../ir/traverse.ts';
import { isNothing } from '../../model/types.ts';

export type Closure = ExprOf<'lambda' | 'declareFunction'>;

interface LoopExits<State> {
  breaks: State | undefined;
  continues: State | undefined;
}

/** States are never changed in place. */
export abstract class FlowWalker<State> {
  /** Nothing where control cannot get. */
  protected state: State | undefined;
  /** How many closures enclose the node being visited. */
  protected closureDepth = 0;
  private readonly loops: LoopExits<State>[] = [];

  private readonly visitChild = (child: Expr): void => this.visit(child);

  constructor(initial: State) {
    this.state = initial;
  }

  protected abstract join(a: State, b: State): State;
  /** The state after any part of `region` may have run. */
  protected abstract allowFor(state: State, region: Expr): State;
  /** The state after a `try` that ended in `normal`, and whose finalizer, from any state, ended in `finalized`. */
  protected abstract afterFinalizer(normal: State, finalized: State, finalizer: Expr): State;
  /** Called once the operands of a node have run, if control gets that far. */
  protected abstract leave(expr: Expr, state: State): void;

  /** The value of a condition that has just been visited, if the analysis knows it. */
  protected abstract truthOf(condition: Expr): boolean | undefined;
  /** Whether the arm's pattern matches the subject, if the analysis knows it. */
  protected abstract selects(match: ExprOf<'match'>, arm: number): boolean | undefined;
  /** Whether the handlers of a `try` take its body to have run to the end. */
  protected abstract assumesCompletion(body: Expr): boolean;

  protected get loopDepth(): number {
    return this.loops.length;
  }

  protected visit(expr: Expr): void {
    if (this.state === undefined) return;
    this.visitParts(expr);
    if (this.state !== undefined) this.leave(expr, this.state);
    if (isNothing(expr.type) && expr.kind !== 'local') this.state = undefined;
  }

  protected visitClosure(closure: Closure): void {
    const before = this.state;
    this.closureDepth++;
    this.visit(closure.func.body);
    this.closureDepth--;
    this.state = before;
  }

  protected visitParts(expr: Expr): void {
    switch (expr.kind) {
      case 'local':
      case 'literal':
        return;
      case 'lambda':
      case 'declareFunction':
        return this.visitClosure(expr);
      case 'if':
        return this.visitBranches(expr.condition, expr.then, expr.otherwise);
      case 'logical':
        return expr.operator === '&&'
          ? this.visitBranches(expr.left, expr.right, null)
          : this.visitBranches(expr.left, null, expr.right);
      case 'applyDefault':
        this.state = this.merge(this.state, this.follow(this.state, expr.value));
        return;
      case 'match':
        return this.visitMatch(expr);
      case 'loop':
      case 'for':
        return this.visitLoop(expr);
      case 'try':
        return this.visitTry(expr);
      case 'break':
      case 'continue': {
        const loop = this.loops.at(-1);
        const exit = expr.kind === 'break' ? 'breaks' : 'continues';
        if (loop) loop[exit] = this.merge(loop[exit], this.state);
        return;
      }
      default:
        someChild(expr, this.visitChild);
    }
  }

  protected merge(a: State | undefined, b: State | undefined): State | undefined {
    return a === undefined || b === undefined || a === b ? (a ?? b) : this.join(a, b);
  }

  private follow(from: State | undefined, expr: Expr | null): State | undefined {
    this.state = from;
    if (expr) this.visit(expr);
    return this.state;
  }

  /** Visits a condition, and returns the states in which it is true and false. */
  private split(condition: Expr): [State | undefined, State | undefined] {
    this.visit(condition);
    const truth = this.truthOf(condition);
    return [truth === false ? undefined : this.state, truth === true ? undefined : this.state];
  }

  private visitBranches(condition: Expr, then: Expr | null, otherwise: Expr | null): void {
    const [ifTrue, ifFalse] = this.split(condition);
    this.state = this.merge(this.follow(ifTrue, then), this.follow(ifFalse, otherwise));
  }

  private visitMatch(match: ExprOf<'match'>): void {
    let untaken = this.follow(this.state, match.subject);
    let finished: State | undefined;
    for (const [index, { guard, body }] of match.arms.entries()) {
      const selected = untaken !== undefined && this.selects(match, index);
      if (selected === false) continue;
      this.state = untaken;
      const [taken, refused] = guard ? this.split(guard) : [untaken, undefined];
      untaken = this.merge(selected ? undefined : untaken, refused);
      finished = this.merge(finished, this.follow(taken, body));
    }
    this.state = finished;
  }

  private visitLoop(loop: ExprOf<'loop' | 'for'>): void {
    if (loop.kind === 'for') this.visit(loop.items);
    if (this.state === undefined) return;
    this.state = this.allowFor(this.state, loop);
    const exits: LoopExits<State> = { breaks: undefined, continues: undefined };
    // A jump in the condition leaves the enclosing loop.
    const runBody = (from: State | undefined): State | undefined => {
      this.loops.push(exits);
      const end = this.follow(from, loop.body);
      this.loops.pop();
      return this.merge(end, exits.continues);
    };
    let ended: State | undefined;
    if (loop.kind === 'for' || loop.testsFirst) {
      const [entered, skipped] = loop.kind === 'for' ? [this.state, this.state] : this.split(loop.condition);
      runBody(entered);
      ended = skipped;
    } else {
      this.state = runBody(this.state);
      [, ended] = this.split(loop.condition);
    }
    this.state = this.merge(ended, exits.breaks);
  }

  private visitTry({ body, handlers, finalizer }: ExprOf<'try'>): void {
    const thrown = this.allowFor(this.state!, body);
    let normal = this.follow(this.state, body);
    const caught = normal !== undefined && this.assumesCompletion(body) ? normal : thrown;
    let interrupted = thrown;
    for (const handler of handlers) {
      normal = this.merge(normal, this.follow(caught, handler.body));
      interrupted = this.allowFor(interrupted, handler.body);
    }
    this.state = normal;
    if (!finalizer) return;
    const finalized = this.follow(interrupted, finalizer);
    this.state =
      normal === undefined || finalized === undefined ? undefined : this.afterFinalizer(normal, finalized, finalizer);
  }
}
