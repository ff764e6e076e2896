// The descriptors of std.posix. They are the system's own, so C and std.fs can share them. What Node has no call for goes to libc.
import type { Int64 } from '../numbers/integers.ts';
import { flushOut } from '../process/output.ts';
import { cFunction } from './c/calls.ts';
import { bytesOfC } from './c/memory.ts';
import { systemCall, systemCallSucceeds, systemPath } from './system-calls.ts';

type Transfer = (descriptor: number, bytes: Buffer, start: number, size: number, position: number | null) => number;

/** Linux moves no more in one call. */
const LARGEST_TRANSFER = 0x7ffff000;
const CLOSE_ON_EXEC = 0x80000;

export function fileOpenWithFlags(path: string, flags: number, permissions: number): number | undefined {
  return systemCall((fs) => fs.openSync(systemPath(path), flags, permissions & 0o7777));
}

/** Whether it is one of the pipes and event descriptors of Node's event loops, which abort the process if they lose one. */
function isReservedByNode(descriptor: number): boolean {
  if (descriptor <= 2) return false;
  const isReserved = systemCall((fs) => {
    if (!/^(anon_inode|pipe):/.test(fs.readlinkSync(`/proc/self/fd/${descriptor}`))) return false;
    const flags = /^flags:\s*(\d+)/m.exec(fs.readFileSync(`/proc/self/fdinfo/${descriptor}`, 'latin1'))?.[1];
    return (parseInt(flags ?? '0', 8) & CLOSE_ON_EXEC) !== 0;
  });
  return isReserved ?? false;
}

export function fileCloseUnlessReserved(descriptor: number): boolean {
  flushOut();
  return !isReservedByNode(descriptor) && systemCallSucceeds((fs) => fs.closeSync(descriptor));
}

function transferAtAddress(
  direction: 'readSync' | 'writeSync',
  descriptor: number,
  address: Int64,
  size: Int64,
  position: number | undefined,
): number | undefined {
  // To Node, a negative position means the descriptor's own offset.
  if ((position ?? 0) < 0 || (address === 0 && size > 0)) return undefined;
  const bytes = size === 0 ? Buffer.alloc(0) : bytesOfC(address, Math.min(Number(size), LARGEST_TRANSFER));
  // The descriptor may be standard output, or the input that a prompt asks for.
  flushOut();
  return systemCall((fs) => {
    // Node reads nothing without looking at the descriptor.
    if (size === 0) fs.fstatSync(descriptor);
    const transfer: Transfer = fs[direction];
    return transfer(descriptor, bytes, 0, bytes.length, position ?? null);
  });
}

export function fileReadToAddress(
  descriptor: number,
  address: Int64,
  size: Int64,
  position: number | undefined,
): number | undefined {
  return transferAtAddress('readSync', descriptor, address, size, position);
}

export function fileWriteFromAddress(
  descriptor: number,
  address: Int64,
  size: Int64,
  position: number | undefined,
): number | undefined {
  return transferAtAddress('writeSync', descriptor, address, size, position);
}

export function fileSeek(descriptor: number, offset: Int64, whence: number): Int64 {
  return cFunction('lseek', '["int64",["int32","int64","int32"]]')(descriptor, offset, whence) as Int64;
}

export function fileDuplicate(descriptor: number): number {
  return cFunction('dup', '["int32",["int32"]]')(descriptor) as number;
}

export function fileDuplicateOnto(descriptor: number, target: number): number {
  return isReservedByNode(target)
    ? -1
    : (cFunction('dup2', '["int32",["int32","int32"]]')(descriptor, target) as number);
}

export function fileIsTerminal(descriptor: number): boolean {
  return process.getBuiltinModule('node:tty').isatty(descriptor);
}

export function fileSetMode(descriptor: number, mode: number): boolean {
  return systemCallSucceeds((fs) => fs.fchmodSync(descriptor, mode & 0o7777));
}

export function fileSetOwner(descriptor: number, owner: number, group: number): boolean {
  return systemCallSucceeds((fs) => fs.fchownSync(descriptor, owner, group));
}
