import fs from 'node:fs';
import path from 'node:path';
import { isFolder, shown } from '../../files/paths.ts';
import { onFile } from '../../files/user-error.ts';

/**
 * Adds a folder to the cache in one step, so that it is whole or absent whatever happens. `fill` writes into a draft and
 * gives the folder's name, which says what is in it: if another process was first, its copy is as good.
 */
export async function addToCache(parent: string, fill: (draft: string) => Promise<string>): Promise<string> {
  const draft = onFile('write', shown(parent), () => {
    fs.mkdirSync(parent, { recursive: true });
    return fs.mkdtempSync(path.join(parent, '.partial-'));
  });
  try {
    const folder = path.join(parent, await fill(draft));
    try {
      fs.chmodSync(draft, 0o755);
      onFile('write', shown(folder), () => fs.renameSync(draft, folder));
    } catch (error) {
      if (!isFolder(folder)) throw error;
    }
    return folder;
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
}
