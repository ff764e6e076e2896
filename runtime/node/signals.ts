// Catches signals for std.runtime, which runs their handlers in threads.
import { flushOut } from '../process/output.ts';
import { wakeAll, type ThreadQueue } from '../threads/records.ts';

const signalListeners = new Map<number, () => void>();
const caughtSignals: number[] = [];

/** Nothing for a signal that cannot be caught, or that reports a fault of the engine itself. */
function catchableSignalName(signal: number): string | undefined {
  const { signals } = process.getBuiltinModule('node:os').constants;
  const name = Object.entries(signals).find(([, number]) => number === signal)?.[0];
  return name && !/^SIG(KILL|STOP|SEGV|BUS|FPE|ILL)$/.test(name) ? name : undefined;
}

/** Node ignores these, so that the write that raised one fails instead. Without a listener they would end the process. */
const isIgnoredByNode = (name: string): boolean => name === 'SIGPIPE' || name === 'SIGXFSZ';

function ignoreSignal(): void {}

/** Each time the signal comes, the threads in the queue wake. */
export function catchSignal(signal: number, queue: ThreadQueue): void {
  const name = catchableSignalName(signal);
  if (!name || signalListeners.has(signal)) return;
  const listener = (): void => {
    caughtSignals.push(signal);
    wakeAll(queue);
  };
  signalListeners.set(signal, listener);
  process.on(name, listener);
  if (isIgnoredByNode(name) && !process.listeners(name as NodeJS.Signals).includes(ignoreSignal))
    process.on(name, ignoreSignal);
}

export function releaseSignal(signal: number): void {
  const listener = signalListeners.get(signal);
  if (listener) process.off(catchableSignalName(signal)!, listener);
  signalListeners.delete(signal);
}

export function takeCaughtSignal(): number | undefined {
  return caughtSignals.shift();
}

/** Raises the signal with nothing to catch it. If the process lives on, as after SIGCHLD, the signal is caught again. */
export function takeDefaultAction(signal: number): void {
  const [name, listener] = [catchableSignalName(signal)!, signalListeners.get(signal)];
  // JavaScript's own listeners have had the signal, and it is for them to end the process.
  if (process.listenerCount(name) > (listener ? 1 : 0)) return;
  flushOut();
  if (listener) process.off(name, listener);
  process.kill(process.pid, signal);
  if (listener) process.on(name, listener);
}
