// Which members a type has, once inheritance, extensions and overriding are taken into account.
import { addTo, memoized, type Contributor, type Member, type Program } from '../model/program.ts';
import { formOf, isAbstract, isStatic, type FunctionSymbol } from '../model/symbols.ts';
import {
  bindingsIn,
  bindParams,
  paramType,
  sameTypes,
  substitute,
  type Substitution,
  type Type,
} from '../model/types.ts';
import { classChain, declaredSupertypes, ownerType, parametersOf } from './signatures.ts';
import { applyExtension, concreteBounds, extensionKey, isSubtype, supertypesOf } from './subtyping.ts';
import { dependsOn } from './top-level.ts';

/** Nearest first: each class of the chain with its extensions, then all the interfaces. */
function findContributors(program: Program, type: Type): Contributor[] {
  if (type.kind === 'param') return concreteBounds(type.symbol).flatMap((each) => contributorsTo(program, each));
  const bodies: Contributor[] = [];
  for (const level of type.kind === 'named' ? classChain(type) : [type]) {
    if (level.kind === 'named') bodies.push({ owner: level.symbol, bound: bindingsIn(level) });
    for (const extension of program.extensions.get(extensionKey(level)) ?? []) {
      const bound = applyExtension(program, extension, level);
      if (bound) bodies.push({ owner: extension, bound, extension });
    }
  }
  const interfaces = new Map<string, Contributor>();
  for (const { owner, bound, extension } of bodies) {
    for (const parent of declaredSupertypes(owner)) {
      if (parent.symbol.form !== 'interface') continue;
      for (const each of supertypesOf(program, substitute(parent, bound))) {
        const { key, symbol } = each;
        if (interfaces.has(key) && (extension || !interfaces.get(key)!.extension)) continue;
        interfaces.set(key, { owner: symbol, bound: bindingsIn(each), extension });
      }
    }
  }
  return [...bodies, ...interfaces.values()];
}

function contributorsTo(program: Program, type: Type): Contributor[] {
  return memoized(program.contributorMemo, type.key, () => findContributors(program, type));
}

const MAX_SEARCHED_CONTRIBUTORS = 100;
const contributorIndexes = new WeakMap<Contributor[], Map<string, Contributor[]>>();

/** At least those that have the name. A type with very many extensions has as many names, so it gets an index. */
function contributorsOf(program: Program, type: Type, name: string): Contributor[] {
  const all = contributorsTo(program, type);
  if (all.length <= MAX_SEARCHED_CONTRIBUTORS) return all;
  if (!contributorIndexes.has(all)) {
    const index = new Map<string, Contributor[]>();
    for (const each of all) for (const key of each.owner.members.keys()) addTo(index, key, each);
    contributorIndexes.set(all, index);
  }
  return contributorIndexes.get(all)!.get(name) ?? [];
}

/** Every member of this name, overridden ones included. */
export function allMembersNamed(program: Program, type: Type, name: string): Member[] {
  const byName = memoized(program.memberMemo, type.key, () => new Map<string, Member[]>());
  return memoized(byName, name, () => {
    const members: Member[] = [];
    for (const { owner, bound, extension } of contributorsOf(program, type, name))
      for (const symbol of owner.members.get(name) ?? []) members.push({ symbol, bound, extension });
    return members;
  });
}

/** What extensions give to only some instances of a generic type, each over its extension's type parameters. */
export function conditionalMembers(program: Program, type: Type, name: string): Member[] {
  const extensions = (type.kind === 'named' ? classChain(type) : [type]).flatMap((level) =>
    (program.extensions.get(extensionKey(level)) ?? []).filter((each) => !applyExtension(program, each, level)),
  );
  return extensions.flatMap((extension) => {
    const { members, typeParams } = extension;
    const bound = bindParams(typeParams, typeParams.map(paramType));
    const declared = (members.get(name) ?? []).map((symbol): Member => ({ symbol, bound }));
    const defaults = declaredSupertypes(extension)
      .flatMap((parent) => allMembersNamed(program, parent, name))
      .filter(({ symbol }) => !isAbstract(symbol));
    return [...declared, ...defaults].map((member) => ({ ...member, extension }));
  });
}

export function declaringType({ symbol, bound }: Member): Type {
  return substitute(ownerType(symbol.owner!), bound);
}

/** Binds a function's type parameters to those of `like`, so that two signatures can be compared. */
export function alignedWith(like: FunctionSymbol, symbol: FunctionSymbol, bound: Substitution): Substitution {
  return symbol.typeParams.length > 0 ? bindParams(symbol.typeParams, like.typeParams.map(paramType), bound) : bound;
}

export function parameterTypes(symbol: FunctionSymbol, bound: Substitution): Type[] {
  return parametersOf(symbol).map(({ type }) => substitute(type, bound));
}

/** Whether one would override, implement or collide with the other, instead of overloading it. */
export function sameSignature(a: Member, b: Member): boolean {
  if (a.symbol.kind !== 'function' || b.symbol.kind !== 'function') return a.symbol.kind === b.symbol.kind;
  return (
    a.symbol.node.params.length === b.symbol.node.params.length &&
    a.symbol.typeParams.length === b.symbol.typeParams.length &&
    sameTypes(parameterTypes(a.symbol, a.bound), parameterTypes(b.symbol, alignedWith(a.symbol, b.symbol, b.bound)))
  );
}

export const isFromInterface = (member: Member): boolean => formOf(member.symbol.owner) === 'interface';

/** Whether `later`, which is further away, still takes the place of `earlier`. */
function supersedes(program: Program, later: Member, earlier: Member): boolean {
  if (!isFromInterface(earlier)) return false;
  if (!isFromInterface(later)) return true;
  if (isSubtype(program, declaringType(earlier), declaringType(later))) return false;
  const isMoreDerived = isSubtype(program, declaringType(later), declaringType(earlier));
  return isMoreDerived || (isAbstract(earlier.symbol) && !isAbstract(later.symbol));
}

/** Extensions in packages that know nothing of each other may add the same member. Neither replaces the other. */
function areIndependent(a: Member, b: Member): boolean {
  if (!a.extension || !b.extension || isAbstract(a.symbol) || isAbstract(b.symbol)) return false;
  const [first, second] = [a.extension.file.package, b.extension.file.package];
  return !dependsOn(first, second) && !dependsOn(second, first);
}

/** Keeps, of each signature, the member that is in force. */
export function effectiveMembers(program: Program, members: Member[]): Member[] {
  if (members.length < 2) return members;
  const kept: Member[] = [];
  for (const member of members) {
    const rival = kept.findIndex(
      (other) =>
        other.symbol.owner !== member.symbol.owner && sameSignature(other, member) && !areIndependent(other, member),
    );
    if (rival >= 0) {
      if (supersedes(program, member, kept[rival])) kept[rival] = member;
    } else if (!kept.some((other) => other.symbol === member.symbol && sameSignature(other, member))) {
      kept.push(member);
    }
  }
  return kept;
}

/** The member of `type` that stands for `wanted`, a member of one of its supertypes. */
export function findImplementation(program: Program, type: Type, wanted: Member): Member {
  const named = allMembersNamed(program, type, wanted.symbol.name);
  const matching = named.filter(
    (member) =>
      (member.symbol.access !== 'private' || member.symbol === wanted.symbol) &&
      isStatic(member.symbol) === isStatic(wanted.symbol) &&
      sameSignature(wanted, member),
  );
  const found = effectiveMembers(program, matching);
  const promises = ({ extension }: Member): boolean =>
    extension !== undefined &&
    declaredSupertypes(extension).some((parent) =>
      supertypesOf(program, parent).some(({ symbol }) => symbol === wanted.symbol.owner),
    );
  return (found.length > 1 ? found.find(promises) : undefined) ?? found[0] ?? wanted;
}

export function memberNames(program: Program, type: Type): string[] {
  return [...new Set(contributorsTo(program, type).flatMap(({ owner }) => [...owner.members.keys()]))];
}
