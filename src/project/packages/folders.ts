// By cjpm's rule, a folder is a package if it has a .cj file and the folder above it is a package.
import fs from 'node:fs';
import path from 'node:path';
import { isFile, isFolder, shown, visibleEntries } from '../../files/paths.ts';
import { MANIFEST, targetFolderOf, type ModuleManifest } from '../config/manifest.ts';

export const BUILD_SCRIPT = 'build.cj';
export const SCRIPT_CACHE = 'build-script-cache';

export interface PackageFolder {
  name: string;
  folder: string;
  files: string[];
}

export const isTestFile = (file: string): boolean => file.endsWith('_test.cj');

/** The root package comes first. */
export function packageFolders(manifest: ModuleManifest, warn: (message: string) => void): PackageFolder[] {
  // These matter where the sources lie in the module's own folder.
  const foreign = [BUILD_SCRIPT, SCRIPT_CACHE, 'node_modules'].map((name) => path.join(manifest.folder, name));
  foreign.push(targetFolderOf(manifest, () => 'unset'));
  const seen = new Set<string>();

  function visit(name: string, folder: string): PackageFolder[] {
    if (!isFolder(folder) || seen.has(fs.realpathSync(folder))) return [];
    seen.add(fs.realpathSync(folder));
    const entries = visibleEntries(folder).filter((entry) => !foreign.includes(entry));
    const files = entries.filter((entry) => entry.endsWith('.cj') && isFile(entry));
    const inner = entries
      .filter((entry) => !isFile(path.join(entry, MANIFEST)))
      .flatMap((entry) => visit(`${name}.${path.basename(entry)}`, entry));
    if (files.length > 0) return [{ name, folder, files }, ...inner];
    return inner.length > 0 ? [{ name, folder, files }] : [];
  }

  return visit(manifest.name, manifest.sourceFolder).filter(({ folder, files }) => {
    if (files.length === 0)
      warn(
        `there is no '.cj' file in directory '${shown(folder)}', and its subdirectories will not be scanned as source code`,
      );
    return files.length > 0;
  });
}
