// Output is written synchronously, so nothing is lost at exit, and in large pieces unless a terminal is watching.
import { isOutputRedirected, writeTo } from './host.ts';

let unwrittenOutput = '';
let bufferLimit: number | undefined;

export function flushOut(): void {
  if (unwrittenOutput) writeTo(1, unwrittenOutput);
  unwrittenOutput = '';
}

export function writeOut(text: string): void {
  bufferLimit ??= isOutputRedirected() ? 65536 : 0;
  unwrittenOutput += text;
  if (unwrittenOutput.length > bufferLimit && (bufferLimit > 0 || text.endsWith('\n'))) flushOut();
}

export function writeErr(text: string): void {
  flushOut();
  writeTo(2, text);
}
