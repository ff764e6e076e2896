// Node cannot move a descriptor's own offset. So a transfer takes a position, or -1 for that offset.
import type { Int64 } from '../numbers/integers.ts';
import { systemCall, systemCallSucceeds, systemPath } from './system-calls.ts';

export function fileOpen(path: string, flags: string, permissions: number): number | undefined {
  return systemCall((fs) => {
    const nativeFlags = flags === 'rw' ? fs.constants.O_RDWR | fs.constants.O_CREAT : flags;
    return fs.openSync(systemPath(path), nativeFlags, permissions);
  });
}

export function fileClose(descriptor: number): boolean {
  return systemCallSucceeds((fs) => fs.closeSync(descriptor));
}

export function fileRead(descriptor: number, buffer: Uint8Array, position: Int64): number | undefined {
  return systemCall((fs) => fs.readSync(descriptor, buffer, 0, buffer.length, position));
}

export function fileWrite(descriptor: number, bytes: Uint8Array, position: Int64): boolean {
  return systemCallSucceeds((fs) => {
    for (let done = 0; done < bytes.length;) {
      done += fs.writeSync(descriptor, bytes, done, bytes.length - done, position < 0 ? null : Number(position) + done);
    }
  });
}

/** Nothing for a pipe, a socket or a terminal, which have no positions. */
export function fileLength(descriptor: number): number | undefined {
  const status = systemCall((fs) => fs.fstatSync(descriptor));
  if (status?.isFIFO() || status?.isSocket()) return undefined;
  return status?.isCharacterDevice() && process.getBuiltinModule('node:tty').isatty(descriptor)
    ? undefined
    : status?.size;
}

export function fileTruncate(descriptor: number, length: Int64): boolean {
  return systemCallSucceeds((fs) => fs.ftruncateSync(descriptor, Number(length)));
}
