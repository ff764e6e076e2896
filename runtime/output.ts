// Output is written synchronously, so nothing is lost at exit, and in large pieces unless a terminal is watching.
import { decodeUtf8 } from './utf8.ts';

let unwrittenOutput = '';
let bufferLimit: number | undefined;

/** Nothing in a browser. No import names the module, so bundlers leave it alone. */
export function nodeFs(): typeof import('node:fs') | undefined {
  return globalThis.process?.getBuiltinModule?.('node:fs');
}

function writeTo(descriptor: number, text: string): void {
  const fs = nodeFs();
  if (!fs) return (descriptor === 1 ? console.log : console.error)(decodeUtf8(text).replace(/\n$/, ''));
  const bytes = Buffer.from(text, 'latin1');
  for (let done = 0; done < bytes.length;) {
    try {
      done += fs.writeSync(descriptor, bytes, done);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // The reader has gone, as `head` does once it has enough.
      if (code === 'EPIPE') process.exit(0);
      if (code !== 'EAGAIN') throw error;
    }
  }
}

export function flushOut(): void {
  if (unwrittenOutput) writeTo(1, unwrittenOutput);
  unwrittenOutput = '';
}

export function writeOut(text: string): void {
  bufferLimit ??= nodeFs()?.fstatSync(1).isCharacterDevice() === false ? 65536 : 0;
  unwrittenOutput += text;
  if (unwrittenOutput.length > bufferLimit && (bufferLimit > 0 || text.endsWith('\n'))) flushOut();
}

export function writeErr(text: string): void {
  flushOut();
  writeTo(2, text);
}
