import fs from 'node:fs';
import path from 'node:path';
import { cjts, folderWith, node, root } from '../support.js';

const outputs = {
  'while-let.cj': ['read 12, total 12', 'read 30, total 42', 'read 100, total 142', '12+30+100 = 142'],
  'option-result.cj': [
    'http: port 8080',
    'admin: 70000 is not a port',
    "debug: 'yes' is not a number",
    "metrics: 'metrics' is not set",
  ],
  json: [
    JSON.stringify({
      title: 'The "Cangjie" Primer',
      authors: [
        { name: 'Ada', homepage: 'ada.example' },
        { name: 'Bo', homepage: null },
      ],
      'page-count': 312,
      inPrint: true,
    }),
  ],
  shapes: ['original: 4x3 at (0, 0), area 12', 'moved: 8x3 at (10, 5), area 24'],
};

// web.test.js runs the page, calling-c.test.js the project that needs a C compiler, and net.test.js the chat.
const names = fs
  .readdirSync(path.join(root, 'examples'))
  .filter((name) => !['web', 'workspace', 'calling-c', 'chat'].includes(name));

test.each(names)('examples/%s', (name) => {
  const { stdout, stderr, status } = cjts(['run', path.join(root, 'examples', name)]);
  expect({ lines: stdout.trimEnd().split('\n'), stderr, status }).toEqual({
    lines: outputs[name],
    stderr: '',
    status: 0,
  });
});

describe('examples/workspace', () => {
  const cwd = folderWith({});
  const filter = (source) => path.basename(source) !== 'target';
  fs.cpSync(path.join(root, 'examples/workspace'), cwd, { recursive: true, filter });
  const statement = (owner, symbol) =>
    `Statement for ${owner}\n  salary: €3200.00\n  rent: -€1150.50\n  interest: €40.99\nBalance: €2090.49\n`.replaceAll(
      '€',
      symbol,
    );

  test('builds', () => {
    expect(cjts(['build'], { cwd })).toMatchObject({ stdout: 'cjts build success\n', stderr: '', status: 0 });
    expect(node(cwd, 'target/release/bin/main').stdout).toBe(statement('Ada', '€'));
  });

  test('runs, with a customized option', () => {
    expect(cjts(['run', '--yuan', '--', 'Bo'], { cwd })).toMatchObject({
      stdout: statement('Bo', '¥'),
      stderr: '',
      status: 0,
    });
  });

  test('passes its tests', () => {
    const { stdout, stderr, status } = cjts(['test'], { cwd });
    expect({ stderr, status }).toEqual({ stderr: '', status: 0 });
    expect(stdout.match(/(?<=\[ PASSED \] CASE: )\w+/g)).toEqual([
      'balanceIsTheSumOfTheEntries',
      'printsCents',
      'roundsHalvesAwayFromZero',
    ]);
  });
});
