// The phases recurse over the program, and a long chain of operators is a deep tree. Node's main thread has room for
// about a thousand levels; only a worker can be given more. Starting one is slow, so it is the second attempt.
import { once } from 'node:events';
import type { SharedOptions, SharedResult } from '../driver/options.ts';
import { startLargeStackWorker } from './start-worker.ts';

export async function compileOnLargeStack(options: SharedOptions): Promise<SharedResult> {
  const worker = startLargeStackWorker('compile-worker.js', {
    // A tree too deep for this stack is too deep to copy.
    workerData: { ...options, cache: undefined },
    // The host's options, such as `--input-type`, may not apply to a file.
    execArgv: [],
  });
  try {
    const [result] = await once(worker, 'message');
    return result;
  } finally {
    await worker.terminate();
  }
}
