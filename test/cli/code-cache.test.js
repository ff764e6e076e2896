// The command keeps its compiled code between runs, and must never depend on it.
import fs from 'node:fs';
import path from 'node:path';
import { cjts, folderWith } from '../support.js';

function runWith(cache) {
  const cwd = folderWith({ 'main.cj': 'main() { println("hello") }' });
  const { status, stdout, stderr } = cjts(['run', 'main.cj'], { cwd, env: { ...process.env, CJTS_CODE_CACHE: cache } });
  expect({ status, stdout, stderr }).toEqual({ status: 0, stdout: 'hello\n', stderr: '' });
}

test('a whole cache is kept, and a damaged one is replaced', () => {
  const folder = path.join(folderWith({}), 'cache');
  runWith(folder);
  const [name, ...others] = fs.readdirSync(folder);
  expect(others).toEqual([]);
  const file = path.join(folder, name);
  const { ino } = fs.statSync(file);
  runWith(folder);
  expect(fs.statSync(file).ino).toBe(ino);

  const damaged = fs.readFileSync(file).fill(0xff, 1000, 2000);
  fs.writeFileSync(file, damaged);
  runWith(folder);
  expect(fs.readFileSync(file).equals(damaged)).toBe(false);
});

test('a cache folder that cannot be made does no harm', () => {
  runWith(path.join(folderWith({ file: '' }), 'file', 'cache'));
});
