// How an output and its source map name other files, on any platform.
import path from 'node:path';

export const withSlashes = (file: string): string => file.split(path.sep).join('/');

/** A relative path, as an import must spell it. */
export function asSpecifier(relative: string): string {
  const specifier = withSlashes(relative);
  return specifier.startsWith('../') ? specifier : `./${specifier}`;
}

/** Renames the program's own sources in a map. The library's files exist only as its embedded texts. */
export function relocateSources(map: string, own: string[], rename: (file: string) => string): string {
  const parsed: { sources: string[] } = JSON.parse(map);
  const renamed = new Map(own.map((file) => [file, rename(file)]));
  return JSON.stringify({ ...parsed, sources: parsed.sources.map((file) => renamed.get(file) ?? file) });
}
