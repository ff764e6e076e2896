// The thread in which `cjts run` runs a program.
import { runInThisContext } from 'node:vm';
import { workerData } from 'node:worker_threads';
import { TraceMap, traceSegment } from '@jridgewell/trace-mapping';
import type { Frame, TraceHost } from '../../runtime/traces.ts';
import type { RunnableProgram } from './run.ts';

const { code, map, functions } = workerData as RunnableProgram;
const filename = 'cjts-program';
let positions: TraceMap | undefined;

function frameAt(generatedFile: string, generatedLine: number, column: number): Frame | undefined {
  if (generatedFile !== filename) return undefined;
  positions ??= new TraceMap(map);
  const segment = traceSegment(positions, generatedLine - 1, column - 1);
  // At the start of a line that has no source, esbuild repeats the mapping of the line before.
  if (!segment || segment.length === 1 || segment[0] === 0) return undefined;
  const [file, line] = [positions.sources[segment[1]]!, segment[2] + 1];
  const range = functions.find((each) => each.file === file && each.firstLine <= line && line <= each.lastLine);
  return range?.isHidden ? undefined : [range?.owner ?? '', range?.name ?? '<initializer>', file, String(line)];
}

(globalThis as TraceHost).cjtsFrameAt = frameAt;
Error.stackTraceLimit = 64;
// The module imports and exports nothing, so it can run as a function, under a name that its frames are known by.
runInThisContext(`(() => {'use strict';\n${code}\n})()`, { filename, lineOffset: -1 });
