// Finds bounds for the integers of the whole program, by evaluating each function again until no cell grows. All instances of
// a generic function share their cells, and so do a method and its overrides. It is abstract interpretation over intervals,
// flow-sensitive within a function (`control-flow.ts`) and context-insensitive between functions (`cells.ts`).
//
//     func half(n: Int64) { n / 2 }
//     main() { half(10) + half(100) }
//
// `main` writes 10 and then 100 into the cell of `n`. Each write makes `half` stale, and evaluating it again makes the cell of
// its result 0..50. So the sum is in 0..100, and needs no overflow check.
import type { Call, Code } from '../../link/code.ts';
import type { Linked } from '../../link/linked.ts';
import { memoized } from '../../model/program.ts';
import type { Facts } from '../facts.ts';
import { Cells, type Cell, type Reader } from './cells.ts';
import { Evaluation, type Surroundings } from './evaluation.ts';
import type { Interval } from './intervals.ts';

/** After so many evaluations a function takes every cell to be full, which keeps the time linear. */
const MAX_EVALUATIONS = 16;
/** How deep callees are evaluated in the middle of their callers, which saves coming back to those. */
const MAX_REFRESH_DEPTH = 6;

class Task implements Reader {
  evaluations = 0;
  isRunning = false;

  constructor(
    readonly code: Code,
    private readonly stale: Set<Task>,
    readonly staleInFamily: Set<Task>,
  ) {}

  /** Its last evaluation relied on no cell. */
  get hasGivenUp(): boolean {
    return this.evaluations > MAX_EVALUATIONS;
  }

  invalidate(): void {
    if (this.hasGivenUp) return;
    this.stale.add(this);
    this.staleInFamily.add(this);
  }
}

/** Chooses the order of evaluation. It follows that of the program, where most values are stored before they are read. */
class Analysis implements Surroundings {
  readonly cells: Cells;
  private readonly stale = new Set<Task>();
  private readonly staleByFamily = new Map<object | undefined, Set<Task>>();
  /** Callees whose results are not needed, but which may store what is read next. */
  private postponed: Task[] = [];
  private readonly everPostponed = new Set<object>();
  private readonly running: Task[] = [];

  constructor(
    private readonly linked: Linked,
    readonly facts: Facts,
  ) {
    this.cells = new Cells(linked.program);
  }

  run(program: Code[]): void {
    for (const { func } of this.linked.border.bridges) {
      for (const { type } of [...func.params, { type: func.result }]) this.cells.expose(type);
    }
    for (const code of program)
      new Task(
        code,
        this.stale,
        memoized(this.staleByFamily, code.family, () => new Set()),
      ).invalidate();
    // The set grows while it is walked.
    for (const task of this.stale) this.evaluate(task);
  }

  read(cell: Cell): Interval {
    if (this.postponed.length > 0) this.catchUp();
    const task = this.running[this.running.length - 1];
    return task.hasGivenUp ? cell.everything() : cell.read(task);
  }

  calleeOf({ callee }: Call): object {
    const target = this.linked.targets.get(callee)!;
    return target.kind === 'direct' ? target.instance.symbol : target.slot.origin!;
  }

  called(callee: object, needsResult: boolean): void {
    const waiting = this.staleByFamily.get(callee);
    if (!waiting?.size || this.running.length > MAX_REFRESH_DEPTH) return;
    if (needsResult) {
      this.catchUp();
      for (const task of [...waiting]) if (!task.isRunning && waiting.has(task)) this.evaluate(task);
    } else if (!this.everPostponed.has(callee)) {
      this.everPostponed.add(callee);
      for (const task of waiting) this.postponed.push(task);
    }
  }

  private catchUp(): void {
    const tasks = this.postponed;
    this.postponed = [];
    for (const task of tasks) if (task.evaluations === 0) this.evaluate(task);
  }

  private evaluate(task: Task): void {
    const { func, family } = task.code;
    this.stale.delete(task);
    task.staleInFamily.delete(task);
    task.evaluations++;
    task.isRunning = true;
    this.running.push(task);
    new Evaluation(this, this.facts.surveyOf(func).shared).run(func, family && this.cells.passed(family));
    this.catchUp();
    this.running.pop();
    task.isRunning = false;
    // A counter in a field should stop growing before the rest of the program reads it.
    if (!task.code.isOwn && this.stale.has(task) && task.evaluations < MAX_EVALUATIONS / 2) this.evaluate(task);
  }
}

export const findRanges = (linked: Linked, program: Code[], facts: Facts): void =>
  new Analysis(linked, facts).run(program);
