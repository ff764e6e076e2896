// The relations between types. A named type's supertypes come from its declaration and from the extensions that apply to
// it, with its type arguments put in: `Array<Int64>` is a `Collection<Int64>`, and a `ToString` because `Int64` is one.
// Type arguments must be equal, while tuples and functions vary with their parts.
import { hasCForm } from '../model/c-types.ts';
import type { Program } from '../model/program.ts';
import type { Extension, TypeParam, TypeSymbol } from '../model/symbols.ts';
import {
  bindingsIn,
  functionType,
  hasForm,
  hasInvalid,
  INVALID,
  isNothing,
  isReference,
  matchType,
  namedType,
  NOTHING,
  sameShape,
  sameType,
  substitute,
  tupleType,
  withoutThis,
  type NamedType,
  type Substitution,
  type Type,
  type TypeOf,
} from '../model/types.ts';
import { hasUnknownAncestor } from './gaps.ts';
import { boundsOf, declaredSupertypes, ownerType } from './signatures.ts';

export const extensionKey = (type: Type): TypeSymbol | string => (type.kind === 'named' ? type.symbol : type.key);

/** CType stands for the types that C has, and is not one of them itself. */
export function meetsBound(program: Program, type: Type, bound: Type): boolean {
  return (
    isSubtype(program, type, bound) &&
    !(type.kind === 'named' && type.symbol === program.core.CType && sameType(type, bound))
  );
}

/** The first bound of `params` that their values do not meet. */
export function unmetBound(
  program: Program,
  params: TypeParam[],
  bound: Substitution,
): { argument: Type; required: Type } | undefined {
  for (const param of params) {
    const argument = bound.get(param) ?? INVALID;
    for (const each of boundsOf(param)) {
      const required = substitute(each, bound);
      if (!meetsBound(program, argument, required)) return { argument, required };
    }
  }
  return undefined;
}

/** The values of an extension's type parameters, if it applies to the type. */
export function applyExtension(program: Program, extension: Extension, type: Type): Substitution | undefined {
  const bound = matchType(ownerType(extension), type, extension.typeParams);
  return bound && !unmetBound(program, extension.typeParams, bound) ? bound : undefined;
}

/** The bounds of a type parameter, seen through those that are type parameters themselves. */
export function concreteBounds(param: TypeParam, seen = new Set([param])): Type[] {
  return boundsOf(param).flatMap((bound) => {
    if (bound.kind !== 'param') return [bound];
    return seen.has(bound.symbol) ? [] : concreteBounds(bound.symbol, seen.add(bound.symbol));
  });
}

/** Every class and interface that the type inherits or is extended with, and a named type itself. `Any` is implied. */
export function supertypesOf(program: Program, type: Type): NamedType[] {
  const known = program.supertypeMemo.get(type.key);
  if (known) return known;
  // Stored while it grows: the constraint of an extension may ask about this very type.
  const all: NamedType[] = type.kind === 'named' ? [withoutThis(type) as NamedType] : [];
  program.supertypeMemo.set(type.key, all);
  const included = new Set([type.key]);
  const include = (parents: Type[], bound: Substitution): void => {
    for (const parent of parents) {
      for (const each of supertypesOf(program, substitute(parent, bound))) {
        if (!included.has(each.key)) all.push(each);
        included.add(each.key);
      }
    }
  };
  if (type.kind === 'param') include(concreteBounds(type.symbol), new Map());
  if (type.kind === 'named') include(declaredSupertypes(type.symbol), bindingsIn(type));
  for (const extension of program.extensions.get(extensionKey(type)) ?? []) {
    const bound = extension.node.supertypes.length > 0 && applyExtension(program, extension, type);
    if (bound) include(declaredSupertypes(extension), bound);
  }
  return all;
}

export function instancesOf(program: Program, type: Type, symbol: TypeSymbol): NamedType[] {
  return supertypesOf(program, type).filter((each) => each.symbol === symbol);
}

function hasParamBound(param: TypeParam, target: Type, seen = new Set([param])): boolean {
  return boundsOf(param).some(
    (bound) =>
      sameType(bound, target) ||
      bound.kind === 'invalid' ||
      (bound.kind === 'param' &&
        !seen.has(bound.symbol) &&
        hasParamBound(bound.symbol, target, seen.add(bound.symbol))),
  );
}

export function isSubtype(program: Program, sub: Type, sup: Type): boolean {
  if (sameType(sub, sup) || isNothing(sub) || hasInvalid(sub) || hasInvalid(sup)) return true;
  if (sub.kind === 'param' && hasParamBound(sub.symbol, sup)) return true;
  if (sup.kind === 'named') {
    if (sup.symbol === program.core.CType && sub.kind !== 'param')
      return sub.kind === 'varray' ? meetsBound(program, sub.element, sup) : hasCForm(program, sub);
    if (sup.symbol === program.core.Any || supertypesOf(program, sub).some((each) => sameType(each, sup))) return true;
    return hasUnknownAncestor(program, sub) && isReference(sup);
  }
  if (!sameShape(sub, sup)) return false;
  if (sub.kind === 'tuple' && sup.kind === 'tuple') {
    return sub.elements.every((element, i) => isUnboxedSubtype(program, element, sup.elements[i]));
  }
  return (
    sub.kind === 'function' &&
    sup.kind === 'function' &&
    sub.params.every((param, i) => isUnboxedSubtype(program, sup.params[i], param)) &&
    isUnboxedSubtype(program, sub.result, sup.result)
  );
}

export function isThrowable(program: Program, type: Type): boolean {
  return [program.core.Exception, program.core.Error].some((root) => isSubtype(program, type, namedType(root)));
}

export function isBoundedByClass(type: Type): boolean {
  return type.kind === 'param' && concreteBounds(type.symbol).some((bound) => hasForm(bound, 'class'));
}

/** Variance does not box: a value type's conformance to an interface does not count inside a tuple or a function. */
export function isUnboxedSubtype(program: Program, sub: Type, sup: Type): boolean {
  const boxes = isReference(sup) && !isReference(sub) && !isBoundedByClass(sub) && !isNothing(sub) && !hasInvalid(sub);
  return !boxes && isSubtype(program, sub, sup);
}

/** The least common supertype, if there is just one. Of several, those that are not in scope do not count. */
export function joinTypes(program: Program, all: Type[], isInScope?: (type: NamedType) => boolean): Type | undefined {
  const types = [...new Map(all.filter((type) => !isNothing(type)).map((type) => [type.key, type])).values()];
  if (types.length === 0) return NOTHING;
  if (types.some(hasInvalid)) return INVALID;
  const isUpper = (candidate: Type): boolean => types.every((type) => isSubtype(program, type, candidate));
  const greatest = types.find(isUpper);
  if (greatest) return all.every((type) => type.kind !== 'named' || type.isThis) ? greatest : withoutThis(greatest);

  const structural = types.every((type) => sameShape(type, types[0])) ? joinComponents(program, types) : undefined;
  if (structural && isUpper(structural)) return structural;
  const common = supertypesOf(program, types[0]).filter(isUpper);
  const leastOf = (among: NamedType[]): NamedType[] =>
    among.filter((type) => !among.some((other) => other !== type && isSubtype(program, other, type)));
  let least = leastOf(common);
  if (least.length > 1 && isInScope) least = leastOf(common.filter(isInScope));
  return least.length > 1 ? undefined : (least[0] ?? namedType(program.core.Any));
}

/** The one of the types that is a subtype of all the others. */
export function meetTypes(program: Program, types: Type[]): Type | undefined {
  return types.find((candidate) => types.every((type) => isSubtype(program, candidate, type)));
}

function joinComponents(program: Program, types: Type[]): Type | undefined {
  const [first] = types;
  if (first.kind === 'tuple') {
    const tuples = types as TypeOf<'tuple'>[];
    const elements = first.elements.map((_, i) =>
      joinTypes(
        program,
        tuples.map((each) => each.elements[i]),
      ),
    );
    return elements.every((element) => element !== undefined) ? tupleType(elements) : undefined;
  }
  if (first.kind !== 'function') return undefined;
  const functions = types as TypeOf<'function'>[];
  const params = first.params.map(
    (_, i) =>
      meetTypes(
        program,
        functions.map((each) => each.params[i]),
      ) ?? NOTHING,
  );
  const result = joinTypes(
    program,
    functions.map((each) => each.result),
  );
  return result && functionType(params, result);
}
