import type { FileScope } from '../model/program.ts';
import type { Initializer, Use } from './linked.ts';
import type { Linker } from './linker.ts';

/** Whether no one can tell when it runs. */
export const floats = ({ symbol }: Initializer): boolean =>
  symbol.file.package.isLibrary || (symbol.kind === 'variable' && symbol.node.keyword === 'const');

/**
 * Packages run after those that they import, a file after the files whose variables it needs, and a file's variables in
 * the order of the source. Constants, and the variables of the library, go just before their first use.
 */
export function orderInitializers(linker: Linker): Initializer[] {
  const ordered: Initializer[] = [];
  const searched = new Set<Use>();
  const needs = new Map<Initializer, Initializer[]>();
  const started = new Set<Initializer | FileScope>();

  /** The variables that the code may read. A function is searched once, for the first initialiser that calls it. */
  function needsOf(user: Initializer): Initializer[] {
    const known = needs.get(user);
    if (known) return known;
    const found: Initializer[] = [];
    const pending = [...user.uses];
    for (const use of pending) {
      if (use.kind === 'initializer') found.push(use);
      else if (!searched.has(use)) pending.push(...use.uses);
      searched.add(use);
    }
    needs.set(user, found);
    return found;
  }

  function run(initializer: Initializer): void {
    if (started.has(initializer)) return;
    started.add(initializer);
    const { file, owner } = initializer.symbol;
    for (const need of needsOf(initializer)) {
      if (floats(need) || need.symbol.file !== file || need.symbol.owner !== owner) run(need);
    }
    ordered.push(initializer);
  }

  function runFile(file: FileScope): void {
    if (started.has(file)) return;
    started.add(file);
    const own = file.initializers.flatMap((symbol) => linker.initializersBySymbol.get(symbol) ?? []);
    const needed = new Set(own.flatMap(needsOf).flatMap((need) => (floats(need) ? [] : need.symbol.file)));
    file.package.files.filter((other) => needed.has(other)).forEach(runFile);
    own.forEach(run);
  }

  for (const each of linker.program.ordered) each.files.forEach(runFile);
  return ordered;
}
