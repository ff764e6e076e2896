// Babel's generator loads all of @babel/types, which describes and validates every kind of node as it starts. It needs only
// the tests of node types and one table, so it gets just those. That takes a sixth off the CPU time of `cjts run` for a
// one-line program (419 ms to 349 ms, the median of 15). The build fails if a new Babel needs more, or moves the tests.
import { createRequire } from 'node:module';
import path from 'node:path';
import babelTypes from '@babel/types';
import type { Plugin } from 'esbuild';
import { filesIn, read } from './inputs.ts';

const require = createRequire(import.meta.url);
const TYPE_TESTS = '@babel/types/lib/validators/generated/index.js';
/** Only for `experimental_preserveFormat`, which cjts does not set. */
const NEVER_CALLED = ['traverseFast'];

/** What the generator's files take from the package. Each starts `var _t = require(…); const { isFor, … } = _t;`. */
function namesNeeded(): string[] {
  const texts = filesIn(path.dirname(require.resolve('@babel/generator')), '.js').map(read);
  return texts.flatMap((text) => {
    if (!/require\(["']@babel\/types/.test(text)) return [];
    const names = /const \{([\w\s,]*)\} = _t;/.exec(text)?.[1].match(/\w+/g);
    if (!names || text.match(/\b_t\b/g)!.length > 2)
      throw new Error("Babel's generator imports @babel/types in a new way");
    return names;
  });
}

export function slimBabelTypes(): Plugin {
  const provided = new Set([...Object.keys(require(TYPE_TESTS)), 'VISITOR_KEYS', ...NEVER_CALLED]);
  const needed = namesNeeded();
  const missing = needed.filter((name) => !provided.has(name));
  if (needed.length === 0) throw new Error("Babel's generator no longer requires @babel/types: drop the slim copy");
  if (missing.length > 0) throw new Error(`the slim copy of @babel/types lacks ${missing.join(', ')}`);
  const contents = `module.exports = { ...require('${TYPE_TESTS}'), VISITOR_KEYS: ${JSON.stringify(babelTypes.VISITOR_KEYS)} };`;
  return {
    name: 'slim-babel-types',
    setup(build) {
      build.onResolve({ filter: /^@babel\/types$/ }, ({ path }) => ({ path, namespace: 'slim' }));
      build.onLoad({ filter: /./, namespace: 'slim' }, () => ({ contents, resolveDir: '.' }));
    },
  };
}
