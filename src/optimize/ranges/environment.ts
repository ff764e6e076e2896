// What is known of a function's local variables at one point in it.
import type { Local } from '../../ir/nodes.ts';
import { hull, isEmpty, type Interval } from './intervals.ts';
import type { Sequence } from './sequences.ts';

export interface Value extends Interval {
  /** It is less than the size of each of these. */
  below?: Sequence[];
  sizeOf?: Sequence;
}

/** The `var`s, and the other locals of which more is known here than at their declaration. To leave one out is always sound. */
export type Known = Map<Local, Value>;

/** Missing where control cannot be. */
export type Environment = Known | undefined;

// Every branch copies and joins what is known, so these limits keep a function's cost in proportion to its length.
const MAX_VARIABLES = 64;
const MAX_SEQUENCES = 16;

/** Makes room by forgetting the oldest variable. */
export function learn(known: Known, local: Local, value: Value): void {
  known.set(local, value);
  if (known.size > MAX_VARIABLES) known.delete(known.keys().next().value!);
}

export const copied = (environment: Environment): Environment => environment && copyOf(environment);

/** `new Map(known)` would go through the protocol of iteration. */
export function copyOf(known: Known): Known {
  const copy = new Map<Local, Value>();
  if (known.size > 0) known.forEach((value, local) => copy.set(local, value));
  return copy;
}

export function joinedValue(a: Value, b: Value): Value {
  if (a === b || isEmpty(b)) return a;
  if (isEmpty(a)) return b;
  const { low, high } = hull(a, b);
  return {
    low,
    high,
    below: b.below && a.below?.filter((each) => b.below!.includes(each)),
    sizeOf: a.sizeOf === b.sizeOf ? a.sizeOf : undefined,
  };
}

/** Uses up the first. */
export function joined(a: Environment, b: Environment): Environment {
  if (!a || !b) return a ?? copied(b);
  a.forEach((value, local) => {
    const other = b.get(local);
    if (!other) a.delete(local);
    else if (other !== value) a.set(local, joinedValue(value, other));
  });
  return a;
}

export const withBelow = (value: Value, more: Sequence[]): Sequence[] | undefined =>
  more.length > 0 ? [...new Set([...(value.below ?? []), ...more])].slice(-MAX_SEQUENCES) : value.below;

/** The sequences that anything less than this value is within. */
export const sequencesAbove = ({ below = [], sizeOf }: Value): Sequence[] => (sizeOf ? [...below, sizeOf] : below);

export const negatedComparisons: Record<string, string> = {
  '<': '>=',
  '<=': '>',
  '>': '<=',
  '>=': '<',
  '==': '!=',
  '!=': '==',
};
export const mirroredComparisons: Record<string, string> = {
  '<': '>',
  '<=': '>=',
  '>': '<',
  '>=': '<=',
  '==': '==',
  '!=': '!=',
};

/** What a value is, given that `value operator other` holds. */
export function narrowed(value: Value, operator: string, other: Value): Value {
  let { low, high, below } = value;
  if (operator === '<') [high, below] = [Math.min(high, other.high - 1), withBelow(value, sequencesAbove(other))];
  else if (operator === '<=') [high, below] = [Math.min(high, other.high), withBelow(value, other.below ?? [])];
  else if (operator === '>') low = Math.max(low, Math.min(other.low + 1, Number.MAX_SAFE_INTEGER));
  else if (operator === '>=') low = Math.max(low, other.low);
  else if (operator === '==') [low, high] = [Math.max(low, other.low), Math.min(high, other.high)];
  else if (other.low === 0 && other.high === 0 && low === 0) low = 1;
  return { low, high, below, sizeOf: value.sizeOf };
}
