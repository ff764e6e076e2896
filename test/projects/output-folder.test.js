import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { parse } from 'smol-toml';
import { node } from '../support.js';
import { library, program, sandbox } from './support.js';

test("clean removes only what cjts made, even if target-dir is the project's own folder", async () => {
  const files = {
    ...program('', 'println(1)', { own: 'target-dir = "."' }),
    'release/bin/main': 'a native program of cjpm',
    'release/notes.txt': 'mine',
  };
  const { ok, read, filesUnder, has } = sandbox(files);
  expect(await ok('run')).toMatchObject({
    stdout: '1\n',
    stderr: expect.stringContaining('release/bin/main is not from cjts'),
  });
  await ok('build -g');
  await ok('clean -g');
  expect([has('debug'), has('release/bin/main.mjs')]).toEqual([false, true]);
  await ok('clean');
  const left = filesUnder('.').filter((name) => name !== 'cjpm.lock');
  expect(Object.fromEntries(left.map((name) => [name, read(name)]))).toEqual(files);
});

test('a list of outputs that came with the project cannot make clean reach outside', async () => {
  const digests = [createHash('sha256').update('mine').digest('hex')];
  const products = { forged: { files: { '../kept': digests, 'link/kept': digests, changed: digests } } };
  const { ok, at, has } = sandbox({
    ...library('.', 'lib'),
    kept: 'mine',
    'target/changed': 'edited since',
    'target/.cjts/written.json': JSON.stringify({ products }),
  });
  fs.symlinkSync(at('.'), at('target/link'), 'junction');
  await ok('clean');
  expect(['kept', 'target/changed', 'target/.cjts'].map(has)).toEqual([true, true, false]);
});

test('concurrent builds, and what a killed one leaves, end in a whole output', async () => {
  const needs = { rest: '[dependencies]\ndep = { git = "../dep" }' };
  const { ok, commit, cwd, home, at, read, write } = sandbox(program('import dep.dep', 'println(dep())', needs));
  const id = commit('../dep', library('../dep', 'dep'));
  await Promise.all([ok('build'), ok('build')]);
  expect(parse(read('cjpm.lock')).requires.dep.commitId).toBe(id);
  expect(fs.readdirSync(`${home}/.cjpm/git`)).toEqual([id]);
  expect(node(cwd, 'target/release/bin/main').stdout).toBe('dep\n');

  const trees = fs.readdirSync(at('target/.cjts/trees')).map((name) => [`target/.cjts/trees/${name}`, '{"text":']);
  write({ ...Object.fromEntries(trees), 'target/release/bin/main.mjs': 'cut sh', 'target/.cjts/draft-1': '' });
  fs.mkdirSync(at('target/.cjts/.cjts-lock'));
  fs.utimesSync(at('target/.cjts/.cjts-lock'), 0, 0);
  await ok('build');
  expect(node(cwd, 'target/release/bin/main').stdout).toBe('dep\n');
});
