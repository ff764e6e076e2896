import type { FileScope } from '../model/program.ts';
import type { Initializer, Use } from './linked.ts';
import type { Linker } from './linker.ts';

/**
 * Packages run after those that they import, and a file's variables in the order of the source. A file whose variables
 * another needs goes before it. Constants, and the variables of the library, go just before their first use.
 */
export function orderInitializers(linker: Linker): Initializer[] {
  const ordered: Initializer[] = [];
  const visited = new Set<Use>();
  const startedFiles = new Set<FileScope>();

  function runNeedsOf(user: Initializer): void {
    const stack = [...user.uses];
    for (let use = stack.pop(); use; use = stack.pop()) {
      if (use.kind !== 'initializer') {
        if (!visited.has(use)) stack.push(...use.uses);
        visited.add(use);
        continue;
      }
      const { symbol } = use;
      const isConstant = symbol.kind === 'variable' && symbol.node.keyword === 'const';
      if (!symbol.file.package.isLibrary && !isConstant) runFile(symbol.file);
      if (
        symbol.file !== user.symbol.file ||
        symbol.file.package.isLibrary ||
        isConstant ||
        symbol.owner !== user.symbol.owner
      )
        run(use);
    }
  }

  function run(initializer: Initializer): void {
    if (visited.has(initializer)) return;
    visited.add(initializer);
    runNeedsOf(initializer);
    ordered.push(initializer);
  }

  function runFile(file: FileScope): void {
    if (startedFiles.has(file)) return;
    startedFiles.add(file);
    for (const symbol of file.initializers) {
      const initializer = linker.initializersBySymbol.get(symbol);
      if (initializer) run(initializer);
    }
  }

  for (const each of linker.program.ordered) each.files.forEach(runFile);
  return ordered;
}
