import { once } from 'node:events';
import type { FunctionRange } from '../emit/function-ranges.ts';
import { startLargeStackWorker } from '../large-stack/start-worker.ts';
import type { BuiltProgram } from '../project/build/program-files.ts';

export interface ProgramInMemory {
  code: string;
  map: string;
  functions: FunctionRange[];
  /** The modules that the code requires, and the file from which they are resolved. */
  imports: string[];
  entry: string;
}

export type RunnableProgram = ProgramInMemory | BuiltProgram;

/** Resolves to the program's exit code. It reads and writes the standard descriptors itself. */
export async function runProgram(program: RunnableProgram, argv: string[], env?: NodeJS.ProcessEnv): Promise<number> {
  const worker = startLargeStackWorker('worker.js', { argv, env, workerData: program });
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
