// Each file of programs/ is run. Its `//=` comments, in order, are the lines that it must print.
import { casesIn, compileText, runCode } from '../support.js';
import { FORCED_CHOICES } from './forced-choices.js';

const ways = { 'by default': {}, ...FORCED_CHOICES };

describe.each(Object.entries(ways))('%s', (_, options) => {
  test.each(casesIn('programs'))('%s', async (_, text) => {
    const expected = Array.from(text.matchAll(/\/\/= ?(.*)$/gm), ([, line]) => `${line}\n`).join('');
    const { stdout, stderr, status } = runCode(await compileText(text, options));
    expect(expected).not.toBe('');
    expect({ stdout, stderr, status }).toEqual({ stdout: expected, stderr: '', status: 0 });
  });
});
