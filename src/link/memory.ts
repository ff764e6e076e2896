// What the linker keeps from one build of a watcher to the next: each specialised body, and the steps by which it reached
// the rest of the program. Taking the steps again has the effect of specialising it again, in the same order.
import { bodyOf } from '../check/bodies.ts';
import type { Checker } from '../check/context.ts';
import type { FunctionBody } from '../ir/nodes.ts';
import type { FunctionSymbol, TypeSymbol } from '../model/symbols.ts';
import { Erasure } from './erasure/erasure.ts';
import type { Reacher } from './linker.ts';

export type Step = (from: Reacher) => void;

export interface Journal {
  steps: Step[];
  /** The checked bodies that went into the copy: its own, and those that it may have inlined. */
  sources: [FunctionSymbol, FunctionBody][];
}

/** Whatever specialising does to the linker must go through here. */
export function takeStep(from: Reacher, step: Step): void {
  from.journal?.steps.push(step);
  step(from);
}

/** Likewise, whatever body it reads. */
export function consultBody({ linker, journal }: Reacher, symbol: FunctionSymbol): FunctionBody {
  const body = bodyOf(linker.checker, symbol);
  journal?.sources.push([symbol, body]);
  return body;
}

/** The bodies that were specialised with one choice of erased types. */
export class Specializations {
  private readonly byInstance = new Map<string, Journal & { func: FunctionBody }>();

  constructor(readonly erasure: Erasure) {}

  recall(key: string, from: Reacher, specialize: (from: Reacher) => FunctionBody): FunctionBody {
    const { linker, file, uses } = from;
    const known = this.byInstance.get(key);
    if (known?.sources.every(([symbol, body]) => linker.checker.bodies.get(symbol) === body)) {
      for (const step of known.steps) step(from);
      return known.func;
    }
    const journal: Journal = { steps: [], sources: [] };
    const func = specialize({ linker, file, uses, journal });
    this.byInstance.set(key, { steps: journal.steps, sources: journal.sources, func });
    return func;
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
      this.kept[way] = new Specializations(new Erasure(checker.program, erased));
    return this.kept[way]!;
  }
}
