// Bundles src/ into dist/.
import fs from 'node:fs';
import * as esbuild from 'esbuild';
import { bundling, read } from './inputs.ts';
import { slimBabelTypes } from './slim-babel-types.ts';

const compiler: esbuild.BuildOptions = {
  ...bundling,
  outdir: 'dist',
  // esbuild has a binary, and unplugin gives webpack the paths of its own files.
  external: ['esbuild', 'unplugin'],
  alias: { '#generated': './generated' },
  plugins: [slimBabelTypes()],
};

export async function bundleModules(): Promise<void> {
  const pluginEntries = ['vite', 'rollup', 'esbuild', 'webpack', 'register', 'loader-hooks'];
  await esbuild.build({
    ...compiler,
    entryPoints: {
      index: 'src/index.ts',
      ...Object.fromEntries(pluginEntries.map((name) => [name, `src/plugin/${name}.ts`])),
      'macro-worker': 'src/node-host/macro-worker.ts',
      'compile-worker': 'src/node-host/compile-worker.ts',
    },
    splitting: true,
    // Babel is CommonJS, and calls `require` for Node's own modules.
    banner: { js: "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);" },
  });
}

/** The command is one script, since V8 can keep the compiled code of that; see src/cli/code-cache.ts. */
export async function bundleCommand(): Promise<void> {
  await Promise.all([
    esbuild.build({
      ...compiler,
      entryPoints: { command: 'src/cli/command.ts' },
      format: 'cjs',
      supported: { 'dynamic-import': false },
      define: { 'import.meta.url': 'scriptUrl' },
      banner: { js: '(function (module, require, scriptUrl) {"use strict";' },
      footer: { js: '})' },
    }),
    esbuild.build({ ...compiler, entryPoints: { cli: 'src/cli/main.ts' } }),
    esbuild.build({
      ...compiler,
      entryPoints: { worker: 'src/cli/worker.ts' },
      format: 'cjs',
      outExtension: { '.js': '.cjs' },
    }),
  ]);
  // esbuild leaves regular expressions as they are, and ASCII is several times faster to decode.
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  fs.writeFileSync('dist/command.js', read('dist/command.js').replace(/[\u0080-\uffff]/g, escape));
  fs.chmodSync('dist/cli.js', 0o755);
}
