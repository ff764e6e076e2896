import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { FunctionRange } from '../emit/function-ranges.ts';

export interface RunnableProgram {
  code: string;
  map: string;
  functions: FunctionRange[];
  /** The modules that the code requires, and the file from which they are resolved. */
  imports: string[];
  entry: string;
}

/** Node's main thread overflows at about 10,000 calls, and only a worker can be given a larger stack. */
const STACK_MEGABYTES = 256;

/** Resolves to the program's exit code. It reads and writes the standard descriptors itself. */
export async function runProgram(program: RunnableProgram, argv: string[]): Promise<number> {
  const worker = new Worker(new URL('worker.js', import.meta.url), {
    argv,
    workerData: program,
    resourceLimits: { stackSizeMb: STACK_MEGABYTES },
    // Left alone, Node would open its own streams on the descriptors and make them non-blocking.
    stdout: true,
    stderr: true,
  });
  try {
    const [code] = await once(worker, 'exit');
    return code;
  } catch (error) {
    const isOutOfMemory = (error as NodeJS.ErrnoException | undefined)?.code === 'ERR_WORKER_OUT_OF_MEMORY';
    // Any other comes from a module that cannot be loaded, or from a callback that ran after `main`.
    console.error(`An exception has occurred:\n${isOutOfMemory ? 'OutOfMemoryError' : error}`);
    return 1;
  }
}
