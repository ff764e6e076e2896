// The surroundings of this process.
import { flushOut } from '../process/output.ts';
import { decodeUtf8, encodeUtf8 } from '../text/utf8.ts';
import { systemCall } from './system-calls.ts';

export function environmentGet(name: string): string | undefined {
  const value = process.env[decodeUtf8(name)];
  // `process.env` inherits from Object.
  return typeof value === 'string' ? encodeUtf8(value) : undefined;
}

export function environmentSet(name: string, value: string): void {
  process.env[decodeUtf8(name)] = decodeUtf8(value);
}

export function environmentRemove(name: string): void {
  Reflect.deleteProperty(process.env, decodeUtf8(name));
}

export function environmentNames(): string[] {
  return Object.keys(process.env).map(encodeUtf8);
}

export function hostWorkingDirectory(): string | undefined {
  return systemCall(() => encodeUtf8(process.cwd()));
}

export function hostHomeDirectory(): string | undefined {
  return systemCall(() => encodeUtf8(process.getBuiltinModule('node:os').homedir()));
}

export function hostProcessId(): number {
  return process.pid;
}

/** The script stands for the program, as if it were the executable. */
export function hostCommandLine(): string[] {
  return process.argv.slice(process.argv.length > 1 ? 1 : 0).map(encodeUtf8);
}

export function whenHostExits(action: () => void): void {
  process.once('exit', () => {
    action();
    flushOut();
  });
}
