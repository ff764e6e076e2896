// Runs a test case so that it can be ended at a deadline, whatever it is doing. Only Node's `vm` can interrupt JavaScript and
// carry on, and only code that runs inside one of its calls. So all of the case's code is run inside such calls.
//
// A case that cannot wait is one call. One that can becomes a thread, and it and the threads that it starts are resumed only
// by `advanceTimedRun`, for a slice of time each call. Between slices the host's events run as usual. If the scheduler picks
// one of these threads then, the thread is parked instead, and the framework's thread is woken to run the next slice.
import {
  currentRecord,
  leaveQueue,
  liveThreads,
  makeReady,
  readyThreads,
  setCurrentRecord,
  threadClock,
  wakeAll,
  type Steps,
  type ThreadQueue,
  type ThreadRecord,
} from '../threads/records.ts';
import { clearAlarm } from '../threads/alarms.ts';
import { completeNow, isSteps, passTurn, spawnRecord, startThread } from '../threads/scheduler.ts';
import { deliverOutputBy } from './output.ts';

/** Time past the deadline, in which a case may stop by itself and so run its `finally` blocks. */
const TIMEOUT_GRACE_MILLISECONDS = 200;
const TIMED_SLICE_MILLISECONDS = 15;
const LONGEST_VM_TIMEOUT = 0x7fffffff;

interface TimedRun {
  readonly deadline: number;
  /** Where the framework's thread waits between slices. */
  readonly supervisor: ThreadQueue;
  /** The threads of the case, each with its own steps. */
  readonly threads: Map<ThreadRecord, Steps>;
  readonly parked: ThreadRecord[];
  isInSlice: boolean;
  state: 'running' | 'finished' | 'interrupted';
}

let interruptibleContext: { task?: () => void } | undefined;

/** Gives false if the task was cut short, in which case none of its `finally` blocks ran. A browser cannot do that. */
function runInterruptibly(task: () => void, milliseconds: number): boolean {
  const vm = globalThis.process?.getBuiltinModule?.('node:vm');
  if (!vm) return (task(), true);
  interruptibleContext ??= vm.createContext();
  interruptibleContext.task = task;
  const timeout = Math.min(Math.ceil(milliseconds), LONGEST_VM_TIMEOUT);
  try {
    // The name keeps this frame out of traces.
    vm.runInContext('task()', interruptibleContext, { timeout, filename: 'node:timeout', displayErrors: false });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    return false;
  }
}

function adoptThread(run: TimedRun, record: ThreadRecord): void {
  const steps = record.steps!;
  run.threads.set(record, steps);
  const next = (onlyNotesPlace?: boolean): IteratorResult<void> => {
    if (run.isInSlice || onlyNotesPlace) return steps.next(onlyNotesPlace);
    record.state = 'Ready';
    run.parked.push(record);
    wakeAll(run.supervisor);
    return { done: false, value: undefined };
  };
  // The scheduler calls nothing else.
  record.steps = { next } as unknown as Steps;
}

function dropThread(record: ThreadRecord): void {
  leaveQueue(record);
  clearAlarm(record);
  liveThreads.delete(record);
  record.state = 'Terminated';
  record.steps = undefined;
}

function runTimedSlice(run: TimedRun, task: () => void): void {
  const supervisor = currentRecord();
  const earlier = new Map(Array.from(liveThreads, (record) => [record, record.isOnStack]));
  const { isOnStack } = supervisor;
  run.isInSlice = true;
  const hasReturned = runInterruptibly(task, Math.max(run.deadline - threadClock(), 0) + TIMEOUT_GRACE_MILLISECONDS);
  run.isInSlice = false;
  if (!hasReturned) {
    // What the scheduler would have done on the way out. A thread that was cut short can never be resumed.
    run.state = 'interrupted';
    setCurrentRecord(supervisor);
    leaveQueue(supervisor);
    Object.assign(supervisor, { state: 'Running', waitsFor: '', isOnStack });
    for (const record of liveThreads) if (record.isOnStack && !earlier.get(record)) dropThread(record);
  }
  for (const record of liveThreads) if (record.steps && !earlier.has(record)) adoptThread(run, record);
}

/** The body must not throw. The deadline is on the clock of threads. */
export function startTimedRun(body: () => unknown, deadline: number, supervisor: ThreadQueue): TimedRun {
  const run: TimedRun = { deadline, supervisor, threads: new Map(), parked: [], isInSlice: false, state: 'running' };
  runTimedSlice(run, () => {
    const outcome = body();
    const finish = (): unknown => (run.state = 'finished');
    if (isSteps(outcome)) startThread(spawnRecord(), () => outcome, finish);
    else finish();
  });
  return run;
}

function* passTurnsInSlice(run: TimedRun): Steps<void> {
  const end = Math.min(threadClock() + TIMED_SLICE_MILLISECONDS, run.deadline);
  while (run.state === 'running' && readyThreads.first && threadClock() < end) yield* passTurn();
}

/** Runs a slice. Gives true if the case has more to do and time to do it, so that the caller must wait and call again. */
export function advanceTimedRun(run: TimedRun): boolean {
  const goesOn = (): boolean => run.state === 'running' && threadClock() < run.deadline;
  run.parked.splice(0).forEach(makeReady);
  if (goesOn()) runTimedSlice(run, () => completeNow(passTurnsInSlice(run)));
  return goesOn();
}

/** Runs the thread's `finally` blocks, so that later cases find its locks free, as far as they go without waiting. */
function unwindThread(record: ThreadRecord, steps: Steps): void {
  setCurrentRecord(record);
  steps.return(undefined);
}

/** The threads of a case that finished go on by themselves. Those of one that did not are ended. */
export function endTimedRun(run: TimedRun): void {
  const threads = [...run.threads].filter(([record]) => liveThreads.has(record));
  if (run.state === 'finished') {
    for (const [record, steps] of threads) record.steps = steps;
    return;
  }
  // All leave their queues first, or one could hand a lock to another.
  for (const [record] of threads) dropThread(record);
  const supervisor = currentRecord();
  // A block may throw, as when it unlocks what its wait had already released. The threads' reports of that would only mislead.
  const deliver = deliverOutputBy((descriptor, text) => void (descriptor === 1 && deliver(descriptor, text)));
  runInterruptibly(() => threads.forEach((thread) => unwindThread(...thread)), TIMEOUT_GRACE_MILLISECONDS);
  deliverOutputBy(deliver);
  setCurrentRecord(supervisor);
  for (const [record] of threads) dropThread(record);
}
