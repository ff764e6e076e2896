// Follows the bounds of a function's variables through its branches and loops. What each operation gives is left to a subclass.
//
// A loop is gone through until the bounds at its head hold, with those that keep growing widened. These trial passes store
// nothing. One more pass from the resulting head then records what is true of every lap.
//
//     var i = 0
//     while (i < 10) { i += 3 }
//
// The first trial starts with i in 0..0 and comes back with 3..3, so the head is widened to 0..2^31. The second comes back
// with 3..12, which the head holds. The last pass starts from the entry joined with that: 0..12.
//
// In a chain such as `c = b; b = a; a++`, each trial carries a change only one link further. So a loop has a fixed allowance
// of widenings, for all its visits together. After that, each variable that it assigns is taken to fill its type.
import type { Expr, ExprOf, FunctionBody, Local } from '../../ir/nodes.ts';
import { assignedLocals, assigns } from '../../ir/traverse.ts';
import { isInteger } from '../../model/numbers.ts';
import { memoized } from '../../model/program.ts';
import {
  copied,
  copyOf,
  joined,
  joinedValue,
  learn,
  mirroredComparisons,
  narrowed,
  negatedComparisons,
  sequencesAbove,
  type Environment,
  type Known,
  type Value,
} from './environment.ts';
import {
  clipped,
  creptFrom,
  EMPTY,
  hull,
  intervalOfType,
  isEmpty,
  widened,
  within,
  type Interval,
} from './intervals.ts';

interface Jumps {
  breaks: Environment;
  continues: Environment;
}

type LoopExpr = ExprOf<'loop' | 'count'>;

/** Kept from one visit to the next, so that an inner loop seldom needs a second trial. */
interface LoopHead {
  /** Of the variables that the loop assigns. */
  bounds: Map<Local, Interval>;
  widenings: number;
}

/** A loop is visited in every trial of those around it, so deeper ones start from knowing nothing. */
const MAX_LOOP_DEPTH = 6;
const MAX_WIDENINGS = 24;

export abstract class ControlFlow {
  protected environment: Environment = new Map();
  protected isTrial = false;
  private readonly declared = new Map<Local, Value>();
  private heads?: Map<Expr, LoopHead>;
  private jumps: Jumps = { breaks: undefined, continues: undefined };
  private loopDepth = 0;

  /** Any call may change one of the `shared` variables, so nothing is known of them. */
  constructor(private readonly shared: Set<Local>) {}

  protected abstract evaluate(expr: Expr): Value;
  protected abstract bind(pattern: ExprOf<'matches'>['pattern'], subject: Expr['type'], value: Value): void;
  protected abstract record(key: Expr | Local, value: Value): void;

  protected valueOf(local: Local): Value {
    return this.environment?.get(local) ?? this.declared.get(local) ?? intervalOfType(local.type);
  }

  protected set(local: Local, value: Value): void {
    if (this.environment && isInteger(local.type) && !this.shared.has(local)) learn(this.environment, local, value);
  }

  protected declare(local: Local, value: Value): void {
    if (!isInteger(local.type)) return;
    if (local.mutable || local.deferred) return this.set(local, value);
    this.environment?.delete(local);
    this.declared.set(local, value);
  }

  /** Runs one of several paths, and gives where it ends. */
  protected along(start: Environment, run: () => void): Environment {
    this.environment = start;
    if (start) run();
    return this.environment;
  }

  /** What holds if the condition does, and if it does not. */
  protected branch(condition: Expr): [Environment, Environment] {
    if (!this.environment) return [undefined, undefined];
    if (condition.kind === 'unary') return this.branch(condition.operand).reverse() as [Environment, Environment];
    if (condition.kind === 'logical') {
      const isAnd = condition.operator === '&&';
      const [yes, no] = this.branch(condition.left);
      this.environment = isAnd ? yes : no;
      const [thenYes, thenNo] = this.branch(condition.right);
      return isAnd ? [thenYes, joined(no, thenNo)] : [joined(yes, thenYes), thenNo];
    }
    if (condition.kind === 'binary' && isInteger(condition.left.type)) return this.compare(condition);
    if (condition.kind === 'matches')
      this.bind(condition.pattern, condition.subject.type, this.evaluate(condition.subject));
    else this.evaluate(condition);
    return [this.environment, copied(this.environment)];
  }

  private compare({ operator, left, right }: ExprOf<'binary'>): [Environment, Environment] {
    const a = this.evaluate(left);
    const b = this.evaluate(right);
    const refine = (side: Expr, comparison: string, other: Value): void => {
      if (side.kind === 'local' && !isEmpty(other) && !assigns(right, side.local))
        this.set(side.local, narrowed(this.valueOf(side.local), comparison, other));
    };
    const assuming = (start: Environment, comparison: string): Environment =>
      this.along(start, () => {
        refine(left, comparison, b);
        refine(right, mirroredComparisons[comparison], a);
      });
    const start = this.environment;
    return [assuming(copied(start), operator), assuming(start, negatedComparisons[operator])];
  }

  protected choose({ condition, then, otherwise }: ExprOf<'if'>): Value {
    const [yes, no] = this.branch(condition);
    let value: Value = EMPTY;
    const end = this.along(yes, () => (value = this.evaluate(then)));
    this.environment = joined(
      end,
      this.along(no, () => otherwise && (value = joinedValue(value, this.evaluate(otherwise)))),
    );
    return value;
  }

  protected match({ subject, arms }: ExprOf<'match'>): Value {
    const matched = this.evaluate(subject);
    let untried = this.environment;
    let end: Environment;
    let value: Value = EMPTY;
    for (const { pattern, guard, body } of arms) {
      const after = this.along(copied(untried), () => {
        this.bind(pattern, subject.type, matched);
        if (guard) {
          const [yes, no] = this.branch(guard);
          untried = joined(untried, no);
          this.environment = yes;
        }
        value = joinedValue(value, this.evaluate(body));
      });
      end = joined(after, end);
    }
    this.environment = end;
    return value;
  }

  /** A handler or a finaliser may start anywhere in the body, and a finaliser runs on the way of every jump. */
  protected attempt(expr: ExprOf<'try'>): Value {
    const { body, handlers, finalizer } = expr;
    const forget = (environment: Environment, code: Expr): Environment => {
      for (const local of assignedLocals(code)) environment?.delete(local);
      return environment;
    };
    const anywhere = forget(copied(this.environment), expr);
    let value = this.evaluate(body);
    let end = this.environment;
    for (const handler of handlers)
      end = joined(
        end,
        this.along(copied(anywhere), () => (value = joinedValue(value, this.evaluate(handler.body)))),
      );
    if (finalizer) {
      this.along(anywhere, () => this.evaluate(finalizer));
      for (const each of [end, this.jumps.breaks, this.jumps.continues]) forget(each, finalizer);
    }
    this.environment = end;
    return value;
  }

  protected jump(kind: keyof Jumps): void {
    this.jumps[kind] = joined(this.jumps[kind], this.environment);
    this.environment = undefined;
  }

  /** A closure runs at some later time, when only what cannot change is still true. */
  protected enclosed(func: FunctionBody, run: (func: FunctionBody) => void): void {
    const { environment, jumps } = this;
    this.jumps = { breaks: undefined, continues: undefined };
    this.along(new Map([...environment!].filter(([local]) => !local.mutable && !local.deferred)), () => run(func));
    this.environment = environment;
    this.jumps = jumps;
  }

  private counterOf({ from, to, step, closed }: ExprOf<'count'>): Value {
    const [first, limit, stride] = [from, to, step].map((each) => this.evaluate(each));
    if ([first, limit, stride].some(isEmpty)) return EMPTY;
    const reach = within(stride, { low: -1, high: 1 }) ? creptFrom(first) : intervalOfType(from.type);
    const slack = closed ? 0 : 1;
    const up = { low: first.low, high: Math.min(limit.high - slack, reach.high) };
    const down = { low: Math.max(limit.low + slack, reach.low), high: first.high };
    const all = stride.low >= 0 ? up : stride.high <= 0 ? down : hull(up, down);
    if (isEmpty(all)) return EMPTY;
    const below =
      stride.low >= 0 ? (closed ? limit.below : sequencesAbove(limit)) : stride.high <= 0 ? first.below : [];
    const { low, high } = clipped(all, from.type);
    return { low, high, below };
  }

  /** Goes round once from `head`. Gives what comes back to the head, and what leaves the loop. */
  private lap(loop: LoopExpr, head: Environment, counter: Value): [Environment, Environment] {
    const outer = this.jumps;
    const own: Jumps = { breaks: undefined, continues: undefined };
    let left: Environment;
    // A jump in the condition means the enclosing loop.
    const test = (condition: Expr): void => {
      [this.environment, left] = this.branch(condition);
    };
    this.environment = head;
    if (loop.kind === 'count') {
      left = copied(head);
      this.declare(loop.local, counter);
    } else if (loop.testsFirst) test(loop.condition);
    this.jumps = own;
    this.evaluate(loop.body);
    this.jumps = outer;
    this.environment = joined(this.environment, own.continues);
    if (loop.kind === 'loop' && !loop.testsFirst) test(loop.condition);
    return [this.environment, joined(left, own.breaks)];
  }

  /** Widens the head so that it holds what has come back to it. Gives false if it did already. */
  private widen({ bounds }: LoopHead, carried: Local[], back: Environment): boolean {
    let hasGrown = false;
    for (const local of back ? carried : []) {
      const [old, next] = [bounds.get(local)!, back!.get(local) ?? intervalOfType(local.type)];
      if (isEmpty(next) || within(hull(old, next), old)) continue;
      bounds.set(local, widened(old, next, local.type));
      hasGrown = true;
    }
    return hasGrown;
  }

  /** Gives a state that holds at the start of every lap and, if a trial lap was made from it, what left the loop. */
  private settle(loop: LoopExpr, entry: Known, counter: Value): { start: Environment; left?: Environment } {
    const head = memoized((this.heads ??= new Map<Expr, LoopHead>()), loop, () => ({
      bounds: new Map([...assignedLocals(loop)].map((local) => [local, EMPTY])),
      widenings: 0,
    }));
    const carried = [...entry.keys()].filter((local) => head.bounds.has(local));
    for (const local of carried) head.bounds.set(local, hull(head.bounds.get(local)!, entry.get(local)!));
    const assuming = (boundsOf: (local: Local) => Interval): Known => {
      const start = copyOf(entry);
      for (const local of carried) start.set(local, { low: boundsOf(local).low, high: boundsOf(local).high });
      return start;
    };
    const mayTry = carried.length > 0 && this.loopDepth <= MAX_LOOP_DEPTH;
    for (; mayTry && head.widenings < MAX_WIDENINGS; head.widenings++) {
      const [back, left] = this.lap(
        loop,
        assuming((local) => head.bounds.get(local)!),
        counter,
      );
      if (!this.widen(head, carried, back)) return { start: joined(copyOf(entry), back), left };
    }
    return { start: assuming(({ type }) => intervalOfType(type)) };
  }

  protected repeat(loop: LoopExpr): void {
    const counter = loop.kind === 'count' ? this.counterOf(loop) : EMPTY;
    if (loop.kind === 'count') this.record(loop.local, counter);
    const { environment: entry, isTrial } = this;
    if (!entry) return;
    this.loopDepth++;
    this.isTrial = true;
    const settled = this.settle(loop, entry, counter);
    this.isTrial = isTrial;
    this.environment = isTrial && 'left' in settled ? settled.left : this.lap(loop, settled.start, counter)[1];
    this.loopDepth--;
  }
}
