// `cjts types`: what the plugin writes as it builds, for a type check that comes before any build.
import { loadCangjie } from '../plugin/load.ts';
import { ModuleBuilder } from '../plugin/module-builder.ts';
import type { BuildFlags } from './build.ts';
import { readSources } from './files.ts';
import { printDiagnostics } from './reporting.ts';

export async function writeTypes(paths: string[], flags: BuildFlags): Promise<number> {
  const { strict, intOverflow, int64 } = flags;
  const builder = new ModuleBuilder();
  const errors = [];
  for (const { path } of readSources(paths).filter((source) => !source.path.endsWith('_test.cj'))) {
    errors.push(
      ...(await loadCangjie(builder, path, { strict, intOverflow, int64, declarations: true }, String)).diagnostics,
    );
  }
  printDiagnostics([...new Set(errors)], flags);
  return errors.length > 0 ? 1 : 0;
}
