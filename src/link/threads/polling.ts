// Which loops must let other threads run? A thread that is never interrupted is one of the schedules that Cangjie allows, so a
// loop needs to yield only if it could otherwise go on for ever:
//
//     while (!job.done && spins < limit) { spins++ }    // yields: it has a read that races (`races.ts`)
//     while (true) { println("tick") }                  // yields: nothing ends it but the end of the program
//     while (b != 0) { (a, b) = (b, a % b) }            // does not: it has no such read
//     for (i in 0..n) { sum += cells[i] }               // does not, even if others write `cells`: they cannot change when it
//                                                       // ends, and it shows them nothing
import type { Expr, ExprOf, Local } from '../../ir/nodes.ts';
import { operationOf } from '../../ir/intrinsics.ts';
import { assignedLocals, contains, isClosure, localsDeclaredBy, someChild, walk } from '../../ir/traverse.ts';
import { CONCURRENT, type CallGraph, type Loop, type Procedure } from './call-graph.ts';
import { ABORTS, effectsAt, PUBLISHES, RACES_IN_OWN_CODE, runnersAt } from './races.ts';

/** No program waits for a count to get this far. */
const ENDLESS_COUNT = 2n ** 40n;

const statementsOf = (expr: Expr): Expr[] => (expr.kind === 'block' ? expr.statements.flatMap(statementsOf) : [expr]);

/** Whether a loop with this body has a `return`, or one of the jumps. */
function leaves(expr: Expr, jumps: Expr['kind'][]): boolean {
  if (expr.kind === 'return' || jumps.includes(expr.kind)) return true;
  if (isClosure(expr)) return false;
  // A jump in the head of an inner loop means the outer one.
  const inner = expr.kind === 'loop' || expr.kind === 'count' ? expr.body : undefined;
  return someChild(expr, (child) => leaves(child, child === inner ? [] : jumps));
}

const OPERATORS: Expr['kind'][] = ['literal', 'unary', 'binary', 'logical', 'numericCast'];

/** Whether it only applies operators to literals and to what `isOperand` accepts. */
function isFormula(expr: Expr, isOperand: (part: Expr) => boolean): boolean {
  return !contains(
    expr,
    (part) => !OPERATORS.includes(part.kind) && operationOf(part)?.action !== 'measure' && !isOperand(part),
  );
}

/** The local variables that may differ from lap to lap. */
function varyingIn(loop: Expr): Set<Local> {
  const varying = assignedLocals(loop);
  walk(loop, (node) => localsDeclaredBy(node).forEach((local) => varying.add(local)));
  return varying;
}

/** As in `while (i < n) { …; i++ }`: the condition's variables are computed from one another, the same way in each lap. */
function isSelfDriven(loop: ExprOf<'loop'>, { assignedByClosures }: CallGraph): boolean {
  const tested = new Set<Local>();
  const isPlainLocal = (part: Expr): part is ExprOf<'local'> =>
    part.kind === 'local' && !assignedByClosures.has(part.local);
  if (!isFormula(loop.condition, (part) => isPlainLocal(part) && !!tested.add(part.local))) return false;
  const varying = varyingIn(loop);
  const isKnown = (part: Expr): boolean => isPlainLocal(part) && (tested.has(part.local) || !varying.has(part.local));
  const unconditional = new Set(statementsOf(loop.body));
  const interferes = (node: Expr): boolean =>
    node.kind === 'assign' &&
    node.target.kind === 'local' &&
    tested.has(node.target.local) &&
    !(unconditional.has(node) && isFormula(node.value, isKnown));
  return !leaves(loop.body, ['continue']) && !contains(loop.body, interferes);
}

function isEndless({ steps }: Procedure, { expr, start, bodyStart }: Loop, graph: CallGraph): boolean {
  if (leaves(expr.body, ['break'])) return false;
  if (expr.kind === 'count')
    return expr.to.kind === 'literal' && typeof expr.to.value === 'bigint' && expr.to.value >= ENDLESS_COUNT;
  const assigned = assignedLocals(expr);
  const isFixed = (part: Expr): boolean =>
    part.kind === 'local'
      ? !assigned.has(part.local) && !graph.assignedByClosures.has(part.local)
      : part.kind === 'field' || part.kind === 'global';
  return (
    isFormula(expr.condition, isFixed) &&
    steps.slice(start, bodyStart).every((step) => step.kind === 'read' && !step.location.isChanging)
  );
}

/** A pass over an array, a string or a list is as short as that is. */
const isOverSequence = (loop: Loop['expr']): boolean =>
  loop.kind === 'count' && (!!loop.rereadsEnd || operationOf(loop.to)?.action === 'measure');

export function mustYield(procedure: Procedure, loop: Loop, graph: CallGraph): boolean {
  const { expr, start, end } = loop;
  if (!(runnersAt(procedure, start, procedure.runners) & CONCURRENT) || isOverSequence(expr)) return false;
  let effects = 0;
  for (let index = start; index < end; index++) effects |= effectsAt(procedure, index);
  // The library waits by blocking. It can spin only on behalf of a callback, as `iterator.any { _ => flag.load() }` does.
  if (!procedure.isOwn) return !!(effects & RACES_IN_OWN_CODE) && expr.kind === 'loop' && !graph.atomic.has(procedure);
  if (isEndless(procedure, loop, graph)) return true;
  if (!(effects & CONCURRENT)) return false;
  if (effects & (PUBLISHES | ABORTS) || leaves(expr.body, ['break'])) return true;
  return expr.kind === 'loop' && !isSelfDriven(expr, graph);
}
