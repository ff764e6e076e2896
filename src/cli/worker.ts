// The thread in which `cjts run` runs a program.
import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { constants, runInThisContext } from 'node:vm';
import { parentPort, workerData } from 'node:worker_threads';
import { TraceMap, traceSegment } from '@jridgewell/trace-mapping';
import { writeAllBytes } from '../../common/write-all.ts';
import type { Frame, TraceHost } from '../../common/stack-frames.ts';
import { useProcessRelay, type ProcessRelay } from './process-relay.ts';
import type { ProgramInMemory, RunnableProgram } from './run.ts';

const IN_MEMORY = 'cjts-program';

function frameFinder({ map, functions }: RunnableProgram, filename: string): TraceHost['cjtsFrameAt'] {
  let positions: TraceMap | undefined;
  return (generatedFile, generatedLine, column): Frame | undefined => {
    if (generatedFile !== filename) return undefined;
    positions ??= new TraceMap(map);
    const segment = traceSegment(positions, generatedLine - 1, column - 1);
    // At the start of a line that has no source, esbuild repeats the mapping of the line before.
    if (!segment || segment.length === 1 || segment[0] === 0) return undefined;
    const [file, line] = [positions.sources[segment[1]]!, segment[2] + 1];
    const range = functions.find((each) => each.file === file && each.firstLine <= line && line <= each.lastLine);
    return range?.isHidden ? undefined : [range?.owner ?? '', range?.name ?? '<initializer>', file, String(line)];
  };
}

Error.stackTraceLimit = 64;
useProcessRelay(workerData as ProcessRelay);

// A worker's streams go through the main thread, so what JavaScript prints would lose its place among Cangjie's output.
for (const [descriptor, stream] of [
  [1, process.stdout],
  [2, process.stderr],
] as const) {
  stream._writev = (chunks, done) => {
    for (const { chunk, encoding } of chunks) writeAllBytes(fs, descriptor, Buffer.from(chunk, encoding));
    done();
  };
}

async function runInMemory({ code, imports, entry }: ProgramInMemory): Promise<void> {
  // Node calls this way of importing experimental, which is not the program's concern.
  if (imports.length > 0) process.removeAllListeners('warning');
  // Imports as a module in the place of the first source would.
  const options = { filename: entry, importModuleDynamically: constants.USE_MAIN_CONTEXT_DEFAULT_LOADER };
  const load = async (specifier: string): Promise<[string, object]> => [
    specifier,
    { __esModule: true, ...(await runInThisContext(`import(${JSON.stringify(specifier)})`, options)) },
  ];
  const modules = new Map(await Promise.all(imports.map(load)));
  // The code is CommonJS, so it can run as a function, under a name that its frames are known by.
  runInThisContext(`(require) => {\n${code}\n}`, { filename: IN_MEMORY, lineOffset: -1 })((specifier: string) =>
    modules.get(specifier),
  );
}

parentPort!.once('message', async (program: RunnableProgram) => {
  const filename = 'file' in program ? pathToFileURL(program.file).href : IN_MEMORY;
  (globalThis as TraceHost).cjtsFrameAt = frameFinder(program, filename);
  try {
    await ('file' in program ? import(filename) : runInMemory(program));
  } catch (error) {
    // As a rejection, a value that is not an Error would reach the main thread reworded.
    process.nextTick(() => {
      throw error;
    });
  }
});
