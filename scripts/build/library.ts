// Parses the modules of library/ into one file of dist/data for each package.
import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { isBundledModule } from '../../src/model/bundled-modules.ts';
import { KNOWN_MEMBERS, KNOWN_NAMES } from '../../src/model/library-names.ts';
import type { File } from '../../src/syntax/ast.ts';
import type { ByteRange, PackageSummary, StoredNode } from '../../src/resolve/stored-trees.ts';
import { filesIn, read } from './inputs.ts';

export interface LibraryFile {
  path: string;
  text: string;
  tree: File;
}

/** Peggy's errors have a location, and the grammar's own a span. */
type ParseError = Error & { location?: { start: { line: number } }; span?: { start: number } };

/** A library file that starts with `// For each $Type of A, B` stands for one copy of itself for each of those types. */
function instancesOf(file: string): { file: string; text: string }[] {
  const text = read(file);
  const types = /^\/\/ For each \$Type of (.*)/.exec(text)?.[1].split(', ');
  if (!types) return [{ file, text }];
  return types.map((type) => ({
    file: file.replace(/cj$/, `${type}.cj`),
    text: text.replaceAll('$Type', type).replaceAll('$Width', /\d+/.exec(type)?.[0] ?? '64'),
  }));
}

/**
 * A line of JSON with the package's files, and then their texts and the JSON of each body's statements, which few programs
 * need more than a little of. In the first line each of those is the range of its bytes.
 */
function encodePackage(files: LibraryFile[]): string {
  const parts: string[] = [];
  let size = 0;
  const store = (text: string): ByteRange => {
    parts.push(text);
    return [size, (size += Buffer.byteLength(text))];
  };
  const detach = (node: StoredNode): void => {
    for (const inner of node.members ?? node.accessors ?? []) detach(inner);
    if (!node.body || 'bytes' in node.body) return;
    const { start, end, statements } = node.body;
    node.body = { start, end, bytes: store(JSON.stringify(statements)) };
  };
  for (const { tree } of files) (tree.declarations as StoredNode[]).forEach(detach);
  const heads = files.map(({ path, text, tree }) => ({ path, text: store(text), tree }));
  return `${JSON.stringify(heads)}\n${parts.join('')}`;
}

function summaryOf(files: LibraryFile[], packages: Record<string, LibraryFile[]>): PackageSummary {
  const paths = files
    .flatMap(({ tree }) => tree.imports.flatMap(({ items }) => items))
    .map(({ path }) => path.map(({ text }) => text).join('.'));
  const imports = paths.map((path) => (Object.hasOwn(packages, path) ? path : path.replace(/\.[^.]*$/, '')));
  const names = files
    .flatMap(({ tree }) => tree.declarations)
    .flatMap((node) => ('name' in node && node.modifiers.some(({ text }) => text === 'public') ? node.name.text : []));
  const [module] = files[0].path.split('/');
  if (!isBundledModule(module)) throw new Error(`src/model/bundled-modules.ts does not list library/${module}`);
  return {
    module,
    imports: [...new Set(imports)].filter((name) => Object.hasOwn(packages, name)),
    publicNames: [...new Set(names)].join(' '),
  };
}

/** The compiler finds these by name, so renaming one in the library must not go unnoticed. */
function checkKnownNames(packages: Record<string, LibraryFile[]>): void {
  const nameOf = (node: object): string | undefined => (node as { name?: { text?: string } }).name?.text;
  for (const [name, home] of Object.entries(KNOWN_NAMES)) {
    if (!packages[home]?.some(({ tree }) => tree.declarations.some((node) => nameOf(node) === name)))
      throw new Error(`the compiler needs ${home} to declare ${name}`);
  }
  const types = Object.values(packages).flatMap((files) => files.flatMap(({ tree }) => tree.declarations));
  for (const [name, owners] of Object.entries(KNOWN_MEMBERS)) {
    for (const owner of owners) {
      const declares = types.some(
        (type) =>
          type.kind === 'typeDecl' && type.name.text === owner && type.members.some((each) => nameOf(each) === name),
      );
      if (!declares) throw new Error(`the compiler needs ${owner} to declare ${name}`);
    }
  }
}

export async function generateLibrary(): Promise<LibraryFile[]> {
  const { parse } = await import(pathToFileURL('generated/library-parser.js').href);
  const packages: Record<string, LibraryFile[]> = {};
  for (const { file, text } of filesIn('library', '.cj').flatMap(instancesOf)) {
    try {
      const tree: File = parse(text);
      const name = tree.package!.path.map((segment) => segment.text).join('.');
      (packages[name] ??= []).push({ path: file.replace('library/', ''), text, tree });
    } catch (error) {
      const { location, span, message } = error as ParseError;
      const line = location?.start.line ?? text.slice(0, span?.start).split('\n').length;
      throw new Error(`${file}:${line}: ${message}`, { cause: error });
    }
  }
  checkKnownNames(packages);
  for (const [name, files] of Object.entries(packages)) fs.writeFileSync(`dist/data/${name}`, encodePackage(files));
  fs.writeFileSync(
    'generated/library.js',
    `export const libraryIndex = new Map(${JSON.stringify(Object.entries(packages).map(([name, files]) => [name, summaryOf(files, packages)]))});\n`,
  );
  return Object.values(packages).flat();
}
