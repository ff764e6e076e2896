// Every diagnostic code has a program that produces it (see cases.js), and a snapshot of what the user then reads.
import fs from 'node:fs';
import path from 'node:path';
import { renderDiagnostic } from '../../dist/index.js';
import { root } from '../support.js';
import { cases } from './cases.js';

/** Each code, with the name of its file of messages. test/manual/docs.test.js holds this page to the catalogue. */
function documentedCodes() {
  const [, ...chapters] = fs.readFileSync(path.join(root, 'docs/diagnostics.md'), 'utf8').split(/^## /m);
  return chapters.flatMap((text) => {
    const chapter = text.split('\n', 1)[0].toLowerCase().replaceAll(' ', '-');
    return Array.from(text.matchAll(/^\| `([\w-]+)`/gm), ([, code]) => ({ code, chapter }));
  });
}

test('every code has a case, and every case a code', () => {
  const documented = documentedCodes();
  const tested = new Set(cases.map(({ code }) => code));
  const missing = documented
    .filter(({ code }) => !tested.has(code))
    .map(
      ({ code, chapter }) =>
        `Add the line '// case: ${code}' to test/diagnostics/cases/${chapter}.cj, and under it a small program that ` +
        `produces the code. Then run 'npm test -- test/diagnostics -u', and read the new snapshot.`,
    );
  expect(missing).toEqual([]);
  expect([...tested].sort()).toEqual(documented.map(({ code }) => code).sort());
});

// Without this, a snapshot would be in quotes.
expect.addSnapshotSerializer({ test: (value) => typeof value === 'string', serialize: (text) => text });

test.each(cases.map((each) => [each.code, each]))('%s', async (code, { source, diagnose }) => {
  const diagnostics = await diagnose();
  // Other warnings are let pass, as so small a program leaves much unused.
  const shown = diagnostics.filter((each) => each.code === code || each.severity === 'error');
  expect([...new Set(shown.map((each) => each.code))]).toEqual([code]);
  expect([source, ...shown.map((each) => renderDiagnostic(each, false))].join('\n').trimEnd()).toMatchSnapshot();
});
