import { type Int64, normalizeInt64 } from '../numbers/integers.ts';

/** Since 1970. The precise clock drifts when the system's is set, so it counts only while the two agree. */
export function wallClockMicroseconds(): number {
  const coarse = Date.now();
  const precise = performance.timeOrigin + performance.now();
  return Math.floor((Math.abs(precise - coarse) < 2 ? precise : coarse) * 1000);
}

/** Since an arbitrary moment long enough ago that a program can subtract from the reading. */
export function monotonicNanoseconds(): Int64 {
  const precise = globalThis.process?.hrtime?.bigint();
  return normalizeInt64(precise ?? BigInt(Math.floor(performance.timeOrigin)) * 1_000_000n + pageNanoseconds());
}

function pageNanoseconds(): bigint {
  return BigInt(Math.floor(performance.now() * 1e6));
}
