import { Worker, type WorkerOptions } from 'node:worker_threads';

/** Node's main thread overflows at about 10,000 calls, and only a worker can be given a larger stack. */
const STACK_MEGABYTES = 256;

/** `script` is one of the files in dist. */
export function startLargeStackWorker(script: string, options: WorkerOptions): Worker {
  return new Worker(new URL(script, import.meta.url), {
    ...options,
    resourceLimits: { stackSizeMb: STACK_MEGABYTES },
    // Left alone, Node would open its own streams on the descriptors and make them non-blocking.
    stdout: true,
    stderr: true,
  });
}
