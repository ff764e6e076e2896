import fs from 'node:fs';
import path from 'node:path';
import { cjts, folderWith } from '../support.js';

const snippet = '// 问候\nlet name = "世界"\nprintln("hi \\(name)") // once\nprintln("bye \\(name)")\n';
const standard =
  '// 问候\nlet name = "世界"\n\nmain(): Unit {\n    println("hi ${name}") // once\n    println("bye ${name}")\n}\n';

function inFolder(files, args) {
  const cwd = folderWith(files);
  return { cwd, ...cjts(args, { cwd }), read: (file) => fs.readFileSync(path.join(cwd, file)) };
}

test.each([
  ['UTF-8', (text) => Buffer.from(text)],
  ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
  ['a byte-order mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16 LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16 BE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
])('fix keeps %s', (_, encode) => {
  const { status, read, cwd } = inFolder({ 'a.cj': encode(snippet) }, ['fix', 'a.cj']);
  expect(status).toBe(0);
  expect(read('a.cj')).toEqual(encode(standard));
  expect(fs.readdirSync(cwd)).toEqual(['a.cj']);
});

test('fix --diff shows the change and writes nothing', () => {
  const { stdout, read } = inFolder({ 'a.cj': snippet }, ['fix', '--diff', 'a.cj']);
  expect(stdout).toContain('-println("bye \\(name)")\n');
  expect(stdout).toContain('+    println("bye ${name}")\n');
  expect(read('a.cj').toString()).toBe(snippet);
});

test('fix leaves a file with an error as it is', () => {
  const text = `${snippet}println(missing)\n`;
  const { status, stderr, read } = inFolder({ 'a.cj': text }, ['fix', 'a.cj']);
  expect(status).toBe(1);
  expect(stderr).toContain('a.cj:5:9');
  expect(read('a.cj').toString()).toBe(text);
});

test('run sums the dialect up in one line, check folds its repeats, and both can be silenced', () => {
  const on = (...args) => inFolder({ 'a.cj': snippet }, [...args, 'a.cj']);
  expect(on('run')).toMatchObject({
    stdout: 'hi 世界\nbye 世界\n',
    stderr: expect.stringMatching(/^warning: .*3 places.*\n$/),
  });
  expect(on('check').stderr.match(/dialect-interpolation.*/g)).toEqual([expect.stringContaining('1 more place')]);
  expect(on('run', '-Woff', 'dialect').stderr).toBe('');
  expect(on('run', '--strict')).toMatchObject({ status: 1, stdout: '' });
});

test('a module that only build.gradle names is explained', () => {
  const files = {
    'a.cj': 'import billing.*\nmain() {}\n',
    'build.gradle': "dependencies { implementation project(':billing') }",
  };
  expect(inFolder(files, ['check', 'a.cj']).stderr).toMatch(/build\.gradle.*cjpm\.toml/);
});
