// What std.posix asks and changes about this process. What Node has no call for goes to /proc or to libc.
import { Fault } from '../errors/faults.ts';
import type { Int64 } from '../numbers/integers.ts';
import { decodeUtf8, encodeUtf8 } from '../text/utf8.ts';
import { cFunction } from './c/calls.ts';
import { cReadText } from './c/memory.ts';
import { systemCall, systemCallSucceeds } from './system-calls.ts';

export function environmentChangeDirectory(path: string): boolean {
  return systemCallSucceeds(() => process.chdir(decodeUtf8(path)));
}

/** Gives the mask before. */
export function environmentSwapUmask(mask: number): number {
  const before = systemCall(() => process.umask(mask));
  if (before === undefined) throw new Fault('IllegalStateException', 'a worker thread of Node cannot set the umask');
  return before;
}

export function environmentHostName(): string | undefined {
  return systemCall(() => encodeUtf8(process.getBuiltinModule('node:os').hostname()));
}

export function environmentLoginName(): string {
  return cReadText(cFunction('getlogin', '["int64",[]]')() as Int64);
}

export function environmentParentId(): number {
  return process.ppid;
}

export function environmentProcessGroup(pid: number): number | undefined {
  const status = systemCall((fs) => fs.readFileSync(`/proc/${pid || 'self'}/stat`, 'latin1'));
  // After the name, which is in parentheses and may contain anything, come the state, the parent and the group.
  return status === undefined ? undefined : Number(status.slice(status.lastIndexOf(') ') + 2).split(' ')[2]);
}

export function environmentSetProcessGroup(pid: number, group: number): number {
  return cFunction('setpgid', '["int32",["int32","int32"]]')(pid, group) as number;
}

export function environmentId(getter: 'getuid' | 'getgid'): number {
  return process[getter]!();
}

export function environmentSetId(setter: 'setuid' | 'setgid', id: number): boolean {
  return systemCallSucceeds(() => process[setter]!(id));
}

export function environmentGroups(): Uint32Array {
  return Uint32Array.from(process.getgroups!());
}

/** Gives the new niceness. */
export function environmentAddNiceness(increment: number): number | undefined {
  const os = process.getBuiltinModule('node:os');
  return systemCall(() => {
    os.setPriority(Math.max(-20, Math.min(19, os.getPriority() + increment)));
    return os.getPriority();
  });
}
