// Output is written synchronously, so nothing is lost at exit, and in large pieces unless a terminal is watching.
import { isOutputRedirected, writeTo } from './host.ts';

let unwrittenOutput = '';
let bufferLimit: number | undefined;
let deliver = writeTo;
let heldOutput = '';

export function flushOut(): void {
  if (unwrittenOutput) deliver(1, unwrittenOutput);
  unwrittenOutput = '';
}

export function writeOut(text: string): void {
  bufferLimit ??= isOutputRedirected() ? 65536 : 0;
  unwrittenOutput += text;
  if (unwrittenOutput.length > bufferLimit && (bufferLimit > 0 || text.endsWith('\n'))) flushOut();
}

export function writeErr(text: string): void {
  flushOut();
  deliver(2, text);
}

/** Until `holdOutput` or `releaseOutput` is next called. Gives the function that delivered it before. */
export function deliverOutputBy(write: typeof writeTo): typeof writeTo {
  const before = deliver;
  deliver = write;
  return before;
}

/** Keeps what is written to either stream, until `releaseOutput` gives it. */
export function holdOutput(): void {
  flushOut();
  deliver = (_, text) => void (heldOutput += text);
}

export function releaseOutput(): string {
  flushOut();
  const held = heldOutput;
  heldOutput = '';
  deliver = writeTo;
  return held;
}
