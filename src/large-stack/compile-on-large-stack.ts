// The phases recurse over the program, and a long chain of operators is a deep tree. Node's main thread has room for
// about a thousand levels; only a worker can be given more. Starting one is slow, so it is the second attempt.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { SharedOptions, SharedResult } from '../options.ts';

const STACK_MEGABYTES = 256;

export async function compileOnLargeStack(options: SharedOptions): Promise<SharedResult> {
  const worker = new Worker(new URL('compile-worker.js', import.meta.url), {
    // A tree too deep for this stack is too deep to copy.
    workerData: { ...options, cache: undefined },
    resourceLimits: { stackSizeMb: STACK_MEGABYTES },
    // The host's options, such as `--input-type`, may not apply to a file.
    execArgv: [],
    // Left alone, Node would open its own streams on the descriptors and make them non-blocking.
    stdout: true,
    stderr: true,
  });
  try {
    const [result] = await once(worker, 'message');
    return result;
  } finally {
    await worker.terminate();
  }
}
