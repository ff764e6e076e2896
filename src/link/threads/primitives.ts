// What the functions of the runtime mean to threads.

import type { RuntimeName } from '#generated/runtime-names';
import type { Linked } from '../linked.ts';

/** It waits for an event of Node, which only comes once the scheduler has returned to the event loop. */
export const waitsForHost = (name: string): boolean => /^waitTo[A-Z]/.test(name);

export const isWaitingPrimitive = (name: string): boolean =>
  name === 'waitInQueue' || name === 'awaitPromise' || waitsForHost(name);

/**
 * What stands for a read of standard input in a program that has a scheduler, and lets other threads run meanwhile. A library
 * has none, since each export that reads would then return a Promise.
 */
export function waitingFormOf(name: string, { entryPoints }: Linked): RuntimeName | undefined {
  if (!entryPoints.main) return undefined;
  return name === 'readInputLine'
    ? 'readInputLineInSteps'
    : name === 'readInputBytes'
      ? 'readInputBytesInSteps'
      : undefined;
}

export const endsProgram = (name: string): boolean => name === 'exitProcess';

export const writesOutput = (name: string): boolean =>
  /^(writeOut|writeErr|flushOut|holdOutput|releaseOutput)$/.test(name);
