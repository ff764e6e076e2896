import { createPatch, FILE_HEADERS_ONLY } from 'diff';
import { fix } from '../node-host/compiler.ts';
import type { FileFlags } from './flags.ts';
import { writeWhole } from '../files/write-whole.ts';
import { readSources } from './files.ts';
import { printDiagnostics } from './reporting.ts';

export async function fixFiles(paths: string[], flags: FileFlags): Promise<number> {
  const { diagnostics, files } = await fix({ sources: readSources(paths) });
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) {
    printDiagnostics(errors, flags);
    if (flags.diagnosticFormat !== 'json') console.error('cjts: nothing was changed; mend the errors first');
    return 1;
  }
  for (const { path, before, after, bytes } of files) {
    if (flags.diff)
      process.stdout.write(
        createPatch(path, before, after, undefined, undefined, { headerOptions: FILE_HEADERS_ONLY }),
      );
    else {
      writeWhole(path, bytes);
      console.log(`fixed ${path}`);
    }
  }
  return 0;
}
