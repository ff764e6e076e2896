// Standard input, read synchronously through one buffer that every reader shares. With threads, ../threads/input.ts fills it.
import { nodeFs } from './host.ts';
import { flushOut } from './output.ts';
import { stringFromBytes } from '../text/strings.ts';

const STDIN = 0;
const BLOCK_SIZE = 65536;
const RETRY_MILLISECONDS = 5;

let unreadInput = '';
let inputPosition = 0;

/** Empty at the end of input, and on a host that has no standard input. */
export function readInputBlock(): string {
  const block = new Uint8Array(BLOCK_SIZE);
  for (;;) {
    try {
      return stringFromBytes(block.subarray(0, nodeFs()?.readSync(STDIN, block, 0, BLOCK_SIZE, null) ?? 0));
    } catch (error) {
      const { code } = error as { code?: string };
      if (code === 'EOF' || code === 'EBADF') return '';
      if (code !== 'EAGAIN') throw error;
      // A non-blocking terminal or pipe has nothing yet.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MILLISECONDS);
    }
  }
}

function hasInput(readBlock: () => string): boolean {
  if (inputPosition < unreadInput.length) return true;
  // A prompt must show before the program waits for the answer.
  flushOut();
  unreadInput = readBlock();
  inputPosition = 0;
  return unreadInput !== '';
}

export const hasUnreadInput = (): boolean => inputPosition < unreadInput.length;
export const hasUnreadLine = (): boolean => unreadInput.includes('\n', inputPosition);

/** Up to `limit` bytes; empty at the end of input. */
export function readInputBytes(limit: number, readBlock = readInputBlock): string {
  if (!hasInput(readBlock)) return '';
  const bytes = unreadInput.slice(inputPosition, inputPosition + limit);
  inputPosition += bytes.length;
  return bytes;
}

/** The next line without its line feed, or undefined at the end of input. */
export function readInputLine(readBlock = readInputBlock): string | undefined {
  if (!hasInput(readBlock)) return undefined;
  let line = '';
  do {
    const end = unreadInput.indexOf('\n', inputPosition);
    if (end >= 0) {
      line += unreadInput.slice(inputPosition, end);
      inputPosition = end + 1;
      break;
    }
    line += readInputBytes(BLOCK_SIZE, readBlock);
  } while (hasInput(readBlock));
  return line;
}
