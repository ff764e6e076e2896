import { Fault } from '../errors/faults.ts';
import { type Int64, normalizeInt64 } from './integers.ts';

/** The four words of Blackman and Vigna's xoshiro128**, a generator that needs only 32-bit arithmetic. */
type RandomState = Int32Array;

export function randomSeed(): number {
  return Math.floor(Math.random() * 2 ** 53);
}

/** A bijection on words in which every input bit affects every output bit. */
function avalancheBits(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

export function randomCreateState(seed: Int64): RandomState {
  const low = typeof seed === 'number' ? seed | 0 : Number(BigInt.asIntN(32, seed));
  const high = typeof seed === 'number' ? (seed / 2 ** 32) | 0 : Number(seed >> 32n);
  const state = new Int32Array(4);
  // The first two words determine the seed, and the last two are never both zero.
  state[0] = avalancheBits(low + 0x9e3779b9);
  state[1] = avalancheBits(state[0] + high);
  state[2] = avalancheBits(state[1] + 0x9e3779b9);
  state[3] = avalancheBits(state[2] + 0x9e3779b9);
  return state;
}

function nextWord(state: RandomState): number {
  const scaled = Math.imul(state[1], 5);
  const shifted = state[1] << 9;
  state[2] ^= state[0];
  state[3] ^= state[1];
  state[1] ^= state[2];
  state[0] ^= state[3];
  state[2] ^= shifted;
  state[3] = (state[3] << 11) | (state[3] >>> 21);
  return Math.imul((scaled << 7) | (scaled >>> 25), 9);
}

/** `bits` is from 1 to 53. */
function nextSafeBits(state: RandomState, bits: number): number {
  if (bits <= 32) return nextWord(state) >>> (32 - bits);
  return (nextWord(state) >>> (64 - bits)) * 2 ** 32 + (nextWord(state) >>> 0);
}

function nextWideBits(state: RandomState, bits: number): bigint {
  return (BigInt(nextSafeBits(state, bits - 32)) << 32n) | BigInt(nextWord(state) >>> 0);
}

/** `bits` is from 1 to 64. */
export function randomUnsigned(state: RandomState, bits: number): Int64 {
  return bits <= 53 ? nextSafeBits(state, bits) : normalizeInt64(nextWideBits(state, bits));
}

export function randomSigned(state: RandomState, bits: number): Int64 {
  return bits <= 32 ? nextWord(state) >> (32 - bits) : normalizeInt64(BigInt.asIntN(64, nextWideBits(state, 64)));
}

function failUpperBound(upper: Int64): never {
  throw new Fault('IllegalArgumentException', `Upper must be positive, got: ${upper}.`);
}

/** Draws again when out of range, because a remainder would favour the low values. */
export function randomBelow(state: RandomState, upper: Int64): Int64 {
  if (upper <= 0) failUpperBound(upper);
  const bits = upper < 2 ** 32 ? 32 - Math.clz32((Number(upper) - 1) | 1) : upper.toString(2).length;
  for (;;) {
    const candidate = randomUnsigned(state, bits);
    if (candidate < upper) return candidate;
  }
}

/** A value in [0, 1) that a float with a significand of `bits` bits holds exactly. */
export function randomFraction(state: RandomState, bits: number): number {
  const span = bits <= 30 ? 1 << bits : (1 << (bits - 30)) * 2 ** 30;
  return nextSafeBits(state, bits) / span;
}

/** A standard normal value, by the Box-Muller transform. */
export function randomGaussian(state: RandomState): number {
  const radius = Math.sqrt(-2 * Math.log(1 - randomFraction(state, 53)));
  return radius * Math.cos(2 * Math.PI * randomFraction(state, 53));
}
