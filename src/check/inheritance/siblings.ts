// How the extensions of one type relate to each other.
import type { Program } from '../../model/program.ts';
import type { Extension } from '../../model/symbols.ts';
import { matchType, sameType, substitute, type Substitution, type Type } from '../../model/types.ts';
import { dependsOn } from '../../resolve/access.ts';
import { declaredSupertypes, ownerType } from '../../resolve/signatures.ts';
import { extensionKey, isSubtype, unmetBound } from '../../resolve/subtyping.ts';

/** Another extension of the same declaration, whatever type arguments it is for. */
export interface Sibling {
  extension: Extension;
  /** Its type parameters in the terms of this extension; empty if its type does not cover this one's. */
  bound: Substitution;
  /** It holds wherever this extension does. */
  applies: boolean;
  /** Its type covers this extension's and more, as `Box<T>` does `Box<Int64>`. */
  isWider: boolean;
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

export function siblingsOf(program: Program, owner: Extension): Sibling[] {
  const target = ownerType(owner);
  const all = program.extensions.get(extensionKey(target)) ?? [];
  const position = all.indexOf(owner);
  const own = declaredSupertypes(owner);
  return all.flatMap((extension, index) => {
    if (extension === owner || !dependsOn(owner.file.package, extension.file.package)) return [];
    const matched = matchType(ownerType(extension), target, extension.typeParams);
    const bound = matched ?? new Map();
    const isSameType = matched !== undefined && matchType(target, ownerType(extension), owner.typeParams) !== undefined;
    const theirs = isSameType ? declaredSupertypes(extension).map((type) => substitute(type, bound)) : [];
    return {
      extension,
      bound,
      applies: matched !== undefined && !unmetBound(program, extension.typeParams, bound),
      isWider: matched !== undefined && !isSameType,
      isEarlier: index < position,
      isBase: refines(program, own, theirs),
      isDerived: refines(program, theirs, own),
    };
  });
}
