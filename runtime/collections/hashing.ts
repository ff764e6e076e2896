import type { Int64 } from '../numbers/integers.ts';

/**
 * Reduces a hash code to 30 bits, any low run of which can choose a bucket. Codes that differ only in their last byte
 * stay neighbours, so consecutive integer keys touch consecutive memory.
 */
export function foldHashCode(code: Int64): number {
  const low = typeof code === 'number' && (code | 0) === code ? code : foldWideCode(code);
  const scattered = Math.imul(low >>> 8, 0x9e3779b1);
  return (low + (scattered ^ (scattered >>> 15))) & 0x3fffffff;
}

function foldWideCode(code: Int64): number {
  return typeof code === 'number'
    ? code ^ Math.imul(code / 2 ** 32, 0x85ebca6b)
    : Number(BigInt.asIntN(32, code)) ^ Math.imul(Number(code >> 32n), 0x85ebca6b);
}

/** A key that is looked up is often stored or read next, so the last answer is kept. */
interface SlotIndex {
  slots: Map<string, number>;
  lastKey: string;
  lastSlot: number;
}

export function newSlotIndex(original?: SlotIndex): SlotIndex {
  return { slots: new Map(original?.slots), lastKey: '', lastSlot: original?.slots.get('') ?? -1 };
}

export function slotOfKey(index: SlotIndex, key: string): number {
  if (key !== index.lastKey) {
    index.lastKey = key;
    index.lastSlot = index.slots.get(key) ?? -1;
  }
  return index.lastSlot;
}

export function setSlotOfKey(index: SlotIndex, key: string, slot: number): void {
  index.slots.set(key, slot);
  index.lastKey = key;
  index.lastSlot = slot;
}

export function forgetKey(index: SlotIndex, key: string): void {
  index.slots.delete(key);
  index.lastKey = key;
  index.lastSlot = -1;
}
