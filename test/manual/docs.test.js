import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { root } from '../support.js';

test('codes are unique, and docs/diagnostics.md lists the current ones', () => {
  const { stderr, status } = spawnSync(process.execPath, [path.join(root, 'scripts/docs.js'), '--check'], {
    encoding: 'utf8',
  });
  expect({ stderr, status }).toEqual({ stderr: '', status: 0 });
});
