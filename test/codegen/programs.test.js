// Each file of programs/ is run. Its `//=` comments, in order, are the lines that it must print.
import { casesIn, compileText, runCode } from '../support.js';

test.each(casesIn('programs'))('%s', async (_, text) => {
  const expected = Array.from(text.matchAll(/\/\/= ?(.*)$/gm), ([, line]) => `${line}\n`).join('');
  const { stdout, stderr, status } = runCode(await compileText(text));
  expect(expected).not.toBe('');
  expect({ stdout, stderr, status }).toEqual({ stdout: expected, stderr: '', status: 0 });
});
