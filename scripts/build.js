// Generates the parsers, the parsed library and the runtime's declarations, then bundles the API and the command.
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import babelTypes from '@babel/types';
import * as esbuild from 'esbuild';
import { generateLibrary } from './build/library.js';
import { generateParsers } from './build/parsers.js';
import { generateRuntime } from './build/runtime.js';
import { bundling, read } from './build/shared.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

/** Babel's generator needs only the tests of node types, and the rest of that package is slow to load. */
const slimBabelTypes = {
  name: 'slim-babel-types',
  setup(build) {
    build.onLoad({ filter: /@babel[\\/]types[\\/]lib[\\/]index\.js$/ }, () => ({
      contents: `module.exports = {
        ...require('./validators/generated/index.js'),
        VISITOR_KEYS: ${JSON.stringify(babelTypes.VISITOR_KEYS)},
      };`,
    }));
  },
};

/** Commander loads `child_process` for subcommands that are other programs, of which cjts has none. */
const slimCommander = {
  name: 'slim-commander',
  setup(build) {
    build.onLoad({ filter: /commander[\\/]lib[\\/]command\.js$/ }, ({ path }) => ({
      contents: read(path).replace("require('node:child_process')", 'undefined'),
    }));
  },
};

const compiler = {
  ...bundling,
  outdir: 'dist',
  // esbuild has a binary, and unplugin gives webpack the paths of its own files.
  external: ['esbuild', 'unplugin'],
  alias: { '#generated': './generated' },
  plugins: [slimBabelTypes, slimCommander],
};

function bundleModules() {
  const pluginEntries = ['vite', 'rollup', 'esbuild', 'webpack', 'register', 'loader-hooks'];
  return esbuild.build({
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
async function bundleCommand() {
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
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  fs.writeFileSync('dist/command.js', read('dist/command.js').replace(/[\u0080-\uffff]/g, escape));
  fs.chmodSync('dist/cli.js', 0o755);
}

fs.mkdirSync('generated', { recursive: true });
await generateParsers();
fs.rmSync('dist', { recursive: true, force: true });
fs.mkdirSync('dist/data', { recursive: true });
await generateRuntime();
await generateLibrary();
await Promise.all([bundleModules(), bundleCommand()]);
