import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { compile } from '../dist/index.js';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** The files of a folder under test/, as [name, text]. */
export function casesIn(folder) {
  const directory = path.join(root, 'test', folder);
  return fs.readdirSync(directory).map((name) => [name, fs.readFileSync(path.join(directory, name), 'utf8')]);
}

/** A line `// file: name.cj` starts another source of the same program. */
export function splitSources(text) {
  const [first, ...rest] = text.split(/^\/\/ file: (.*)\n/m);
  const named = rest.flatMap((part, i) => (i % 2 === 0 ? { path: part, text: rest[i + 1] } : []));
  return [{ path: 'main.cj', text: first }, ...named];
}

export async function errorsOf(text, options = {}) {
  const { diagnostics } = await compile({ sources: splitSources(text), ...options });
  return diagnostics.filter(({ severity }) => severity === 'error');
}

/** Compiles a program that must have no errors. */
export async function compileText(text, options = {}) {
  const { diagnostics, code } = await compile({ sources: splitSources(text), ...options });
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  return code;
}

export function runCode(code) {
  return spawnSync(process.execPath, ['--input-type=module'], { input: code, encoding: 'utf8', maxBuffer: 1 << 26 });
}

export function cjts(args, options = {}) {
  const command = [path.join(root, 'dist/cli.js'), ...args];
  return spawnSync(process.execPath, command, { encoding: 'utf8', maxBuffer: 1 << 26, ...options });
}

/** A new folder with these files, which is removed after the tests. */
export function folderWith(files) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'cjts-test-'));
  folders.push(folder);
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

const folders = [];
afterAll(() => folders.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })));

/** A seeded generator of whole numbers below a bound. */
export function seeded(seed) {
  let state = seed;
  return (bound) => (state = (state * 48271) % 2147483647) % bound;
}

/** Runs Node in a folder. */
export function node(cwd, ...args) {
  return spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
}

/** What `tsc --strict` says of a file, which is nothing if it passes. */
export function typeErrors(cwd, ...args) {
  const flags = ['--strict', '--noEmit', '--ignoreConfig', '--lib', 'es2022'];
  return node(cwd, path.join(root, 'node_modules/typescript/lib/tsc.js'), ...flags, ...args).stdout;
}

/** A new folder with these files, in which cjts and the bundlers are installed. */
export function projectWith(files) {
  const folder = fs.realpathSync(folderWith({ 'package.json': '{ "type": "module" }', ...files }));
  fs.mkdirSync(path.join(folder, 'node_modules'), { recursive: true });
  fs.symlinkSync(root, path.join(folder, 'node_modules/cjts'), 'junction');
  for (const name of ['vite', 'rollup', 'esbuild', 'webpack']) {
    fs.symlinkSync(path.join(root, 'node_modules', name), path.join(folder, 'node_modules', name), 'junction');
  }
  return folder;
}

/** Resolves once a child process has printed something that matches, from now on. */
export function printed(child, pattern) {
  let text = '';
  return new Promise((resolve, reject) => {
    child.once('exit', () => reject(new Error(`it ended after printing: ${text}`)));
    child.stdout.on('data', (chunk) => pattern.test((text += chunk)) && resolve(text));
  });
}
