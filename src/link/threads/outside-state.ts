import { outsideStateNames } from '#generated/runtime';
import { endsProgram, writesOutput } from './primitives.ts';

// A runtime function is classed by its folder, so a new one cannot be forgotten. Printing and exiting show a thread nothing.
const NAMES = new Set([
  ...outsideStateNames.filter((name) => !writesOutput(name) && !endsProgram(name)),
  'toJs',
  'fromJs',
]);

/** Whether the runtime function or intrinsic deals with state outside the program's own objects. */
export const touchesOutside = (name: string): boolean => NAMES.has(name);
