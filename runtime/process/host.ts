// All that a program needs of its host to start, print and end. This one works under Node, and falls back on the console
// elsewhere. For the browser target, the build puts ../browser/host.ts in its place.
import { writeAllBytes } from '../../common/write-all.ts';
import { decodeUtf8 } from '../text/utf8.ts';

/** Nothing in a browser. No import names the module, so bundlers leave it alone. */
export function nodeFs(): typeof import('node:fs') | undefined {
  return globalThis.process?.getBuiltinModule?.('node:fs');
}

export function writeTo(descriptor: number, text: string): void {
  const fs = nodeFs();
  if (!fs) return (descriptor === 1 ? console.log : console.error)(decodeUtf8(text).replace(/\n$/, ''));
  writeAllBytes(fs, descriptor, Buffer.from(text, 'latin1'));
}

export function isOutputRedirected(): boolean {
  return nodeFs()?.fstatSync(1).isCharacterDevice() === false;
}

export function hostArguments(): string[] {
  return globalThis.process?.argv.slice(2) ?? [];
}

export function setExitCode(code: number): void {
  if (globalThis.process) process.exitCode = code;
}

export function exitHost(code: number): never {
  return process.exit(code);
}
