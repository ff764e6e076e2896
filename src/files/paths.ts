import fs from 'node:fs';
import path from 'node:path';
import { onFile } from './user-error.ts';

/** A folder is inside itself. */
export function isInside(folder: string, file: string): boolean {
  const relative = path.relative(folder, file);
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
}

/** A path as a message gives it: from the working folder, unless that is longer. */
export function shown(file: string): string {
  const relative = path.relative('.', file) || '.';
  return relative.length <= path.resolve(file).length ? relative : path.resolve(file);
}

function statusOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file);
  } catch {
    return undefined;
  }
}

export const isFile = (file: string): boolean => statusOf(file)?.isFile() ?? false;
export const isFolder = (file: string): boolean => statusOf(file)?.isDirectory() ?? false;

export const readBytes = (file: string): Buffer => onFile('read', shown(file), () => fs.readFileSync(file));

/** The paths in a folder, in order, without the hidden ones. None if there is no such folder. */
export function visibleEntries(folder: string): string[] {
  const names = isFolder(folder) ? onFile('read', shown(folder), () => fs.readdirSync(folder)) : [];
  return names
    .filter((name) => !name.startsWith('.'))
    .sort()
    .map((name) => path.join(folder, name));
}

/** The nearest file of this name, in the folder or above it. */
export function findUpwards(name: string, folder: string): string | undefined {
  const file = path.resolve(folder, name);
  if (isFile(file)) return file;
  const parent = path.resolve(folder, '..');
  return parent === path.resolve(folder) ? undefined : findUpwards(name, parent);
}
