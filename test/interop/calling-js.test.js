import fs from 'node:fs';
import path from 'node:path';
import { cjts, compileText, errorsOf, folderWith, node, root, runCode } from '../support.js';

const text = fs.readFileSync(path.join(root, 'test/interop/fixtures/calls-js.cj'), 'utf8');
const stdout = [...text.matchAll(/\/\/= (.*)/g)].map(([, line]) => `${line}\n`).join('');
const cwd = folderWith({
  'src/main.cj': text,
  'src/helpers.mjs': `export const pad = (text, { width, fill }) => text.padStart(width, fill);
    export const corner = () => ({ x: 1, y: 2.5 });`,
  'node_modules/tiny/package.json': '{ "type": "module", "exports": { "import": "./index.js" } }',
  'node_modules/tiny/index.js': 'export default (each) => [1, 2].map(each);',
});

test('a program calls modules, packages and globals under cjts run', () => {
  expect(cjts(['run', 'src/main.cj'], { cwd })).toMatchObject({ stdout, stderr: '', status: 0 });
});

test('and once compiled to another folder', () => {
  expect(cjts(['compile', 'src/main.cj', '-o', 'out/deep/main.mjs'], { cwd }).stderr).toBe('');
  expect(node(cwd, 'out/deep/main.mjs')).toMatchObject({ stdout, stderr: '', status: 0 });
});

test('an uncaught JavaScript exception ends the program', async () => {
  const code = await compileText(
    '@Js[name: "JSON.parse"]\nforeign func parse(text: String): Unit\nmain() { parse("{") }',
  );
  expect(runCode(code)).toMatchObject({ status: 1, stderr: expect.stringContaining('JsException: SyntaxError') });
});

test.each([
  ['@Js\nforeign func f(r: Range<Int64>): Unit\nmain() { f(0..1) }', 'cannot-cross', 2],
  ['import js.*\nmain() {\n    JsValue.from(0..1)\n    0\n}', 'cannot-cross', 3],
  ['@Js\nforeign func f(): Unit {}\nmain() {}', 'cannot-cross', 2],
  ['@Js["f"]\nforeign func f(): Unit\nmain() {}', 'annotation-arguments', 1],
  ['@Js[from: "m"]\nforeign func f(): Unit\nmain() { f() }', 'import-in-script', 2],
])('%j is refused', async (text, code, line) => {
  expect(await errorsOf(text, { format: 'iife' })).toMatchObject([{ code, line }]);
});

test.each([
  ['import std.env.exit', 'exit(1)', 'main → quit → stop'],
  ['', 'readln()', 'main → quit → stop → readln'],
  ['@Js[from: "node:os"] foreign func hostname(): String', 'hostname()', 'main → quit → stop → hostname'],
])('for the browser, what needs Node is an error with its chain: %s %s', async (head, call, chain) => {
  const text = `${head}\nfunc stop(): Unit { ${call} }\nfunc quit() { stop() }\nmain() { quit() }`;
  expect(await errorsOf(text)).toEqual([]);
  expect(await errorsOf(text, { target: 'browser' })).toMatchObject([
    { code: 'needs-node', line: 2, column: 21, hint: `it is reached by ${chain}` },
  ]);
});

test('output for the browser has nothing of Node', async () => {
  const code = await compileText('main(args: Array<String>) { println("好 ${args}") }', { target: 'browser' });
  expect(code).not.toMatch(/process|Buffer|node:fs|require/);
  expect(runCode(code).stdout).toBe('好 []\n');
});
