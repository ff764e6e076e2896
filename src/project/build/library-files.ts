// What a build writes for a library: a folder that npm can pack, with an entry for each package.
import { facade, reexport } from '../../emit/facade.ts';
import type { SharedResult } from '../../driver/options.ts';
import type { ModuleManifest } from '../config/manifest.ts';
import { splitName } from '../config/module-names.ts';
import type { OutputFiles } from './output-folder.ts';

/** All the code, which the entries share. No package can have this name. */
export const SHARED_MODULE = 'all-packages';

function npmName(fullName: string): string {
  const { organization, name } = splitName(fullName.toLowerCase().replace(/(^|::)_+/g, '$1'));
  return organization ? `@${organization}/${name}` : name;
}

export function libraryFiles(
  folder: string,
  manifest: ModuleManifest,
  { packages, declarations }: SharedResult,
): OutputFiles {
  const files: Record<string, string> = { [`${SHARED_MODULE}.d.mts`]: declarations! };
  const exports: Record<string, { types: string; default: string }> = {};
  for (const exporter of packages!.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
    const subpath = exporter.name.split('.').slice(1);
    const stem = ['index', ...subpath].join('.');
    files[`${stem}.mjs`] = facade(exporter, `./${SHARED_MODULE}.mjs`);
    files[`${stem}.d.mts`] = reexport(exporter, exporter.exports, `./${SHARED_MODULE}.mjs`);
    exports[['.', ...subpath].join('/')] = { types: `./${stem}.d.mts`, default: `./${stem}.mjs` };
  }
  const { head, name, version } = manifest;
  const description = {
    name: npmName(name),
    version,
    description: head.get('description').text(),
    license: head.get('license').texts().join(' AND ') || undefined,
    type: 'module',
    main: exports['.']?.default,
    types: exports['.']?.types,
    exports,
    // cjpm writes its own files into this folder.
    files: ['*.mjs', '*.d.mts', '*.mjs.map'],
  };
  files['package.json'] = `${JSON.stringify(description, null, 2)}\n`;
  return Object.fromEntries(Object.entries(files).map(([file, content]) => [`${folder}/${file}`, { content }]));
}
