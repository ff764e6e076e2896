import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { cjts, folderWith, root } from '../support.js';

const hello = 'main() {\n    println("hello")\n}\n';
const wrong = 'main() {\n    let n: Int64 = "one"\n    println(n)\n}\n';
const counting = 'main() {\n    for (i in 0..1000000) {\n        println(i)\n    }\n}\n';
const throwing = `package shop

class Till {
    func pay(amount: Int64): Unit {
        throw IllegalArgumentException("cannot pay \${amount}")
    }
}

main() {
    println("before")
    Till().pay(3)
}
`;

/** Runs the command in a new folder that holds the text as main.cj. */
function onProgram(text, args, options = {}) {
  const cwd = folderWith({ 'main.cj': text });
  const read = (file) => fs.readFileSync(path.join(cwd, file), 'utf8');
  return { cwd, read, ...cjts(args, { cwd, ...options }) };
}

const node = (cwd, ...args) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });

describe('run', () => {
  const run = (text, args = [], options) => onProgram(text, ['run', 'main.cj', ...args], options);

  test('passes on the arguments, the input and the exit code', () => {
    const text = `main(args: Array<String>) {
        println(args)
        println(readln() + readln())
        eprintln("done")
        return 42
    }`;
    expect(run(text, ['--', '-Woff', 'two words', '--', '中'], { input: '你\n好' })).toMatchObject({
      stdout: '[-Woff, two words, --, 中]\n你好\n',
      stderr: 'done\n',
      status: 42,
    });
  });

  test('loses no output when the program exits early', () => {
    const text = 'import std.env.exit\nmain(): Unit {\n    print("partial")\n    exit(3)\n}';
    expect(run(text)).toMatchObject({ stdout: 'partial', status: 3 });
  });

  test('recurses 100,000 calls deep', () => {
    const text =
      'func depth(n: Int64): Int64 { if (n == 0) { 0 } else { depth(n - 1) + 1 } }\nmain() { println(depth(100000)) }';
    expect(run(text)).toMatchObject({ stdout: '100000\n', status: 0 });
  });

  test('reports endless recursion as a Cangjie error', () => {
    const { stderr, status } = run('func deeper(n: Int64): Int64 { deeper(n + 1) + 1 }\nmain() { deeper(0) }');
    expect(stderr).toContain('An exception has occurred:\nStackOverflowError\n\t at default::deeper(Int64)(main.cj:1)');
    expect(status).toBe(1);
  });

  test('prints an uncaught exception with Cangjie names and lines', () => {
    expect(run(throwing)).toMatchObject({
      stdout: 'before\n',
      stderr: [
        'An exception has occurred:',
        'IllegalArgumentException: cannot pay 3',
        '\t at shop::Till::pay(Int64)(main.cj:5)',
        '\t at shop::main()(main.cj:11)\n',
      ].join('\n'),
      status: 1,
    });
  });

  test('follows --int-overflow', () => {
    const text = 'main(args: Array<String>) {\n    println(Int8(args.size + 100) + 100)\n}';
    expect(run(text).stderr).toMatch(
      /OverflowException.*\n\t at default::main\(std\.core::Array<\.\.\.>\)\(main\.cj:2\)\n$/,
    );
    expect(run(text, ['--int-overflow', 'wrapping']).stdout).toBe('-56\n');
    expect(run(text, ['--int-overflow', 'saturating']).stdout).toBe('127\n');
  });

  test('prints a million lines', () => {
    const lines = run(counting).stdout.split('\n');
    expect([lines.length, lines.at(-2)]).toEqual([1_000_001, '999999']);
  });

  test('ends quietly when the reader closes the pipe', async () => {
    const cwd = folderWith({ 'main.cj': 'main() {\n    while (true) {\n        println("yes")\n    }\n}' });
    const child = spawn(process.execPath, [path.join(root, 'dist/cli.js'), 'run', 'main.cj'], { cwd, timeout: 50_000 });
    let stderr = '';
    child.stderr.on('data', (data) => (stderr += data));
    child.stdout.once('data', () => child.stdout.destroy());
    const [status] = await once(child, 'close');
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  });

  test('takes a folder, whose own files are the entry package', () => {
    const cwd = folderWith({
      'app/main.cj': 'package app\nimport app.deep.answer\nmain() { println(answer) }',
      'app/deep/answer.cj': 'package app.deep\npublic let answer = 42',
      'app/.hidden/broken.cj': '(',
    });
    expect(cjts(['run', 'app', 'app/main.cj'], { cwd })).toMatchObject({ stdout: '42\n', stderr: '' });
  });
});

describe('compile', () => {
  test('writes a module that plain Node runs, without what is not reached', () => {
    const { cwd, read, status } = onProgram(`func neverCalled() {}\n${hello}`, ['compile', 'main.cj']);
    expect(status).toBe(0);
    expect(node(cwd, 'main.mjs').stdout).toBe('hello\n');
    expect(read('main.mjs')).not.toMatch(/neverCalled|^import /m);
  });

  test('--minify gives a smaller module that does the same', () => {
    const { cwd, read } = onProgram(throwing, ['compile', 'main.cj']);
    cjts(['compile', 'main.cj', '--minify', '-o', 'new/folder/small.mjs'], { cwd });
    expect(read('new/folder/small.mjs').length).toBeLessThan(read('main.mjs').length * 0.7);
    const { stdout, stderr, status } = node(cwd, 'new/folder/small.mjs');
    expect({ stdout, status }).toEqual({ stdout: 'before\n', status: 1 });
    expect(stderr).toContain('IllegalArgumentException: cannot pay 3');
  });

  test.each([[[]], [['--minify']]])('--sourcemap %j maps back to the source', (flags) => {
    const { cwd, read } = onProgram(throwing, ['compile', 'main.cj', '--sourcemap', '-o', 'out/app.mjs', ...flags]);
    const before = read('out/app.mjs').split('"before"')[0].split('\n');
    const map = new TraceMap(read('out/app.mjs.map'));
    const position = originalPositionFor(map, { line: before.length, column: before.at(-1).length });
    expect(position).toMatchObject({ source: '../main.cj', line: 10, column: 12 });
    expect(node(cwd, '--enable-source-maps', 'out/app.mjs').stderr).toContain('main.cj:5)');
  });

  test('leaves an earlier output whole, and writes no new one, for a wrong program', () => {
    const cwd = folderWith({ 'main.cj': wrong, 'old.mjs': 'earlier' });
    expect(cjts(['compile', 'main.cj', '-o', 'old.mjs', '--sourcemap'], { cwd }).status).toBe(1);
    expect(cjts(['compile', 'main.cj'], { cwd }).status).toBe(1);
    expect(fs.readdirSync(cwd).sort()).toEqual(['main.cj', 'old.mjs']);
    expect(fs.readFileSync(path.join(cwd, 'old.mjs'), 'utf8')).toBe('earlier');
  });
});

describe('diagnostics', () => {
  const plain = { ...process.env, FORCE_COLOR: undefined, NO_COLOR: undefined };
  const check = (text, args = [], env = {}) =>
    onProgram(text, ['check', 'main.cj', ...args], { env: { ...plain, ...env } });
  const codes = (text, args) =>
    JSON.parse(check(text, ['--diagnostic-format=json', ...args]).stderr).map(({ code }) => code);

  test('check is silent about a correct file, needs no main, and writes nothing', () => {
    const { cwd, ...result } = check('public func one() { 1 }');
    expect(result).toMatchObject({ stdout: '', stderr: '', status: 0 });
    expect(fs.readdirSync(cwd)).toEqual(['main.cj']);
  });

  test('marks line up under tabs and Chinese text', () => {
    expect(check('main() {\n\tprintln("你好", [1, 2)\n}')).toMatchObject({
      status: 1,
      stderr: `error[unclosed-bracket]: ']' is missing before ')'
 --> main.cj:2:21
2 |     println("你好", [1, 2)
  |                          ^
 --> main.cj:2:16
2 |     println("你好", [1, 2)
  |                     ^ opened here

`,
    });
  });

  test('JSON has the place and the code', () => {
    expect(JSON.parse(check(wrong, ['--diagnostic-format', 'json']).stderr)).toMatchObject([
      { severity: 'error', code: 'type-mismatch', file: 'main.cj', line: 2, column: 20, length: 5 },
    ]);
  });

  test.each([
    [[], {}, false],
    [[], { FORCE_COLOR: '1' }, true],
    [[], { FORCE_COLOR: '1', NO_COLOR: '1' }, false],
    [['--diagnostic-format', 'noColor'], { FORCE_COLOR: '1' }, false],
  ])('colour with %j and %j: %s', (args, env, isColored) => {
    expect(check(wrong, args, env).stderr.includes('\x1b[')).toBe(isColored);
  });

  test('control characters of a source do not reach the terminal', () => {
    expect(check('main() { \x1b[2J }').stderr).not.toContain('\x1b');
  });

  test.each([
    [[], ['unused-import', 'deprecated']],
    [['-Woff', 'unused'], ['deprecated']],
    [['-Woff=all', '-Won', 'unused'], ['unused-import']],
    [['--warn-on', 'unused', '--warn-off', 'all'], []],
  ])('warnings with %j', (args, expected) => {
    expect(codes('import std.math.sqrt\n@Deprecated\nfunc old() {}\nmain() {\n    old()\n}', args)).toEqual(expected);
  });
});

test.each([
  [['run', 'absent.cj'], 'cannot read absent.cj: no such file or folder'],
  [['check', 'notes'], 'there are no .cj files in notes'],
  [['compile', 'empty.cj'], 'empty.cj is empty'],
  [['compile', 'main.cj', '-o', 'notes'], 'cannot write notes: it is a folder'],
  [['compile', 'main.cj', '-o', 'main.cj/out.mjs'], 'cannot write main.cj/out.mjs: a part of the path is not a folder'],
  [['compile', 'main.cj', '-o', './main.cj'], 'the output would overwrite the source ./main.cj'],
  [['compile', '-o', 'empty.cj', 'main.cj'], 'the output empty.cj is named like a source; end it in .mjs'],
])('%j gets one line', (args, line) => {
  const cwd = folderWith({ 'main.cj': hello, 'empty.cj': '\ufeff\r\n', 'notes/todo.txt': '' });
  expect(cjts(args, { cwd })).toMatchObject({ stdout: '', stderr: `cjts: ${line}\n`, status: 1 });
});

test('--help, --version, and a mistyped command or option', () => {
  const { version } = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'));
  expect(cjts(['--version']).stdout).toBe(`${version}\n`);
  expect(cjts(['--help']).stdout).toMatch(/compile[^]*run[^]*check/);
  expect(cjts(['compil'])).toMatchObject({ status: 1, stderr: expect.stringContaining('Did you mean compile?') });
  expect(cjts(['check', 'a.cj', '-Woff', 'typo'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('unused'),
  });
});
