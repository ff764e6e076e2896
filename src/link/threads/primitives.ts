// What the functions of the runtime mean to threads. Any that is not named here touches only its arguments.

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

const CLOCKS = /Clock|^monotonic/;
const SCHEDULER = /^(currentRecord|liveRecords|spawnRecord|recordField|setRecordField|placeOfThread)$|ThreadCount$/;
const QUEUES = /^(hasWaiters|wakeFirst|wakeAll|startThread|replayEnding)$/;
const SYSTEM = /^(file|path|directory|link|child|environment|socket)[A-Z]|^(awaitChildEvents|signalProcess|readInput)/;
const MEMORY = /^(weakTarget|heapStatistic|collectionTotal)$/;
const FOREIGN_CODE = /^(js|c)[A-Z]|^(toJs|fromJs|whenHostExits)$/;

/** Whether it deals with state outside the program's own objects, which every thread can reach. */
export function touchesOutside(name: string): boolean {
  return (
    isWaitingPrimitive(name) ||
    [CLOCKS, SCHEDULER, QUEUES, SYSTEM, MEMORY, FOREIGN_CODE].some((names) => names.test(name))
  );
}

export const endsProgram = (name: string): boolean => name === 'exitProcess';

export const writesOutput = (name: string): boolean =>
  /^(writeOut|writeErr|flushOut|holdOutput|releaseOutput)$/.test(name);
