// Decodes the library's syntax trees: a package when it is imported, and a body when it is checked.
import { readData } from '#generated/data';
import { libraryPackages } from '#generated/library';
import { Source, type Span } from '../diagnostics/source.ts';
import { memoized } from '../model/program.ts';
import type { Block, File, Statement } from '../syntax/ast.ts';
import type { ParsedFile } from '../syntax/parse.ts';

type ByteRange = [from: number, to: number];

interface StoredNode {
  members?: StoredNode[];
  accessors?: StoredNode[] | null;
  body?: Block | (Span & { bytes: ByteRange }) | null;
}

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

function decodePackage(stored: Buffer): ParsedFile[] {
  const base = stored.indexOf('\n') + 1;
  const files: { path: string; text: ByteRange; tree: File }[] = JSON.parse(stored.toString('utf8', 0, base));
  const textAt = (range: ByteRange): string => stored.toString('utf8', base + range[0], base + range[1]);
  const attach = (node: StoredNode): void => {
    (node.members ?? node.accessors)?.forEach(attach);
    if (!node.body || !('bytes' in node.body)) return;
    const { start, end, bytes } = node.body;
    node.body = new StoredBlock(start, end, () => JSON.parse(textAt(bytes)));
  };
  for (const { tree } of files) (tree.declarations as StoredNode[]).forEach(attach);
  return files.map(({ path, text, tree }) => ({ source: new Source(path, textAt(text)), tree }));
}

// Syntax trees never change, so every compilation in a process can share them.
const decoded = new Map<string, ParsedFile[]>();

export function libraryFiles(packageName: string): ParsedFile[] | undefined {
  if (!libraryPackages.includes(packageName)) return undefined;
  return memoized(decoded, packageName, () => decodePackage(readData(packageName)));
}
