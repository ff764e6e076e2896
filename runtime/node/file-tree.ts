// Operations on the names in a file system, and what those name.
import { fromSystemPath, systemCall, systemCallSucceeds, systemPath } from './system-calls.ts';

const AS_BYTES = { encoding: 'buffer' } as const;

/** The type and permission bits. */
export function pathMode(path: string, followLink: boolean): number | undefined {
  return systemCall((fs) => (followLink ? fs.statSync : fs.lstatSync)(systemPath(path)).mode);
}

export function pathSize(path: string): number | undefined {
  return systemCall((fs) => fs.lstatSync(systemPath(path)).size);
}

/** Equal for the names of one file. */
export function pathIdentity(path: string): string | undefined {
  const status = systemCall((fs) => fs.lstatSync(systemPath(path), { bigint: true }));
  return status && `${status.dev}:${status.ino}`;
}

/** In whole seconds since the epoch. */
export function pathTime(path: string, which: 'atimeMs' | 'ctimeMs' | 'mtimeMs'): number | undefined {
  return systemCall((fs) => Math.floor(fs.statSync(systemPath(path))[which] / 1000));
}

export function pathAllows(path: string, access: number): boolean {
  return systemCallSucceeds((fs) => fs.accessSync(systemPath(path), access));
}

export function pathSetMode(path: string, mode: number): boolean {
  return systemCallSucceeds((fs) => fs.chmodSync(systemPath(path), mode & 0o7777));
}

export function pathResolve(path: string): string | undefined {
  return systemCall((fs) => fromSystemPath(fs.realpathSync.native(systemPath(path), AS_BYTES)));
}

export function pathRename(from: string, to: string): boolean {
  return systemCallSucceeds((fs) => fs.renameSync(systemPath(from), systemPath(to)));
}

export function pathRemove(path: string, isDirectory: boolean): boolean {
  return systemCallSucceeds((fs) => (isDirectory ? fs.rmdirSync : fs.unlinkSync)(systemPath(path)));
}

export function fileCopy(from: string, to: string): boolean {
  return systemCallSucceeds((fs) => fs.copyFileSync(systemPath(from), systemPath(to)));
}

export function fileContent(path: string): Uint8Array | undefined {
  // A Buffer may share a pool, and its `slice` does not copy.
  return systemCall((fs) => new Uint8Array(fs.readFileSync(systemPath(path))));
}

export function directoryCreate(path: string, permissions: number): boolean {
  return systemCallSucceeds((fs) => fs.mkdirSync(systemPath(path), permissions));
}

export function directoryNames(path: string): string[] | undefined {
  return systemCall((fs) => fs.readdirSync(systemPath(path), AS_BYTES).map(fromSystemPath));
}

export function linkCreate(link: string, target: string, isSymbolic: boolean): boolean {
  return systemCallSucceeds((fs) => (isSymbolic ? fs.symlinkSync : fs.linkSync)(systemPath(target), systemPath(link)));
}

export function linkTarget(link: string): string | undefined {
  return systemCall((fs) => fromSystemPath(fs.readlinkSync(systemPath(link), AS_BYTES)));
}

export function temporarySuffix(): string {
  return process.getBuiltinModule('node:crypto').randomBytes(6).toString('base64url').replace(/[-_]/g, '0').slice(0, 6);
}

export function pathSetOwner(path: string, owner: number, group: number, followLink: boolean): boolean {
  return systemCallSucceeds((fs) => (followLink ? fs.chownSync : fs.lchownSync)(systemPath(path), owner, group));
}
