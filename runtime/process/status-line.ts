// A line at the foot of the terminal that says what is running. It gives way to anything else that is written.
import { writeTo } from './host.ts';
import { deliverOutputBy, flushOut } from './output.ts';

let isStatusShown = false;
let isLineUnfinished = false;

export function isTerminalStream(descriptor: number): boolean {
  return !!globalThis.process?.getBuiltinModule?.('node:tty').isatty(descriptor) && process.env.TERM !== 'dumb';
}

function eraseStatus(): void {
  if (isStatusShown) writeTo(2, '\r\x1b[K');
  isStatusShown = false;
}

function writeOverStatus(descriptor: number, text: string): void {
  eraseStatus();
  writeTo(descriptor, text);
  if (text && isTerminalStream(descriptor)) isLineUnfinished = !text.endsWith('\n');
}

/** Leaves the cursor at the start of an empty line. */
export function clearStatusLine(): void {
  flushOut();
  eraseStatus();
  if (isLineUnfinished) writeTo(2, '\n');
  isLineUnfinished = false;
}

export function showStatusLine(text: string): void {
  clearStatusLine();
  deliverOutputBy(writeOverStatus);
  // Wrapping is off meanwhile, since only one row can be erased.
  writeTo(2, `\x1b[?7l${text}\x1b[?7h`);
  isStatusShown = true;
}
