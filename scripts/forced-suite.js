// forced-suite.js RUNNER ARGUMENTS…: runs a conformance suite once for each way of forcing the whole-program choices.
// The runner uses the package in its working folder, so each way gets a small package that wraps `compile`.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { FORCED_CHOICES } from '../test/codegen/forced-choices.js';

const [runner, ...args] = process.argv.slice(2);
const compiler = new URL('../dist/index.js', import.meta.url).href;
const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'cjts-forced-'));
fs.writeFileSync(path.join(cwd, 'package.json'), JSON.stringify({ type: 'module', exports: './index.js' }));
fs.symlinkSync(path.resolve('node_modules'), path.join(cwd, 'node_modules'), 'junction');

for (const [way, forced] of Object.entries(FORCED_CHOICES)) {
  fs.writeFileSync(
    path.join(cwd, 'index.js'),
    `import * as cjts from ${JSON.stringify(compiler)};
export const compile = (options) => cjts.compile({ ...options, ...${JSON.stringify(forced)} });`,
  );
  console.log(way);
  const { status } = spawnSync(process.execPath, [path.resolve(runner), ...args], { cwd, stdio: 'inherit' });
  if (status !== 0) process.exitCode = 1;
}
fs.rmSync(cwd, { recursive: true });
