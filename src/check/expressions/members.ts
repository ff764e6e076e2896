// What `target.name` means.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Span } from '../../diagnostics/source.ts';
import { after, invalid, literal, read } from '../../ir/build.ts';
import type { Expr } from '../../ir/nodes.ts';
import { numberTypes } from '../../model/numbers.ts';
import type { Member, Package } from '../../model/program.ts';
import { formOf, isStatic, type Container, type FunctionSymbol } from '../../model/symbols.ts';
import {
  argumentOf,
  hasForm,
  hasInvalid,
  INT64,
  isProbe,
  NO_BINDINGS,
  noteConstraint,
  showType,
  substitute,
  type Type,
} from '../../model/types.ts';
import { isAccessible, isMemberVisible } from '../../resolve/access.ts';
import { hasUnknownAncestor, mayBeInGap } from '../../resolve/gaps.ts';
import { allMembersNamed, conditionalMembers, effectiveMembers, memberNames } from '../../resolve/members.ts';
import { ownerType, superclassOf } from '../../resolve/signatures.ts';
import { isSubtype } from '../../resolve/subtyping.ts';
import { exportsOf, packagesNamed, visibleExports } from '../../resolve/top-level.ts';
import type * as ast from '../../syntax/ast.ts';
import { resultTypeOf } from '../bodies.ts';
import { buildCall, caseCandidate, functionCandidate, type Candidate, type Receiver } from '../calls/candidates.ts';
import { commit, fail, note, type Context } from '../context.ts';
import { attempt, infer } from '../expression.ts';
import { mention, mentionMeaning } from '../mentions.ts';
import { variableType } from '../variables.ts';
import { isUntypedNumber } from './literals.ts';
import { meaningOf, noMeaning, topLevelMeaning, valueMeaning, valueOf, type Meaning } from './names.ts';

export function findMembers(
  cx: Context,
  type: Type,
  name: string,
  isOpen = false,
): { usable: Member[]; hidden: Member[] } {
  const certain = allMembersNamed(cx.program, type, name);
  const named = isOpen ? [...certain, ...conditionalMembers(cx.program, type, name)] : certain;
  if (named.length === 0) return { usable: named, hidden: named };
  const visible = named.filter((member) => isMemberVisible(member, cx.where.file));
  const accessible = visible.filter(({ symbol }) => isAccessible(symbol, cx.where));
  return { usable: effectiveMembers(cx.program, accessible), hidden: accessible.length > 0 ? [] : visible };
}

export function receiverOf(value: Expr): Receiver {
  const self =
    value.kind === 'upcast' && value.operand.kind === 'local' && value.operand.local.role === 'this' && value.operand;
  if (self && hasForm(value.type, 'class')) return { value: self, type: value.type, open: [], viaSuper: true };
  // `this` in an interface is written with the interface's type, but its members are those of the implementing type.
  return self ? receiverOf(self) : { value, type: value.type, open: [] };
}

/** What stands before a dot or an index. There `super` is `this` as its superclass, which `receiverOf` recognises. */
export function inferReceiver(cx: Context, node: ast.Expr): Expr {
  if (node.kind !== 'super') return infer(cx, node);
  const { owner } = cx.where;
  const type = owner && formOf(owner) === 'class' ? superclassOf(ownerType(owner)) : undefined;
  if (type && hasUnknownAncestor(cx.program, ownerType(owner!))) return invalid(node);
  return type && cx.self
    ? { kind: 'upcast', operand: read(cx.self, node), type, span: node }
    : fail(cx, node, problems.misplacedSuper());
}

/** A number before a dot takes the one type that has the member, if its usual type has not. */
function numberWithMember(cx: Context, node: ast.Expr, name: string): Expr {
  const usual = attempt(cx, node);
  const hasMember = (type: Type): boolean => findMembers(cx, type, name).usable.length > 0;
  if (usual.ok && hasMember(usual.expr.type)) return commit(cx, usual);
  const others = numberTypes.filter((type) => hasMember(type) && attempt(cx, node, type).expr.type.key === type.key);
  return commit(cx, others.length === 1 ? attempt(cx, node, others[0]) : usual);
}

/** `Box.f()` may find `f` in an extension of only some boxes, and then infers the type arguments of that extension. */
function receiverFor(cx: Context, { symbol, extension }: Member, receiver: Receiver): Receiver {
  if (!extension || receiver.open.length === 0) return receiver;
  const isConditional = conditionalMembers(cx.program, receiver.type, symbol.name).some(
    (each) => each.symbol === symbol,
  );
  return isConditional ? { ...receiver, type: ownerType(extension), open: extension.typeParams } : receiver;
}

export function membersMeaning(
  cx: Context,
  name: ast.Name,
  members: Member[],
  receiver: Receiver,
  typeArgs: Type[],
): Meaning {
  const [{ symbol, bound }] = members;
  if (symbol.kind === 'function') {
    const tier: Candidate[] = [];
    for (const each of members)
      if (each.symbol.kind === 'function')
        tier.push(functionCandidate(cx, each.symbol, each.bound, receiverFor(cx, each, receiver)));
    return { kind: 'overloads', name, tiers: [tier], typeArgs };
  }
  if (receiver.open.length > 0) {
    return noMeaning(cx, name, problems.typeArgumentCount(showType(receiver.type), receiver.open.length));
  }
  if (symbol.kind === 'property') return { kind: 'property', symbol, bound, receiver };
  const type = substitute(variableType(cx.checker, symbol), bound);
  if (isStatic(symbol)) return valueMeaning({ kind: 'global', symbol, type, span: name });
  const target = receiver.value!;
  return valueMeaning({ kind: 'field', target, symbol, type, span: { start: target.span.start, end: name.end } });
}

export function callAccessor(
  cx: Context,
  accessor: FunctionSymbol,
  { bound, receiver }: Meaning & { kind: 'property' },
  args: Expr[],
  span: Span,
): Expr {
  const type = substitute(resultTypeOf(cx.checker, accessor)!, bound);
  return buildCall(cx, accessor, receiver, { bound, args, type, span, open: NO_BINDINGS });
}

/** A probe that is asked for a member may be any of the package's types that declares one, or else the most general other one. */
export function noteTypesWith(cx: Context, member: string, probe: Type): void {
  if (!isProbe(probe)) return;
  const declarersIn = (packages: Package[]): Container[] =>
    packages
      .flatMap(({ files }) => files.flatMap((file) => file.symbols))
      .filter((symbol) => symbol.kind === 'type' || symbol.kind === 'extension')
      .filter(({ members }) => members.get(member)?.some((each) => isAccessible(each, cx.where)));
  const home = cx.where.file.package;
  const own = declarersIn([home]);
  const foreign = own.length > 0 ? [] : declarersIn([...new Set([cx.program.corePackage, ...home.dependencies])]);
  const plain = foreign.filter(({ typeParams }) => typeParams.length === 0);
  const general = plain
    .filter((each) => plain.length === foreign.length || hasForm(ownerType(each), 'interface'))
    .filter((each) => plain.every((other) => isSubtype(cx.program, ownerType(other), ownerType(each))));
  for (const symbol of [...own, ...general])
    if (symbol.typeParams.length === 0) noteConstraint(probe, ownerType(symbol));
}

/** The member of a value, or the static member of a type. */
export function memberOf(cx: Context, receiver: Receiver, name: ast.Name, typeArgs: Type[] = []): Meaning {
  const { type, value } = receiver;
  if (cx.where.file.isIndexed) mention(cx, name, { qualifier: { kind: value ? 'value' : 'type', type } });
  if (name.text === '') return valueMeaning(invalid(name));
  if (hasInvalid(type)) {
    noteTypesWith(cx, name.text, type);
    return valueMeaning(invalid(name));
  }
  if (type.kind === 'varray' && value && name.text === 'size') {
    return valueMeaning(after([value], literal(BigInt(type.size), INT64, name)));
  }
  const cases = type.kind === 'named' && !value ? type.symbol.cases.filter((each) => each.name === name.text) : [];
  if (cases.length > 0)
    return { kind: 'overloads', name, tiers: [cases.map((each) => caseCandidate(each, receiver))], typeArgs };

  const { usable, hidden } = findMembers(cx, type, name.text, receiver.open.length > 0);
  const fitting = usable.filter(({ symbol }) => isStatic(symbol) === (value === null));
  if (fitting.length > 0) return membersMeaning(cx, name, fitting, receiver, typeArgs);
  if (usable.length > 0) return noMeaning(cx, name, problems.staticMismatch(name.text, showType(type), value !== null));
  if (hidden.length > 0)
    return noMeaning(cx, name, problems.inaccessible(name.text, hidden[0].symbol.access, hidden[0].symbol));

  if (mayBeInGap(cx.where.file, name.text) || hasUnknownAncestor(cx.program, type)) return valueMeaning(invalid(name));
  note(cx, name, { kind: 'unknownMember', type });
  const payload = argumentOf(type, cx.program.core.Option);
  const known = [
    ...memberNames(cx.program, type),
    ...(type.kind === 'named' ? type.symbol.cases.map((each) => each.name) : []),
  ];
  const isWrapped = payload !== undefined && allMembersNamed(cx.program, payload, name.text).length > 0;
  return noMeaning(cx, name, problems.unknownMember(name.text, showType(type), isWrapped, known));
}

function packageMember(cx: Context, from: Package, name: ast.Name, typeArgs: Type[]): Meaning {
  mention(cx, name, { qualifier: { kind: 'package', package: from } });
  const symbols = visibleExports(from, name.text, cx.where.file.package);
  if (symbols.length > 0) return topLevelMeaning(cx, name, [symbols], typeArgs);
  if (name.text === '' || mayBeInGap(cx.where.file, name.text)) return valueMeaning(invalid(name));
  const [hidden] = exportsOf(from, name.text);
  const problem = hidden
    ? problems.inaccessible(name.text, hidden.access, hidden.symbol)
    : problems.notInPackage(name.text, from.name);
  return noMeaning(cx, name, problem);
}

/** The dotted name that the expression spells, if that is all it is. */
function dottedName(node: ast.Expr): string | undefined {
  if (node.kind === 'name') return node.name.text;
  const prefix = node.kind === 'member' ? dottedName(node.target) : undefined;
  return node.kind === 'member' && prefix !== undefined ? `${prefix}.${node.name.text}` : undefined;
}

/** In `Nil.prepend(1)`, the call infers the type arguments of the enum. */
function openCase(cx: Context, target: Meaning, span: Span): Receiver | undefined {
  if (target.kind !== 'overloads' || target.typeArgs.length > 0) return undefined;
  const [only, ...others] = target.tiers[0].filter(({ params }) => params.length === 0);
  if (only?.symbol?.kind !== 'case' || others.length > 0) return undefined;
  const open = only.receiver?.open ?? only.typeParams;
  const type = only.receiver?.type ?? ownerType(only.symbol.owner);
  if (open.length > 0) mention(cx, target.name, { referent: only.symbol, type });
  return open.length > 0
    ? { value: { kind: 'enumValue', symbol: only.symbol, args: [], type, span }, type, open }
    : undefined;
}

export function meaningOfMember(cx: Context, node: ast.ExprOf<'member'>, typeArgs: Type[]): Meaning {
  const { file } = cx.where;
  if (node.target.kind === 'super')
    return memberOf(cx, receiverOf(inferReceiver(cx, node.target)), node.name, typeArgs);
  if (isUntypedNumber(node.target))
    return memberOf(cx, receiverOf(numberWithMember(cx, node.target, node.name.text)), node.name, typeArgs);
  if (node.target.kind === 'member' && file.importedPackages.size > 0) {
    const [named] = packagesNamed(file, dottedName(node.target) ?? '');
    if (named) mentionMeaning(cx, node.target.name, { kind: 'package', package: named });
    if (named) return packageMember(cx, named, node.name, typeArgs);
  }
  const target = meaningOf(cx, node.target);
  if (target.kind === 'package') return packageMember(cx, target.package, node.name, typeArgs);
  if (target.kind === 'type')
    return memberOf(cx, { value: null, type: target.type, open: target.open }, node.name, typeArgs);
  return memberOf(
    cx,
    openCase(cx, target, node.target) ?? receiverOf(valueOf(cx, target, node.target)),
    node.name,
    typeArgs,
  );
}
