// `cjts compile --watch`.
import fs from 'node:fs';
import path from 'node:path';
import { createCompiler } from '../node-host/compiler.ts';
import type { FileFlags } from './flags.ts';
import { compileFiles } from './compile-files.ts';
import { onFile, UserError } from '../files/user-error.ts';
import { tuneForRebuilds } from './v8-tuning.ts';

/** An editor saves in several steps. */
const SETTLE_MILLISECONDS = 15;

function foldersUnder(folder: string): string[] {
  const inner = fs
    .readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !/^\.|^node_modules$/.test(entry.name));
  return [folder, ...inner.flatMap(({ name }) => foldersUnder(path.join(folder, name)))];
}

/** Folders are watched, since saving a file often replaces it. */
function watchSource(given: string, onChange: () => void): fs.FSWatcher[] {
  if (!fs.statSync(given, { throwIfNoEntry: false })?.isDirectory())
    return [fs.watch(path.dirname(given), (_, name) => name === path.basename(given) && onChange())];
  const folders = foldersUnder(given);
  const isFolder = (entry: string): boolean =>
    folders.includes(entry) || !!fs.statSync(entry, { throwIfNoEntry: false })?.isDirectory();
  return folders.map((folder) =>
    fs.watch(folder, (_, name) => (!name || name.endsWith('.cj') || isFolder(path.join(folder, name))) && onChange()),
  );
}

export async function watchFiles(paths: string[], flags: FileFlags): Promise<never> {
  tuneForRebuilds();
  const compiler = createCompiler();
  for (;;) {
    // Watching starts before reading, so that an edit during the build is not missed.
    let onChange = (): void => {};
    const changed = new Promise<void>((resolve) => (onChange = resolve));
    const watchers = paths.flatMap((given) => onFile('watch', given, () => watchSource(given, onChange)));
    try {
      const output = await compileFiles(paths, flags, compiler);
      console.log(`${output ? `wrote ${output}` : 'not written'}; watching for changes`);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      console.error(`cjts: ${error.message}`);
    }
    await changed;
    for (const watcher of watchers) watcher.close();
    await new Promise((resolve) => setTimeout(resolve, SETTLE_MILLISECONDS));
  }
}
