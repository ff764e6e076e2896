// What the runtime knows of each thread, and the queues that threads stand in. A program without `spawn` needs only this.

/** A call that may have to wait. Resumed with `true`, it only notes where it is, and waits on. */
export type Steps<Result = unknown> = Generator<void, Result, boolean | undefined>;

export class ThreadRecord {
  state: 'Ready' | 'Running' | 'Pending' | 'Terminated' = 'Ready';
  steps: Steps | undefined;
  /** The Cangjie `Thread`, once something has asked for it. */
  thread: unknown;
  name = '';
  waitsFor = '';
  place: Error | undefined;
  hasTimedOut = false;
  /** Its frames are on the JavaScript stack, so the scheduler cannot resume it. */
  isOnStack = false;
  deadline = Infinity;
  alarmIndex = -1;
  queue: ThreadQueue | undefined;
  before: ThreadRecord | undefined;
  after: ThreadRecord | undefined;

  constructor(readonly id: number) {}
}

/** A thread is in at most one queue, so the links are its own. */
export class ThreadQueue {
  first: ThreadRecord | undefined;
  last: ThreadRecord | undefined;
}

export const readyThreads = /* @__PURE__ */ new ThreadQueue();
export const liveThreads = /* @__PURE__ */ new Set<ThreadRecord>();
let onThreadReady: (() => void) | undefined;
let lastThreadId = 0;
let runningRecord: ThreadRecord | undefined;

export function leaveQueue(record: ThreadRecord): void {
  const { queue, before, after } = record;
  if (!queue) return;
  if (before) before.after = after;
  else queue.first = after;
  if (after) after.before = before;
  else queue.last = before;
  record.queue = record.before = record.after = undefined;
}

export function joinQueue(record: ThreadRecord, queue: ThreadQueue): void {
  leaveQueue(record);
  record.queue = queue;
  record.before = queue.last;
  if (queue.last) queue.last.after = record;
  else queue.first = record;
  queue.last = record;
}

export function makeReady(record: ThreadRecord): void {
  record.state = 'Ready';
  joinQueue(record, readyThreads);
  onThreadReady?.();
}

export function watchReadyThreads(listener: () => void): void {
  onThreadReady = listener;
}

export function newThreadRecord(): ThreadRecord {
  const record = new ThreadRecord(++lastThreadId);
  liveThreads.add(record);
  return record;
}

/** Code that no thread was started for runs in the main one. */
export function currentRecord(): ThreadRecord {
  return (runningRecord ??= Object.assign(newThreadRecord(), { state: 'Running' }));
}

export function setCurrentRecord(record: ThreadRecord): void {
  runningRecord = record;
}

export const newThreadQueue = (): ThreadQueue => new ThreadQueue();
export const hasWaiters = (queue: ThreadQueue): boolean => queue.first !== undefined;

/** Gives the id of the thread, or 0 if none waits. */
export function wakeFirst(queue: ThreadQueue): number {
  const { first } = queue;
  if (first) makeReady(first);
  return first?.id ?? 0;
}

export function wakeAll(queue: ThreadQueue): void {
  while (queue.first) makeReady(queue.first);
}

export const currentThreadId = (): number => currentRecord().id;
export const liveRecords = (): ThreadRecord[] => (currentRecord(), [...liveThreads].reverse());
export const recordField = (record: ThreadRecord, name: keyof ThreadRecord): unknown => record[name];

export function setRecordField(record: ThreadRecord, name: 'thread' | 'name', value: never): void {
  record[name] = value;
}

export const newThreadValues = (): WeakMap<ThreadRecord, unknown> => new WeakMap();
export const threadValue = (values: WeakMap<ThreadRecord, unknown>): unknown => values.get(currentRecord());

export function setThreadValue(values: WeakMap<ThreadRecord, unknown>, value: unknown): void {
  values.set(currentRecord(), value);
}

/** Milliseconds, on the clock of every deadline. */
export const threadClock = (): number => performance.now();

export function placeOfThread(record: ThreadRecord): Error {
  if (record === currentRecord()) return new Error();
  if (record.waitsFor && !record.isOnStack) record.steps?.next(true);
  return record.place ?? Object.assign(new Error(), { stack: '' });
}
