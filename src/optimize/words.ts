// Hashes and random generators use all 64 bits, where every operation on a bigint would allocate. This finds the places that
// hold such values, which are better kept as two 32-bit halves: locals, global variables, fields of classes, and the elements
// of Array<UInt64>.
import type { Expr, ExprOf, Local } from '../ir/nodes.ts';
import { readsElement, storesElement } from '../ir/intrinsics.ts';
import { forEachChild, isClosure } from '../ir/traverse.ts';
import type { Code } from '../link/code.ts';
import type { Linked } from '../link/linked.ts';
import { integerFormat } from '../model/numbers.ts';
import { formOf } from '../model/symbols.ts';
import type { Type } from '../model/types.ts';
import { intervalOf, type Facts, type WordPlace } from './facts.ts';
import { isBeyondSafe, SAFE, within } from './ranges/intervals.ts';

const WORD_ELEMENT = 'UInt64';

export const isWide = (type: Type): boolean => integerFormat(type)?.bits === 64;

/** The place that the expression reads. */
export function placeOf(expr: Expr): WordPlace | undefined {
  if (expr.kind === 'local') return expr.local;
  if (expr.kind === 'field' || expr.kind === 'global') return expr.symbol;
  return readsElement(expr) && expr.type.key === WORD_ELEMENT ? WORD_ELEMENT : undefined;
}

/** Whether the operation has a form on halves. */
export function isHalvable(expr: Expr): expr is ExprOf<'binary' | 'unary' | 'numericCast'> {
  if (!isWide(expr.type)) return false;
  if (expr.kind === 'unary') return expr.operator === '!';
  if (expr.kind === 'numericCast') return isWide(expr.operand.type) && expr.overflow === 'wrapping';
  if (expr.kind !== 'binary') return false;
  if (expr.operator === '+' || expr.operator === '-') return expr.overflow !== 'saturating';
  return expr.operator === '*' ? expr.overflow === 'wrapping' : /^([&|^]|<<|>>)$/.test(expr.operator);
}

/** Whether the value is likely to fill the word. A sum, a conversion or a signed mask is so only if an operand does. */
export function fillsWord(facts: Facts, expr: Expr): boolean {
  if (facts.split.has(placeOf(expr)!)) return true;
  if (!isHalvable(expr)) return false;
  if (expr.kind !== 'binary') return fillsWord(facts, expr.operand);
  const { operator, left, right, type } = expr;
  const isShift = operator === '<<' || operator === '>>';
  const mixes =
    operator === '+' || operator === '-'
      ? expr.overflow === 'wrapping' && isBeyondSafe(intervalOf({ facts }, right))
      : !integerFormat(type)!.signed ||
        operator === '*' ||
        operator === '^' ||
        (operator === '<<' && right.kind === 'literal');
  return (
    (mixes && !within(intervalOf({ facts }, expr), SAFE)) ||
    fillsWord(facts, left) ||
    (!isShift && fillsWord(facts, right))
  );
}

function canBeSplit(target: Expr): boolean {
  if (target.kind === 'global') return target.symbol.node.keyword === 'var';
  // All instances of a generic class share the symbol of a field.
  return (
    target.kind !== 'field' || (formOf(target.symbol.owner) === 'class' && target.symbol.owner!.typeParams.length === 0)
  );
}

export function findWords(linked: Linked, code: Code[], facts: Facts): void {
  const mixesWords = ({ func }: Code): boolean => facts.surveyOf(func).mixing.some((expr) => fillsWord(facts, expr));
  if (!(linked.forced.halves ?? code.some(mixesWords))) return;
  const stores: [WordPlace, Expr][] = [];
  const declared = new Map<Local, Expr | undefined>();
  // What a closure shares with its surroundings, or JavaScript sees, stays whole.
  const whole = new Set<WordPlace>(linked.border.isUsed ? [WORD_ELEMENT] : []);
  const visit = (expr: Expr, closure?: Expr): void => {
    if (expr.kind === 'declare' && expr.value && isWide(expr.local.type)) {
      declared.set(expr.local, closure);
      stores.push([expr.local, expr.value]);
    } else if (expr.kind === 'local') {
      if (isWide(expr.type) && (!declared.has(expr.local) || declared.get(expr.local) !== closure))
        whole.add(expr.local);
    } else if (expr.kind === 'assign' && isWide(expr.target.type)) {
      const place = canBeSplit(expr.target) && placeOf(expr.target);
      if (place) stores.push([place, expr.value]);
    } else if (expr.kind === 'intrinsic' && storesElement(expr) && expr.args[2].type.key === WORD_ELEMENT) {
      stores.push([WORD_ELEMENT, expr.args[2]]);
    }
    forEachChild(expr, (child) => visit(child, isClosure(expr) ? expr : closure));
  };
  for (const { func } of code) visit(func.body);
  if (linked.forced.halves) for (const [place] of stores) if (!whole.has(place)) facts.split.add(place);
  const candidates = stores.filter(
    ([place, value]) => !whole.has(place) && !within(intervalOf({ facts }, value), SAFE),
  );
  for (let before = -1; facts.split.size > before;) {
    before = facts.split.size;
    for (const [place, value] of candidates) if (fillsWord(facts, value)) facts.split.add(place);
  }
}
