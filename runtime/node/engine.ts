// What V8 tells of its heap and its work.
import type { Session } from 'node:inspector';
import type { GCProfiler } from 'node:v8';
import { decodeUtf8 } from '../text/utf8.ts';
import { systemCallSucceeds, systemPath } from './system-calls.ts';

export interface CollectionLog {
  profiler: GCProfiler;
  totals: Record<'count' | 'microseconds' | 'freedBytes', number>;
}

let collectNow: (() => void) | undefined;
let profilingSession: Session | undefined;

export function collectGarbage(): void {
  // The flag takes effect in contexts that are made after it is set.
  process.getBuiltinModule('node:v8').setFlagsFromString('--expose-gc');
  (collectNow ??= process.getBuiltinModule('node:vm').runInNewContext('gc') as () => void)();
}

export function heapStatistic(name: 'used_heap_size' | 'total_physical_size' | 'heap_size_limit'): number {
  return process.getBuiltinModule('node:v8').getHeapStatistics()[name];
}

export function hostProcessorCount(): number {
  return process.getBuiltinModule('node:os').availableParallelism();
}

export function startCollectionLog(): CollectionLog {
  const profiler = new (process.getBuiltinModule('node:v8').GCProfiler)();
  profiler.start();
  return { profiler, totals: { count: 0, microseconds: 0, freedBytes: 0 } };
}

export function collectionTotal({ profiler, totals }: CollectionLog, name: keyof CollectionLog['totals']): number {
  for (const { cost, beforeGC, afterGC } of profiler.stop().statistics) {
    totals.count++;
    totals.microseconds += cost;
    totals.freedBytes += Math.max(0, beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize);
  }
  profiler.start();
  return Math.round(totals[name]);
}

export function saveHeapSnapshot(path: string): boolean {
  return systemCallSucceeds(() => process.getBuiltinModule('node:v8').writeHeapSnapshot(decodeUtf8(path)));
}

export function isProfiling(): boolean {
  return profilingSession !== undefined;
}

export function startProfile(): void {
  profilingSession = new (process.getBuiltinModule('node:inspector').Session)();
  profilingSession.connect();
  profilingSession.post('Profiler.enable');
  profilingSession.post('Profiler.start');
}

export function saveProfile(path: string): boolean {
  let text = '';
  // A session with its own thread answers before `post` returns.
  profilingSession!.post('Profiler.stop', (_, { profile }) => (text = JSON.stringify(profile)));
  profilingSession!.disconnect();
  profilingSession = undefined;
  return systemCallSucceeds((fs) => fs.writeFileSync(systemPath(path), text));
}
