import type { Checker } from '../check/context.ts';
import { initializerOf } from '../check/variables.ts';
import type { Package } from '../model/program.ts';
import type { FunctionSymbol, VariableSymbol } from '../model/symbols.ts';
import { orderInitializers } from './initialization-order.ts';
import type { Linked } from './linked.ts';
import { reachInitializer, reachInstance, type Linker } from './linker.ts';

function packagesUsedBy(entry: Package): Set<Package> {
  const used = new Set([entry]);
  for (const each of used) for (const dependency of each.dependencies) used.add(dependency);
  return used;
}

/** A variable that nothing reads is still initialised, unless no one could tell. */
function mayHaveEffects(checker: Checker, symbol: VariableSymbol | FunctionSymbol): boolean {
  if (symbol.kind === 'function') return true;
  const code = initializerOf(checker, symbol);
  return symbol.node.keyword !== 'const' && !(code.kind === 'assign' && code.value.kind === 'literal');
}

/** Instantiates what `main` and the initialisers of the program's packages reach. */
export function link(checker: Checker): Linked {
  const { program } = checker;
  const linker: Linker = {
    program,
    checker,
    instances: new Map(),
    shapes: new Map(),
    slots: new Map(),
    globals: new Map(),
    initializers: [],
    targets: new Map(),
    typeTests: new Map(),
    testedFunctions: new Map(),
    slicedElements: new Set(),
    entryPoints: {},
    pending: [],
    initializersBySymbol: new Map(),
    demands: new Map(),
    instantiated: [],
  };
  const [main] = program.entry.mains;
  linker.entryPoints.main = reachInstance({ linker, file: main.file, uses: new Set() }, main, new Map());
  for (const each of packagesUsedBy(program.entry)) {
    if (each.isLibrary) continue;
    for (const symbol of each.files.flatMap((file) => file.initializers)) {
      if (mayHaveEffects(checker, symbol)) reachInitializer(linker, symbol);
    }
  }
  // The list grows while it is walked.
  for (const task of linker.pending) task();
  linker.initializers = orderInitializers(linker);
  return linker;
}
