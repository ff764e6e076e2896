import fs from 'node:fs';
import path from 'node:path';
import { compileText, root } from '../support.js';

test('every body of the standard library type-checks', async () => {
  const folder = path.join(root, 'library/std');
  const imports = new Set(
    fs
      .readdirSync(folder, { recursive: true })
      .filter((file) => file.endsWith('.cj'))
      .map(
        (file) => `import ${/^(?:macro )?package (.*)/m.exec(fs.readFileSync(path.join(folder, file), 'utf8'))[1]}.*\n`,
      ),
  );
  await compileText(`${[...imports].join('')}main() {}`, { checkOnly: true, checkLibrary: true });
});
