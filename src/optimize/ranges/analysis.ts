// Finds bounds for the integers of the whole program, by evaluating each function again until no cell grows. All instances of
// a generic function share their cells, and so do a method and its overrides.
import type { Local } from '../../ir/nodes.ts';
import { sharedVariablesOf } from '../../ir/traverse.ts';
import type { Code } from '../../link/code.ts';
import type { Linked } from '../../link/linked.ts';
import { memoized } from '../../model/program.ts';
import type { Facts } from '../facts.ts';
import { Cells, type Reader } from './cells.ts';
import { Evaluation, type Surroundings } from './evaluation.ts';

/** After so many evaluations a function takes every cell to be full, which keeps the time linear. */
const MAX_EVALUATIONS = 16;
/** How deep callees are evaluated in the middle of their callers, which saves coming back to those. */
const MAX_REFRESH_DEPTH = 6;

class Task implements Reader {
  evaluations = 0;
  isRunning = false;
  shared?: Set<Local>;

  constructor(
    readonly code: Code,
    readonly queues: Set<Task>[],
  ) {}

  invalidate(): void {
    for (const queue of this.queues) queue.add(this);
  }
}

export function findRanges(linked: Linked, program: Code[], facts: Facts): void {
  const cells = new Cells(linked.program);
  const stale = new Set<Task>();
  const staleByFamily = new Map<object | undefined, Set<Task>>();
  let depth = 0;

  function evaluate(task: Task): void {
    const { func, family } = task.code;
    for (const queue of task.queues) queue.delete(task);
    const hasGivenUp = ++task.evaluations > MAX_EVALUATIONS;
    const around: Surroundings = {
      cells,
      facts,
      read: (cell) => (hasGivenUp ? cell.everything() : cell.read(task)),
      calleeOf({ callee }) {
        const target = linked.targets.get(callee)!;
        return target.kind === 'direct' ? target.instance.symbol : target.slot.origin!;
      },
      refresh(callee) {
        const waiting = staleByFamily.get(callee);
        if (depth > MAX_REFRESH_DEPTH || !waiting?.size) return;
        for (const other of [...waiting]) if (!other.isRunning && stale.has(other)) evaluate(other);
      },
    };
    task.isRunning = true;
    depth++;
    new Evaluation(around, (task.shared ??= sharedVariablesOf(func.body))).run(
      func,
      family && ((part, type) => cells.passed(family, part, type)),
    );
    depth--;
    task.isRunning = false;
  }

  for (const { func } of linked.border.bridges) {
    for (const { type } of [...func.params, { type: func.result }]) cells.expose(type);
  }
  for (const code of program)
    new Task(code, [stale, memoized(staleByFamily, code.family, () => new Set())]).invalidate();
  // The set grows while it is walked.
  for (const task of stale) evaluate(task);
}
