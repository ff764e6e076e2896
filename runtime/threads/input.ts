// Standard input in a program with threads. A reader waits until all that it asks for has arrived, and then takes it in one
// step, so two readers never share a line. Node reads only while a thread waits.
import type { Socket } from 'node:net';
import { nodeFs } from '../process/host.ts';
import { hasUnreadInput, hasUnreadLine, readInputBlock, readInputBytes, readInputLine } from '../process/input.ts';
import { waitForHost } from './host-waits.ts';
import { ThreadQueue, wakeAll, type Steps } from './records.ts';
import { canWaitForHost } from './scheduler.ts';

const inputReaders = /* @__PURE__ */ new ThreadQueue();
/** An empty block stands for the end of input. */
const arrivedBlocks: string[] = [];
/** How many of those end a line. */
let arrivedLineEnds = 0;
let inputStream: Socket | undefined;
/** A plain read does not wait for a file, nor at the end of a pipe. */
let isInputImmediate = false;

const endsLine = (block: string): boolean => block === '' || block.includes('\n');

function noteArrival(block: string): void {
  arrivedBlocks.push(block);
  if (endsLine(block)) arrivedLineEnds++;
  wakeAll(inputReaders);
}

function takeArrivedBlock(): string {
  const block = arrivedBlocks.shift();
  if (block !== undefined && endsLine(block)) arrivedLineEnds--;
  return block ?? readInputBlock();
}

/** Not `process.stdin`, which reads ahead, and is empty in the worker where `cjts run` puts a program. */
function openInputStream(): Socket {
  const tty = process.getBuiltinModule('node:tty');
  const buffer = Buffer.alloc(65536);
  // Returning false pauses the stream.
  const callback = (size: number): boolean => (noteArrival(buffer.toString('latin1', 0, size)), false);
  const options = { readable: true, writable: false, onread: { buffer, callback } };
  const isTerminal = tty.isatty(0);
  const stream = isTerminal
    ? new tty.ReadStream(0, options)
    : new (process.getBuiltinModule('node:net').Socket)({ ...options, fd: 0 });
  const end = (): void => {
    stream.destroy();
    inputStream = undefined;
    // A terminal can be read again after its end.
    isInputImmediate = !isTerminal;
    noteArrival('');
  };
  return stream.unref().on('end', end).on('error', end);
}

/** Gives false if input is not of a kind that Node can wait for. */
function requestInput(): boolean {
  if (isInputImmediate || !nodeFs()) return false;
  try {
    (inputStream ??= openInputStream()).resume();
  } catch (error) {
    // A stack overflow, for one, has no code.
    if ((error as NodeJS.ErrnoException).code === undefined) throw error;
    isInputImmediate = true;
  }
  return !isInputImmediate;
}

function* waitForInput(hasArrived: () => boolean): Steps<void> {
  while (!hasArrived() && canWaitForHost() && requestInput())
    yield* waitForHost(inputReaders, Infinity, 'standard input');
}

const haveBytesArrived = (): boolean => hasUnreadInput() || arrivedBlocks.length > 0;
const hasLineArrived = (): boolean => arrivedLineEnds > 0 || hasUnreadLine();

export function* readInputBytesInSteps(limit: number): Steps<string> {
  if (!haveBytesArrived()) yield* waitForInput(haveBytesArrived);
  return readInputBytes(limit, takeArrivedBlock);
}

export function* readInputLineInSteps(): Steps<string | undefined> {
  if (!hasLineArrived()) yield* waitForInput(hasLineArrived);
  return readInputLine(takeArrivedBlock);
}
