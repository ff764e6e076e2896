// What a type declaration or an extension finds under a name before it declares anything itself.
import type { Member, Program } from '../../model/program.ts';
import type { Container, Extension } from '../../model/symbols.ts';
import { hasForm, type NamedType, type Type } from '../../model/types.ts';
import { isAccessible, isMemberVisible } from '../../resolve/access.ts';
import { allMembersNamed, effectiveMembers, memberNames } from '../../resolve/members.ts';
import { declaredSupertypes, ownerType, superclassOf } from '../../resolve/signatures.ts';
import { extensionKey } from '../../resolve/subtyping.ts';
import { brings, declaredBy, type Sibling } from './siblings.ts';

/** A member of an interface, with the listed interface that leads to it. */
export interface Promised extends Member {
  route: NamedType;
}

export interface Heritage {
  /** From the superclass; for an extension, from the extended type and what its other extensions declare. */
  provided: Member[];
  /** From the listed interfaces. */
  promised: Promised[];
  /** From the interfaces of the type's other extensions. */
  alongside: (Promised & { sibling: Sibling })[];
  /** From the interfaces of its extensions for other type arguments, which still share one table of members. */
  elsewhere: Promised[];
}

export function interfacesOf(owner: Container): NamedType[] {
  const listed = declaredSupertypes(owner).filter((type) => hasForm(type, 'interface'));
  return listed.length < 2 ? listed : [...new Map(listed.map((type) => [type.key, type])).values()];
}

export function isInheritedBy(owner: Container, member: Member): boolean {
  return isAccessible(member.symbol, owner.scope) && isMemberVisible(member, owner.file);
}

function promisedBy(program: Program, routes: NamedType[], name: string): Promised[] {
  return routes.flatMap((route) =>
    effectiveMembers(program, allMembersNamed(program, route, name)).map((member) => ({ route, ...member })),
  );
}

function providedBy(program: Program, owner: Container, type: Type, name: string): Member[] {
  const isSibling = (extension?: Extension): boolean =>
    owner.kind === 'extension' && extension !== undefined && extensionKey(ownerType(extension)) === extensionKey(type);
  const members = allMembersNamed(program, type, name);
  return effectiveMembers(
    program,
    members.filter((member) => !isSibling(member.extension) && isInheritedBy(owner, member)),
  );
}

export function heritageOf(program: Program, owner: Container, siblings: Sibling[], name: string): Heritage {
  const base = owner.kind === 'type' ? superclassOf(ownerType(owner)) : ownerType(owner);
  const heritage: Heritage = {
    provided: base ? providedBy(program, owner, base, name) : [],
    promised: promisedBy(program, interfacesOf(owner), name),
    alongside: [],
    elsewhere: [],
  };
  const isInherited = (member: Member): boolean => isInheritedBy(owner, member);
  for (const sibling of siblings) {
    if (!brings(program, sibling, name)) continue;
    const { extension, interfaces } = sibling;
    const promised = promisedBy(program, interfaces, name).map((member) => ({ ...member, extension, sibling }));
    if (sibling.applies) {
      heritage.provided.push(...declaredBy(sibling, name).filter(isInherited));
      heritage.alongside.push(...promised.filter(isInherited));
    } else if (sibling.isDisjoint && sibling.isEarlier) heritage.elsewhere.push(...promised.filter(isInherited));
  }
  return heritage;
}

/** The names under which something may be wrong. A class that can have instances leaves nothing open. */
export function namesToCheck(program: Program, owner: Container): Set<string> {
  const unfinished = declaredSupertypes(owner).filter(
    ({ symbol }) => symbol.form === 'interface' || symbol.modifiers.has('abstract') || symbol.modifiers.has('sealed'),
  );
  return new Set([...owner.members.keys(), ...unfinished.flatMap((type) => memberNames(program, type))]);
}
