import fs from 'node:fs';
import path from 'node:path';
import vm from 'node:vm';
import { casesIn, compileText, folderWith, node, root } from '../support.js';

test('the nodes of a program give back its tokens', async () => {
  const code = await compileText(fs.readFileSync(path.join(root, 'test/expand/ast-round-trip.cj'), 'utf8'));
  const folder = path.join(root, 'test/programs');
  // Not those that stand for several files, or have a `foreign` block, for which there is no node.
  const programs = casesIn('programs').flatMap(([name, text]) => (/^(\/\/ file:|foreign \{)/m.test(text) ? [] : name));
  const { stdout, stderr } = node(folder, path.join(folderWith({ 'main.mjs': code }), 'main.mjs'), ...programs);
  expect({ stdout, stderr }).toEqual({ stdout: '', stderr: '' });
});

test('a program carries the parser only if it reaches it', async () => {
  const sizeOf = async (body) => (await compileText(`import std.ast.*\nmain() { ${body} }`, { minify: true })).length;
  expect(await sizeOf('println(1)')).toBeLessThan(2000);
  expect(await sizeOf('println(quote(a + $(1)))')).toBeLessThan(20_000);
  expect(await sizeOf('println(cangjieLex("a"))')).toBeGreaterThan(100_000);
});

test('a script that parses declares only its own global', async () => {
  const text =
    'import std.ast.*\npublic func tidy(code: String): String { parseExpr(cangjieLex(code)).toTokens().toString() }';
  const context = vm.createContext({ TextEncoder, TextDecoder });
  vm.runInContext(await compileText(text, { output: 'library', format: 'iife', target: 'browser' }), context);
  expect(vm.runInContext('[cangjie.tidy("f( 1,2 )"), typeof parsingPrimitives].join()', context)).toBe(
    'f(1, 2),undefined',
  );
});
