// What each intrinsic on an array or a string does, for the analyses that must see every read and store.
import type { Expr } from './nodes.ts';

export interface SequenceOperation {
  on: 'array' | 'string';
  /** A store and a fill take their value last. A copy only moves elements between arrays of one type. */
  action: 'allocate' | 'measure' | 'read' | 'store' | 'fill' | 'copy' | 'slice';
  /** Whether it tests its index. */
  isChecked?: boolean;
}

const operations = new Map<string, SequenceOperation>([
  ['arrayAllocate', { on: 'array', action: 'allocate' }],
  ['arrayReserve', { on: 'array', action: 'allocate' }],
  ['arraySize', { on: 'array', action: 'measure' }],
  ['arrayGet', { on: 'array', action: 'read', isChecked: true }],
  ['arrayGetUnchecked', { on: 'array', action: 'read' }],
  ['arraySet', { on: 'array', action: 'store', isChecked: true }],
  ['arraySetUnchecked', { on: 'array', action: 'store' }],
  ['arrayFill', { on: 'array', action: 'fill' }],
  ['arrayCopy', { on: 'array', action: 'copy' }],
  ['arraySlice', { on: 'array', action: 'slice' }],
  ['stringSize', { on: 'string', action: 'measure' }],
  ['stringGet', { on: 'string', action: 'read', isChecked: true }],
  ['stringGetUnchecked', { on: 'string', action: 'read' }],
]);

export const operationNamed = (name: string): SequenceOperation | undefined => operations.get(name);

export const operationOf = (expr?: Expr): SequenceOperation | undefined =>
  expr?.kind === 'intrinsic' ? operations.get(expr.name) : undefined;

export function readsElement(expr: Expr): boolean {
  const operation = operationOf(expr);
  return operation?.on === 'array' && operation.action === 'read';
}

export const storesElement = (expr?: Expr): boolean => operationOf(expr)?.action === 'store';

export function changesElements(expr: Expr): boolean {
  const action = operationOf(expr)?.action;
  return action === 'store' || action === 'fill' || action === 'copy';
}
