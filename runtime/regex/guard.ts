// Chooses who runs a pattern. RegExp is much the faster but cannot be stopped, so it gets every search that is sure to end soon.
import { riskTest } from './ambiguity.ts';
import { BacktrackingMatcher, MATCH_STEP_LIMIT } from './backtracking.ts';
import { readPatternTree } from './pattern-tree.ts';

/** Gives the matcher with a step limit, if the text needs it. */
export type PatternGuard = (text: string) => BacktrackingMatcher | undefined;

/** Programs often make the same Regex again and again, and the analysis costs more than a search. */
const knownGuards = /* @__PURE__ */ new Map<string, PatternGuard>();
const KNOWN_GUARD_LIMIT = 500;

export function guardOfPattern(source: string, flags: string): PatternGuard {
  const key = `${flags}/${source}`;
  let guard = knownGuards.get(key);
  if (!guard) {
    const tree = readPatternTree(source, flags);
    const isRisky = riskTest(tree, MATCH_STEP_LIMIT);
    let matcher: BacktrackingMatcher | undefined;
    guard = (text) => (isRisky?.(text) ? (matcher ??= new BacktrackingMatcher(tree)) : undefined);
    if (knownGuards.size === KNOWN_GUARD_LIMIT) knownGuards.clear();
    knownGuards.set(key, guard);
  }
  return guard;
}
