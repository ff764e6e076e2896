// Starting and ending a program.
import { asFault } from '../errors/faults.ts';
import { exitHost, hostArguments, setExitCode } from './host.ts';
import type { Int64 } from '../numbers/integers.ts';
import { flushOut, writeErr } from './output.ts';
import { describeFrames } from '../errors/traces.ts';
import { encodeUtf8 } from '../text/utf8.ts';

const exitCodeOf = (value: Int64): number => Number(BigInt(value) & 255n);

export function programArguments(): string[] {
  return hostArguments().map(encodeUtf8);
}

export function exitProcess(code: Int64): never {
  flushOut();
  return exitHost(exitCodeOf(code));
}

/** `report` prints a Cangjie exception; a program that throws none has no need of it. */
export function runMain(main: () => Int64 | void, report?: (thrown: unknown) => void): void {
  let code = 1;
  try {
    code = exitCodeOf(main() ?? 0);
  } catch (thrown) {
    if (thrown instanceof Error) {
      const fault = asFault(thrown);
      writeErr(
        `An exception has occurred:\n${fault.name}${fault.message && `: ${fault.message}`}\n${describeFrames(fault)}`,
      );
    } else report!(thrown);
  } finally {
    flushOut();
  }
  setExitCode(code);
}
