// What keeps a run of tests going, and shows how it goes.
import { casesIn, cjts, compileText, folderWith, node } from '../support.js';

const programs = Object.fromEntries(casesIn('library/unit-tests'));
const builtTests = async (text, files) =>
  folderWith({ 'tests.mjs': await compileText(text, { output: 'test' }), ...files });
const verdicts = (text) => Array.from(text.matchAll(/\[ *(\w+) *\] CASE: (\w+)/g), ([, how, name]) => `${name} ${how}`);

test('@Timeout ends a case however it is stuck, and later cases find things in order', () => {
  const { stdout, stderr, status } = cjts(['test', 'a.cj'], { cwd: folderWith({ 'a.cj': programs['stuck.cj'] }) });
  const stuck = ['computes', 'sleeps', 'blocks', 'computesAfterWaiting', 'waitsForComputingThread', 'polls'];
  const later = ['locksAreFree', 'threadsHaveEnded', 'threadsWork', 'threadsOutliveTheirCase'];
  expect(verdicts(stdout)).toEqual([
    ...stuck.map((name) => `${name} FAILED`),
    ...later.map((name) => `${name} PASSED`),
  ]);
  expect(stdout.match(/ended with timeout/g)).toHaveLength(stuck.length);
  expect(stdout.match(/(?<=^after )\w+/gm)).toEqual(stuck);
  expect(stdout).toMatch(/CASE: computes .*\s+Expect Failed/);
  expect({ stderr, status }).toEqual({ stderr: '', status: 1 });
});

test('--timeout-each ends loops and sleeps in a program without threads', async () => {
  const text = `@Test func loops() { while (true) {} }
@Test func sleeps() { sleep(Duration.hour) }
@Test func quick() {}`;
  const { stdout } = node(await builtTests(text), 'tests.mjs', '--timeout-each=500millis', '--capture-output');
  expect(verdicts(stdout)).toEqual(['loops FAILED', 'sleeps FAILED', 'quick PASSED']);
});

test('@Timeout alone ends a wait that nothing else could', async () => {
  const text = `import std.sync.*
@Test @Timeout[Duration.millisecond * 100] func blocks() { SyncCounter(1).waitUntilZero() }
@Test func next() {}`;
  expect(verdicts(node(await builtTests(text), 'tests.mjs').stdout)).toEqual(['blocks FAILED', 'next PASSED']);
});

test("the host's events go on during a case with a timeout", async () => {
  const text = `import js.*
@Js[name: "eval"]
foreign func evaluate(code: String): JsValue
@Test @Timeout[Duration.minute] func answered() { evaluate("new Promise((done) => setTimeout(done, 5))").await() }
@Test @Timeout[Duration.millisecond * 100] func unanswered() { evaluate("new Promise(() => {})").await() }
@Test func next() {}`;
  const { stdout } = node(await builtTests(text), 'tests.mjs');
  expect(verdicts(stdout)).toEqual(['answered PASSED', 'unanswered FAILED', 'next PASSED']);
});

test('a JavaScript error is the error of its case, in any thread', () => {
  const text = `class Cell { var value = 1 }
func broken(): Int64 { unsafe { zeroValue<Cell>() }.value }
@Test func direct() { try { println(broken()) } catch (_: Exception) {} }
@Test func inThread() { spawn { broken() }.get() }
@Test @Timeout[Duration.minute] func timed() { println(broken()) }
@Test func next() {}`;
  const { stdout, status } = cjts(['test', 'a.cj'], { cwd: folderWith({ 'a.cj': text }) });
  expect(verdicts(stdout)).toEqual(['direct ERROR', 'inThread ERROR', 'timed ERROR', 'next PASSED']);
  expect(stdout).toMatch(/occurred: TypeError: .*\s+at default.broken\(\)\(a.cj:2\)\s+at default.direct\(\)\(a.cj:3\)/);
  expect(status).toBe(1);
});

describe('on a terminal', () => {
  let folder;
  beforeAll(async () => {
    const text = `import std.env.*
@Test class First {
    @TestCase func talks() { print("no line feed") }
    @TestCase func fails() { @Expect(1, 2) }
}
@Test func leaves() { exit(3) }`;
    const terminal = (descriptors) =>
      `require('node:tty').isatty = (descriptor) => [${descriptors}].includes(descriptor); process.env.TERM = 'xterm';`;
    folder = await builtTests(text, { 'both.cjs': terminal([1, 2]), 'errors.cjs': terminal([2]) });
  });
  const run = (terminal, ...args) => node(folder, '-r', `./${terminal}.cjs`, 'tests.mjs', ...args);

  test('each case is shown as it ends, under a status line', () => {
    const { stderr, status } = run('both');
    expect(verdicts(stderr)).toEqual(['talks PASSED', 'fails FAILED']);
    expect(stderr).toMatch(
      /running First.talks.*\r.\[K\nTCS: First\n[^]*\[2\/2\] 1 passed, 1 failed; running \w+leaves/,
    );
    expect(status).toBe(3);
  });

  test('the report repeats the cases only if they were not shown where it goes', () => {
    const reported = (...args) => verdicts(run(...args, '--filter=First').stdout).length;
    expect(run('both', '--filter=First').stdout).toContain('Summary: TOTAL: 3');
    expect([reported('both'), reported('errors'), reported('both', '--progress-brief')]).toEqual([0, 2, 2]);
  });

  test('--no-progress shows nothing', () => {
    expect(run('both', '--no-progress').stderr).toBe('');
  });
});
