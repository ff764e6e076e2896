// What a name means where it stands.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Problem } from '../../diagnostics/diagnostic.ts';
import type { Span } from '../../diagnostics/source.ts';
import { invalid, read } from '../../ir/build.ts';
import type { Expr } from '../../ir/nodes.ts';
import type { Member, Package } from '../../model/program.ts';
import {
  isStatic,
  type AliasSymbol,
  type Container,
  type PropertySymbol,
  type TopLevelSymbol,
  type TypeParam,
  type TypeSymbol,
} from '../../model/symbols.ts';
import {
  hasInvalid,
  mentions,
  NO_BINDINGS,
  paramType,
  sameType,
  showType,
  type Substitution,
  type Type,
} from '../../model/types.ts';
import { hasLost, hasUnknownAncestor, isHiddenByGap, mayBeCaseInGap, mayBeInGap } from '../../resolve/gaps.ts';
import { memberNames } from '../../resolve/members.ts';
import { calledClassOf } from '../../resolve/redefinition.ts';
import { ownerType } from '../../resolve/signatures.ts';
import { extensionKey } from '../../resolve/subtyping.ts';
import { enumCasesNamed, lookupTopLevel, packagesNamed } from '../../resolve/top-level.ts';
import { aliasedType, applyType, mentionParam, resolveType, unknownName } from '../../resolve/type-annotations.ts';
import type * as ast from '../../syntax/ast.ts';
import { mention, mentionMeaning } from '../mentions.ts';
import { variableType } from '../variables.ts';
import {
  caseCandidate,
  functionCandidate,
  localCandidate,
  type Candidate,
  type Receiver,
} from '../calls/candidates.ts';
import { overloadsAsValue } from '../calls/function-values.ts';
import { fail, type Context, type Scope } from '../context.ts';
import { infer } from '../expression.ts';
import { mayBeBrokenLocal } from './errors.ts';
import { callAccessor, findMembers, meaningOfMember, membersMeaning } from './members.ts';

export type Meaning =
  | { kind: 'value'; expr: Expr }
  | { kind: 'property'; symbol: PropertySymbol; bound: Substitution; receiver: Receiver }
  /** Functions or enum cases, nearest scope first. */
  | { kind: 'overloads'; name: ast.Name; tiers: Candidate[][]; typeArgs: Type[] }
  /** `open` holds the type parameters of a generic type named without arguments, which a call infers. */
  | { kind: 'type'; type: Type; open: TypeParam[] }
  | { kind: 'package'; package: Package };

export type Overloads = Meaning & { kind: 'overloads' };

export const valueMeaning = (expr: Expr): Meaning => ({ kind: 'value', expr });
export const noMeaning = (cx: Context, span: Span, problem: Problem): Meaning => valueMeaning(fail(cx, span, problem));

export function meaningOf(cx: Context, node: ast.Expr): Meaning {
  if (node.kind === 'typeExpr') return { kind: 'type', type: resolveType(cx.where, node.type), open: [] };
  if (node.kind !== 'name' && node.kind !== 'member') return valueMeaning(infer(cx, node));
  const typeArgs = node.typeArgs.map((each) => resolveType(cx.where, each));
  const meaning = node.kind === 'name' ? meaningOfName(cx, node.name, typeArgs) : meaningOfMember(cx, node, typeArgs);
  if (cx.where.file.isIndexed) mentionMeaning(cx, node.name, meaning);
  const takesArgs =
    meaning.kind === 'overloads' ||
    meaning.kind === 'type' ||
    (meaning.kind === 'value' && hasInvalid(meaning.expr.type));
  return typeArgs.length === 0 || takesArgs
    ? meaning
    : noMeaning(cx, node, problems.typeArgumentCount(node.name.text, 0));
}

export function valueOf(cx: Context, meaning: Meaning, span: Span, hint?: Type): Expr {
  switch (meaning.kind) {
    case 'value':
      return meaning.expr;
    case 'property':
      return callAccessor(cx, meaning.symbol.getter, meaning, [], span);
    case 'overloads':
      return overloadsAsValue(cx, meaning, span, hint);
    case 'type':
      return hasInvalid(meaning.type)
        ? invalid(span)
        : fail(cx, span, problems.notAValue(`the type '${showType(meaning.type)}'`));
    case 'package':
      return fail(cx, span, problems.notAValue(`the package '${meaning.package.name}'`));
  }
}

/** The type of `this` in the members of a declaration or an extension. */
export function selfTypeOf(owner: Container): Type {
  return owner.kind === 'type' && owner.form === 'interface' && owner.self ? paramType(owner.self) : ownerType(owner);
}

export function inferThis(cx: Context, span: Span): Expr {
  const { owner } = cx.where;
  if (!cx.self || !owner) return fail(cx, span, problems.noInstance('this'));
  const self = read(cx.self, span);
  return self.type.kind === 'param' ? { kind: 'upcast', operand: self, type: ownerType(owner), span } : self;
}

function typeMeaning(cx: Context, name: ast.Name, symbol: TypeSymbol | AliasSymbol, typeArgs: Type[]): Meaning {
  const plain = (): Type => (symbol.kind === 'type' ? ownerType(symbol) : aliasedType(symbol));
  const type = typeArgs.length > 0 ? applyType(cx.where.file, name, symbol, typeArgs) : plain();
  mention(cx, name, { referent: symbol, type });
  if (typeArgs.length > 0) return { kind: 'type', type, open: [] };
  return {
    kind: 'type',
    type,
    open: symbol.typeParams.filter((param) => mentions(type, (part) => sameType(part, paramType(param)))),
  };
}

const functionsIn = (cx: Context, tier: TopLevelSymbol[]): Candidate[] =>
  tier.filter((symbol) => symbol.kind === 'function').map((symbol) => functionCandidate(cx, symbol, NO_BINDINGS));

/** The meaning of the top-level declarations that a name finds. */
export function topLevelMeaning(cx: Context, name: ast.Name, tiers: TopLevelSymbol[][], typeArgs: Type[]): Meaning {
  const [nearest] = tiers;
  const [symbol] = nearest;
  if (nearest.every((each) => each.kind === 'function')) {
    return { kind: 'overloads', name, tiers: tiers.map((tier) => functionsIn(cx, tier)), typeArgs };
  }
  // Two declarations of the package itself are reported as a redefinition.
  if (nearest.length > 1 && symbol.file.package !== cx.where.file.package)
    return noMeaning(cx, name, problems.ambiguousName(name.text));
  if (symbol.kind === 'type' || symbol.kind === 'alias') return typeMeaning(cx, name, symbol, typeArgs);
  if (symbol.kind === 'function') return valueMeaning(invalid(name));
  return valueMeaning({ kind: 'global', symbol, type: variableType(cx.checker, symbol), span: name });
}

function implicitReceiver(cx: Context, owner: Container, span: Span): Receiver {
  const { declaration, self } = cx;
  const calledClass =
    declaration.kind === 'function' && !['init', 'primaryInit'].includes(declaration.node.form)
      ? calledClassOf(owner)
      : undefined;
  if (self)
    return { value: read(self, span), type: selfTypeOf(owner), open: [], choosesStatics: calledClass !== undefined };
  return { value: null, type: calledClass ? paramType(calledClass) : selfTypeOf(owner), open: [] };
}

/** Functions of several scopes overload one another; anything else hides all that is further out. */
function meaningOfName(cx: Context, name: ast.Name, typeArgs: Type[]): Meaning {
  const { file, owner, typeParams } = cx.where;
  const tiers: Candidate[][] = [];
  const overloads: Meaning = { kind: 'overloads', name, tiers, typeArgs };

  for (let scope: Scope | undefined = cx.scope; scope; scope = scope.parent) {
    const entry = scope.names.get(name.text);
    if (Array.isArray(entry)) tiers.push(entry.map((each) => localCandidate(cx, each)));
    else if (entry) return tiers.length > 0 ? overloads : valueMeaning(read(entry, name));
  }

  const param = typeParams.findLast((each) => each.name === name.text);
  if (param && tiers.length === 0) {
    if (typeArgs.length > 0) return noMeaning(cx, name, problems.typeArgumentCount(name.text, 0));
    return { kind: 'type', type: mentionParam(file, name, param), open: [] };
  }

  // In its own initial value, a field does not hide a global of its name.
  const isOwnName =
    cx.declaration.kind === 'variable' &&
    cx.declaration.name === name.text &&
    lookupTopLevel(file, name.text).length > 0;
  if (owner && hasLost(cx.program, owner, name.text)) return valueMeaning(invalid(name));
  const members = owner && !isOwnName ? findMembers(cx, selfTypeOf(owner), name.text) : undefined;
  // A type's own body does not see its extensions, so none of their variables hides a global, or is hidden by one.
  const isOwnExtension = ({ extension }: Member): boolean =>
    extension !== undefined && owner?.kind === 'type' && extensionKey(ownerType(extension)) === owner;
  const yieldsToGlobal = (member: Member): boolean =>
    isOwnExtension(member) &&
    lookupTopLevel(file, name.text).some(([global]) => global.kind !== 'function' || member.symbol.kind !== 'function');
  if (owner && members?.usable.length && !members.usable.every(yieldsToGlobal)) {
    const usable = members.usable.filter(({ symbol }) => cx.self || isStatic(symbol));
    if (usable.length > 0) {
      const receiver = implicitReceiver(cx, owner, name);
      const meaning = membersMeaning(cx, name, usable, receiver, typeArgs);
      if (meaning.kind !== 'overloads') return tiers.length > 0 ? overloads : meaning;
      tiers.push(...meaning.tiers);
    } else {
      // Only the function that the call turns out to mean has to be static.
      const meaning =
        members.usable[0].symbol.kind === 'function' &&
        membersMeaning(cx, name, members.usable, implicitReceiver(cx, owner, name), typeArgs);
      const hasRivals = lookupTopLevel(file, name.text).some((tier) => tier[0].kind === 'function');
      const refuse = (inner: Context): Expr => fail(inner, name, problems.noInstance(name.text));
      if (meaning && meaning.kind === 'overloads' && hasRivals)
        tiers.push(meaning.tiers[0].map((each) => ({ ...each, build: refuse })));
      else if (tiers.length === 0) return valueMeaning(refuse(cx));
    }
  }

  if (tiers.length === 0 && isHiddenByGap(file, name.text)) return valueMeaning(invalid(name));
  const cases = enumCasesNamed(file, name.text);
  const ownType = owner && ownerType(owner);
  const ownCases = ownType?.kind === 'named' ? ownType.symbol.cases.filter((each) => each.name === name.text) : [];
  const declared = ownCases.length > 0 ? [] : lookupTopLevel(file, name.text);
  // A global is not in scope in its own initial value, where an import of its name still is.
  const topLevel =
    declared.length > 1 && declared[0][0] === cx.declaration && cx.declaration.kind === 'variable'
      ? declared.slice(1)
      : declared;
  if (tiers.length > 0) return { ...overloads, tiers: [...tiers, ...topLevel.map((tier) => functionsIn(cx, tier))] };
  if (topLevel.length > 0) return topLevelMeaning(cx, name, topLevel, typeArgs);
  if (cases.length > 0 || ownCases.length > 0) {
    const all = ownCases.length > 0 ? [ownCases, ...cases] : cases;
    return { ...overloads, tiers: all.map((tier) => tier.map((each) => caseCandidate(each))) };
  }

  const packages = packagesNamed(file, name.text);
  if (packages.length > 1) return noMeaning(cx, name, problems.ambiguousName(name.text));
  if (packages.length === 1) return { kind: 'package', package: packages[0] };
  const [hidden] = members?.hidden ?? [];
  if (hidden) return noMeaning(cx, name, problems.inaccessible(name.text, hidden.symbol.access, hidden.symbol));
  if (mayBeLost(cx, name.text)) return valueMeaning(invalid(name));
  return noMeaning(cx, name, unknownName(file, name.text, namesInScope(cx)));
}

function mayBeLost(cx: Context, name: string): boolean {
  const { file, owner } = cx.where;
  if (owner && hasUnknownAncestor(cx.program, ownerType(owner))) return true;
  return mayBeBrokenLocal(cx, name) || mayBeInGap(file, name) || mayBeCaseInGap(file, name);
}

function namesInScope(cx: Context): string[] {
  const names = cx.where.owner ? memberNames(cx.program, selfTypeOf(cx.where.owner)) : [];
  for (let scope: Scope | undefined = cx.scope; scope; scope = scope.parent) names.push(...scope.names.keys());
  return names;
}
