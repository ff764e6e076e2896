import fs from 'node:fs';
import path from 'node:path';
import { compile } from '../../dist/index.js';
import { casesIn, cjts, compileText, errorsOf, folderWith, node, runCode, splitSources } from '../support.js';

const programs = Object.fromEntries(casesIn('library/unit-tests'));
const asTests = { output: 'test' };

test('tests of every form run and pass, without an import or a warning', async () => {
  const { code, diagnostics } = await compile({ sources: splitSources(programs['passing.cj']), ...asTests });
  expect(diagnostics).toEqual([]);
  const { stdout, status } = runCode(code);
  expect(stdout).toMatch(/TOTAL: 12\s+PASSED: 11, SKIPPED: 1, ERROR: 0\s+FAILED: 0/);
  expect(stdout).toMatch(/TCS: Parameters<String>[^]*CASE: generated<Rune>/);
  expect(stdout).not.toContain('own main');
  expect(status).toBe(0);
});

test('the tests of each package of the module run, and not those of another module', async () => {
  const text = `package app
import lib.one
func secret() { one() }
@Test func root() { @Expect(secret(), 1) }
// file: inner.cj
internal package app.a.inner
import app.secret
@Test private func deep() { @Expect(secret(), 1) }
// file: lib.cj
package lib
public func one() { 1 }
@Test func theirs() { @Fail("ran") }`;
  const { stdout } = runCode(await compileText(text, asTests));
  expect(stdout).toMatch(/TP: app,[^]*CASE: root[^]*TP: app.a.inner,[^]*CASE: deep[^]*TOTAL: 2\s+PASSED: 2/);
});

test('an error in or about an assertion is shown where it was written', async () => {
  const text = 'class A {}\n@Test\nfunc f() {\n    @Expect(1,\n        missing)\n    @Expect(A(), A())\n}';
  const errors = await errorsOf(text, asTests);
  expect(errors).toMatchObject([
    { line: 5, column: 9, length: 7, code: 'unknown-name' },
    { line: 6, column: 5, length: 7, message: expect.stringContaining("'@Expect'") },
  ]);
});

test('the trace of an exception has the lines of the test, and none of the framework', () => {
  const cwd = folderWith({ 'a.cj': 'func g(): Bool { throw Exception() }\n@Test\nfunc f() {\n    @Expect(g())\n}' });
  const frames = cjts(['test', 'a.cj'], { cwd }).stdout.match(/ at .*/g);
  expect(frames).toEqual([' at default.g()(a.cj:1)', ' at default.f()(a.cj:4)']);
});

test('an annotation of the package hides the macro of its name', async () => {
  const text = '@Annotation\nclass Tag { const init() {} }\n@Tag\nclass Marked {}';
  expect(await errorsOf(text, { ...asTests, checkOnly: true })).toEqual([]);
});

test('a file with macros may be in the dialect', async () => {
  const text = `import std.deriving.*
@Derive[ToString]
enum Side { Left | Right }
main() {
    let side: Side = .Left
    println("to the \\(side)")
}`;
  expect(runCode(await compileText(text)).stdout).toBe('to the Side.Left\n');
});

describe('a test program', () => {
  let folder;
  beforeAll(async () => {
    folder = folderWith({ 'tests.mjs': await compileText(programs['failing.cj'], asTests) });
  });
  const run = (...args) => node(folder, 'tests.mjs', ...args);
  const casesRun = (...args) => [...run(...args).stdout.matchAll(/\] CASE: (\w+)/g)].map(([, name]) => name);
  const written = (name) => fs.readFileSync(path.join(folder, name), 'utf8');

  test('shows the values and the line of each failure, and exits with 1', () => {
    const { stdout, status } = run('--filter=Sums');
    expect(stdout).toMatch(/Expect Failed: `\(total == 5\)` at main.cj:8\s+left: 4\s+right: 5/);
    expect(stdout).toMatch(/Expect Failed: `\(total < 3\)` at main.cj:9\s+total = 4/);
    expect(stdout).toMatch(/Assert Failed: .* at main.cj:10\s+left: "a<b"\s+right: "a&b"/);
    expect(stdout).not.toContain('not reached');
    expect(stdout).toMatch(/expected: OverflowException\s+caught: nothing\s+An exception has occurred: .*broken/);
    expect(stdout).toMatch(/PASSED: 1, SKIPPED: 2, ERROR: 1\s+FAILED: 2/);
    expect(status).toBe(1);
  });

  test('reduces a random value that fails, and repeats it from the seed', () => {
    const reason = () => /REASON[^]*randomSeed = 7\n/.exec(run('--filter=*.shrunk', '--random-seed', '7').stdout)[0];
    expect(reason()).toContain('items = [0, 0]');
    expect(reason()).toBe(reason());
  });

  test.each([
    [['--filter=Sums.*ong,polling'], ['wrong', 'polling']],
    [['--filter=Sums,-*.*r*n*'], ['right']],
    [['--include-tags=quick+safe,stuck'], ['right', 'stuck']],
    [['--include-tags=quick', '--exclude-tags=safe'], ['wrong']],
  ])('selects cases with %j', (args, names) => {
    expect(casesRun('--dry-run', ...args)).toEqual(names);
  });

  test('shows captured output only for a case that fails', () => {
    const { stdout } = run('--include-tags=quick', '--capture-output');
    expect(stdout).toMatch(/STDOUT:\s+adding/);
    expect(stdout).not.toContain('fine');
  });

  test('writes JUnit XML', () => {
    run('--filter=Sums', '--report-path=reports', '--report-format=xml-per-package');
    const xml = written('reports/tests/test-default.xml');
    expect(xml).toContain('<testsuite name="default.Sums" tests="4" failures="2" errors="1" skipped="0"');
    expect(xml).toContain('left: &quot;a&lt;b&quot;');
  });

  test('runs benchmarks only on request', () => {
    const { stdout, status } = run('--bench', '--report-path=reports');
    expect(stdout).toMatch(/\| Case +\| Args \| +Median \|[^]*\| doubling \| 2 /);
    expect(written('reports/benchmarks/bench-default.Sums.csv')).toMatch(/^Case,Args,Median,.*\n"doubling","1",/);
    expect(status).toBe(0);
    expect(stdout).not.toContain('Change');
    expect(run('--bench', '--baseline-path=reports').stdout).toMatch(/Change \|[^]*[+-][\d.]+% \|\n/);
  });

  test('stops a late case, whether or not it reaches an assertion', () => {
    const { stdout, stderr, status } = run('--filter=polling,stuck');
    expect(stdout).toMatch(/CASE: polling.*\s+Execution time exceeded[^]*CASE: stuck.*\s+Execution[^]*FAILED: 2/);
    expect({ stderr, status }).toEqual({ stderr: '', status: 1 });
  });

  test.each(['--fliter=x', '--timeout-each=soon', '--report-format=pdf', '--random-seed'])('refuses %s', (option) => {
    expect(run(option)).toMatchObject({ stdout: '', stderr: expect.stringMatching(/^error: /), status: 1 });
  });
});
