import fs from 'node:fs';
import path from 'node:path';
import { compileText, root } from './support.js';

test('every body of the standard library type-checks', async () => {
  const imports = fs
    .readdirSync(path.join(root, 'runtime/std'))
    .map((name) => `import ${name === 'js' ? '' : 'std.'}${name}.*\n`);
  await compileText(`${imports.join('')}main() {}`, { checkOnly: true, checkLibrary: true });
});
