import { library, manifest, sandbox } from './support.js';

const header = (name, more = '') =>
  `package ${name}\nimport std.unittest.*\nimport std.unittest.testmacro.*\n${more}\n`;
const testCase = (name, condition = 'true') => `@Test\nfunc ${name}() { @Expect(${condition}) }\n`;
const benchmark = `@Test
@Configure[warmup: 1, minBatches: 1, batchSize: 1, minDuration: Duration.millisecond]
class Speed {
    @Bench
    func nothing(): Unit {}
}
`;
const cases = ({ stdout }) => stdout.match(/(?<=CASE: )\w+/g)?.sort();

describe('in a project', () => {
  const rest = `[dependencies]
dep = { path = "dep" }
[test-dependencies]
mock = { path = "mock" }
[profile.test]
filter = "*.*,-*.broken"
colour = false
[profile.test.env]
MODE = { value = "testing", splice-type = "replace" }`;
  const { ok, start, has } = sandbox({
    'cjpm.toml': manifest('lib', { rest }),
    'src/a.cj': header('lib', testCase('inline')),
    'src/a_test.cj':
      header('lib', 'import mock.mock\nimport std.env.getVariable') +
      testCase('usesBoth', 'mock() == "mock" && getVariable("MODE") == "testing"') +
      testCase('broken', 'false'),
    'src/part/a_test.cj': header('lib.part', 'import lib.*') + testCase('ofPart') + benchmark,
    ...library('mock', 'mock'),
    ...library('dep', 'dep'),
    'dep/src/a_test.cj': header('dep') + testCase('ofDependency'),
  });

  test("test runs the module's tests by its profile, which a flag overrides", async () => {
    expect(cases(await ok('test'))).toEqual(['inline', 'ofPart', 'usesBoth']);
    expect(await start('test --skip-build --filter=*.broken').ended).toMatchObject({
      stdout: expect.stringContaining('[ FAILED ] CASE: broken'),
      stderr: expect.stringMatching(/the key 'colour' is unknown[^]*Error: the tests of 'lib' did not all pass\n/),
      status: 1,
    });
  });

  test('test takes the folder of a package, and a dependency', async () => {
    const ran = await ok('test src/part --module dep');
    expect(cases(ran)).toEqual(['ofDependency', 'ofPart']);
    expect(ran.stdout).toMatch(
      /Project tests finished\nSummary: TOTAL: 2\n +PASSED: 2, SKIPPED: 0, ERROR: 0\n +FAILED: 0\n/,
    );
  });

  test('bench runs the benchmarks, and writes a report', async () => {
    expect((await ok('bench src/part')).stdout).toMatch(/\| nothing +\|[^]*cjts bench success\n$/);
    expect(has('bench_report')).toBe(true);
  });
});

// `bench FILES` is `test FILES --bench`, so one compilation shows both.
test('with files, the options reach the runner', async () => {
  const { ok } = sandbox({ 'a.cj': header('demo') + testCase('notRun', 'false') + benchmark });
  expect((await ok('bench a.cj --no-color --min-batches=2')).stdout).toMatch(/\| nothing +\|/);
});
