// What ../process/host.ts is to Node.
import type * as host from '../process/host.ts';
import { decodeUtf8 } from '../text/utf8.ts';

export const nodeFs: typeof host.nodeFs = () => undefined;
export const isOutputRedirected: typeof host.isOutputRedirected = () => false;
export const hostArguments: typeof host.hostArguments = () => [];
export const setExitCode: typeof host.setExitCode = () => {};

export function writeTo(descriptor: number, text: string): void {
  (descriptor === 1 ? console.log : console.error)(decodeUtf8(text).replace(/\n$/, ''));
}

/** Code that reaches this is refused when it is imported. */
export function exitHost(): never {
  throw new Error('a page cannot exit');
}
