// Escape analysis: which objects can a second thread reach?
//
// Within a function, values that may refer to one another are merged into one region, by union-find. Whatever is merged
// with a global variable or with the task of a `spawn` is in the shared region. A function's summary says which of its
// receiver, result and parameters it merges, and each call repeats that on its own arguments, so callers do not get mixed up:
//
//     func put(list: ArrayList<Job>, job: Job) { list.add(job) }    // summary: `list` and `job` are one region
//     put(everyonesJobs, a)                                         // so `a` is shared
//     put(ArrayList<Job>(), b)                                      // and `b` is not
import { memoized } from '../../model/program.ts';
import { solve, type CallGraph, type Procedure, type Runners } from './call-graph.ts';

export class Region {
  private parent: Region | undefined;
  /** The runners of its function for which some caller passes shared objects in it. */
  sharedFor: Runners = 0;
  /** What its function does to the objects in it. */
  effects = 0;

  constructor(readonly isShared = false) {}

  /** The region that stands for all those merged with this one. The fields above count only there. */
  get root(): Region {
    let root = this.parent;
    if (!root) return this;
    for (; root.parent; root = root.parent) root.parent = root.parent.parent ?? root.parent;
    return (this.parent = root);
  }

  /** A missing region is that of a value such as a number, which refers to nothing. */
  static merge(a: Region | undefined, b: Region | undefined): Region | undefined {
    if (!a || !b) return a ?? b;
    const [kept, absorbed] = b.root.isShared ? [b.root, a.root] : [a.root, b.root];
    if (kept !== absorbed) absorbed.parent = kept;
    return kept;
  }
}

/** Merges the regions of a call as the callee merges those of its signature. */
function applySummary({ signature }: Procedure, actual: (Region | undefined)[]): void {
  const firsts = new Map<Region, Region>();
  actual.forEach((region, i) => {
    const formal = region && signature[i]?.root;
    if (formal) Region.merge(formal.isShared ? formal : memoized(firsts, formal, () => region), region);
  });
}

/** Falls whenever the summary changes. */
const separateRegionsOf = ({ signature }: Procedure): number =>
  new Set(signature.flatMap((region) => (region && !region.root.isShared ? region.root : []))).size;

export function mergeAcrossCalls({ procedures, owners }: CallGraph): void {
  // Callees tend to be linked after their callers.
  solve(procedures.toReversed(), (procedure, revisit) => {
    // A closure uses the regions of the function that it is written in.
    const owner = owners.get(procedure) ?? procedure;
    const before = separateRegionsOf(owner);
    for (const step of procedure.steps)
      if (step.kind === 'call' && step.regions.length > 0) applySummary(step.callee, step.regions);
    if (separateRegionsOf(owner) < before) owner.callers.forEach(revisit);
  });
}
