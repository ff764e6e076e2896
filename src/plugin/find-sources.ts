// Finds the Cangjie module that an imported file belongs to, from `package` lines and the folders that mirror them.
import fs from 'node:fs';
import path from 'node:path';
import { decodeSource } from '../syntax/encoding.ts';

export interface SourceFile {
  path: string;
  text: Uint8Array;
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

export const moduleOf = (dottedName: string): string => dottedName.split('.')[0];

/** `a.{b.c, d}` is two paths. */
function importedPaths(clause: string): string[] {
  const [prefix, list] = clause.replace(/\s+as\s+[^\s,}]+|[\s`}]/g, '').split('{');
  return list === undefined ? [prefix] : list.split(',').map((item) => prefix + item);
}

/** Reads the header without parsing, so that a file with a syntax error is still found. */
export function readSourceFile(file: string): SourceFile {
  const text = fs.readFileSync(file);
  const code = decodeSource(file, text, []).text.replace(/\/\/.*|\/\*[^]*?\*\//g, ' ');
  const packageName = /^\s*(?:\w+\s+)*?package\s+([^\s;]+)/.exec(code)?.[1].replaceAll('`', '') ?? 'default';
  const clauses = code.matchAll(/(?:^|[;\]])[ \t]*(?:\w+[ \t]+)?import\s+([^\r\n;{]*(?:\{[^}]*\})?)/gm);
  return { path: file, text, packageName, imports: [...clauses].flatMap(([, clause]) => importedPaths(clause)) };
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

export function findModule(imported: SourceFile): ModuleSources {
  const name = moduleOf(imported.packageName);
  const root = rootOf(imported);
  const files = filesOfModule(name, root);
  if (!files.some((file) => file.path === imported.path)) files.push(imported);
  const searched = new Set([name, 'std']);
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
