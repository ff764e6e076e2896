// The core, bundled for a browser, compiles and runs programs in a context that has none of Node's globals.
import fs from 'node:fs';
import path from 'node:path';
import vm from 'node:vm';
import * as esbuild from 'esbuild';
import { compile } from '../../dist/index.js';
import { root, splitSources } from '../support.js';

// For this platform esbuild refuses every module of Node's.
const { outputFiles } = await esbuild.build({
  absWorkingDir: root,
  entryPoints: ['test/driver/browser-host.js'],
  alias: { '#generated': './generated' },
  // Babel asks for its own settings.
  define: { 'process.env': '{}' },
  bundle: true,
  platform: 'browser',
  globalName: 'cjts',
  write: false,
});
afterAll(() => esbuild.stop());

const lines = [];
const context = vm.createContext({ TextDecoder, TextEncoder, console: { log: (line) => lines.push(line) } });
vm.runInContext(outputFiles[0].text, context);

async function importCode(code) {
  const module = new vm.SourceTextModule(code, { context });
  await module.link(() => {});
  await module.evaluate();
  return module.namespace;
}

/** A compiler that has downloaded nothing yet. */
function newPage(isOnline = () => true) {
  const downloads = [];
  async function download(name) {
    if (!isOnline()) throw new Error('offline');
    downloads.push(name);
    return new Uint8Array(await fs.promises.readFile(path.join(root, 'dist/data', name)));
  }
  return { ...context.cjts.compilerFor({ download, importCode }), downloads };
}

const inPage = (text, options) => ({ sources: splitSources(text), target: 'browser', ...options });

async function outputOf(compiler, text) {
  const { code, diagnostics } = await compiler(inPage(text));
  expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  lines.length = 0;
  await importCode(code);
  return lines.join('\n');
}

const hello = 'main() { println("你好, ${6 * 7} 🌙") }';

test('the context has nothing of Node', () => {
  expect(vm.runInContext('[typeof process, typeof Buffer, typeof require].join()', context)).toBe(
    'undefined,undefined,undefined',
  );
});

test('a program runs, and a package is downloaded once it is imported', async () => {
  const { compile, downloads } = newPage();
  expect(await outputOf(compile, hello)).toBe('你好, 42 🌙');
  expect(downloads.splice(0)).toEqual(['std.core', 'runtime-browser']);
  const listing = 'import std.collection.ArrayList\nmain() { println(ArrayList([1, 2])) }';
  expect(await outputOf(compile, listing)).toBe('[1, 2]');
  expect(downloads).toContain('std.collection');
  expect(downloads.filter((name) => /core|runtime|ast|unittest/.test(name))).toEqual([]);
});

test('a hint names a package without downloading it', async () => {
  const { compile, downloads } = newPage();
  const { diagnostics } = await compile(inPage('main() { Regex("a") }'));
  expect(diagnostics).toMatchObject([{ code: 'unknown-name', hint: expect.stringContaining('std.regex') }]);
  expect(downloads).toEqual(['std.core']);
});

test('a download that failed is tried again', async () => {
  let isOnline = false;
  const { compile } = newPage(() => isOnline);
  expect((await compile(inPage(hello))).diagnostics).toMatchObject([{ message: expect.stringContaining('offline') }]);
  isOnline = true;
  expect(await outputOf(compile, hello)).toBe('你好, 42 🌙');
});

test('the code and its map are those that Node makes', async () => {
  const options = inPage(hello, { sourcemap: true });
  const { code, map } = await newPage().compile(options);
  expect(await compile(options)).toMatchObject({ code, map });
});

test('macros run', async () => {
  const text = `import m.*
import std.deriving.*
@Named @Derive[ToString] struct Point { let x = 1 }
main() { println("\${Point.name()} \${Point()}") }
// file: m.cj
macro package m
import std.ast.*
public macro Named(input: Tokens) {
    let name = parseDecl(input).identifier
    quote($input; extend $name { static func name() { $(name.value) } })
}`;
  expect(await outputOf(newPage().compile, text)).toBe('Point Point(x: 1)');
});

test('the dialect is rewritten, and an edit rebuilt', async () => {
  const { fix, rebuild } = newPage();
  const { files } = await fix(inPage('main() { if true { println(1) } }'));
  expect(files[0].after).toBe('main() { if (true) { println(1) } }');
  for (const n of ['1', '2']) expect(await outputOf(rebuild, `main() { println(${n}) }`)).toBe(n);
});

test('what needs esbuild is refused without it', async () => {
  const { code, diagnostics } = await newPage().compile(inPage(hello, { minify: true }));
  expect(code).toBeUndefined();
  expect(diagnostics).toMatchObject([{ message: expect.stringContaining("'transform'") }]);
});
