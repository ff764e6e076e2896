import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import packageJson from '../../../package.json' with { type: 'json' };

/** What another build of cjts left in a cache is not used. The name of this bundle holds a digest of its code. */
export const compilerIdentity = `${packageJson.version} ${import.meta.url} ${fs.statSync(fileURLToPath(import.meta.url)).mtimeMs}`;
