// Sums up the test programs of several modules. Each adds a line to one file: [total, passed, skipped, errors, failed].
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const RULE = '-'.repeat(98);

function summaryOf(lines: string[], programCount: number): string {
  const rows: number[][] = lines.map((line) => JSON.parse(line));
  const [total, passed, skipped, errors, failed] = [0, 1, 2, 3, 4].map((column) =>
    rows.reduce((sum, row) => sum + row[column], 0),
  );
  const unreported = programCount - rows.length;
  return `Project tests finished${unreported > 0 ? `; ${unreported} of ${programCount} modules gave no report` : ''}
Summary: TOTAL: ${total}
    PASSED: ${passed}, SKIPPED: ${skipped}, ERROR: ${errors}
    FAILED: ${failed}
${RULE}`;
}

/** `runAll` gets the arguments to add for each program. One program's own summary is already the whole. */
export async function withTally(programCount: number, runAll: (argv: string[]) => Promise<void>): Promise<void> {
  if (programCount < 2) return runAll([]);
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'cjts-tally-'));
  try {
    const file = path.join(folder, 'counts');
    fs.writeFileSync(file, '');
    await runAll([`--tally=${file}`]);
    const lines = fs.readFileSync(file, 'utf8').split('\n').filter(Boolean);
    if (lines.length > 0) console.log(summaryOf(lines, programCount));
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
