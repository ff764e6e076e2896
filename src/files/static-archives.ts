// A process can load only a shared library, and a linker would take either kind.
import path from 'node:path';
import type { SourceSettings } from '../driver/options.ts';
import { isFile, shown } from './paths.ts';
import { UserError } from './user-error.ts';

const sharedNames = (name: string): string[] => [`lib${name}.so`, `lib${name}.dylib`, `lib${name}.dll`, `${name}.dll`];

export const isStaticArchive = (file: string): boolean => /\.(a|lib)$/.test(file);

const whyNotStatic = (file: string): string =>
  `${file} is a static archive, which only a native linker can use; Node loads shared libraries, so build it with 'cc -shared -fPIC'`;

/** Refuses a library that the folders have only as an archive. One that they lack may still be the system's. */
export function refuseStaticArchives(settings: SourceSettings[]): void {
  const folders = [...new Set(settings.flatMap(({ libraryPaths = [] }) => libraryPaths))];
  const find = (files: string[]): string | undefined =>
    folders.flatMap((folder) => files.map((file) => path.join(folder, file))).find(isFile);
  for (const name of new Set(settings.flatMap(({ libraries = [] }) => libraries))) {
    if (isStaticArchive(name)) throw new UserError(whyNotStatic(name.replace(/^:/, '')));
    const archive = find(sharedNames(name)) ? undefined : find([`lib${name}.a`, `${name}.lib`]);
    if (archive) throw new UserError(whyNotStatic(shown(archive)));
  }
}
