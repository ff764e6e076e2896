// The program as the thread analyses see it: procedures that call one another, each with the steps that matter to threads.
import type { Expr, ExprOf, Local } from '../../ir/nodes.ts';
import type { Region } from './regions.ts';

/** A set of the three below: who may be running a piece of code. */
export type Runners = number;
/** The main thread, before it has started another. */
export const ALONE: Runners = 1;
/** The main thread from then on. */
export const MAIN: Runners = 2;
/** Any other thread, of which there may be several. */
export const SPAWNED: Runners = 4;
export const CONCURRENT: Runners = MAIN | SPAWNED;

/** One global variable, one field in all objects, or the elements of all arrays of one type. */
export interface Location {
  /** Who writes it where other threads can see. */
  writers: Runners;
  /** Whether anything writes it once there are several threads. */
  isChanging: boolean;
  isElement?: boolean;
}

export type Step =
  | { kind: 'read' | 'write'; location: Location; region: Region }
  /** `regions` line up with the callee's signature. A call of a function value has none. */
  | { kind: 'call'; callee: Procedure; regions: (Region | undefined)[] }
  /** Asks about the clock, the scheduler or the world outside the program. */
  | { kind: 'observe' }
  /** Throws, or ends the program. */
  | { kind: 'abort' }
  | { kind: 'spawn' };

/** The steps from `start` up to `end` are one lap. Those of a `while`'s condition come first, and stop at `bodyStart`. */
export interface Loop {
  expr: ExprOf<'loop' | 'count'>;
  start: number;
  bodyStart: number;
  end: number;
}

/**
 * A function, a closure, or a `choice` that stands for several: a dispatched method, or a variable that holds a function.
 * A choice has no code, only a call of each procedure that it may turn out to be.
 */
export class Procedure {
  /** In the order of evaluation, with the branches of an `if` one after the other. */
  readonly steps: Step[] = [];
  readonly loops: Loop[] = [];
  readonly callers = new Set<Procedure>();
  /** The regions of the receiver, the result and then the parameters. */
  signature: (Region | undefined)[] = [];
  /** Written by the user, not in the library or by the linker. */
  isOwn = false;
  /** The index of the first step that may come after a `spawn` within the same call. */
  firstAfterSpawn = Infinity;
  runners: Runners = 0;
  effects = 0;

  constructor(readonly form: 'function' | 'closure' | 'choice') {}

  addCall(callee: Procedure, regions: (Region | undefined)[] = []): void {
    this.steps.push({ kind: 'call', callee, regions });
    callee.callers.add(this);
  }
}

export interface CallGraph {
  procedures: Procedure[];
  /** Functions and closures, by their bodies. */
  byBody: Map<Expr, Procedure>;
  /** The function that each closure is written in. */
  owners: Map<Procedure, Procedure>;
  /** What each call runs. */
  callees: Map<Expr, Procedure>;
  /** By the key of a function type, what a value of it may be if nothing else is known. */
  pools: Map<string, Procedure>;
  /** Where each kind of thread starts. */
  entries: { procedure: Procedure; runners: Runners }[];
  /** Those that block by themselves. */
  blocking: Procedure[];
  /** The local variables that a closure assigns. */
  assignedByClosures: Set<Local>;
  /** Library code that relies on not being interrupted. */
  atomic: Set<Procedure>;
}

/** The given procedures, and all that may call one of them. */
export function withCallers(procedures: Iterable<Procedure>): Set<Procedure> {
  const found = new Set(procedures);
  // The set grows while it is walked.
  for (const { callers } of found) for (const caller of callers) found.add(caller);
  return found;
}

/** Runs `update` on each procedure, and again on each that it passes to `revisit`, until none is left. */
export function solve(
  procedures: Iterable<Procedure>,
  update: (procedure: Procedure, revisit: (other: Procedure) => void) => void,
): void {
  const worklist = new Set(procedures);
  const revisit = (other: Procedure): void => void worklist.add(other);
  for (const procedure of worklist) {
    worklist.delete(procedure);
    update(procedure, revisit);
  }
}
