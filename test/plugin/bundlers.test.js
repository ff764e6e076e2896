import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { cjts, node, printed, projectWith, typeErrors } from '../support.js';

const sources = {
  '源 码/tally.cj': `package bank
import bank.ledger.*
import fees.fee
public let OPENING = record(Entry(100))
public func deposit(entry: Entry): Int64 { record(Entry(entry.amount - fee())) }
public func fail(): Unit {
    throw Exception("closed")
}`,
  '源 码/ledger/ledger.cj': `package bank.ledger
var sum = 0
public class Entry { public Entry(public let amount: Int64) {} }
public func record(entry: Entry): Int64 { sum += entry.amount; sum }
@Js[from: "../format.js"]
foreign func format(n: Int64): String
public func balance(): String { format(sum) }`,
  '源 码/format.js': 'export const format = (n) => `¥${n}`;',
  '源 码/draft/draft.cj': 'package bank.draft\npublic func broken(): Int64 {\n    "好" + nope\n}',
  '源 码/tool/tool.cj':
    'package bank.tool\nimport std.env.exit\nlet _ = println("never")\npublic func quit(): Unit { exit(1) }',
  'fees/fees.cj': 'package fees\npublic func fee(): Int64 { 1 }',
  'app.js': `import { balance, Entry } from './源 码/ledger/ledger.cj';
import { deposit, fail, OPENING } from './源 码/tally.cj';
console.log(OPENING, deposit(new Entry(6)), balance());
try { fail(); } catch (error) { console.log(error.stack.match(/tally\\.cj:\\d+/)?.[0]); }`,
  'wrong.js': "export { broken } from './源 码/draft/draft.cj';",
  'needs-node.js': "export { quit } from './源 码/tool/tool.cj';",
};
const answer = '100 105 ¥105\ntally.cj:7\n';

// Each builds process.argv[2] as out/app.js, for the browser, or prints where and why it failed.
const builds = {
  vite: `import { build } from 'vite';
    const lib = { entry, formats: ['es'], fileName: 'app' };
    await build({ plugins: [cjts()], logLevel: 'silent', build: { lib, outDir: 'out', sourcemap: true } })
      .catch((error) => { const { loc, message } = error.errors?.[0] ?? error; console.log(loc.file + ':' + loc.line, message); });`,
  rollup: `import { rollup } from 'rollup';
    await rollup({ input: entry, plugins: [cjts({ target: 'browser' })] })
      .then((bundle) => bundle.write({ file: 'out/app.js', sourcemap: true }), ({ loc, message }) => console.log(loc.file + ':' + loc.line, message));`,
  esbuild: `import { build } from 'esbuild';
    await build({ entryPoints: [entry], bundle: true, outfile: 'out/app.js', sourcemap: true, logLevel: 'silent', plugins: [cjts()] })
      .catch(({ errors: [{ location, text }] }) => console.log(location.file + ':' + location.line, text));`,
  webpack: `import webpack from 'webpack';
    const output = { path: process.cwd() + '/out', filename: 'app.js' };
    webpack({ entry, output, mode: 'development', devtool: 'source-map', plugins: [cjts()] }, (error, stats) => {
      for (const { message } of error ? [error] : stats.toJson().errors) console.log(message);
    });`,
};

describe.each(Object.entries(builds))('%s', (name, script) => {
  const cwd = projectWith({
    ...sources,
    'build.js': `import cjts from 'cjts/${name}';\nconst entry = process.argv[2];\n${script}`,
  });

  test('imports share one module, whose map leads to the .cj line', () => {
    expect(node(cwd, 'build.js', './app.js')).toMatchObject({ status: 0, stdout: '' });
    expect(node(cwd, '--enable-source-maps', 'out/app.js').stdout).toBe(answer);
    expect(fs.readFileSync(path.join(cwd, 'out/app.js'), 'utf8')).not.toMatch(/node:fs|process\./);
  });

  test('an error has its .cj position', () => {
    const { stdout } = node(cwd, 'build.js', './wrong.js');
    expect(stdout).toContain('draft.cj:3');
    expect(stdout).toContain("'nope' is not declared");
  });

  test('code that needs Node is refused for the browser', () => {
    expect(node(cwd, 'build.js', './needs-node.js').stdout).toContain("'exit' needs Node");
  });
});

test('the loader runs .cj imports, and reports their errors', () => {
  const cwd = projectWith(sources);
  expect(node(cwd, '--import', 'cjts/register', 'app.js')).toMatchObject({ stdout: answer, stderr: '' });
  expect(node(cwd, '--import', 'cjts/register', 'wrong.js')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('draft.cj:3:11'),
  });
});

test('a source that no JavaScript imports is watched too', async () => {
  const watch = `import { context } from 'esbuild';
    import cjts from 'cjts/esbuild';
    const report = { name: 'report', setup: (build) => build.onEnd(({ errors }) => console.log(errors.length ? 'failed' : 'built')) };
    await (await context({ entryPoints: ['app.js'], bundle: true, outfile: 'out.js', plugins: [cjts(), report] })).watch();`;
  const cwd = projectWith({ ...sources, 'watch.js': watch });
  const child = spawn(process.execPath, ['watch.js'], { cwd });
  const setFee = (fee) =>
    fs.writeFileSync(path.join(cwd, 'fees/fees.cj'), `package fees\npublic func fee(): Int64 { ${fee} }`);
  try {
    await printed(child, /built/);
    setFee('"six"');
    await printed(child, /failed/);
    setFee(6);
    await printed(child, /built/);
    expect(node(cwd, 'out.js').stdout).toMatch(/^100 100 /);
  } finally {
    child.kill();
  }
});

test.each([
  ['{}', ['--module', 'esnext', '--moduleResolution', 'bundler']],
  [
    '{ "compilerOptions": { "allowArbitraryExtensions": true } }',
    ['--module', 'nodenext', '--allowArbitraryExtensions'],
  ],
])('TypeScript finds the types of an import, with the tsconfig.json %s', (config, flags) => {
  const use = `import { Entry } from './源 码/ledger/ledger.cj';
import { deposit } from './源 码/tally.cj';
export const sum: number = deposit(new Entry(1));
// @ts-expect-error
deposit(1);`;
  const cwd = projectWith({ ...sources, 'tsconfig.json': config, 'use.ts': use });
  expect(cjts(['types', '源 码/tally.cj', '源 码/ledger'], { cwd }).status).toBe(0);
  expect(typeErrors(cwd, ...flags, 'use.ts')).toBe('');
});
