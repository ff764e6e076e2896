// Follows two or three paths through a position automaton at once, all taking the same text.
import type { PatternPosition } from './position-automaton.ts';

const PATH_WORK_LIMIT = 1_000_000;

/** Two ranges that share a character share an end of one, so these few characters tell which sets intersect. */
function sampleCharacters(sets: readonly string[]): number[] {
  const written = Array.from(sets.join('').matchAll(/\\u\{?(\w{4}(?![\da-f]*\})|\w+)/g), ([, code]) =>
    parseInt(code, 16),
  );
  const beyondAscii = [0x81, ...written].flatMap((code) => [code - 1, code, code + 1]);
  const ascii = Array.from({ length: 0x80 }, (_, code) => code);
  return [...new Set([...ascii, ...beyondAscii])].filter((code) => code >= 0 && code <= 0x10ffff);
}

/** For each position, a bit for each sample that it takes. A Unicode property is taken to hold of all beyond ASCII. */
function sampleMasks(positions: readonly PatternPosition[], flags: string): bigint[] {
  const sets = [...new Set(positions.map(({ set }) => set))];
  const samples = sampleCharacters(sets);
  const maskOf = (set: string): bigint => {
    const [expression, hasProperty] = [new RegExp(set, flags), /\\p/i.test(set)];
    const takes = (code: number): boolean =>
      (hasProperty && code >= 0x80) || expression.test(String.fromCodePoint(code));
    return BigInt(`0b${samples.map((code) => Number(takes(code))).join('')}`);
  };
  const masks = new Map(sets.map((set) => [set, maskOf(set)]));
  return positions.map(({ set }) => masks.get(set)!);
}

/** Two paths, at these positions, take the same character and arrive at those. Says whether to follow them further. */
type PairStep = (
  left: PatternPosition,
  right: PatternPosition,
  toLeft: PatternPosition,
  toRight: PatternPosition,
) => boolean;

export class PathSearch {
  private work = 0;
  private readonly masks: bigint[];

  constructor(positions: readonly PatternPosition[], flags: string) {
    this.masks = sampleMasks(positions, flags);
  }

  get isExhausted(): boolean {
    return this.work > PATH_WORK_LIMIT;
  }

  /** Visits every step of two paths that start together at one of these positions. */
  follow(starts: readonly PatternPosition[], step: PairStep): void {
    const { masks } = this;
    const pending = starts.map((start) => [start, start]);
    const seen = new Set(starts.map(({ index }) => index * masks.length + index));
    for (const [left, right] of pending) {
      this.work += left.follow.size * right.follow.size;
      if (this.isExhausted) return;
      for (const toLeft of left.follow.keys()) {
        for (const toRight of right.follow.keys()) {
          if (!(masks[toLeft.index] & masks[toRight.index]) || !step(left, right, toLeft, toRight)) continue;
          const key = toLeft.index * masks.length + toRight.index;
          if (!seen.has(key)) pending.push([toLeft, toRight]);
          seen.add(key);
        }
      }
    }
  }

  /** Whether one text leads from `from` back to itself, from `from` to `to`, and from `to` back to itself. */
  canSplit(from: PatternPosition, to: PatternPosition): boolean {
    const { masks } = this;
    const nextInLoop = ({ follow, component }: PatternPosition): PatternPosition[] =>
      [...follow.keys()].filter((next) => next.component === component);
    const pending = [[from, from, to]];
    const seen = new Set<number>();
    for (const [early, moving, late] of pending) {
      this.work += early.follow.size * moving.follow.size * late.follow.size;
      if (this.isExhausted || (early === from && moving === to && late === to)) return true;
      for (const toEarly of nextInLoop(early)) {
        for (const toLate of nextInLoop(late)) {
          const shared = masks[toEarly.index] & masks[toLate.index];
          for (const next of moving.follow.keys()) {
            const key = (toEarly.index * masks.length + next.index) * masks.length + toLate.index;
            if (!(shared & masks[next.index]) || seen.has(key)) continue;
            seen.add(key);
            pending.push([toEarly, next, toLate]);
          }
        }
      }
    }
    return false;
  }
}
