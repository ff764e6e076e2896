// Loads the library's syntax trees: a package when it is imported, and a body when it is checked. Loading may mean
// downloading, so it is a phase of its own, and the resolver and the checker never wait.
import { libraryIndex } from '#generated/library';
import { Source } from '../diagnostics/source.ts';
import { dataLoader, textOfData, type DataFiles } from '../model/data-files.ts';
import { CORE_PACKAGE, homeOf } from '../model/library-names.ts';
import type { Library } from '../model/program.ts';
import type { Block, File, Statement } from '../syntax/ast.ts';
import { joinPath, type ParsedFile } from '../syntax/parse.ts';
import type { ByteRange, StoredNode } from './stored-trees.ts';

const LINE_FEED = 0x0a;

class StoredBlock implements Block {
  private decoded?: Statement[];

  constructor(
    readonly start: number,
    readonly end: number,
    private readonly decode: () => Statement[],
  ) {}

  get statements(): Statement[] {
    return (this.decoded ??= this.decode());
  }
}

function decodePackage(stored: Uint8Array): ParsedFile[] {
  const base = stored.indexOf(LINE_FEED) + 1;
  const files: { path: string; text: ByteRange; tree: File }[] = JSON.parse(textOfData(stored.subarray(0, base)));
  const textAt = (range: ByteRange): string => textOfData(stored.subarray(base + range[0], base + range[1]));
  const attach = (node: StoredNode): void => {
    (node.members ?? node.accessors)?.forEach(attach);
    if (!node.body || !('bytes' in node.body)) return;
    const { start, end, bytes } = node.body;
    node.body = new StoredBlock(start, end, () => JSON.parse(textAt(bytes)));
  };
  for (const { tree } of files) (tree.declarations as StoredNode[]).forEach(attach);
  return files.map(({ path, text, tree }) => ({ source: new Source(path, textAt(text)), tree }));
}

const loadPackage = dataLoader(decodePackage);

/** Every path that may name a package: `import a.b.c` is of the package `a.b.c`, or of a name in `a.b`. */
function importedPaths({ tree }: ParsedFile): string[] {
  const items = tree.imports.flatMap((node) => node.items);
  const paths = items.flatMap(({ path, all }) => (all ? [path] : [path, path.slice(0, -1)]).map(joinPath));
  // A macro package knows `Tokens` without an import.
  return tree.package?.macro ? [...paths, homeOf('Tokens')] : paths;
}

/** The packages that the files import, however indirectly. The index tells which, so all are asked for at once. */
export async function loadLibrary(data: DataFiles, files: ParsedFile[]): Promise<Library> {
  const needed = new Set([CORE_PACKAGE, ...files.flatMap(importedPaths).filter((path) => libraryIndex.has(path))]);
  // The set grows while it is walked.
  for (const name of needed) for (const imported of libraryIndex.get(name)!.imports) needed.add(imported);
  const loading = [...needed].map(
    async (name) => [name, { module: libraryIndex.get(name)!.module, files: await loadPackage(data, name) }] as const,
  );
  return new Map(await Promise.all(loading));
}

/** The first package with a public declaration of this name, whether it is loaded or not. */
export function libraryPackageDeclaring(name: string): string | undefined {
  return [...libraryIndex].find(([, { publicNames }]) => publicNames.split(' ').includes(name))?.[0];
}
