import fs from 'node:fs';
import { spawnSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { parse } from 'smol-toml';
import { compile } from '../../dist/index.js';
import { root } from '../support.js';
import { library, manifest, program, sandbox } from './support.js';

const dependingOn = (...lines) => ({ rest: `[dependencies]\n${lines.join('\n')}` });

describe('the border of a module', () => {
  const layered = {
    ...library('middle', 'middle', 'middle', dependingOn('inner = { path = "../inner" }')),
    ...library('inner', 'inner'),
    'middle/src/more.cj': 'package middle\nprotected func hidden() {}',
  };
  const options = {
    rest: '[dependencies]\nmiddle = { path = "middle" }\n[test-dependencies]\nmock = { path = "absent" }',
  };

  test.each([
    ['import inner.inner', "'inner' is not in [dependencies] of cjpm.toml"],
    ['import mock.*', "'mock' is a test dependency, which only _test.cj files may import"],
    ['import middle.hidden', "'hidden' is protected"],
  ])('stops %s', async (line, complaint) => {
    expect(await sandbox({ ...layered, ...program(line, '', options) }).fails('build')).toContain(complaint);
  });

  test('compile() keeps it too', async () => {
    const sources = [
      { path: 'a.cj', text: 'package a\npublic import b.*\npublic import c.*', mayImport: ['b'] },
      ...['b', 'c'].map((name) => ({ path: `${name}.cj`, text: `package ${name}` })),
    ];
    const { diagnostics } = await compile({ sources, output: 'library', checkOnly: true });
    expect(diagnostics).toMatchObject([{ code: 'undeclared-dependency', line: 3 }]);
  });

  test('two modules of one name conflict, until [replace] settles it', async () => {
    const both = dependingOn('middle = { path = "middle" }', 'inner = { path = "fork" }');
    const { fails, ok, write } = sandbox({
      ...layered,
      ...library('fork', 'inner', 'forked'),
      ...program('import inner.*', 'println(inner())', both),
    });
    expect(await fails('build')).toContain('    app -> inner (fork)\n    app -> middle -> inner (inner)\n');
    write({
      'cjpm.toml': manifest('app', { type: 'executable', rest: `${both.rest}\n[replace]\ninner = { path = "fork" }` }),
    });
    expect((await ok('tree -V')).stdout).toContain('inner 1.0.0 (fork/src)');
  });
});

describe('git', () => {
  const app = (where) => program('import dep.dep', 'println(dep())', dependingOn(`dep = { git = "../dep", ${where} }`));

  test('a branch is locked until update, and needs no repository once cached', async () => {
    const { ok, commit, read, at, write } = sandbox(app('branch = "main"'));
    const first = commit('../dep', library('../dep', 'dep', 'first'));
    await ok('tree');
    expect(parse(read('cjpm.lock'))).toEqual({
      version: 0,
      requires: { dep: { git: '../dep', branch: 'main', commitId: first } },
    });
    const second = commit('../dep', library('../dep', 'dep', 'second'));
    fs.renameSync(at('../dep'), at('../away'));
    expect((await ok('run')).stdout).toBe('first\n');

    fs.renameSync(at('../away'), at('../dep'));
    write({ 'cjpm.lock': `${read('cjpm.lock')}\n[requires.dropped]\nversion = "1.0.0"\n` });
    expect((await ok('update')).stdout).toBe('cjts update success\n');
    expect(parse(read('cjpm.lock')).requires).toEqual({ dep: { git: '../dep', branch: 'main', commitId: second } });
  });

  test('a tag, and a commit before a branch', async () => {
    const { ok, fails, commit, git, read, write } = sandbox(app('tag = "v1"'));
    const first = commit('../dep', library('../dep', 'dep', 'first'));
    git('../dep', 'tag', '-am', 'one', 'v1');
    const second = commit('../dep', library('../dep', 'dep', 'second'));
    commit('../dep', library('../dep', 'dep', 'third'));
    await ok('load');
    expect(read('cjpm.lock')).toContain(first);
    write(app(`branch = "main", commitId = "${second.slice(0, 8)}"`));
    await ok('load');
    expect(read('cjpm.lock')).toContain(second);
    write(app('branch = "absent"'));
    expect(await fails('load')).toMatch(/cannot fetch \.\.\/dep, branch absent: .*absent/);
  });

  test("another tool's lock file is obeyed and left as it is, and a damaged one is not guessed at", async () => {
    const { ok, fails, commit, read, write, home, has } = sandbox(app('branch = "main"'));
    const first = commit('../dep', library('../dep', 'dep', 'first'));
    commit('../dep', library('../dep', 'dep', 'second'));
    const lock = `version = 0\r\n\r\n[requires]\r\n  dep = {branch = "main", commitId = "${first}", git = "../dep", output-type = "static"}\r\n\r\n[later]\r\n  a = 1\r\n`;
    write({ 'cjpm.lock': lock });
    await ok('tree');
    expect([read('cjpm.lock'), has(`${home}/.cjpm/git/${first}/cjpm.toml`)]).toEqual([lock, true]);
    await ok('update');
    expect(parse(read('cjpm.lock'))).toMatchObject({ later: { a: 1 }, requires: { dep: { 'output-type': 'static' } } });
    write({ 'cjpm.lock': '<<<<<<< HEAD\n' });
    expect(await fails('tree')).toMatch(/cjpm.lock:1:1[^]*'cjts update' writes this file anew/);
  });

  test.each([
    ['git = "--upload-pack=touch marker"', 'not the URL of a repository'],
    ['git = "ext::touch marker"', 'not the URL of a repository'],
    ['git = "../dep", branch = "--upload-pack=touch"', 'not the name of a branch or a tag'],
    ['git = "../dep", commitId = "--help"', 'hexadecimal digits'],
    ['git = "../dep; touch marker", tag = "$(touch)"', 'does not appear to be a git repository'],
  ])('%s is neither an option nor a command', async (where, complaint) => {
    const { fails, filesUnder } = sandbox(program('', '', dependingOn(`dep = { ${where} }`)));
    expect(await fails('update')).toContain(complaint);
    expect(filesUnder('..').filter((name) => name.includes('marker'))).toEqual([]);
  });
});

test("the loader resolves as a build does, through the member's workspace", () => {
  const { cwd, env, write } = sandbox({
    'cjpm.toml':
      '[workspace]\nmembers = ["shop"]\ncompile-option = "--cfg=open=yes"\n[dependencies]\nfees = { path = "far/away" }',
    ...library('far/away', 'fees', '5%'),
    'shop/cjpm.toml': manifest('shop', { own: 'src-dir = "code"' }),
    'shop/code/a.cj': 'package shop\nimport fees.fees\n@When[open == "yes"]\npublic func price() { fees() }',
    'main.mjs': "import { price } from './shop/code/a.cj';\nconsole.log(price());",
  });
  const register = pathToFileURL(`${root}/dist/register.js`).href;
  const run = () => spawnSync(process.execPath, ['--import', register, 'main.mjs'], { cwd, env, encoding: 'utf8' });
  expect(run()).toMatchObject({ stdout: '5%\n', stderr: '' });
  write({ 'cjpm.toml': '[workspace]\nmembers = ["shop"]\n[dependencies]\nfees = { path = "absent" }' });
  expect(run().stderr).toMatch(/there is no folder absent\n.*cjpm.toml:4:10/);
});
