// Shares an Array with C. A typed array is in C's form already. Any other gives its elements to a buffer, and is left with
// holes, through which reads and writes fall to a prototype that takes them to the buffer.
import { Slice } from '../../collections/arrays.ts';
import { wrapInt64, type Int64 } from '../../numbers/integers.ts';
import { cKoffi } from './koffi.ts';
import { cAdvance } from './memory.ts';

type Storage = unknown[] | ArrayBufferView;

interface Loan {
  /** Kept alive for as long as C may use it. */
  buffer: ArrayBufferView;
  address: Int64;
  handles: number;
  restore?: () => void;
}

const arrayLoans = new Map<Storage, Loan>();

const storageOfLent = (array: Storage | Slice<unknown>): Storage => (array instanceof Slice ? array.storage : array);

/** Gives what undoes it. */
function redirectElements(
  elements: unknown[],
  load: (index: number) => unknown,
  store: (index: number, value: unknown) => void,
): () => void {
  const { length } = elements;
  // The spare places of a list hold nothing.
  elements.forEach((value, i) => value === undefined || store(i, value));
  const isIndex = (key: string | symbol): boolean =>
    typeof key === 'string' && Number(key) >= 0 && Number(key) < length;
  const redirection = new Proxy(Array.prototype, {
    has: (target, key) => isIndex(key) || key in target,
    get: (target, key) => (isIndex(key) ? load(Number(key)) : Reflect.get(target, key)),
    set(_, key, value) {
      if (value !== undefined) store(Number(key), value);
      return true;
    },
  });
  elements.length = 0;
  elements.length = length;
  Object.setPrototypeOf(elements, redirection);
  return () => {
    Object.setPrototypeOf(elements, Array.prototype);
    for (let i = 0; i < length; i++) elements[i] = load(i);
  };
}

/** Gives the address of the first element. `load` and `store` never wait. */
export function cLendArray(
  array: Storage | Slice<unknown>,
  size: number,
  load: (address: Int64) => unknown,
  store: (address: Int64, value: unknown) => void,
): Int64 {
  const storage = storageOfLent(array);
  let loan = arrayLoans.get(storage);
  if (!loan) {
    const buffer = Array.isArray(storage) ? new Uint8Array(storage.length * size) : storage;
    const address = wrapInt64(cKoffi().address(buffer));
    const at = (index: number): Int64 => cAdvance(address, index, size);
    const restore = Array.isArray(storage)
      ? redirectElements(
          storage,
          (index) => load(at(index)),
          (index, value) => store(at(index), value),
        )
      : undefined;
    arrayLoans.set(storage, (loan = { buffer, address, handles: 0, restore }));
  }
  loan.handles++;
  return cAdvance(loan.address, array instanceof Slice ? array.offset : 0, size);
}

export function cTakeBackArray(array: Storage | Slice<unknown>): void {
  const storage = storageOfLent(array);
  const loan = arrayLoans.get(storage);
  if (!loan || --loan.handles > 0) return;
  loan.restore?.();
  arrayLoans.delete(storage);
}
