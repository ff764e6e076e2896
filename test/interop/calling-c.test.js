import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { cjts, compileText, errorsOf, folderWith, root } from '../support.js';

const fixture = (name) => fs.readFileSync(path.join(root, 'test/interop/fixtures', name), 'utf8');
const withCompiler = spawnSync('cc', ['--version']).status === 0 ? describe : describe.skip;
const callsAbs = 'foreign func abs(n: Int32): Int32\nmain() { println(unsafe { abs(-7) }) }';
const manifest = (rest) =>
  `[package]\ncjc-version = "1.0.0"\nname = "app"\nversion = "1.0.0"\noutput-type = "executable"\n${rest}`;

function runIn(cwd, file, NODE_PATH = '') {
  return spawnSync(process.execPath, [file], { cwd, encoding: 'utf8', env: { ...process.env, NODE_PATH } });
}

withCompiler('with a library of our own', () => {
  const program = fixture('calls-c.cj');
  const passing = { stdout: program.match(/(?<=\/\/= ).*\n/g).join(''), stderr: '', status: 0 };
  const cwd = folderWith({ 'main.cj': program, 'lib/shapes.c': fixture('shapes.c') });
  beforeAll(() => spawnSync('cc', ['-shared', '-fPIC', 'lib/shapes.c', '-o', 'lib/libshapes.so'], { cwd }));

  test('structs, arrays and callbacks cross in both directions', () => {
    expect(cjts(['run', '-L', 'lib', '-lshapes', '-lm', 'main.cj'], { cwd })).toMatchObject(passing);
  });

  test('a library beside the output needs no folder', () => {
    expect(cjts(['compile', '-l', 'shapes', '--minify', '-o', 'lib/main.cjs', 'main.cj'], { cwd }).status).toBe(0);
    expect(runIn(root, path.join(cwd, 'lib/main.cjs'))).toMatchObject(passing);
  });

  test("a manifest's options name libraries, and changing them builds again", () => {
    const project = folderWith({ 'src/main.cj': `package app\n${program}` });
    const runWith = (options) => {
      fs.writeFileSync(path.join(project, 'cjpm.toml'), manifest(options));
      return cjts(['run'], { cwd: project });
    };
    expect(runWith('').stderr).toContain("cannot find the C function 'heavier'");
    expect(runWith(`compile-option = '-L "${cwd}/lib"'\nlink-option = "-lshapes"`)).toMatchObject(passing);
  });

  test('examples/calling-c', () => {
    const project = folderWith({});
    const filter = (source) => !/^(target|build-script-cache|libstats\..*)$/.test(path.basename(source));
    fs.cpSync(path.join(root, 'examples/calling-c'), project, { recursive: true, filter });
    expect(cjts(['run'], { cwd: project })).toMatchObject({
      stdout: '5 readings\nThis week: -2.5 to 9.0, mean 3.0\nFirst frost on day 3\n',
      stderr: '',
      status: 0,
    });
  });
});

describe('koffi', () => {
  const empty = folderWith({});
  const file = path.join(folderWith({}), 'main.mjs');
  const modules = path.join(root, 'node_modules');
  beforeAll(async () => fs.writeFileSync(file, await compileText(callsAbs)));

  test('is found from the working folder, NODE_PATH and the output', () => {
    const beside = folderWith({ 'bin/main.mjs': fs.readFileSync(file) });
    fs.symlinkSync(modules, path.join(beside, 'node_modules'), 'junction');
    const runs = [runIn(root, file), runIn(empty, file, modules), runIn(empty, path.join(beside, 'bin/main.mjs'))];
    expect(runs.map(({ stdout }) => stdout)).toEqual(['7\n', '7\n', '7\n']);
  });

  test('is named when it is missing', () => {
    expect(runIn(empty, file)).toMatchObject({ stderr: expect.stringContaining('npm install koffi'), status: 1 });
  });

  test('is no part of a program that only declares C functions', async () => {
    const text = 'foreign func abs(n: Int32): Int32\nmain() { println(sizeOf<CString>()) }';
    expect(await compileText(text, { target: 'browser', libraries: ['unused'] })).not.toMatch(/koffi|unused/);
  });
});

test('a missing library is named, with where it was looked for', () => {
  const cwd = fs.realpathSync(folderWith({ 'main.cj': callsAbs }));
  const { stderr, status } = cjts(['run', '-L.', '-l', 'cjts-absent', 'main.cj'], { cwd });
  expect(status).toBe(1);
  expect(stderr).toContain("cannot load the C library 'cjts-absent'");
  expect(stderr).toContain(cwd);
});

test('a static archive is refused', () => {
  const cwd = folderWith({
    'cjpm.toml': manifest('[ffi.c]\nold = { path = "lib" }'),
    'src/main.cj': `package app\n${callsAbs}`,
    'lib/libold.a': '',
  });
  const refusal = { stderr: expect.stringMatching(/libold\.a is a static archive.*-shared/), status: 1 };
  expect(cjts(['build'], { cwd })).toMatchObject(refusal);
  expect(cjts(['compile', '-Llib', '-lold', 'src/main.cj'], { cwd })).toMatchObject(refusal);
});

test('the browser target refuses a call of C', async () => {
  expect(await errorsOf(callsAbs, { target: 'browser' })).toMatchObject([
    { code: 'needs-node', line: 2, message: expect.stringContaining('the C interface') },
  ]);
});

test('reading a null pointer ends the program with its place', () => {
  const cwd = folderWith({ 'main.cj': 'main() {\n    unsafe { CPointer<Int64>().read() }\n}' });
  expect(cjts(['run', 'main.cj'], { cwd })).toMatchObject({
    stderr: expect.stringMatching(/null pointer[^]*main\.cj:2/),
    status: 1,
  });
});
