import fs from 'node:fs';
import path from 'node:path';
import { cjts, root } from './support.js';

const outputs = {
  'while-let.cj': ['read 12, total 12', 'read 30, total 42', 'read 100, total 142', '12+30+100 = 142'],
  'option-result.cj': [
    'http: port 8080',
    'admin: 70000 is not a port',
    "debug: 'yes' is not a number",
    "metrics: 'metrics' is not set",
  ],
  shapes: ['original: 4x3 at (0, 0), area 12', 'moved: 8x3 at (10, 5), area 24'],
};

// web.test.js runs the page.
test.each(fs.readdirSync(path.join(root, 'examples')).filter((name) => name !== 'web'))('examples/%s', (name) => {
  const { stdout, stderr, status } = cjts(['run', path.join(root, 'examples', name)]);
  expect({ lines: stdout.trimEnd().split('\n'), stderr, status }).toEqual({
    lines: outputs[name],
    stderr: '',
    status: 0,
  });
});
