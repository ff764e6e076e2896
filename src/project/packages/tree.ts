// `cjts tree`.
import { shown } from '../../files/paths.ts';
import { UserError } from '../../files/user-error.ts';
import { addTo } from '../../model/program.ts';
import type { ImportGraph } from './import-graph.ts';
import type { Package } from './packages.ts';

export interface TreeOptions {
  verbose?: boolean;
  depth?: number;
  package?: string;
  invert?: string;
}

/** A module's packages may be met in the graph of each member that uses it. */
export function* treeLines(
  graphs: ImportGraph[],
  { verbose, depth, package: top, invert }: TreeOptions,
): Generator<string> {
  const packages = new Map<string, Package>();
  const edges = new Map<string, string[]>();
  for (const [importer, imported] of graphs.flatMap((graph) => [...graph])) {
    packages.set(importer.name, importer);
    for (const { name } of imported) addTo(edges, invert ? name : importer.name, invert ? importer.name : name);
  }

  function* linesUnder(name: string, level: number): Generator<string> {
    const { manifest, folder } = packages.get(name)!;
    const detail = verbose && manifest.kind === 'module' ? ` ${manifest.version} (${shown(folder)})` : '';
    yield `${level === 0 ? '|--' : `${'    '.repeat(level)}└──`} ${name}${detail}`;
    if (level === depth) return;
    for (const next of [...new Set(edges.get(name))].sort()) yield* linesUnder(next, level + 1);
  }

  const chosen = invert ?? top;
  if (chosen !== undefined && !packages.has(chosen)) throw new UserError(`the project has no package '${chosen}'`);
  const imported = new Set([...edges.values()].flat());
  const roots = chosen ? [chosen] : [...packages.keys()].filter((name) => depth !== undefined || !imported.has(name));
  for (const root of roots.sort()) yield* linesUnder(root, 0);
}
