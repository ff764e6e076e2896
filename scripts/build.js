// The build is TypeScript, which Node 20 cannot run. This bundles scripts/build/main.ts, and runs that.
import { fileURLToPath } from 'node:url';
import * as esbuild from 'esbuild';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
await esbuild.build({
  entryPoints: ['scripts/build/main.ts'],
  outfile: 'generated/build.js',
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
});
await import('../generated/build.js');
