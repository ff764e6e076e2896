// Parses library/std into one file of dist/data for each package.
import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { filesIn, read } from './shared.js';

/** A library file that starts with `// For each $Type of A, B` stands for one copy of itself for each of those types. */
function instancesOf(file) {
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
function encodePackage(files) {
  const parts = [];
  let size = 0;
  const store = (text) => {
    parts.push(text);
    return [size, (size += Buffer.byteLength(text))];
  };
  const detach = (node) => {
    for (const inner of node.members ?? node.accessors ?? []) detach(inner);
    if (!node.body) return;
    const { start, end, statements } = node.body;
    node.body = { start, end, bytes: store(JSON.stringify(statements)) };
  };
  for (const { tree } of files) tree.declarations.forEach(detach);
  const heads = files.map(({ path, text, tree }) => ({ path, text: store(text), tree }));
  return `${JSON.stringify(heads)}\n${parts.join('')}`;
}

/** What the compiler knows of a package without loading it. */
function summaryOf(files, packages) {
  const paths = files
    .flatMap(({ tree }) => tree.imports.flatMap(({ items }) => items))
    .map(({ path }) => path.map(({ text }) => text).join('.'));
  const imports = paths.map((path) => (Object.hasOwn(packages, path) ? path : path.replace(/\.[^.]*$/, '')));
  const names = files
    .flatMap(({ tree }) => tree.declarations)
    .filter(({ name, modifiers }) => name && modifiers.some(({ text }) => text === 'public'))
    .map(({ name }) => name.text);
  return {
    imports: [...new Set(imports)].filter((name) => Object.hasOwn(packages, name)),
    publicNames: [...new Set(names)].join(' '),
  };
}

export async function generateLibrary() {
  const { parse } = await import(pathToFileURL('generated/library-parser.js').href);
  const packages = {};
  for (const { file, text } of filesIn('library/std', '.cj').flatMap(instancesOf)) {
    try {
      const tree = parse(text);
      const name = tree.package.path.map((segment) => segment.text).join('.');
      (packages[name] ??= []).push({ path: file.replace('library/', ''), text, tree });
    } catch (error) {
      const line = error.location?.start.line ?? text.slice(0, error.span?.start).split('\n').length;
      throw new Error(`${file}:${line}: ${error.message}`, { cause: error });
    }
  }
  for (const [name, files] of Object.entries(packages)) fs.writeFileSync(`dist/data/${name}`, encodePackage(files));
  fs.writeFileSync(
    'generated/library.js',
    `export const libraryIndex = new Map(${JSON.stringify(Object.entries(packages).map(([name, files]) => [name, summaryOf(files, packages)]))});\n`,
  );
}
