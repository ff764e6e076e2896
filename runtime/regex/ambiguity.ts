// How much a pattern can backtrack. An engine tries every path through the pattern that spells the text, so the danger is
// in many paths for one text. Following several paths at once through the position automaton finds them, by Weber and Seidl's criteria:
//
// - `(a|aa)+`: two paths part and meet again inside one loop. Each round doubles them, so they grow exponentially.
// - `\d+\w+`: one path stays in a loop while the other moves on to a later one. Text of length n can be split between
//   the two in n ways, so each such overlap raises the degree of a polynomial.
// - `a?a?a`: two paths meet outside a loop, which multiplies the count by a constant.
//
// `(\d+,)*\d+` has none of these, since a comma tells where each round ends.
import { PathSearch } from './path-search.ts';
import { characterTest, type PatternTree } from './pattern-tree.ts';
import { type PatternPosition, PositionAutomaton } from './position-automaton.ts';

/** From one start, the engine takes about `factor * n ** degree / degree!` steps at most. */
export interface Ambiguity {
  /** Infinite if the growth is exponential, or not known. */
  readonly factor: number;
  readonly degree: number;
  /** The sets of the loops that overlap. `n` is the length of the longest run of their characters. */
  readonly loopSets: readonly string[];
}

/** The later loops that overlap this one. Nothing, if paths meet inside it. */
function overlapsOfLoop(loop: readonly PatternPosition[], paths: PathSearch): Set<number> | undefined {
  const [{ component }] = loop;
  const overlaps = new Set<number>();
  let isExponential = false;
  paths.follow(loop, (left, right, toLeft, toRight) => {
    if (toLeft.component !== component) return false;
    if (toLeft === toRight && (left !== right || left.follow.get(toLeft)! > 1)) isExponential = true;
    const isCandidate = toRight.isInLoop && toRight.component !== component && !overlaps.has(toRight.component);
    if (isCandidate && paths.canSplit(toLeft, toRight)) overlaps.add(toRight.component);
    return !isExponential;
  });
  return isExponential ? undefined : overlaps;
}

/** For each position, those from which different paths with one text step to it. */
function meetingPaths(start: PatternPosition, paths: PathSearch): Map<PatternPosition, Set<PatternPosition>> {
  const rivals = new Map<PatternPosition, Set<PatternPosition>>();
  paths.follow([start], (left, right, toLeft, toRight) => {
    if (toLeft === toRight && (left !== right || left.follow.get(toLeft)! > 1))
      rivals.set(toLeft, (rivals.get(toLeft) ?? new Set<PatternPosition>()).add(left));
    return true;
  });
  return rivals;
}

/** The positions of each component, in the order of the edges. So one pass finds the worst path to each. */
type PatternComponents = ReadonlyMap<number, readonly PatternPosition[]>;

function componentsOfPattern(positions: readonly PatternPosition[]): PatternComponents {
  const components = new Map<number, PatternPosition[]>();
  for (const position of [...positions].sort((a, b) => a.component - b.component)) {
    if (!components.get(position.component)?.push(position)) components.set(position.component, [position]);
  }
  return components;
}

/** The most paths with one text to any position, not counting the ways to split it between loops. */
function mostPaths(
  components: PatternComponents,
  canMeet: (from: PatternPosition, to: PatternPosition) => boolean,
): number {
  const met = new Map<PatternPosition, number>();
  const alone = new Map<PatternPosition, number>();
  let most = 1;
  for (const members of components.values()) {
    const count = members.reduce((worst, each) => Math.max(worst, met.get(each) ?? 1, alone.get(each) ?? 1), 1);
    for (const from of members) {
      for (const [to, ways] of from.follow) {
        if (canMeet(from, to)) met.set(to, (met.get(to) ?? 0) + count * ways);
        else alone.set(to, Math.max(alone.get(to) ?? 1, count));
      }
    }
    most = Math.max(most, count);
  }
  return most;
}

/** Nothing, if the growth is exponential. */
function growthOfLoops(components: PatternComponents, paths: PathSearch): Omit<Ambiguity, 'factor'> | undefined {
  const degrees = new Map<number, number>();
  const raise = (component: number, degree: number): unknown =>
    degrees.set(component, Math.max(degrees.get(component) ?? 1, degree));
  const loopSets = new Set<string>();
  let highest = 1;
  for (const [component, members] of components) {
    const overlaps = members[0].isInLoop ? overlapsOfLoop(members, paths) : [];
    if (!overlaps) return undefined;
    const degree = degrees.get(component) ?? 1;
    for (const { follow } of members) for (const next of follow.keys()) raise(next.component, degree);
    for (const later of overlaps) {
      raise(later, degree + 1);
      for (const { set } of [...members, ...components.get(later)!]) loopSets.add(set);
    }
    highest = Math.max(highest, degree);
  }
  return { degree: highest, loopSets: [...loopSets] };
}

export function ambiguityOf(tree: PatternTree): Ambiguity {
  const unbounded = { factor: Infinity, degree: 1, loopSets: [] };
  const { positions, isComplete } = new PositionAutomaton(tree);
  if (!isComplete) return unbounded;
  const components = componentsOfPattern(positions);
  const paths = new PathSearch(positions, tree.flags);
  const growth = growthOfLoops(components, paths);
  if (!growth || paths.isExhausted) return unbounded;
  // In a long list of words, finding which paths meet is slow. Even if all do, they are no more than the pattern is long.
  if (growth.degree <= 2 && mostPaths(components, () => true) <= positions.length) return { ...growth, factor: 1 };
  const rivals = meetingPaths(positions[0], paths);
  const factor = mostPaths(components, (from, to) => paths.isExhausted || rivals.get(to)?.has(from) === true);
  return { ...growth, factor };
}

/** Makes a test of whether the engine could take more than so many steps from one start in a text. Nothing, if it never could. */
export function riskTest(tree: PatternTree, steps: number): ((text: string) => boolean) | undefined {
  const { factor, degree, loopSets } = ambiguityOf(tree);
  // Two loops that overlap, as in `(.*)=(.*)`, are too common to slow down, and they do end.
  if (degree <= 2 && factor <= 1000) return undefined;
  if (degree === 1 || !(factor < steps)) return () => true;
  let allowed = steps / factor;
  for (let each = 2; each <= degree; each++) allowed *= each;
  const longestRun = allowed ** (1 / degree) - degree;
  const isInLoop = characterTest(loopSets.join('|'), tree.flags);
  return (text) => {
    if (text.length <= longestRun) return false;
    for (let index = 0, run = 0; index < text.length; index++) {
      const code = text.codePointAt(index)!;
      if (code > 0xffff) index++;
      run = isInLoop(code) ? run + 1 : 0;
      if (run > longestRun) return true;
    }
    return false;
  };
}
