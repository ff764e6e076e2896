// Each file of packages/ is a program that tests the package of its name: math.cj tests std.math. Its `//=` comments, in
// order, are the lines that it must print.
import fs from 'node:fs';
import path from 'node:path';
import { casesIn, compileText, errorsOf, root, runCode } from '../support.js';

const programs = casesIn('library/packages');

test.each(programs)('%s', async (_, text) => {
  const expected = Array.from(text.matchAll(/\/\/= ?(.*)$/gm), ([, line]) => `${line}\n`).join('');
  const { stdout, stderr, status } = runCode(await compileText(text));
  expect(expected).not.toBe('');
  expect({ stdout, stderr, status }).toEqual({ stdout: expected, stderr: '', status: 0 });
});

describe('std.unittest.mock', () => {
  test('can be imported, and refuses to make a mock or a spy', async () => {
    const uses = 'import std.unittest.mock.*\nclass Mailer {}\nmain() {\nmock<Mailer>()\nspy(Mailer())\n()\n}';
    const errors = await errorsOf(uses);
    expect(errors.map(({ line, code }) => `${line} ${code}`)).toEqual([
      '4 unsupported-library',
      '5 unsupported-library',
    ]);
  });
});

/** The packages that are used through macros, whose tests are those of the macros. */
const testedThroughMacros = {
  'std.ast.host': 'test/expand/macros.test.js',
  'std.unittest': 'test/library/unit-tests.test.js',
  'std.unittest.expansion': 'test/library/unit-tests.test.js',
};

function libraryPackages() {
  const folder = path.join(root, 'library');
  const files = fs.readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.cj'));
  const packageOf = (file) => /^(?:macro )?package (.*)/m.exec(fs.readFileSync(path.join(folder, file), 'utf8'))[1];
  return [...new Set(files.map(packageOf))];
}

test('every package of the library has tests of its own', () => {
  const read = (file) => (fs.existsSync(path.join(root, file)) ? fs.readFileSync(path.join(root, file), 'utf8') : '');
  const testFiles = fs.readdirSync(path.join(root, 'test/library')).filter((file) => file.endsWith('.test.js'));
  const advice = libraryPackages().flatMap((name) => {
    const program = `test/library/packages/${name.replace(/^std\./, '')}.cj`;
    const testFile = `test/library/${name.split('.').at(-1)}.test.js`;
    const group = `describe('${name}'`;
    const isTested =
      read(program) !== '' ||
      read(testFile).includes(name) ||
      testFiles.some((file) => read(`test/library/${file}`).includes(group)) ||
      (name in testedThroughMacros && read(testedThroughMacros[name]) !== '');
    return isTested ? [] : `Test ${name} in ${program}, in ${testFile}, or under ${group}, …) in test/library/.`;
  });
  expect(advice).toEqual([]);
});
