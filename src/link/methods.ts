// Which member a call means, once its receiver's type is concrete.
import type { FunctionRef } from '../ir/nodes.ts';
import { isAddress } from '../model/c-types.ts';
import type { Member, Program } from '../model/program.ts';
import {
  formOf,
  isInheritable,
  isInstanceMember,
  isOverridable,
  isStatic,
  nativeBinding,
  type FunctionSymbol,
} from '../model/symbols.ts';
import { bindParams, hasForm, type NamedType, type Substitution, type Type } from '../model/types.ts';
import { allMembersNamed, declaringType, findImplementation, sameSignature } from '../resolve/members.ts';
import { calledClassOf } from '../resolve/redefinition.ts';
import { superclassOf } from '../resolve/signatures.ts';
import { isSubtype } from '../resolve/subtyping.ts';
import { ErasureNoticed, hasStandIn } from './erasure/erasure.ts';

/** String, Array and C's pointers are structs to the language, but JavaScript's own values here. */
export function hasShape(program: Program, type: Type): type is NamedType {
  const { String, Array } = program.core;
  return (
    type.kind === 'named' &&
    (hasForm(type, 'class') || hasForm(type, 'struct')) &&
    type.symbol !== String &&
    type.symbol !== Array &&
    !isAddress(program, type)
  );
}

export const memberOf = ({ symbol, bound }: FunctionRef): Member => ({ symbol: symbol.property ?? symbol, bound });
export const typeArgsOf = ({ symbol, bound }: FunctionRef): Type[] =>
  symbol.typeParams.map((param) => bound.get(param)!);

/** The same call, of another member with the same signature. */
function redirect(ref: FunctionRef, { symbol, bound }: Member): FunctionRef {
  const accessor =
    symbol.kind === 'property' ? (ref.symbol.node.form === 'setter' ? symbol.setter : symbol.getter) : symbol;
  if (accessor?.kind !== 'function') return ref;
  return { ...ref, symbol: accessor, bound: bindParams(accessor.typeParams, typeArgsOf(ref), bound) };
}

/** The member as its signature is compared: its own type parameters stay open. */
function unapplied(ref: FunctionRef): Member {
  if (ref.symbol.typeParams.length === 0) return memberOf(ref);
  const bound = new Map(ref.bound);
  for (const param of ref.symbol.typeParams) bound.delete(param);
  return memberOf({ ...ref, bound });
}

/** Whether the class itself declares the function, and nothing else of its name. */
function isSoleMemberOf(type: Type, { owner, name }: FunctionSymbol): boolean {
  return (
    type.kind === 'named' && type.symbol === owner && owner.form === 'class' && owner.members.get(name)?.length === 1
  );
}

export function implementationIn(program: Program, type: Type, ref: FunctionRef): FunctionRef {
  if (type === ref.selfType && isSoleMemberOf(type, ref.symbol)) return ref;
  const wanted = unapplied(ref);
  // It may have the interface only for the type argument that was erased.
  if (hasStandIn(type) && !isSubtype(program, type, declaringType(wanted))) throw new ErasureNoticed();
  const { symbol, bound } = redirect(ref, findImplementation(program, type, wanted));
  return { symbol, bound, selfType: type, viaSuper: ref.viaSuper, overflow: ref.overflow };
}

/** The furthest method of a superclass that this one overrides, or the method itself. */
export function rootOf(program: Program, ref: FunctionRef): FunctionRef {
  if (formOf(ref.symbol.owner) !== 'class' || ref.symbol.access === 'private') return ref;
  const member = unapplied(ref);
  const holder = declaringType(member);
  if (isSoleMemberOf(holder, ref.symbol) && superclassOf(holder)?.symbol === program.core.Object) return ref;
  const root = allMembersNamed(program, holder, member.symbol.name).findLast(
    (other) => formOf(other.symbol.owner) === 'class' && isOverridable(other.symbol) && sameSignature(member, other),
  );
  return root ? redirect(ref, root) : ref;
}

export function isMethod(program: Program, ref: FunctionRef): boolean {
  const { symbol } = ref;
  return (
    isInstanceMember(symbol) &&
    symbol.owner?.kind === 'type' &&
    !nativeBinding(symbol) &&
    hasShape(program, declaringType(memberOf(ref)))
  );
}

/** Whether only the receiver can tell, at run time, which implementation is meant. */
export function isDispatched(program: Program, ref: FunctionRef, isExact: boolean): boolean {
  const { symbol, selfType, viaSuper } = ref;
  if (isExact || viaSuper || isStatic(symbol) || selfType?.kind !== 'named' || !isInheritable(selfType.symbol))
    return false;
  return isMethod(program, ref) ? isOverridable(rootOf(program, ref).symbol) : formOf(symbol.owner) === 'interface';
}

/** The type arguments of a call, with the type that it goes through where the callee depends on that. */
export function bindingsForCall({ symbol: { owner }, selfType, bound }: FunctionRef): Substitution {
  const self = owner?.kind === 'type' && owner.form === 'interface' ? owner.self : selfType && calledClassOf(owner);
  return self ? bindParams([self], [selfType!], bound) : bound;
}
