import { library, manifest, sandbox } from './support.js';

const testsOf = (name, header = '', condition = 'true') =>
  `package ${name}\n${header}\n@Test\nfunc holds() { @Expect(${condition}) }\n`;

test('a workspace builds and tests around members that have only tests, or nothing', async () => {
  const { ok, has } = sandbox({
    'cjpm.toml': '[workspace]\nmembers = ["checks", "tool", "blank", "core"]\n',
    'checks/cjpm.toml': manifest('checks', { rest: '[dependencies]\ncore = { path = "../core" }' }),
    'checks/src/all_test.cj': testsOf('checks', 'import core.core', 'core() == "core"'),
    'tool/cjpm.toml': manifest('tool', { type: 'executable' }),
    'tool/src/tool_test.cj': testsOf('tool'),
    'tool/src/inner/inner.cj': 'package tool.inner\npublic func one() { 1 }\n',
    'blank/cjpm.toml': manifest('blank'),
    'blank/src/notes.txt': '',
    ...library('core', 'core'),
  });
  const { stderr } = await ok('build');
  expect(stderr).toMatch(/'checks' has nothing to build/);
  expect(stderr).toMatch(/'blank' has nothing to build/);
  expect(stderr).toMatch(/'tool' has only tests/);
  expect(['core', 'tool', 'checks'].map((name) => has(`target/release/${name}`))).toEqual([true, true, false]);
  await ok('check');
  expect((await ok('test')).stdout.match(/PASSED \] CASE: holds/g)).toHaveLength(2);
});

test('a source folder that does not exist is an error', async () => {
  const { stderr, status } = await sandbox({ 'cjpm.toml': manifest('lost') }).start('build').ended;
  expect(stderr).toMatch(/'lost' has no sources in src/);
  expect(status).toBe(1);
});
