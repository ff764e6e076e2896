// What the test framework needs of its host.
import { adoptErrorsBy, Fault } from '../errors/faults.ts';
import { encodeUtf8 } from '../text/utf8.ts';
import { isOutputRedirected } from './host.ts';

export function testClock(): number {
  return performance.now() * 1e6;
}

export function wantsColors(): boolean {
  return !!globalThis.process && !process.env?.NO_COLOR && !isOutputRedirected();
}

/** From now on a JavaScript error is an `Error` of Cangjie, in any thread. Gives what `adoptErrorsBy` needs to undo that. */
export function adoptJavaScriptErrors(): unknown {
  return adoptErrorsBy(({ name, message, stack }) =>
    Object.assign(new Fault(encodeUtf8(name), encodeUtf8(message)), { stack }),
  );
}

const keptResult: unknown[] = [];

export function keepResult(result: unknown): void {
  keptResult[0] = result;
}
