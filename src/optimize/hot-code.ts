import type { FunctionBody } from '../ir/nodes.ts';
import { calleeFinder, type Call, type Code } from '../link/code.ts';
import type { Linked } from '../link/linked.ts';
import type { Surveyor } from './survey.ts';

/**
 * Recursive functions, closures, and what a loop or one of these calls. One that builds a string spends its time on that, so it
 * can stay easy to read.
 */
export function findHotCode(linked: Linked, code: Code[], surveyOf: Surveyor): Set<FunctionBody> {
  const calleesOf = calleeFinder(linked, code);
  const hot = new Set<FunctionBody>();
  const consider = (func: FunctionBody): void => {
    if (!surveyOf(func).buildsString) hot.add(func);
  };
  // A method may have thousands of implementations, and as many callers.
  const considered = new Set<FunctionBody[]>();
  const considerCallees = (call: Call): void => {
    const callees = calleesOf(call);
    if (!considered.has(callees)) callees.forEach(consider);
    if (callees.length > 1) considered.add(callees);
  };
  for (const { func, family } of code) {
    const { closures, calls, callsInLoops } = surveyOf(func);
    closures.forEach(consider);
    callsInLoops.forEach(considerCallees);
    const recurs = (call: Call): boolean =>
      call.callee.symbol.name === family?.name && calleesOf(call).length === 1 && calleesOf(call)[0] === func;
    if (calls.some(recurs)) consider(func);
  }
  // The set grows while it is walked.
  for (const func of hot) surveyOf(func).calls.forEach(considerCallees);
  return hot;
}
