import fs from 'node:fs';
import path from 'node:path';
import { onFile } from './user-error.ts';

/** Replaces the file in one step, so that a failure leaves the earlier one whole. */
export function writeWhole(file: string, content: string | Uint8Array): void {
  onFile('write', file, () => {
    const existing = fs.statSync(file, { throwIfNoEntry: false });
    // A device or a pipe, such as /dev/stdout, must be written to and not replaced.
    if (existing?.isFile() === false) return fs.writeFileSync(file, content);
    // Renaming would replace a link, and would not ask whether the file may be written.
    const target = existing ? fs.realpathSync(file) : file;
    if (existing) fs.accessSync(target, fs.constants.W_OK);
    fs.mkdirSync(path.dirname(target), { recursive: true });
    const draft = `${target}.${process.pid}.tmp`;
    try {
      fs.writeFileSync(draft, content);
      if (existing) fs.chmodSync(draft, existing.mode);
      fs.renameSync(draft, target);
    } finally {
      fs.rmSync(draft, { force: true });
    }
  });
}
