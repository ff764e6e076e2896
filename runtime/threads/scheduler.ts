// Threads are generators that take turns. One runs until it waits, or has gone round its loops often enough.
// To wait, a thread puts itself in a queue and yields, and the scheduler resumes the next that is ready. So `future.get()`
// joins the future's queue, and the thread that finishes the future makes all in that queue ready again.
import { runMain } from '../process/entry.ts';
import { Fault } from '../errors/faults.ts';
import type { Int64 } from '../numbers/integers.ts';
import { flushOut } from '../process/output.ts';
import { clearAlarm, nextAlarm, setAlarm } from './alarms.ts';
import {
  currentRecord,
  joinQueue,
  leaveQueue,
  liveThreads,
  makeReady,
  newThreadRecord,
  readyThreads,
  setCurrentRecord,
  threadClock,
  ThreadRecord,
  watchReadyThreads,
  type Steps,
  type ThreadQueue,
} from './records.ts';
import { holdHostUntil, reportDeadlock } from './standstill.ts';

const LAPS_IN_TURN = 2000;
/** How long threads run before the host's own events get a turn. */
const SLICE_MILLISECONDS = 15;
/** The same, while a thread waits for one of those events. */
const SHORT_SLICE_MILLISECONDS = 2;
/** The host's timers are no finer than this, and take no longer delay than the other. */
const TIMER_GRAIN = 1.5;
const LONGEST_TIMER = 0x7fffffff;

let lapsLeft = LAPS_IN_TURN;
let isScheduling = false;
let cancelWakeUp: (() => void) | undefined;
let hostWaits = 0;
let callsCompleting = 0;
let endProgram: (() => void) | undefined;

/** Gives how many threads now wait for an event of the host. */
export const countHostWaits = (change: number): number => (hostWaits += change);

/** Not under `completeNow`, which keeps the host from running. */
export const canWaitForHost = (): boolean => callsCompleting === 0;

/** Has something released when `main` ends, which would otherwise keep the host running. */
export function atProgramEnd(release: () => void): void {
  const earlier = endProgram;
  endProgram = () => (earlier?.(), release());
}

/** Whether what a function gave is not its result, but the steps that lead to it. */
export function isSteps(outcome: unknown): outcome is Steps {
  return (outcome as Steps | undefined)?.[Symbol.toStringTag as never] === 'Generator';
}

/** Gives false if the deadline came first. */
export function* waitInQueue(queue: ThreadQueue, deadline: number, what: string): Steps<boolean> {
  const record = currentRecord();
  record.state = queue === readyThreads ? 'Ready' : 'Pending';
  record.waitsFor = what;
  record.hasTimedOut = false;
  joinQueue(record, queue);
  if (deadline < Infinity) setAlarm(record, deadline);
  while (yield) record.place = new Error();
  clearAlarm(record);
  record.waitsFor = '';
  return !record.hasTimedOut;
}

export const isTurnOver = (): boolean => --lapsLeft < 0;

export function passTurn(): Steps {
  lapsLeft = LAPS_IN_TURN;
  return waitInQueue(readyThreads, Infinity, 'its turn');
}

/** Between these two, loops go on without passing the turn. */
export function holdTurn(): number {
  const laps = lapsLeft;
  lapsLeft = 0x3fffffff;
  return laps;
}

export function releaseTurn(laps: number): void {
  lapsLeft = laps;
}

function ringAlarms(): void {
  for (let record; (record = nextAlarm()) && record.deadline <= threadClock();) {
    clearAlarm(record);
    if (record.state !== 'Pending') continue;
    record.hasTimedOut = true;
    makeReady(record);
  }
}

function retire(record: ThreadRecord): void {
  leaveQueue(record);
  clearAlarm(record);
  liveThreads.delete(record);
  record.state = 'Terminated';
  record.steps = undefined;
}

/** Gives false if no thread is ready. */
function runNextThread(): boolean {
  ringAlarms();
  const record = readyThreads.first;
  if (!record) return false;
  leaveQueue(record);
  record.state = 'Running';
  // `completeNow` is waiting for just this.
  if (record.isOnStack) return true;
  const interrupted = currentRecord();
  setCurrentRecord(record);
  record.isOnStack = true;
  try {
    if (record.steps!.next().done) retire(record);
  } finally {
    record.isOnStack = false;
    setCurrentRecord(interrupted);
  }
  return true;
}

/** Has the scheduler run once the host is free. */
function scheduleThreads(delay = 0): void {
  cancelWakeUp?.();
  if (delay === 0 && typeof setImmediate === 'function') {
    const immediate = setImmediate(runThreads);
    cancelWakeUp = () => clearImmediate(immediate);
  } else {
    const timer = setTimeout(runThreads, Math.min(delay, LONGEST_TIMER));
    cancelWakeUp = () => clearTimeout(timer);
  }
}

export function runThreads(): void {
  if (isScheduling || currentRecord().isOnStack) return scheduleThreads();
  isScheduling = true;
  try {
    const end = threadClock() + (hostWaits > 0 ? SHORT_SLICE_MILLISECONDS : SLICE_MILLISECONDS);
    while (threadClock() < end) {
      if (runNextThread()) continue;
      const deadline = nextAlarm()?.deadline;
      if (deadline === undefined) return cancelWakeUp?.();
      const delay = deadline - threadClock();
      if (delay > TIMER_GRAIN) return scheduleThreads(delay - 1);
      if (delay > 0 && hostWaits > 0) return scheduleThreads(1);
      holdHostUntil(deadline);
    }
    scheduleThreads();
  } finally {
    isScheduling = false;
    flushOut();
  }
}

/** How a task ended. */
export type Ending = { value: unknown } | { thrown: unknown };

export function replayEnding(ending: Ending): unknown {
  if ('thrown' in ending) throw ending.thrown;
  return ending.value;
}

// Not a closure: each generator closure gets a prototype of its own, which costs more than all the rest of a thread.
function* runTask(task: () => unknown, finish: (ending: Ending) => unknown): Steps<void> {
  let ending: Ending;
  try {
    const outcome = task();
    ending = { value: isSteps(outcome) ? yield* outcome : outcome };
  } catch (thrown) {
    ending = { thrown };
  }
  const finishing = finish(ending);
  if (isSteps(finishing)) yield* finishing;
}

/** Either function may wait. */
export function startThread(record: ThreadRecord, task: () => unknown, finish: (ending: Ending) => unknown): void {
  record.steps = runTask(task, finish);
  watchReadyThreads(wakeScheduler);
  makeReady(record);
}

/** For code that JavaScript called, which may have woken a thread while the scheduler was idle. */
function wakeScheduler(): void {
  if (!isScheduling) scheduleThreads();
}

export function spawnRecord(): ThreadRecord {
  // The main thread takes the first id.
  currentRecord();
  return newThreadRecord();
}

/** Runs a call to its end for a caller that cannot wait. Other threads run meanwhile, but the host's events do not. */
export function completeNow(outcome: unknown): unknown {
  if (!isSteps(outcome)) return outcome;
  const record = currentRecord();
  const { isOnStack } = record;
  record.isOnStack = true;
  callsCompleting++;
  try {
    let step = outcome.next();
    while (!step.done) {
      if (record.state === 'Running') step = outcome.next();
      else if (runNextThread()) continue;
      else if (nextAlarm()) holdHostUntil(nextAlarm()!.deadline);
      else {
        leaveQueue(record);
        record.state = 'Running';
        const message = `cannot wait for ${record.waitsFor} here: JavaScript needs the result at once`;
        step = outcome.throw(new Fault('IllegalStateException', message));
      }
    }
    return step.value;
  } finally {
    record.isOnStack = isOnStack;
    callsCompleting--;
    wakeScheduler();
  }
}

/** The program ends with `main`, whatever other threads are doing. */
export function runMainThread(main: () => unknown, report?: (thrown: unknown) => void): void {
  const record = currentRecord();
  // A callback that the host makes while `main` waits must not pass for it.
  setCurrentRecord(Object.assign(new ThreadRecord(-1), { state: 'Running' }));
  // Only when the host has nothing left to do is it sure that no callback will wake a thread.
  globalThis.process?.once('beforeExit', reportDeadlock);
  startThread(record, main, (ending) => {
    globalThis.process?.off('beforeExit', reportDeadlock);
    // The report asks the exception for its message, which may wait.
    runMain(() => replayEnding(ending) as Int64 | void, report && ((thrown) => void completeNow(report(thrown))));
    for (const other of liveThreads) if (other !== record) retire(other);
    endProgram?.();
  });
  runThreads();
}

/** `generateArray`, with a function that may wait. */
export function* generateArrayInSteps(size: number, element: (index: number) => unknown): Steps<unknown[]> {
  const elements: unknown[] = [];
  for (let index = 0; index < size; index++) {
    const outcome = element(index);
    elements.push(isSteps(outcome) ? yield* outcome : outcome);
  }
  return elements;
}
