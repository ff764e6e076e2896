// An Array is a typed array or a plain one. Where the program slices plain arrays of some element type, all arrays of
// that type are slices.
import { Fault } from '../errors/faults.ts';
import type { Int64 } from '../numbers/integers.ts';

export class Slice<Element> {
  declare storage: Element[];
  declare offset: number;
  declare length: number;

  constructor(storage: Element[], offset = 0, length = storage.length) {
    this.storage = storage;
    this.offset = offset;
    this.length = length;
  }
}

export function badIndex(index: Int64, size: number): never {
  throw new Fault('IndexOutOfBoundsException', `The length of the array is ${size}, but the index is ${index}.`);
}

export function checkIndex(index: Int64, size: number): number {
  return index >= 0 && index < size ? (index as number) : badIndex(index, size);
}

/** JavaScript's arrays end at 2^32 elements, and the heap well before that. */
export function checkCapacity(size: Int64): number {
  if (size > 0x7fffffff) throw new Fault('OutOfMemoryError', '');
  return size as number;
}

const MAX_KEPT_ZEROS = 0x100000;
const keptZeros: number[] = [];

/** An engine tests each element of a `new Array(size)` for a hole, whenever it is read. A copy of a full array has none. */
export function allocateZeros(size: Int64): number[] {
  if (size > MAX_KEPT_ZEROS) return new Array(checkCapacity(size)).fill(0);
  while (keptZeros.length < size) keptZeros.push(0);
  return keptZeros.slice(0, size as number);
}

export function subSlice<Element>(slice: Slice<Element>, start: number, size: number): Slice<Element> {
  return new Slice(slice.storage, slice.offset + start, size);
}

export function subTypedArray(array: Uint8Array, start: number, size: number): Uint8Array {
  return array.subarray(start, start + size);
}

export function sliceElements<Element>({ storage, offset, length }: Slice<Element>): Element[] {
  return length === storage.length ? storage : storage.slice(offset, offset + length);
}

export function copyElements<Element>(from: Element[], start: number, to: Element[], at: number, count: number): void {
  if (from === to && start < at) for (let i = count - 1; i >= 0; i--) to[at + i] = from[start + i];
  else for (let i = 0; i < count; i++) to[at + i] = from[start + i];
}

export function copySlice<Element>(
  from: Slice<Element>,
  start: number,
  to: Slice<Element>,
  at: number,
  count: number,
): void {
  copyElements(from.storage, from.offset + start, to.storage, to.offset + at, count);
}

export function copyTypedArray(from: Uint8Array, start: number, to: Uint8Array, at: number, count: number): void {
  to.set(from.subarray(start, start + count), at);
}

export function fillSlice<Element>({ storage, offset, length }: Slice<Element>, value: Element): void {
  storage.fill(value, offset, offset + length);
}

export function generateArray<Element>(size: number, element: (index: number) => Element): Element[] {
  return Array.from({ length: size }, (_, index) => element(index));
}

/** In an array that owns its structs, no two places may hold the same one. */
export function ownElements(array: Copyable[] | Slice<Copyable>, start = 0, count = array.length): void {
  const [storage, offset] = Array.isArray(array) ? [array, start] : [array.storage, array.offset + start];
  for (let i = offset; i < offset + count; i++) storage[i] = storage[i]?.copy();
}

type Copyable = { copy(): Copyable } | undefined;

export function overwriteEach<Element>(
  from: Element[],
  to: Element[],
  overwrite: (from: Element, to: Element) => void,
): void {
  for (let i = 0; i < from.length; i++) overwrite(from[i], to[i]);
}
