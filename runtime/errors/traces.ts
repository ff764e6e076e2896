import type { Frame, TraceHost } from '../../common/stack-frames.ts';
import { encodeUtf8 } from '../text/utf8.ts';

export function captureTrace(): Error {
  return new Error();
}

function framesOf(trace: Error): Frame[] {
  const { cjtsFrameAt } = globalThis as TraceHost;
  return [...(trace.stack ?? '').matchAll(/^ +at (?:(.*?) \()?((?!node:).*):(\d+):(\d+)\)?$/gm)].flatMap(
    ([, name, file, line, column]) => {
      const frame = cjtsFrameAt ? cjtsFrameAt(file, +line, +column) : ['', name ?? '', file, line];
      return frame && !file.includes('(node:') ? [frame.map(encodeUtf8) as Frame] : [];
    },
  );
}

export function traceFrames(trace: Error): string[] {
  return framesOf(trace).flat();
}

export function describeFrames(trace: Error): string {
  return framesOf(trace)
    .map(([owner, name, file, line]) => `\t at ${owner && `${owner}::`}${name}(${file}:${line})\n`)
    .join('');
}
