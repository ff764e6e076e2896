// Waiting with no other thread to run: for a time, or for ever.
import { exitHost } from '../process/host.ts';
import { flushOut, writeErr } from '../process/output.ts';
import { describeFrames } from '../errors/traces.ts';
import { currentRecord, liveThreads, placeOfThread, threadClock, type ThreadQueue } from './records.ts';

export function holdHostUntil(deadline: number): void {
  flushOut();
  // A page may not block, so there this spins.
  const cell = globalThis.process && new Int32Array(new SharedArrayBuffer(4));
  for (let left; (left = deadline - threadClock()) > 0;) if (cell) Atomics.wait(cell, 0, 0, left);
}

const LISTED_THREADS = 20;

export function reportDeadlock(): never {
  const waiting = [...liveThreads].filter(({ waitsFor }) => waitsFor);
  const lines = waiting.slice(0, LISTED_THREADS).map((record) => {
    const { id, name, waitsFor } = record;
    const title = `thread ${id}${name ? ` "${name}"` : id === 1 ? ' (main)' : ''}`;
    return `${title} waits for ${waitsFor}\n${describeFrames(placeOfThread(record))}`;
  });
  if (waiting.length > LISTED_THREADS) lines.push(`and ${waiting.length - LISTED_THREADS} more threads\n`);
  writeErr(`Deadlock: every thread is blocked.\n${lines.join('')}`);
  return exitHost(1);
}

/** Stands for `waitInQueue` in a program of one thread, where only time can end a wait. */
export function waitAlone(_queue: ThreadQueue, deadline: number, what: string): boolean {
  if (deadline === Infinity) {
    currentRecord().waitsFor = what;
    reportDeadlock();
  }
  holdHostUntil(deadline);
  return false;
}
