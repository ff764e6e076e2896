// Finds the assignments that must overwrite a struct in place. Most can just put another object in the variable, but a `mut`
// function holds its receiver's object from before its arguments run until it returns:
//
//   mut func respawn() { pos = Pos(); 3 }       new Pos().copyInto(this.pos)
//   mut func step() { pos.move(respawn()) }     or `move` would change an object that `pos` no longer has
//
// So an assignment is in place if it may run during such a hold, and assigns the held place or something around it.
import type { Expr, ExprOf, FunctionBody } from '../../ir/nodes.ts';
import { isClosure, someChild, walk } from '../../ir/traverse.ts';
import type { Code } from '../../link/code.ts';
import { addTo, memoized } from '../../model/program.ts';
import { isConstructor, isMutating } from '../../model/symbols.ts';
import type { CallGraph } from './callers.ts';
import { isChangeable, isOwner, pathOf, stepOf, type Step } from './places.ts';
import type { Uses } from './uses.ts';

export const assignsOwner = (node: Expr): node is ExprOf<'assign'> =>
  node.kind === 'assign' && isChangeable(node.target.type) && isOwner(node.target);

/** The place whose object this node holds on to while other code runs. A VArray is held while its index is computed. */
function heldBy(node: Expr): Expr | undefined {
  const isMutatingCall = node.kind === 'call' && isMutating(node.callee.symbol);
  const place = isMutatingCall ? node.receiver : node.kind === 'varrayElement' ? node.target : null;
  return place && isChangeable(place.type) && isOwner(place) ? place : undefined;
}

interface Assignment {
  node: Expr;
  func: FunctionBody;
}

/** Leaves out what fills a new object or a global for the first time, since no caller can hold that. */
function assignmentsByStep(code: Code[]): Map<Step, Assignment[]> {
  const found = new Map<Step, Assignment[]>();
  for (const { func, family, isInitializer } of code) {
    const visit = (node: Expr, constructs: boolean): void => {
      if (assignsOwner(node)) {
        const { target } = node;
        const isOwnField =
          target.kind === 'field' && target.target.kind === 'local' && target.target.local.role === 'this';
        const initializes = (constructs && isOwnField) || (isInitializer && node === func.body);
        if (!initializes) addTo(found, stepOf(target), { node, func });
      }
      someChild(node, (child) => visit(child, constructs && !isClosure(node)));
    };
    visit(func.body, !!family && isConstructor(family));
  }
  return found;
}

export function findInPlace(code: Code[], functions: Map<FunctionBody, Uses>, graph: CallGraph): Set<Expr> {
  const inPlace = new Set<Expr>();
  const assignments = assignmentsByStep(code);
  const tests = new Map<Step, (node: Expr) => boolean>();
  const mayAssign = (node: Expr, step: Step): boolean =>
    assignments.has(step) &&
    memoized(tests, step, () => graph.mayRun(assignments.get(step)!.map(({ func }) => func)))(node);

  for (const [{ body }, { captured }] of functions) {
    walk(body, (holder) => {
      const place = heldBy(holder);
      if (!place) return;
      const { root, steps } = pathOf(place, captured);
      walk(holder, (node) => {
        if (assignsOwner(node) && [root, ...steps].includes(stepOf(node.target))) inPlace.add(node);
        for (const step of steps.filter((each) => mayAssign(node, each))) {
          for (const each of assignments.get(step)!) inPlace.add(each.node);
          assignments.delete(step);
        }
      });
    });
  }
  return inPlace;
}
