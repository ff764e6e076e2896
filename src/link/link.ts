// Finds all that a program can run, by a work list. Reaching `main` specialises it, which lists what it requires; meeting a
// requirement reaches more functions, until none is left. For
//
//   main() { ArrayList<Int64>().add(1) }
//
// that is `ArrayList<Int64>` with one constructor, `add`, and what those call. No other method is even type-checked.
import type { Checker } from '../check/context.ts';
import { initializerOf } from '../check/variables.ts';
import { FatalProblem } from '../diagnostics/diagnostic.ts';
import { libraryType } from '../model/library-names.ts';
import { packagesRunBy, type Package } from '../model/program.ts';
import type { FunctionSymbol, TypeSymbol, VariableSymbol } from '../model/symbols.ts';
import type { Border } from './border/border.ts';
import { linkExports } from './border/exports.ts';
import { reachThrowables } from './border/types.ts';
import type { ForcedChoices } from './choices.ts';
import { erasableTypes } from './erasure/erasable.ts';
import { Erasure, ErasureNoticed } from './erasure/erasure.ts';
import { orderInitializers } from './initialization/order.ts';
import type { Linked, Use } from './linked.ts';
import { reachInitializer, reachInstance, type Linker } from './linker.ts';
import type { LinkMemory } from './memory.ts';
import { extendTables, finishTables } from './reflection/reflection.ts';
import { findWaiting } from './threads/waiting.ts';

/** A variable that nothing reads is still initialised, unless no one could tell. */
function mayHaveEffects(checker: Checker, symbol: VariableSymbol | FunctionSymbol): boolean {
  if (symbol.kind === 'function') return true;
  const code = initializerOf(checker, symbol);
  return symbol.node.keyword !== 'const' && !(code.kind === 'assign' && code.value.kind === 'literal');
}

export interface LinkOptions {
  /** The packages of a library whose public declarations JavaScript gets. Without them, the program starts at `main`. */
  exporters?: Package[];
  int64?: Border['int64'];
  target?: 'node' | 'browser';
  mayErase: boolean;
  forced?: ForcedChoices;
  memory?: LinkMemory;
}

function drain(linker: Linker): void {
  do {
    // The list grows while it is walked.
    for (const task of linker.pending) task();
    linker.pending = [];
  } while (linker.reflection && extendTables(linker.reflection));
}

function linkErasing(
  checker: Checker,
  { exporters, int64 = 'number', target, forced = {}, memory }: LinkOptions,
  erased: Set<TypeSymbol>,
): Linked {
  const { program } = checker;
  const specializations = memory?.specializationsFor(checker, erased);
  const linker: Linker = {
    program,
    checker,
    forced,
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
    erasure: specializations?.erasure ?? new Erasure(program, erased),
    specializations,
    listenerKeys: new Set(),
    listeners: new Map(),
    instantiated: new Map(),
    throws: false,
    packages: new Set(
      [...(exporters ?? [program.entry]), program.corePackage].flatMap((start) => [...packagesRunBy(start)]),
    ),
    border: { int64, types: new Map(), packages: [], bridges: [], imports: new Map(), isUsed: !!exporters },
  };
  const root = { linker, file: program.entry.files[0], uses: new Set<Use>() };
  if (exporters) linker.border.packages = exporters.map((each) => linkExports(linker, each));
  else linker.entryPoints.main = reachInstance(root, program.entry.mains[0], new Map());
  for (const each of linker.packages) {
    if (each.isBundled) continue;
    for (const symbol of each.files.flatMap((file) => file.initializers)) {
      if (mayHaveEffects(checker, symbol)) reachInitializer(linker, symbol);
    }
  }
  drain(linker);
  if (linker.throws && linker.border.isUsed) reachThrowables(root);
  drain(linker);
  if (linker.reflection) finishTables(linker.reflection);
  linker.initializers = orderInitializers(linker);
  linker.waiting = findWaiting(linker, !!exporters || target === 'browser', forced.threads && 'all');
  return linker;
}

/** Instantiates what `main` or the exports reach, and the initialisers of the program's packages. */
export function link(checker: Checker, options: LinkOptions): Linked {
  // What crosses the border is converted by its full type, and a page must not be refused for code that only shares a class.
  const staysInside = !options.exporters && options.target !== 'browser' && !libraryType(checker.program, 'JsValue');
  const { erasure } = options.forced ?? {};
  const mayErase = staysInside && (erasure ?? options.mayErase);
  const erased = mayErase ? erasableTypes(checker, erasure ? 1 : 2) : new Set<TypeSymbol>();
  try {
    const linked = linkErasing(checker, options, erased);
    if (erased.size === 0 || !linked.border.isUsed) return linked;
  } catch (error) {
    if (erased.size === 0 || !(error instanceof ErasureNoticed || error instanceof FatalProblem)) throw error;
  }
  return linkErasing(checker, options, new Set());
}
