// Installs cjts into empty folders, from a tarball and from git, and uses each of its entry points there.
// It needs the package registry, so it is not among the tests. The git install is of the last commit.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const root = path.resolve(fileURLToPath(new URL('..', import.meta.url)));
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'cjts-package-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

const files = {
  'package.json': '{ "type": "module" }',
  'sum.cj': 'public func sum(a: Int64, b: Int64): Int64 { a + b }\nmain() { println(sum(1, 2)) }',
  'app.js': "import { sum } from './sum.cj';\nconsole.log(sum(1, 2));",
  'api.js': `import { compile } from 'cjts';
    const { code } = await compile({ sources: [{ path: 'a.cj', text: 'main() { println(3) }' }] });
    await import('data:text/javascript,' + encodeURIComponent(code));`,
  'bundle.js': `import { build } from 'esbuild';
    import cjts from 'cjts/esbuild';
    await Promise.all(['vite', 'rollup', 'webpack'].map((name) => import('cjts/' + name)));
    await build({ entryPoints: ['app.js'], bundle: true, outfile: 'out.js', plugins: [cjts()] });
    await import('./out.js');`,
  'typed.ts': "import { compile } from 'cjts';\n// @ts-expect-error\nawait compile({ sources: 1 });",
};

const tarball = path.join(scratch, run(root, 'npm', 'pack', '--silent', '--pack-destination', scratch).trim());
for (const [name, specifier] of Object.entries({ tarball, git: `git+${pathToFileURL(root)}` })) {
  const cwd = path.join(scratch, name);
  fs.mkdirSync(cwd);
  for (const [file, text] of Object.entries(files)) fs.writeFileSync(path.join(cwd, file), text);
  run(cwd, 'npm', 'install', '--no-audit', '--save-dev', specifier);
  assert.equal(run(cwd, 'npx', '--no-install', 'cjts', 'run', 'sum.cj'), '3\n');
  for (const args of [['api.js'], ['bundle.js'], ['--import', 'cjts/register', 'app.js']]) {
    assert.equal(run(cwd, process.execPath, ...args), '3\n');
  }
  run(cwd, process.execPath, path.join(root, 'node_modules/typescript/lib/tsc.js'), '--noEmit', '--strict', 'typed.ts');
  console.log(`installed from ${name}: the command, the API, its types, the plugin and the loader work`);
}
