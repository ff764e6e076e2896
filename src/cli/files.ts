import fs from 'node:fs';
import path from 'node:path';
import { onFile, UserError } from '../files/user-error.ts';

/** A folder's own files come before those of its subfolders, so its package is the entry package. */
function sourcesUnder(folder: string): string[] {
  const entries = onFile('read', folder, () => fs.readdirSync(folder, { withFileTypes: true }));
  const visible = entries
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .sort((a, b) => (a.name < b.name ? -1 : 1));
  return [
    ...visible
      .filter((entry) => !entry.isDirectory() && entry.name.endsWith('.cj'))
      .map(({ name }) => path.join(folder, name)),
    ...visible.filter((entry) => entry.isDirectory()).flatMap(({ name }) => sourcesUnder(path.join(folder, name))),
  ];
}

/** White space, byte-order marks and the zero bytes of UTF-16. */
const blankBytes = new Set([0, 0x09, 0x0a, 0x0d, 0x20, 0xef, 0xbb, 0xbf, 0xfe, 0xff]);
const isBlank = (bytes: Uint8Array): boolean => bytes.every((byte) => blankBytes.has(byte));

export function readSources(paths: string[]): { path: string; text: Uint8Array }[] {
  const files = paths.flatMap((given) => {
    if (!onFile('read', given, () => fs.statSync(given)).isDirectory()) return [given];
    const found = sourcesUnder(given);
    if (found.length === 0) throw new UserError(`there are no .cj files in ${given}`);
    return found;
  });
  const distinct = new Map(files.map((file) => [path.resolve(file), file]));
  const sources = [...distinct.values()].map((file) => ({
    path: file,
    text: onFile('read', file, () => fs.readFileSync(file)),
  }));
  // Beside other files an empty one is harmless; alone, it has probably not been saved yet.
  if (sources.every(({ text }) => isBlank(text))) throw new UserError(`${sources[0].path} is empty`);
  return sources;
}
