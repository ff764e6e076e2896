import { once } from 'node:events';
import type { Worker } from 'node:worker_threads';
import type { FunctionRange } from '../../common/stack-frames.ts';
import { startLargeStackWorker } from '../node-host/start-worker.ts';
import type { BuiltProgram } from '../project/build/program-files.ts';
import { serveProcessRelay } from './process-relay.ts';

export interface ProgramInMemory {
  code: string;
  map: string;
  functions: FunctionRange[];
  /** The modules that the code requires, and the file from which they are resolved. */
  imports: string[];
  entry: string;
}

export type RunnableProgram = ProgramInMemory | BuiltProgram;

async function exitCodeOf(worker: Worker): Promise<number> {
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

/** Resolves to the program's exit code, or to 1 if `build` gives none. Its thread starts up while it is being built. */
export async function runWhenBuilt(
  argv: string[],
  env: NodeJS.ProcessEnv | undefined,
  build: () => Promise<RunnableProgram | undefined>,
): Promise<number> {
  const { relay, stop } = serveProcessRelay();
  const transferList = [relay.requests, relay.signals];
  const worker = startLargeStackWorker('worker.cjs', { argv, env, workerData: relay, transferList });
  const exitCode = exitCodeOf(worker).finally(stop);
  let program: RunnableProgram | undefined;
  try {
    program = await build();
  } finally {
    if (program) worker.postMessage(program);
    else await worker.terminate();
  }
  return program ? exitCode : 1;
}

/** The program reads and writes the standard descriptors itself. */
export function runProgram(program: RunnableProgram, argv: string[], env?: NodeJS.ProcessEnv): Promise<number> {
  return runWhenBuilt(argv, env, async () => program);
}
