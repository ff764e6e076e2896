import { currentRecord, liveRecords, liveThreads } from './records.ts';

export function liveThreadCount(): number {
  // The main thread has no record until one is asked for.
  currentRecord();
  return liveThreads.size;
}

export function blockedThreadCount(): number {
  return liveRecords().filter(({ state }) => state === 'Pending').length;
}
