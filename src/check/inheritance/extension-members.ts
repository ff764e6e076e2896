// The members of an extension may add to a type and implement its new interfaces, but never replace anything.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Problem } from '../../diagnostics/diagnostic.ts';
import { builtInResult } from '../../model/operators.ts';
import type { Member } from '../../model/program.ts';
import { isAbstract, type Extension } from '../../model/symbols.ts';
import { hasForm, showType } from '../../model/types.ts';
import { parameterTypes, sameSignature } from '../../resolve/members.ts';
import { ownerType } from '../../resolve/signatures.ts';
import type { Checker } from '../context.ts';
import { clashProblem, mismatchProblem } from './compatibility.ts';
import { showSignature } from './describe.ts';
import { isInheritedBy, type Heritage } from './heritage.ts';
import { declaredBy, type Sibling } from './siblings.ts';

/** The members of the same name that the type has without this extension. */
function existingMembers(owner: Extension, name: string, heritage: Heritage, siblings: Sibling[]): Member[] {
  const rivals = siblings.filter(({ extension }) => extension.members.has(name));
  const declared = rivals
    .filter(({ isEarlier, isWider }) => isEarlier || isWider)
    .flatMap((each) => declaredBy(each, name));
  return [
    ...heritage.provided.filter(({ extension }) => !rivals.some((each) => each.extension === extension)),
    ...declared.filter((member) => isInheritedBy(owner, member)),
    ...heritage.alongside.filter(({ symbol, sibling }) => sibling.isBase && !isAbstract(symbol)),
  ];
}

export function extensionMemberProblem(
  checker: Checker,
  owner: Extension,
  own: Member,
  heritage: Heritage,
  siblings: Sibling[],
): Problem | undefined {
  const { symbol } = own;
  const target = ownerType(owner);
  if (symbol.kind === 'function' && builtInResult(symbol.name, target, parameterTypes(symbol, own.bound)))
    return problems.builtInOperator(symbol.name, showType(target));
  if (symbol.kind === 'function' && symbol.modifiers.has('mut') && !hasForm(target, 'struct'))
    return problems.mutOutsideStruct(symbol.name, showType(target));
  const existing = existingMembers(owner, symbol.name, heritage, siblings);
  const shadowed = existing.find((other) => sameSignature(own, other));
  if (shadowed) return problems.extensionShadows(showSignature(shadowed), showType(target), shadowed.symbol);
  const implemented = heritage.promised.filter((parent) => sameSignature(own, parent));
  return (
    clashProblem(own, [...existing, ...heritage.promised]) ??
    implemented.map((parent) => mismatchProblem(checker, target, own, parent)).find(Boolean)
  );
}
