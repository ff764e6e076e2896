// The program's side of its child processes. Only `awaitChildEvents` blocks; the rest tell what is known so far.
import { flushOut } from '../process/output.ts';
import { decodeUtf8 } from '../text/utf8.ts';
import { keepChildren, type ChildEvent, type ChildOrder, type KeeperLink } from './child-keeper.ts';
import { recordSystemFailure, systemCallSucceeds } from './system-calls.ts';

interface ChildPipe {
  chunks: Uint8Array[];
  hasEnded: boolean;
}

export interface ChildRecord {
  id: number;
  /** -1 if it could not start. */
  pid?: number;
  status?: number;
  pendingWrites: number;
  isInputBroken: boolean;
  /** Standard output and standard error. */
  pipes: ChildPipe[];
}

const childRecords: ChildRecord[] = [];
let keeperLink: KeeperLink | undefined;

function startKeeper(): KeeperLink {
  const { MessageChannel, Worker } = process.getBuiltinModule('node:worker_threads');
  const { port1, port2 } = new MessageChannel();
  const eventCount = new Int32Array(new SharedArrayBuffer(4));
  const workerData: KeeperLink = { port: port2, eventCount };
  // The program's own options, such as a loader, are not for this worker.
  new Worker(`(${keepChildren})()`, { eval: true, execArgv: [], workerData, transferList: [port2] }).unref();
  return { port: port1, eventCount };
}

function orderKeeper(order: ChildOrder): void {
  (keeperLink ??= startKeeper()).port.postMessage(order);
}

function noteChildEvent(child: ChildRecord, event: ChildEvent): unknown {
  switch (event.kind) {
    case 'started':
      return (child.pid = event.pid);
    case 'failed':
      recordSystemFailure(event);
      return (child.pid = -1);
    case 'written':
      child.isInputBroken ||= !event.isDone;
      return child.pendingWrites--;
    case 'data':
      return child.pipes[event.stream - 1].chunks.push(event.bytes);
    case 'end':
      return (child.pipes[event.stream - 1].hasEnded = true);
    case 'exit':
      return (child.status = event.status);
  }
}

/** Takes in what has happened. If that is nothing, waits for something first, but no longer than it is told to. */
export function awaitChildEvents(milliseconds: number): boolean {
  const { port, eventCount } = keeperLink!;
  const { receiveMessageOnPort } = process.getBuiltinModule('node:worker_threads');
  const countBefore = Atomics.load(eventCount, 0);
  let hasNews = false;
  for (let received; (received = receiveMessageOnPort(port)); hasNews = true) {
    const event = received.message as ChildEvent;
    noteChildEvent(childRecords[event.id], event);
  }
  if (hasNews || milliseconds <= 0) return hasNews;
  flushOut();
  Atomics.wait(eventCount, 0, countBefore, milliseconds);
  return awaitChildEvents(0);
}

/** `streams` has `inherit`, `pipe`, `ignore` or a descriptor's number for each of the three. */
export function childStart(
  file: string,
  commandLine: string[],
  directory: string | undefined,
  variables: [string, string][],
  streams: string[],
): ChildRecord {
  const pipes = streams.slice(1).map((stream) => ({ chunks: [], hasEnded: stream !== 'pipe' }));
  const child: ChildRecord = { id: childRecords.length, pendingWrites: 0, isInputBroken: false, pipes };
  childRecords.push(child);
  const [argv0, ...args] = commandLine.map(decodeUtf8);
  const options = {
    argv0,
    cwd: directory && decodeUtf8(directory),
    env: Object.fromEntries(variables.map((pair) => pair.map(decodeUtf8))),
    stdio: streams.map((stream) => (/^\d/.test(stream) ? Number(stream) : (stream as 'inherit' | 'pipe' | 'ignore'))),
  };
  // What the program has printed comes before what the child prints.
  flushOut();
  orderKeeper({ id: child.id, kind: 'start', file: decodeUtf8(file), args, options });
  return child;
}

export function childPid(child: ChildRecord): number | undefined {
  return child.pid;
}

export function childStatus(child: ChildRecord): number | undefined {
  return child.status;
}

/** Nothing while the child has yet to print; 0 at the end. */
export function childRead({ id, pipes }: ChildRecord, stream: number, buffer: Uint8Array): number | undefined {
  const { chunks, hasEnded } = pipes[stream - 1];
  if (chunks.length === 0) return hasEnded ? 0 : undefined;
  const part = chunks[0].subarray(0, buffer.length);
  buffer.set(part);
  if (part.length < chunks[0].length) chunks[0] = chunks[0].subarray(part.length);
  else if (chunks.shift() && chunks.length === 0) orderKeeper({ id, kind: 'resume', stream });
  return part.length;
}

export function childWrite(child: ChildRecord, bytes: Uint8Array): void {
  child.pendingWrites++;
  // A view would take all of its storage along.
  orderKeeper({ id: child.id, kind: 'write', bytes: bytes.slice() });
}

/** Nothing until the pipe has taken, or refused, all that was written. */
export function childWriteOutcome(child: ChildRecord): boolean | undefined {
  return child.pendingWrites > 0 ? undefined : !child.isInputBroken;
}

export function childClose({ id }: ChildRecord, stream: number): void {
  orderKeeper({ id, kind: 'close', stream });
}

/** Signal 0 only asks whether the process is there. */
export function signalProcess(pid: number, signal: number): boolean {
  flushOut();
  return systemCallSucceeds(() => process.kill(pid, signal));
}
