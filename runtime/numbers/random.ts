// The generator of std.random is Matsumoto and Nishimura's 64-bit Mersenne Twister, MT19937-64, so that a seed gives the
// sequence that it gives under cjc. Each word is kept as two 32-bit halves, since every operation on a bigint allocates.
import { Fault } from '../errors/faults.ts';
import { joinInt64, joinUInt64, mulHigh, remainderOfHalves, splitHigh, splitLow } from './halves.ts';
import { type Int64, normalizeInt64 } from './integers.ts';

/** The state is 312 words, and each is twisted with the one 156 further on. These count halves. */
const TWISTER_SIZE = 624;
const TWISTER_REACH = 312;

interface RandomState {
  /** The low half of each word, then its high half. */
  readonly halves: Int32Array;
  position: number;
  /** The high half of the last output. */
  high: number;
  /** Gaussian values are made in pairs. */
  spareGaussian: number | undefined;
}

export function randomSeed(): number {
  return Math.floor(Math.random() * 2 ** 53);
}

export function randomCreateState(seed: Int64): RandomState {
  const halves = new Int32Array(TWISTER_SIZE);
  let high = splitHigh(seed);
  let low = splitLow;
  for (let index = 0; index < TWISTER_SIZE; index += 2) {
    halves[index] = low;
    halves[index + 1] = high;
    // The next word is 0x5851f42d4c957f2d * (word ^ word >> 62), plus its number.
    const mixed = low ^ (high >>> 30);
    const sum = (Math.imul(mixed, 0x4c957f2d) >>> 0) + index / 2 + 1;
    const carry = sum > 0xffffffff ? 1 : 0;
    high = (mulHigh(mixed, 0x4c957f2d) + Math.imul(mixed, 0x5851f42d) + Math.imul(high, 0x4c957f2d) + carry) | 0;
    low = sum | 0;
  }
  return { halves, position: 0, high: 0, spareGaussian: undefined };
}

/** Gives the low half of the next output, and leaves the high half in the state. A word is twisted when its turn comes. */
function nextOutput(state: RandomState): number {
  const { halves, position } = state;
  const next = position + 2 === TWISTER_SIZE ? 0 : position + 2;
  const far = position < TWISTER_REACH ? position + TWISTER_REACH : position - TWISTER_REACH;
  // The upper 33 bits of this word, with the lower 31 of the next.
  const upper = halves[position + 1];
  const lower = (halves[position] & 0x80000000) | (halves[next] & 0x7fffffff);
  const ifOdd = -(lower & 1);
  let low = (halves[position] = halves[far] ^ ((lower >>> 1) | (upper << 31)) ^ (ifOdd & 0xa96619e9));
  let high = (halves[position + 1] = halves[far + 1] ^ (upper >>> 1) ^ (ifOdd & 0xb5026f5a));
  state.position = next;

  // Tempering: masked shifts of the whole word by 29 to the right, 17 and 37 to the left, and 43 to the right.
  low ^= ((low >>> 29) | (high << 3)) & 0x55555555;
  high ^= (high >>> 29) & 0x55555555;
  high ^= ((high << 17) | (low >>> 15)) & 0x71d67fff;
  low ^= (low << 17) & 0xeda60000;
  high ^= (low << 5) & 0xfff7eee0;
  state.high = high;
  return low ^ (high >>> 11);
}

/** The low bits of one output, from 1 to 64 of them. */
export function randomUnsigned(state: RandomState, bits: number): Int64 {
  const low = nextOutput(state);
  if (bits <= 32) return (low << (32 - bits)) >>> (32 - bits);
  return joinUInt64(state.high & (-1 >>> (64 - bits)), low);
}

/** `bits` is the width of a type. */
export function randomSigned(state: RandomState, bits: number): Int64 {
  const low = nextOutput(state);
  return bits <= 32 ? (low << (32 - bits)) >> (32 - bits) : joinInt64(state.high, low);
}

function narrowBelow(state: RandomState, upper: number, bits: number, isSigned: boolean): number {
  // A negative value, read without its sign, is above the greatest.
  const greatest = -1 >>> (32 - bits + Number(isSigned));
  for (;;) {
    const value = (nextOutput(state) << (32 - bits)) >>> (32 - bits);
    const multiple = Math.floor(value / upper) * upper;
    if (multiple + upper - 1 <= greatest) return value - multiple;
  }
}

function wideBelow(state: RandomState, upper: Int64, isSigned: boolean): Int64 {
  // A value whose high half is below this is at least 2^53 from the end of its type, so a bound that is a number fits after it.
  const safeHigh = isSigned ? 0x7fe00000 : 0xffe00000;
  for (;;) {
    const low = nextOutput(state);
    const { high } = state;
    if (isSigned && high < 0) continue;
    if (typeof upper === 'number' && high >>> 0 < safeHigh) return remainderOfHalves(high, low, upper);
    const value = BigInt(joinUInt64(high, low));
    const remainder = value % BigInt(upper);
    if (value - remainder + BigInt(upper) <= (isSigned ? 1n << 63n : 1n << 64n)) return normalizeInt64(remainder);
  }
}

/** Draws values of the whole type. Those past the last whole multiple of the bound would favour low results, and are dropped. */
export function randomBelow(state: RandomState, upper: Int64, bits: number, isSigned: boolean): Int64 {
  if (upper <= 0) throw new Fault('IllegalArgumentException', `Upper must be positive, got: ${upper}.`);
  return bits <= 32 ? narrowBelow(state, Number(upper), bits, isSigned) : wideBelow(state, upper, isSigned);
}

/** A value in [0, 1) that a float with a significand of `bits` bits holds exactly. */
export function randomFraction(state: RandomState, bits: number): number {
  const low = nextOutput(state);
  if (bits <= 32) return ((low << (32 - bits)) >>> 0) / 2 ** 32;
  const highSpan = 1 << (bits - 32);
  return ((state.high & (highSpan - 1)) + (low >>> 0) / 2 ** 32) / highSpan;
}

/** A standard normal value, by the Box-Muller transform. */
export function randomGaussian(state: RandomState): number {
  const spare = state.spareGaussian;
  state.spareGaussian = undefined;
  if (spare !== undefined) return spare;
  const radius = Math.sqrt(-2 * Math.log(1 - randomFraction(state, 53)));
  const angle = 2 * Math.PI * randomFraction(state, 53);
  state.spareGaussian = radius * Math.cos(angle);
  return radius * Math.sin(angle);
}
