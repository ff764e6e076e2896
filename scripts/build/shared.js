// What the steps of the build have in common. Paths start at the project's root.
import fs from 'node:fs';
import path from 'node:path';

export const read = (file) => fs.readFileSync(file, 'utf8');
export const filesIn = (folder, extension) =>
  fs
    .readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(extension))
    .map((file) => `${folder}/${file.replaceAll(path.sep, '/')}`)
    .sort();
export const bundling = { bundle: true, format: 'esm', platform: 'node', target: 'node20', logLevel: 'warning' };
