// What the linker keeps from one build of a watcher to the next: each specialised body, with what it requires.
import type { Checker } from '../check/context.ts';
import type { TypeSymbol } from '../model/symbols.ts';
import { Erasure } from './erasure/erasure.ts';
import type { Specialized } from './specialize/context.ts';

/** The bodies that were specialised with one choice of erased types. */
export class Specializations {
  private readonly byInstance = new Map<string, Specialized>();

  constructor(
    private readonly checker: Checker,
    readonly erasure: Erasure,
  ) {}

  recall(key: string, specialize: () => Specialized): Specialized {
    const known = this.byInstance.get(key);
    if (known?.sources.every(([symbol, body]) => this.checker.bodies.get(symbol) === body)) return known;
    const specialized = specialize();
    this.byInstance.set(key, specialized);
    return specialized;
  }
}

export class LinkMemory {
  private checker?: Checker;
  /** A link that notices its erasure is done again without, so there are two. */
  private kept: Partial<Record<'erased' | 'whole', Specializations>> = {};

  specializationsFor(checker: Checker, erased: Set<TypeSymbol>): Specializations {
    if (checker !== this.checker) this.kept = {};
    this.checker = checker;
    const way = erased.size > 0 ? 'erased' : 'whole';
    const before = this.kept[way]?.erasure.erased;
    if (before?.size !== erased.size || [...erased].some((symbol) => !before.has(symbol)))
      this.kept[way] = new Specializations(checker, new Erasure(checker.program, erased));
    return this.kept[way]!;
  }
}
