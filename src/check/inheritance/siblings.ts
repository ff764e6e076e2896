// How the extensions of one type relate to each other.
import { addTo, type Member, type Program } from '../../model/program.ts';
import type { Extension, TypeSymbol } from '../../model/symbols.ts';
import { matchType, sameType, substitute, type NamedType, type Substitution, type Type } from '../../model/types.ts';

import { declaredSupertypes, ownerType } from '../../resolve/signatures.ts';
import { applyExtension, extensionKey, isSubtype, supertypesOf, unmetBound } from '../../resolve/subtyping.ts';
import { dependsOn } from '../../resolve/top-level.ts';

/** Another extension of the same declaration, whatever type arguments it is for. */
export interface Sibling {
  extension: Extension;
  /** Its type parameters in the terms of this extension; empty if its type does not cover this one's. */
  bound: Substitution;
  /** The interfaces that it lists, under `bound`. */
  interfaces: NamedType[];
  /** It holds wherever this extension does. */
  applies: boolean;
  /** Its type covers this extension's and more, as `Box<T>` does `Box<Int64>`. */
  isWider: boolean;
  /** Neither's type covers the other's. */
  isDisjoint: boolean;
  /** Declared later, and each of the two holds wherever the other does: it will report their conflicts. */
  isLaterEqual: boolean;
  /** Declared first, so a conflict between the two is not reported there. */
  isEarlier: boolean;
  /** This extension implements a child of one of its interfaces. */
  isBase: boolean;
  /** It implements a child of one of this extension's interfaces. */
  isDerived: boolean;
}

function refines(program: Program, children: Type[], parents: Type[]): boolean {
  return children.some((child) =>
    parents.some((parent) => !sameType(child, parent) && isSubtype(program, child, parent)),
  );
}

/** The names and the interfaces that an extension gives its type. */
function topicsOf(program: Program, extension: Extension): (string | TypeSymbol)[] {
  const interfaces = declaredSupertypes(extension).flatMap((type) =>
    supertypesOf(program, type).map(({ symbol }) => symbol),
  );
  return [...interfaces, ...[extension, ...interfaces].flatMap(({ members }) => [...members.keys()])];
}

const topicIndexes = new WeakMap<Extension[], Map<string | TypeSymbol, number[]>>();

/** The positions of the extensions that have a topic in common with `owner`. The others cannot conflict with it. */
function relatedTo(program: Program, owner: Extension, all: Extension[]): number[] {
  if (!topicIndexes.has(all)) {
    const index = new Map<string | TypeSymbol, number[]>();
    all.forEach((extension, i) => topicsOf(program, extension).forEach((topic) => addTo(index, topic, i)));
    topicIndexes.set(all, index);
  }
  const index = topicIndexes.get(all)!;
  const topics = [program.core.Any, ...topicsOf(program, owner)];
  return [...new Set(topics.flatMap((topic) => index.get(topic) ?? []))].sort((a, b) => a - b);
}

export function siblingsOf(program: Program, owner: Extension): Sibling[] {
  const target = ownerType(owner);
  const all = program.extensions.get(extensionKey(target)) ?? [];
  const position = all.indexOf(owner);
  const own = declaredSupertypes(owner);
  return relatedTo(program, owner, all).flatMap((index) => {
    const extension = all[index];
    if (extension === owner || !dependsOn(owner.file.package, extension.file.package)) return [];
    const matched = matchType(ownerType(extension), target, extension.typeParams);
    const bound = matched ?? new Map();
    const isCovered = matchType(target, ownerType(extension), owner.typeParams) !== undefined;
    const isSameType = matched !== undefined && isCovered;
    const interfaces = declaredSupertypes(extension).map((type) => substitute(type, bound) as NamedType);
    const theirs = isSameType ? interfaces : [];
    return {
      extension,
      bound,
      interfaces,
      applies: matched !== undefined && !unmetBound(program, extension.typeParams, bound),
      isWider: matched !== undefined && !isSameType,
      isDisjoint: !matched && !isCovered,
      isLaterEqual:
        index > position && isSameType && applyExtension(program, owner, ownerType(extension)) !== undefined,
      isEarlier: index < position,
      isBase: refines(program, own, theirs),
      isDerived: refines(program, theirs, own),
    };
  });
}

export function declaredBy({ extension, bound }: Sibling, name: string): Member[] {
  return extension.members.get(name)?.map((symbol) => ({ symbol, bound, extension })) ?? [];
}

/** Whether the sibling gives the type a member of this name, itself or through an interface. */
export function brings(program: Program, { extension, interfaces }: Sibling, name: string): boolean {
  const declares = ({ symbol }: NamedType): boolean => symbol.members.has(name);
  return extension.members.has(name) || interfaces.some((type) => supertypesOf(program, type).some(declares));
}
