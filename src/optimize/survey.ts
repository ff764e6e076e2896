// One walk over a linked function, for all that the analyses want to know before they look closer.
import type { Expr, ExprOf, FunctionBody, Local } from '../ir/nodes.ts';
import { assignedLocals, someChild } from '../ir/traverse.ts';
import type { Call } from '../link/code.ts';
import { memoized } from '../model/program.ts';

/** Its closures count as part of the function. */
export interface Survey {
  /** Without those that make an exception to throw. */
  calls: Call[];
  callsInLoops: Call[];
  closures: FunctionBody[];
  /** The variables that a closure assigns, and any call may therefore change. */
  shared: Set<Local>;
  /** Operations that wrap, and operations on bits. */
  mixing: ExprOf<'binary'>[];
  buildsString: boolean;
  indexesVArray: boolean;
}

export type Surveyor = (func: FunctionBody) => Survey;

const mixingOperators = new Set(['&', '|', '^', '<<', '>>']);
const NONE_SHARED = new Set<Local>();

function survey({ body }: FunctionBody): Survey {
  const found: Survey = {
    calls: [],
    callsInLoops: [],
    closures: [],
    shared: NONE_SHARED,
    mixing: [],
    buildsString: false,
    indexesVArray: false,
  };
  let loops = 0;
  let throws = 0;
  const visit = (expr: Expr): void => {
    switch (expr.kind) {
      case 'local':
      case 'literal':
        return;
      case 'call':
      case 'construct':
        if (throws === 0) found.calls.push(expr);
        if (throws === 0 && loops > 0) found.callsInLoops.push(expr);
        break;
      case 'binary':
        if (expr.overflow === 'wrapping' || mixingOperators.has(expr.operator)) found.mixing.push(expr);
        break;
      case 'concat':
        found.buildsString = true;
        break;
      case 'varrayElement':
        found.indexesVArray = true;
        break;
      case 'lambda':
      case 'declareFunction':
        found.closures.push(expr.func);
        if (found.shared === NONE_SHARED) found.shared = new Set();
        for (const local of assignedLocals(expr)) found.shared.add(local);
        break;
      case 'loop':
      case 'count':
        loops++;
        someChild(expr, visit);
        return void loops--;
      case 'throw':
        throws++;
        someChild(expr, visit);
        return void throws--;
    }
    someChild(expr, visit);
  };
  visit(body);
  return found;
}

export function newSurveyor(): Surveyor {
  const surveys = new Map<Expr, Survey>();
  return (func) => memoized(surveys, func.body, () => survey(func));
}
