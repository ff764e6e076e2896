// Each file of errors/ is checked. It must get exactly the errors that its `//! code` comments mark, on their lines.
// Warnings are compared too in a file that marks one with `//? code`.
import { compile } from '../../dist/index.js';
import { casesIn, splitSources } from '../support.js';

test.each(casesIn('errors'))('%s', async (_, text) => {
  const sources = splitSources(text);
  const expected = sources.flatMap(({ path, text }) =>
    text
      .split('\n')
      .flatMap((line, i) => Array.from(line.matchAll(/\/\/[!?] ([\w-]+)/g), ([, code]) => `${path}:${i + 1} ${code}`)),
  );
  const { diagnostics } = await compile({ sources, output: 'library', checkOnly: true });
  const compared = diagnostics.filter(({ severity }) => severity === 'error' || text.includes('//? '));
  expect(expected).not.toEqual([]);
  expect(compared.map(({ file, line, code }) => `${file}:${line} ${code}`)).toEqual(expected);
});
