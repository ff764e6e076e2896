import type { Int64 } from './integers.ts';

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

type SlotIndex = Map<string, number>;

export const newSlotIndex = (original?: SlotIndex): SlotIndex => new Map(original);
export const slotOfKey = (index: SlotIndex, key: string): number => index.get(key) ?? -1;

export function setSlotOfKey(index: SlotIndex, key: string, slot: number): void {
  index.set(key, slot);
}

export function forgetKey(index: SlotIndex, key: string): void {
  index.delete(key);
}
