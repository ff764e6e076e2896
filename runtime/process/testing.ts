// What the test framework needs of its host.
import { isOutputRedirected } from './host.ts';

export function testClock(): number {
  return performance.now() * 1e6;
}

export function wantsColors(): boolean {
  return !!globalThis.process && !process.env?.NO_COLOR && !isOutputRedirected();
}

const keptResult: unknown[] = [];

export function keepResult(result: unknown): void {
  keptResult[0] = result;
}
