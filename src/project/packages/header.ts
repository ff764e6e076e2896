// The package line and the imports of a source, which say how packages hang together.
import { conditionsOf, applyConditions } from '../../expand/conditional-compilation.ts';
import type { Source, Span } from '../../diagnostics/source.ts';
import type { GivenSource } from '../../driver/options.ts';
import type { Name, ParseCache } from '../../syntax/ast.ts';
import { decodeSource } from '../../syntax/encoding.ts';
import { parseUnlessCached, type ParsedFile } from '../../syntax/parse.ts';

export interface Header {
  source: Source;
  /** `default` without a package line. */
  packageName: string;
  packageSpan: Span;
  /** Each path is a package, or something in one, or a package and `.*`. */
  imports: { path: string; start: number }[];
  /** False for a file that could only be skimmed. */
  isExact: boolean;
}

/** `a.{b.c, d}` is two paths. */
function importedPaths(clause: string): string[] {
  const [prefix, list] = clause.replace(/\s+as\s+[^\s,}]+|[\s`}]/g, '').split('{');
  return list === undefined ? [prefix] : list.split(',').map((item) => prefix + item);
}

/** Reads without parsing, so that a file with a syntax error still has a header. It may find too many imports. */
export function skimHeader({ path, text }: GivenSource): Header {
  const source = decodeSource(path, text, []);
  const code = source.text.replace(/\/\/.*|\/\*[^]*?\*\//g, ' ');
  const clauses = code.matchAll(/(?:^|[;\]])[ \t]*(?:\w+[ \t]+)?import\s+([^\r\n;{]*(?:\{[^}]*\})?)/gm);
  return {
    source,
    packageName: /^\s*(?:\w+\s+)*?package\s+([^\s;]+)/.exec(code)?.[1].replaceAll('`', '') ?? 'default',
    packageSpan: { start: 0, end: 0 },
    imports: [...clauses].flatMap(([, clause]) => importedPaths(clause)).map((path) => ({ path, start: 0 })),
    isExact: false,
  };
}

function parsed(given: GivenSource, cache: ParseCache): ParsedFile | undefined {
  try {
    const file = parseUnlessCached(decodeSource(given.path, given.text, []), [], cache);
    return file && applyConditions(file, conditionsOf(given), []);
  } catch (error) {
    // Too deep for this stack; the compiler has a larger one.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Without the imports that `@When` excludes. The compilation that follows finds the tree in the cache. */
export function readHeader(given: GivenSource, cache: ParseCache): Header {
  const file = parsed(given, cache);
  if (!file) return skimHeader(given);
  const { source, tree } = file;
  const dotted = (path: Name[]): string => path.map(({ text }) => text).join('.');
  return {
    source,
    packageName: tree.package ? dotted(tree.package.path) : 'default',
    packageSpan: tree.package ?? { start: 0, end: 0 },
    imports: tree.imports
      .flatMap(({ items }) => items)
      .map(({ path, all, start }) => ({ path: dotted(path) + (all ? '.*' : ''), start })),
    isExact: true,
  };
}
