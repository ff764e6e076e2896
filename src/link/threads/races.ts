// Which reads may see a write of another thread? Those where all three hold:
//
// 1. the object may be shared (`regions.ts`);
// 2. something writes that location in a shared object, after the first `spawn`;
// 3. the reader and the writer may be two threads, so they are not both the main one.
//
//     main() {
//         let (tree, job) = (Tree(), Job())
//         tree.insert(1)                               // the main thread is still alone: this write does not count
//         spawn { tree.contains(2); job.done = true }  // so `contains` races with nothing
//         while (!job.done) {}                         // but this read does
//     }
//
// Who runs each step, and which regions are shared, flows from callers to callees. Effects then flow back. An effect on a
// parameter stays with the parameter's region, so that it counts only for the callers that pass a shared object.
import { addTo } from '../../model/program.ts';
import {
  ALONE,
  CONCURRENT,
  MAIN,
  solve,
  SPAWNED,
  withCallers,
  type CallGraph,
  type Location,
  type Procedure,
  type Runners,
} from './call-graph.ts';
import type { Region } from './regions.ts';

/** A set of bits. `MAIN` or `SPAWNED` says that a read races when such a thread makes it. The others follow. */
export type Effects = number;
/** Writes a variable or a field that another thread can see. Threads that fill an array together are not signalling. */
export const PUBLISHES: Effects = 8;
/** May throw, or end the program. */
export const ABORTS: Effects = 16;
/** Has a racing read in the user's code, as opposed to the library's. */
export const RACES_IN_OWN_CODE: Effects = 32;

function markSpawns({ procedures }: CallGraph): void {
  const spawning = withCallers(procedures.filter(({ steps }) => steps.some(({ kind }) => kind === 'spawn')));
  for (const procedure of spawning) {
    if (procedure.form === 'choice') continue;
    const index = procedure.steps.findIndex(
      (step) => step.kind === 'spawn' || (step.kind === 'call' && spawning.has(step.callee)),
    );
    // In a loop, the steps before the spawn also come after it.
    const around = procedure.loops.filter(({ start, end }) => start <= index && index < end);
    procedure.firstAfterSpawn = Math.min(index + 1, ...around.map(({ start }) => start));
  }
}

/** What those who entered the procedure are by the time of one of its steps. */
export function runnersAt({ firstAfterSpawn }: Procedure, index: number, entered: Runners): Runners {
  return index >= firstAfterSpawn && entered & ALONE ? entered | MAIN : entered;
}

/** Those who may find shared objects in the region, at one step. */
function sharersAt(procedure: Procedure, index: number, { root }: Region): Runners {
  // A closure may run later, and in another thread, than the function whose regions it uses.
  const isForAll = root.isShared || (procedure.form === 'closure' && root.sharedFor !== 0);
  return runnersAt(procedure, index, isForAll ? procedure.runners : root.sharedFor);
}

function spreadRunners({ entries, owners }: CallGraph): void {
  const closures = new Map<Procedure, Procedure[]>();
  for (const [closure, owner] of owners) addTo(closures, owner, closure);
  for (const { procedure, runners } of entries) procedure.runners |= runners;
  solve(
    entries.map(({ procedure }) => procedure),
    (procedure, revisit) =>
      procedure.steps.forEach((step, index) => {
        if (step.kind !== 'call') return;
        const { callee, regions } = step;
        const runners = runnersAt(procedure, index, procedure.runners);
        if (runners & ~callee.runners) revisit(callee);
        callee.runners |= runners;
        regions.forEach((region, i) => {
          const formal = region && callee.signature[i]?.root;
          const added = formal && !formal.isShared && sharersAt(procedure, index, region) & ~formal.sharedFor;
          if (!added) return;
          formal.sharedFor |= added;
          revisit(callee);
          closures.get(callee)?.forEach(revisit);
        });
      }),
  );
}

function findWriters({ procedures }: CallGraph): void {
  for (const procedure of procedures) {
    procedure.steps.forEach((step, index) => {
      if (step.kind !== 'write') return;
      step.location.writers |= sharersAt(procedure, index, step.region) & CONCURRENT;
      if (runnersAt(procedure, index, procedure.runners) & CONCURRENT) step.location.isChanging = true;
    });
  }
}

/** The main thread cannot race with itself, but spawned threads can with one another. */
const racersOf = ({ writers }: Location): Runners => (writers & SPAWNED ? CONCURRENT : writers & MAIN ? SPAWNED : 0);

/** Passes `note` each effect of a step, with its region if it counts only where that is shared. */
function forEachEffect(procedure: Procedure, index: number, note: (effects: Effects, region?: Region) => void): void {
  const step = procedure.steps[index];
  switch (step.kind) {
    case 'read':
      return note(racersOf(step.location), step.region);
    case 'write':
      return note(step.location.isElement ? 0 : PUBLISHES, step.region);
    case 'observe':
    case 'spawn':
      return note(CONCURRENT | (step.kind === 'spawn' ? PUBLISHES : 0));
    case 'abort':
      return note(ABORTS);
    case 'call':
      note(step.callee.effects);
      return step.regions.forEach((region, i) => region && note(step.callee.signature[i]?.root.effects ?? 0, region));
  }
}

/** The effects of a step in any of the calls of its procedure. */
export function effectsAt(procedure: Procedure, index: number): Effects {
  let found = 0;
  forEachEffect(procedure, index, (effects, region) => {
    const runners = region ? sharersAt(procedure, index, region) : runnersAt(procedure, index, procedure.runners);
    if (runners & CONCURRENT) found |= effects & (runners | ~CONCURRENT);
  });
  return found;
}

function gatherEffects({ procedures }: CallGraph): void {
  solve(procedures.toReversed(), (procedure, revisit) => {
    let hasGrown = false;
    const add = (holder: Procedure | Region, effects: Effects): void => {
      if (effects & ~holder.effects) hasGrown = true;
      holder.effects |= effects;
    };
    const note = (effects: Effects, region?: Region): void => {
      if (!region || region.root.isShared) add(procedure, effects);
      else if (procedure.form !== 'closure') add(region.root, effects);
      else if (region.root.sharedFor !== 0) add(procedure, effects);
    };
    for (let index = 0; index < procedure.steps.length; index++) {
      forEachEffect(procedure, index, note);
      if (procedure.isOwn && effectsAt(procedure, index) & CONCURRENT) add(procedure, RACES_IN_OWN_CODE);
    }
    if (hasGrown) procedure.callers.forEach(revisit);
  });
}

/** After this, `effectsAt` answers for every step. */
export function findRaces(graph: CallGraph): void {
  markSpawns(graph);
  spreadRunners(graph);
  findWriters(graph);
  gatherEffects(graph);
}
