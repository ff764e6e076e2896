// `cjts types`: what the plugin writes as it builds, for a type check that comes before any build.
import { loadCangjie } from '../plugin/load.ts';
import { ModuleBuilder } from '../plugin/module-builder.ts';
import { settingsOf } from './build.ts';
import type { FileFlags } from './flags.ts';
import { readSources } from './files.ts';
import { printDiagnostics } from './reporting.ts';

export async function writeTypes(paths: string[], flags: FileFlags): Promise<number> {
  const options = { ...(await settingsOf(flags)), declarations: true };
  const builder = new ModuleBuilder();
  const errors = [];
  for (const { path } of readSources(paths).filter((source) => !source.path.endsWith('_test.cj'))) {
    errors.push(...(await loadCangjie(builder, path, options, String)).diagnostics);
  }
  printDiagnostics([...new Set(errors)], flags);
  return errors.length > 0 ? 1 : 0;
}
