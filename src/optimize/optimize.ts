import { codeOf } from '../link/code.ts';
import type { Linked } from '../link/linked.ts';
import { planCopies, planEveryCopy } from './copies/plan.ts';
import type { Facts } from './facts.ts';
import { findHotCode } from './hot-code.ts';
import { findRanges } from './ranges/analysis.ts';
import { newSurveyor } from './survey.ts';
import { findWords } from './words.ts';

/** Changes nothing in the program. When it is not enabled, every check and copy stays. */
export function optimize(linked: Linked, isEnabled: boolean): Facts {
  const code = codeOf(linked);
  const surveyOf = newSurveyor();
  const facts: Facts = {
    surveyOf,
    copies: {
      uncopied: new Set(),
      fresh: new Set(),
      owningElements: new Set(),
      overwrites: new Set(),
      reusedIn: new Map(),
      inPlace: new Set(),
      overwritten: new Set(),
    },
    intervals: new Map(),
    inBounds: new Set(),
    split: new Set(),
    hot: findHotCode(linked, code, surveyOf),
  };
  if (!isEnabled) {
    planEveryCopy(linked, code, facts);
    return facts;
  }
  findRanges(linked, code, facts);
  findWords(linked, code, facts);
  planCopies(linked, code, facts);
  return facts;
}
