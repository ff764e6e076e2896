// The operations that the compiler writes inline, with what the analyses must know of each. docs/standard-library.md
// gives the signatures of those that the library declares.
import type { Expr } from './nodes.ts';

export interface SequenceOperation {
  on: 'array' | 'string';
  /** A store and a fill take their value last. A copy only moves elements between arrays of one type. */
  action: 'allocate' | 'measure' | 'read' | 'store' | 'fill' | 'copy' | 'slice';
  /** Whether it tests its index. */
  isChecked?: boolean;
}

export interface Intrinsic {
  /** Whether its code is the same whatever class, enum or unchangeable struct it is used on, so that one may be erased. */
  ignoresTypes: boolean;
  sequence?: SequenceOperation;
  /** It calls a function value, or JavaScript. */
  runsCode?: boolean;
}

const PLAIN: Intrinsic = { ignoresTypes: true };
const TYPED: Intrinsic = { ignoresTypes: false };
const CONVERSION: Intrinsic = { ignoresTypes: false, runsCode: true };

const onSequence =
  (on: SequenceOperation['on']) =>
  (action: SequenceOperation['action'], isChecked = false): Intrinsic => ({
    // A slice changes the layout of all arrays of its type, and those of other erased types must not pay for it.
    ignoresTypes: action !== 'slice',
    sequence: { on, action, isChecked },
  });
const onArray = onSequence('array');
const onString = onSequence('string');

const TABLE = {
  arrayAllocate: onArray('allocate'),
  arrayReserve: onArray('allocate'),
  arraySize: onArray('measure'),
  arrayGet: onArray('read', true),
  arrayGetUnchecked: onArray('read'),
  arraySet: onArray('store', true),
  arraySetUnchecked: onArray('store'),
  arrayFill: onArray('fill'),
  arrayCopy: onArray('copy'),
  arraySlice: onArray('slice'),
  stringSize: onString('measure'),
  stringGet: onString('read', true),
  stringGetUnchecked: onString('read'),
  stringConcat: PLAIN,
  integerToString: PLAIN,
  identity: PLAIN,
  same: PLAIN,
  notSame: PLAIN,
  less: PLAIN,
  lessOrEqual: PLAIN,
  greater: PLAIN,
  greaterOrEqual: PLAIN,
  vacant: PLAIN,
  zeroValue: TYPED,
  toJs: CONVERSION,
  fromJs: CONVERSION,
  varrayRepeat: PLAIN,
  varrayGenerate: { ignoresTypes: true, runsCode: true },
  /** The value in a box, as a place that can be changed. The box is `this`, or an `Any` that is known to be one. */
  unbox: PLAIN,
  // These are replaced by other code before they are lowered.
  isStringType: PLAIN,
  inout: TYPED,
  addressOfVariable: TYPED,
  cCall: TYPED,
  cFunc: TYPED,
  cSize: TYPED,
  cAlignment: TYPED,
  cLoad: TYPED,
  cStore: TYPED,
} satisfies Record<string, Intrinsic>;

export type IntrinsicName = keyof typeof TABLE;

export const INTRINSICS: Readonly<Record<IntrinsicName, Intrinsic>> = TABLE;

export const isIntrinsicName = (name: string): name is IntrinsicName => Object.hasOwn(TABLE, name);

export const operationOf = (expr?: Expr): SequenceOperation | undefined =>
  expr?.kind === 'intrinsic' ? INTRINSICS[expr.name].sequence : undefined;

export function readsElement(expr: Expr): boolean {
  const operation = operationOf(expr);
  return operation?.on === 'array' && operation.action === 'read';
}

export const storesElement = (expr?: Expr): boolean => operationOf(expr)?.action === 'store';

export function changesElements(expr: Expr): boolean {
  const action = operationOf(expr)?.action;
  return action === 'store' || action === 'fill' || action === 'copy';
}
