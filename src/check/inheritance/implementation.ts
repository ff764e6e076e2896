// The inherited members that a declaration or an extension does not declare again: they must agree with one another,
// and each signature must end up with exactly one implementation.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Problem } from '../../diagnostics/diagnostic.ts';
import { builtInResult } from '../../model/operators.ts';
import { report, type Member } from '../../model/program.ts';
import { formOf, isAbstract, isStatic, type Container } from '../../model/symbols.ts';
import { hasInvalid, sameType, showType, type Type } from '../../model/types.ts';
import { declaringType, isFromInterface, parameterTypes, sameSignature } from '../../resolve/members.ts';
import { ownerType, parametersOf } from '../../resolve/signatures.ts';
import { isSubtype } from '../../resolve/subtyping.ts';
import type { Checker } from '../context.ts';
import { mismatchProblem, resultFits, sameKind, valueTypeOf } from './compatibility.ts';
import { asInherited, showKind, showSignature } from './describe.ts';
import type { Heritage, Promised } from './heritage.ts';

function disagreement(checker: Checker, a: Member, b: Member): Problem | undefined {
  const differ = (first: string, second: string): Problem =>
    problems.inconsistentMembers(first, second, asInherited(a).from, asInherited(b));
  if (!sameKind(a.symbol, b.symbol)) return differ(showKind(a.symbol), showKind(b.symbol));
  if (!sameSignature(a, b)) return undefined;
  const [first, second] = [valueTypeOf(checker, a), valueTypeOf(checker, b, a.symbol)];
  if (hasInvalid(first) || hasInvalid(second)) return undefined;
  if (a.symbol.kind !== 'function') {
    return sameType(first, second) ? undefined : differ(`'${showType(first)}'`, `'${showType(second)}'`);
  }
  if (resultFits(checker.program, first, second) || resultFits(checker.program, second, first)) return undefined;
  return differ(`a function that returns '${showType(first)}'`, `one that returns '${showType(second)}'`);
}

/** The first two of the members, all of one name, that no type could have together. */
export function inconsistency(checker: Checker, members: Member[], others: Member[] = []): Problem | undefined {
  for (const [i, member] of members.entries()) {
    for (const other of [...others, ...members.slice(0, i)]) {
      const isOverload = other.symbol !== member.symbol && other.symbol.owner === member.symbol.owner;
      const problem = isOverload ? undefined : disagreement(checker, other, member);
      if (problem) return problem;
    }
  }
  return undefined;
}

function isBuiltIn(checker: Checker, self: Type, member: Member): boolean {
  const { symbol, bound } = member;
  const result = symbol.kind === 'function' && builtInResult(symbol.name, self, parameterTypes(symbol, bound));
  return !!result && sameType(result, valueTypeOf(checker, member));
}

/** The defaults of one signature that compete. An extension may refine the default of one that it builds on. */
function rivalDefaults(
  checker: Checker,
  wanted: Member,
  { provided, promised, alongside, elsewhere }: Heritage,
): Promised[] {
  const isDefault = (member: Member): boolean => !isAbstract(member.symbol) && sameSignature(wanted, member);
  const own = promised.filter(
    (member) => isDefault(member) && !provided.some(({ symbol }) => symbol === member.symbol),
  );
  if (own.length === 0) return [];
  const isRefined = (member: Member): boolean =>
    own.some((each) => isSubtype(checker.program, declaringType(each), declaringType(member)));
  const others = alongside.filter((member) => {
    const { isBase, isDerived, isLaterEqual } = member.sibling;
    return isDefault(member) && (isBase ? !isRefined(member) : !isDerived && !isLaterEqual);
  });
  const isTwin = (member: Member): boolean =>
    isDefault(member) && sameType(valueTypeOf(checker, member), valueTypeOf(checker, wanted));
  return [...own, ...others, ...elsewhere.filter(isTwin)];
}

function mayStayAbstract(owner: Container, { symbol }: Member): boolean {
  const isAbstractClass = owner.modifiers.has('abstract') || owner.modifiers.has('sealed');
  return formOf(owner) === 'interface' || (isAbstractClass && !isStatic(symbol));
}

function isFromDirectSibling(owner: Container, member: Member): boolean {
  const { extension } = member;
  if (owner.kind !== 'extension' || extension?.node.supertypes.length !== 0) return false;
  return extension.file.package === owner.file.package && sameType(declaringType(member), ownerType(owner));
}

/** What is wrong with one inherited signature, if anything. */
function judge(
  checker: Checker,
  owner: Container,
  wanted: Member,
  heritage: Heritage,
): Problem | 'missing' | undefined {
  const self = ownerType(owner);
  if (isBuiltIn(checker, self, wanted)) return undefined;
  const matching = <Each extends Member>(members: Each[]): Each[] =>
    members.filter((member) => sameSignature(wanted, member));
  const [provided, promised] = [matching(heritage.provided), matching(heritage.promised)];
  const declared = provided.find((member) => !isFromInterface(member));
  if (declared) {
    // A default counts as a member of its extension, which a direct extension beside it may not repeat.
    if (isFromDirectSibling(owner, declared) && promised.some(({ symbol }) => !isAbstract(symbol)))
      return problems.extensionShadows(showSignature(declared), showType(self), declared.symbol);
    const mismatch = promised.map((parent) => mismatchProblem(checker, self, declared, parent)).find(Boolean);
    if (mismatch || !isAbstract(declared.symbol) || owner.kind === 'extension') return mismatch;
  }
  const defaults = rivalDefaults(checker, wanted, heritage);
  if (defaults.length > 1 && !declared) {
    const routes = defaults.map(({ route }) => showType(route));
    return problems.conflictingDefaults(showType(self), routes, asInherited(defaults[0]));
  }
  const implementation = [...promised, ...provided, ...matching(heritage.alongside)].find(
    ({ symbol }) => !isAbstract(symbol),
  );
  if (!implementation || declared) return mayStayAbstract(owner, wanted) ? undefined : 'missing';
  return promised.map((parent) => mismatchProblem(checker, self, implementation, parent)).find(Boolean);
}

const hasInvalidParameter = ({ symbol }: Member): boolean =>
  symbol.kind === 'function' && parametersOf(symbol).some(({ type }) => hasInvalid(type));

/** Reports what conflicts under one name, and returns the members that lack an implementation. */
export function checkInherited(checker: Checker, owner: Container, own: Member[], heritage: Heritage): Member[] {
  const isLeft = (member: Member): boolean => !own.some((each) => sameSignature(each, member));
  const [provided, promised] = [heritage.provided.filter(isLeft), heritage.promised.filter(isLeft)];
  if ([...own, ...provided, ...promised].some(hasInvalidParameter)) return [];
  const alongside = heritage.alongside.filter((member) => isLeft(member) && !member.sibling.isLaterEqual);
  const conflict = inconsistency(checker, promised, [...provided, ...alongside]);
  if (conflict) {
    report(owner.file, owner.span, conflict);
    return [];
  }
  const open = [...(owner.kind === 'type' ? provided.filter(({ symbol }) => isAbstract(symbol)) : []), ...promised];
  return open.filter((wanted, i) => {
    if (open.findIndex((other) => sameSignature(wanted, other)) < i) return false;
    const verdict = judge(checker, owner, wanted, heritage);
    if (verdict && verdict !== 'missing') report(owner.file, owner.span, verdict);
    return verdict === 'missing';
  });
}

export function reportMissing(owner: Container, missing: Member[]): void {
  if (missing.length === 0) return;
  const mayBeAbstract = formOf(owner) === 'class' && !missing.some(({ symbol }) => isStatic(symbol));
  const type = showType(ownerType(owner));
  const problem = problems.missingImplementation(
    type,
    missing.map(showSignature),
    mayBeAbstract,
    asInherited(missing[0]),
  );
  report(owner.file, owner.span, problem);
}
