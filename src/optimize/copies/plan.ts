// Decides which copies of structs no one could see.
//
//   var p = particles[i]       particles[i].copyInto(p)        its storage is kept from lap to lap
//   p.move(this.wind)          p.move(this.wind)               borrowed: nothing changes it during the call
//   particles[i] = p           p.copyInto(particles[i])        arrays of this type own their elements
//   var q = p; q.turn()        q = p                           moved, if this is the last use of p
import type { FunctionBody, Local } from '../../ir/nodes.ts';
import { readsElement, storesElement } from '../../ir/intrinsics.ts';
import { walk } from '../../ir/traverse.ts';
import type { Code } from '../../link/code.ts';
import type { Linked, Shape } from '../../link/linked.ts';
import { addTo } from '../../model/program.ts';
import type { Type } from '../../model/types.ts';
import type { Copies, Facts } from '../facts.ts';
import { CallGraph, isCall } from './callers.ts';
import { Effects } from './effects.ts';
import { isChangeable, mayBeOverwritten, rootOf } from './places.ts';
import { assignsOwner, findInPlace } from './storage.ts';
import { findUses, type Uses } from './uses.ts';

/** The types whose elements the program updates by taking one out and putting it back. */
function findOwningElements(linked: Linked, functions: Map<FunctionBody, Uses>): Set<string> {
  const keys = new Set<string>();
  const { border, waiting, forced, shapes } = linked;
  if (border.isUsed || waiting || forced.ownedElements === false) return keys;
  if (forced.ownedElements) for (const { type } of shapes.values()) if (isChangeable(type)) keys.add(type.key);
  for (const { declarations, byLocal } of functions.values()) {
    for (const { node, loop } of declarations) {
      const { local, value } = node;
      const isUpdate =
        loop &&
        local.mutable &&
        value &&
        readsElement(value) &&
        byLocal.get(local)?.some(({ parent }) => storesElement(parent));
      if (isUpdate && local.type.kind === 'named') keys.add(local.type.key);
    }
  }
  return keys;
}

/** Whether the program can make the struct and all that it owns. */
function canBeMade({ shapes }: Pick<Linked, 'shapes'>, type: Type): boolean {
  const isMade = ({ symbol, type: part }: Shape['fields'][number]): boolean =>
    symbol.node.keyword !== 'var' ||
    !isChangeable(part) ||
    (part.kind === 'varray' ? !isChangeable(part.element) : canBeMade({ shapes }, part));
  return !!shapes.get(type.key)?.fields.every(isMade);
}

function planFunction(
  linked: Linked,
  { uses, lastMentions, captured, declarations }: Uses,
  effects: Effects,
  copies: Copies,
): void {
  const { owningElements, uncopied, fresh } = copies;
  const lenders = new Set<Local>();
  for (const { node, following } of declarations) {
    const { local, value } = node;
    if (!value || !effects.isOnlyRead(local) || !mayBeOverwritten(value, owningElements)) continue;
    if (effects.mayChange(value, following(), captured)) continue;
    uncopied.add(value);
    const root = rootOf(value);
    if (root.kind === 'local') lenders.add(root.local);
  }
  const moved = new Set<Local>();
  for (const { value, parent } of uses) {
    if (effects.isFresh(value)) fresh.add(value);
    if (!mayBeOverwritten(value, owningElements) || uncopied.has(value)) continue;
    if (isCall(parent) && effects.borrows(parent, value) && !effects.mayChange(value, [parent], captured)) {
      uncopied.add(value);
      continue;
    }
    const root = rootOf(value);
    if (root.kind !== 'local' || root.local.role === 'this' || captured.has(root.local) || lenders.has(root.local))
      continue;
    const last = lastMentions.get(root.local)!;
    const staysPut =
      (isCall(parent) && !parent.args.includes(value)) || (parent?.kind === 'assign' && parent.target === value);
    if (last.node !== root || !last.runsOnce || last.isHeld || staysPut) continue;
    if (storesElement(parent) && owningElements.has(value.type.key)) continue;
    uncopied.add(value);
    fresh.add(value);
    moved.add(root.local);
  }
  for (const { node, loop } of declarations) {
    const { local, value } = node;
    const isCopied = local.mutable && value && !fresh.has(value) && canBeMade(linked, local.type);
    if (!loop || !isCopied || moved.has(local) || captured.has(local)) continue;
    addTo(copies.reusedIn, loop, local);
  }
}

/** Overwriting a struct or a VArray overwrites all that it owns. */
function markOverwritten(linked: Linked, type: Type, keys: Set<string>): void {
  if (!isChangeable(type) || keys.has(type.key)) return;
  keys.add(type.key);
  if (type.kind === 'varray') markOverwritten(linked, type.element, keys);
  for (const field of linked.shapes.get(type.key)?.fields ?? [])
    if (field.symbol.node.keyword === 'var') markOverwritten(linked, field.type, keys);
}

function findOverwritten(linked: Linked, { inPlace, reusedIn, owningElements, overwritten }: Copies): void {
  const types = [
    ...[...inPlace].flatMap((node) => (assignsOwner(node) ? node.target.type : [])),
    ...[...reusedIn.values()].flat().map(({ type }) => type),
    ...[...owningElements].flatMap((key) => linked.shapes.get(key)?.type ?? []),
  ];
  for (const type of types) markOverwritten(linked, type, overwritten);
}

/** The plan that needs no analysis: every copy is made, and every variable keeps its storage. */
export function planEveryCopy(linked: Linked, code: Code[], { copies }: Facts): void {
  for (const { func } of code) walk(func.body, (node) => assignsOwner(node) && copies.inPlace.add(node));
  findOverwritten(linked, copies);
}

export function planCopies(linked: Linked, code: Code[], { copies, surveyOf }: Facts): void {
  const hasStructs = [...linked.shapes.values()].some(({ type }) => isChangeable(type));
  if (!hasStructs && !code.some(({ func }) => surveyOf(func).indexesVArray)) return;
  const functions = new Map(code.map(({ func }) => [func, findUses(func)]));
  const graph = new CallGraph(linked, code);
  copies.inPlace = findInPlace(code, functions, graph);
  copies.owningElements = findOwningElements(linked, functions);
  const effects = new Effects(functions, graph, copies);
  for (const uses of functions.values()) planFunction(linked, uses, effects, copies);
  for (const { func, isOwn } of code) {
    for (const { value, parent } of isOwn ? functions.get(func)!.uses : [])
      if (storesElement(parent) && copies.owningElements.has(value.type.key)) copies.overwrites.add(parent!);
  }
  findOverwritten(linked, copies);
}
