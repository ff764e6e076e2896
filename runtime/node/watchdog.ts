// Ends a test program that is stuck. Only another thread can tell that it is, and only the inspector lets that thread
// interrupt this one.
import type { Worker } from 'node:worker_threads';
import { exitHost, nodeFs } from '../process/host.ts';
import { flushOut, releaseOutput, writeOut } from '../process/output.ts';

const WATCHDOG_CODE = `
  let timer;
  process.getBuiltinModule('node:worker_threads').parentPort.on('message', (milliseconds) => {
    clearTimeout(timer);
    if (milliseconds > 0) timer = setTimeout(() => {
      const session = new (process.getBuiltinModule('node:inspector').Session)();
      session.connectToMainThread();
      session.post('Runtime.evaluate', { expression: 'cjtsAbandonTests()' });
      session.disconnect();
    }, milliseconds);
  });`;

/** A timer cannot be set for longer. */
const LONGEST_WAIT = 2147483647;

let watchdog: Worker | undefined;

export function armWatchdog(nanoseconds: number, text: string): void {
  const cjtsAbandonTests = (): never => {
    writeOut(releaseOutput() + text);
    flushOut();
    // Node would announce that it waits for a debugger, which is about to leave anyway.
    nodeFs()!.closeSync(2);
    return exitHost(1);
  };
  Object.assign(globalThis, { cjtsAbandonTests });
  watchdog ??= new (process.getBuiltinModule('node:worker_threads').Worker)(WATCHDOG_CODE, {
    eval: true,
    execArgv: [],
  });
  watchdog.unref();
  watchdog.postMessage(Math.min(nanoseconds / 1e6, LONGEST_WAIT));
}

export function disarmWatchdog(): void {
  watchdog?.postMessage(0);
}
