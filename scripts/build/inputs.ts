// How the steps of the build read their inputs. Paths start at the project's root.
import fs from 'node:fs';
import path from 'node:path';

export const read = (file: string): string => fs.readFileSync(file, 'utf8');
export const filesIn = (folder: string, extension: string): string[] =>
  fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith(extension))
    .map((file) => `${folder}/${file.replaceAll(path.sep, '/')}`)
    .sort();
export const bundling = {
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
} as const;
