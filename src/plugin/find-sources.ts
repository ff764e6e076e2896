// Finds the Cangjie module that an imported file belongs to: by its cjpm.toml, or else from `package` lines and the
// folders that mirror them.
import fs from 'node:fs';
import path from 'node:path';
import { BUNDLED_MODULES } from '../model/bundled-modules.ts';
import { findUpwards } from '../files/paths.ts';
import type { GivenSource } from '../driver/options.ts';
import { moduleOf } from '../project/config/module-names.ts';
import { skimHeader } from '../project/packages/header.ts';
import type { ProjectContext } from './project-sources.ts';

export interface SourceFile extends GivenSource {
  packageName: string;
  /** The dotted paths that it imports, each of which is a package or something in one. */
  imports: string[];
}

export interface ModuleSources {
  name: string;
  root: string;
  /** The module's own, then those of the modules that it imports. */
  files: SourceFile[];
}

export function withHeader(given: GivenSource): SourceFile {
  const { packageName, imports } = skimHeader(given);
  return { ...given, packageName, imports: imports.map((each) => each.path) };
}

/** Some file systems count time so coarsely that a younger file could change again without showing it. */
const SETTLED_MILLISECONDS = 2000;
const alreadyRead = new Map<string, { stamp: string; source: SourceFile }>();

/** Every import from a module asks for all its files, so one that has not changed is not read again. */
export function readSourceFile(file: string): SourceFile {
  const { ino, size, mtimeMs, ctimeMs } = fs.statSync(file);
  const stamp = `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
  const known = alreadyRead.get(file);
  if (known?.stamp === stamp) return known.source;
  const source = withHeader({ path: file, text: fs.readFileSync(file) });
  if (Date.now() - ctimeMs > SETTLED_MILLISECONDS) alreadyRead.set(file, { stamp, source });
  return source;
}

function entriesOf(folder: string): fs.Dirent[] {
  if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  return fs.readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** Any file of the module may lie in its root. Below that, the folders spell the rest of the package's name. */
function filesOfModule(name: string, folder: string, spelt = name): SourceFile[] {
  const entries = entriesOf(folder);
  const belongs = ({ packageName }: SourceFile): boolean =>
    spelt === name ? moduleOf(packageName) === name : packageName === spelt;
  const own = entries.filter((entry) => !entry.isDirectory() && /^[^.].*(?<!_test)\.cj$/.test(entry.name));
  const inner = entries.filter(
    (entry) => name !== 'default' && entry.isDirectory() && /^(?!node_modules$)\p{XID_Continue}+$/u.test(entry.name),
  );
  return [
    ...own.map((entry) => readSourceFile(path.join(folder, entry.name))).filter(belongs),
    ...inner.flatMap((entry) => filesOfModule(name, path.join(folder, entry.name), `${spelt}.${entry.name}`)),
  ];
}

function rootOf({ path: file, packageName }: SourceFile): string {
  let root = path.dirname(file);
  for (const segment of packageName.split('.').slice(1).reverse()) {
    if (path.basename(root) !== segment) return path.dirname(file);
    root = path.dirname(root);
  }
  return root;
}

/** Where another module may be, from the root of one that imports it. */
const placesOf = (name: string): string[] => ['.', name, `../${name}`, `../${name}/src`, `../../${name}/src`];

function moduleByFolders(imported: SourceFile): ModuleSources {
  const name = moduleOf(imported.packageName);
  const root = rootOf(imported);
  const files = filesOfModule(name, root);
  if (!files.some((file) => file.path === imported.path)) files.push(imported);
  const searched = new Set([name, ...Object.keys(BUNDLED_MODULES)]);
  // The list grows while it is walked.
  for (const file of files) {
    for (const other of file.imports.map(moduleOf)) {
      if (searched.has(other) || !/^\p{XID_Continue}+$/u.test(other)) continue;
      searched.add(other);
      for (const place of placesOf(other)) {
        const found = filesOfModule(other, path.resolve(rootOf(file), place));
        files.push(...found);
        if (found.length > 0) break;
      }
    }
  }
  return { name, root, files };
}

export async function findModule(imported: SourceFile, context: ProjectContext): Promise<ModuleSources> {
  const manifest = findUpwards('cjpm.toml', path.dirname(imported.path));
  const inProject =
    manifest && (await (await import('./project-sources.ts')).moduleInProject(manifest, imported, context));
  return inProject || moduleByFolders(imported);
}
