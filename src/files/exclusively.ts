import fs from 'node:fs';
import path from 'node:path';
import lockfile from 'proper-lockfile';
import { shown } from './paths.ts';
import { onFile, UserError } from './user-error.ts';

/** How long the lock of a process that was killed keeps others waiting. Work under a lock is far shorter. */
const STALE_MILLISECONDS = 5000;

/** Does a short piece of work on a folder while no other process does. */
export async function exclusively<Result>(folder: string, work: () => Result): Promise<Result> {
  onFile('write', shown(folder), () => fs.mkdirSync(folder, { recursive: true }));
  const lockfilePath = path.join(folder, '.cjts-lock');
  const options = { lockfilePath, stale: STALE_MILLISECONDS, onCompromised: () => {} };
  for (let attempt = 0; ; attempt++) {
    const release = await lockfile.lock(folder, options).catch((error: NodeJS.ErrnoException) => {
      if (error.code === 'ELOCKED' || error.code === 'ENOENT') return undefined;
      return onFile('write', shown(folder), () => {
        throw error;
      });
    });
    if (release) {
      try {
        return work();
      } finally {
        await release().catch(() => {});
      }
    }
    if (attempt === 600) throw new UserError(`another process is still writing to ${shown(folder)}`);
    await new Promise((resolve) => setTimeout(resolve, 50));
    fs.mkdirSync(folder, { recursive: true });
  }
}
