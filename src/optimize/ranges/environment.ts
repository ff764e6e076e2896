// What is known of a function's local variables at one point in it.
import type { Local } from '../../ir/nodes.ts';
import { hull, isEmpty, type Interval } from './intervals.ts';

/** An array or a string that is the same one throughout, named by the path to it. */
export type Sequence = string;

export interface Value extends Interval {
  /** It is less than the size of each of these. */
  below?: Sequence[];
  sizeOf?: Sequence;
}

/** The `var`s, and the other locals of which more is known here than at their declaration. Missing where control cannot be. */
export type Environment = Map<Local, Value> | undefined;

export const copied = (environment: Environment): Environment => environment && new Map(environment);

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
  for (const [local, value] of a) {
    const other = b.get(local);
    if (other) a.set(local, joinedValue(value, other));
    else a.delete(local);
  }
  return a;
}

export const withBelow = (value: Value, more: Sequence[]): Sequence[] | undefined =>
  more.length > 0 ? [...new Set([...(value.below ?? []), ...more])] : value.below;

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
  const { low, high } = value;
  switch (operator) {
    case '<':
      return { ...value, high: Math.min(high, other.high - 1), below: withBelow(value, sequencesAbove(other)) };
    case '<=':
      return { ...value, high: Math.min(high, other.high), below: withBelow(value, other.below ?? []) };
    case '>':
      return { ...value, low: Math.max(low, Math.min(other.low + 1, Number.MAX_SAFE_INTEGER)) };
    case '>=':
      return { ...value, low: Math.max(low, other.low) };
    case '==':
      return { ...value, low: Math.max(low, other.low), high: Math.min(high, other.high) };
    default:
      return other.low === 0 && other.high === 0 && low === 0 ? { ...value, low: 1 } : value;
  }
}
