// The order in which global and static variables get their values.
//
// Constants and the library's variables go first, since no one can tell when they run. The rest go in cjc's order: package by
// package, file by file (`files.ts`), and from top to bottom, with a `static init` after the other statics of its type.
//
// That order ignores dispatched calls, through which an initialiser can reach a variable whose turn has not come:
//
//     let banner = describe(shape)                 // calls `name()` of an interface, so perhaps that of `Square`
//     class Square <: Named {
//         static let side = "abcd".size
//         static let area = side * side
//         public func name(): String { "${area}" }
//     }
//
// Such a variable is hoisted, with those that it needs, if that cannot be noticed: here `side` and `area` go before `banner`.
// One whose initialiser has an effect keeps its turn, since the call may well run another method.
import { memoized } from '../../model/program.ts';
import type { Initializer, Use } from '../linked.ts';
import type { Linker } from '../linker.ts';
import { mutabilityTester } from '../mutability.ts';
import { orderFiles, orderPackages, postorder } from './files.ts';
import { isPure } from './purity.ts';

/** Whether no one can tell when it runs. */
export const floats = ({ symbol }: Initializer): boolean =>
  symbol.file.package.isBundled || (symbol.kind === 'variable' && symbol.node.keyword === 'const');

const isInitializer = (use: Use): use is Initializer => use.kind === 'initializer';

/** What its code can reach by way of what `isFollowed`, stopping at other initialisers. */
function reachedBy(initializer: Initializer, isFollowed: (use: Use) => boolean = () => true): Use[] {
  const reached = new Set(initializer.uses);
  // The set grows while it is walked.
  for (const use of reached) if (!isInitializer(use) && isFollowed(use)) for (const next of use.uses) reached.add(next);
  reached.delete(initializer);
  return [...reached];
}

/** Each comes after those that it is sure to need and, where there is no cycle, after those that dispatch may lead it to. */
function orderFloating(floating: Initializer[]): Initializer[] {
  const onlyFloating = (uses: Use[]): Initializer[] => uses.filter(isInitializer).filter(floats);
  const preferred = postorder<Use>(floating, (use) => (isInitializer(use) && !floats(use) ? [] : use.uses));
  return postorder(onlyFloating(preferred), (each) => onlyFloating(reachedBy(each, ({ kind }) => kind !== 'slot')));
}

function inSourceOrder({ program, checker, initializersBySymbol }: Linker): Initializer[] {
  const fixed = [...initializersBySymbol.values()].filter((each) => !floats(each));
  const packages = new Set(fixed.map(({ symbol }) => symbol.file.package));
  return orderPackages([program.entry, ...program.ordered])
    .flatMap((each) => (packages.has(each) ? orderFiles(checker, each) : []))
    .flatMap((file) => file.initializers.flatMap((symbol) => initializersBySymbol.get(symbol) ?? []))
    .filter((each) => !floats(each));
}

export function orderInitializers(linker: Linker): Initializer[] {
  const placed = new Set(orderFloating([...linker.initializersBySymbol.values()].filter(floats)));
  const isMutable = mutabilityTester(linker);
  const pureNeeds = new Map<Initializer, Initializer[] | null>();
  /** Those that the code placed so far may read. */
  const wanted = new Set<Initializer>();
  const searched = new Set<Use>();

  /** Null if it cannot be moved. */
  const needsOf = (initializer: Initializer): Initializer[] | null =>
    memoized(pureNeeds, initializer, () => {
      const uses = reachedBy(initializer);
      return isPure(initializer, uses, isMutable) ? uses.filter(isInitializer) : null;
    });

  /** `tried` holds those that are being hoisted or have failed to be. */
  function hoist(initializer: Initializer, tried: Set<Initializer>): boolean {
    if (placed.has(initializer)) return true;
    if (tried.has(initializer)) return false;
    tried.add(initializer);
    if (!needsOf(initializer)?.every((need) => hoist(need, tried))) return false;
    placed.add(initializer);
    return true;
  }

  for (const next of inSourceOrder(linker)) {
    for (const use of reachedBy(next, (each) => !searched.has(each) && !!searched.add(each)))
      if (isInitializer(use) && !placed.has(use)) wanted.add(use);
    const tried = new Set([next]);
    for (const each of wanted) {
      // A library's packages may be loaded one by one.
      if (each.symbol.file.package !== next.symbol.file.package) continue;
      if (hoist(each, tried) || pureNeeds.get(each) === null) wanted.delete(each);
    }
    placed.add(next);
  }
  return [...placed];
}
