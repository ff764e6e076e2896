// What `target.name` means.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Span } from '../../diagnostics/source.ts';
import { nearestSpelling } from '../../diagnostics/spelling.ts';
import { after, invalid, literal, read } from '../../ir/build.ts';
import type { Expr } from '../../ir/nodes.ts';
import type { Member, Package } from '../../model/program.ts';
import { formOf, isStatic, type FunctionSymbol } from '../../model/symbols.ts';
import { argumentOf, hasInvalid, INT64, showType, substitute, type Type } from '../../model/types.ts';
import { isAccessible, isMemberVisible } from '../../resolve/access.ts';
import { allMembersNamed, effectiveMembers, memberNames } from '../../resolve/members.ts';
import { ownerType, superclassOf } from '../../resolve/signatures.ts';
import { exportsOf, packagesNamed, visibleExports } from '../../resolve/top-level.ts';
import type * as ast from '../../syntax/ast.ts';
import { resultTypeOf } from '../bodies.ts';
import { buildCall, caseCandidate, functionCandidate, type Receiver } from '../calls/candidates.ts';
import type { Context } from '../context.ts';
import { variableType } from '../variables.ts';
import { meaningOf, noMeaning, topLevelMeaning, valueMeaning, valueOf, type Meaning } from './names.ts';

export function findMembers(cx: Context, type: Type, name: string): { usable: Member[]; hidden: Member[] } {
  const visible = allMembersNamed(cx.program, type, name).filter((member) => isMemberVisible(member, cx.where.file));
  const accessible = visible.filter(({ symbol }) => isAccessible(symbol, cx.where));
  return { usable: effectiveMembers(cx.program, accessible), hidden: accessible.length > 0 ? [] : visible };
}

export function receiverOf(value: Expr): Receiver {
  // `this` in an interface is written with the interface's type, but its members are those of the implementing type.
  const isSelf = value.kind === 'upcast' && value.operand.kind === 'local' && value.operand.local.role === 'this';
  return isSelf ? receiverOf(value.operand) : { value, type: value.type, open: [] };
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
    const tier = members.flatMap((each) =>
      each.symbol.kind === 'function' ? functionCandidate(cx, each.symbol, each.bound, receiver) : [],
    );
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
  return buildCall(cx, accessor, receiver, { bound, args, type, span, open: new Map() });
}

/** The member of a value, or the static member of a type. */
export function memberOf(cx: Context, receiver: Receiver, name: ast.Name, typeArgs: Type[] = []): Meaning {
  const { type, value } = receiver;
  if (hasInvalid(type)) return valueMeaning(invalid(name));
  if (type.kind === 'varray' && value && name.text === 'size') {
    return valueMeaning(after([value], literal(BigInt(type.size), INT64, name)));
  }
  const cases = type.kind === 'named' && !value ? type.symbol.cases.filter((each) => each.name === name.text) : [];
  if (cases.length > 0)
    return { kind: 'overloads', name, tiers: [cases.map((each) => caseCandidate(each, receiver))], typeArgs };

  const { usable, hidden } = findMembers(cx, type, name.text);
  const fitting = usable.filter(({ symbol }) => isStatic(symbol) === (value === null));
  if (fitting.length > 0) return membersMeaning(cx, name, fitting, receiver, typeArgs);
  if (usable.length > 0) return noMeaning(cx, name, problems.staticMismatch(name.text, showType(type), value !== null));
  if (hidden.length > 0)
    return noMeaning(cx, name, problems.inaccessible(name.text, hidden[0].symbol.access, hidden[0].symbol));

  const payload = argumentOf(type, cx.program.core.Option);
  const known = [
    ...memberNames(cx.program, type),
    ...(type.kind === 'named' ? type.symbol.cases.map((each) => each.name) : []),
  ];
  const isWrapped = payload !== undefined && allMembersNamed(cx.program, payload, name.text).length > 0;
  return noMeaning(
    cx,
    name,
    problems.unknownMember(name.text, showType(type), isWrapped, nearestSpelling(name.text, known)),
  );
}

function packageMember(cx: Context, from: Package, name: ast.Name, typeArgs: Type[]): Meaning {
  const symbols = visibleExports(from, name.text, cx.where.file.package);
  if (symbols.length > 0) return topLevelMeaning(cx, name, [symbols], typeArgs);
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

export function meaningOfMember(cx: Context, node: ast.ExprOf<'member'>, typeArgs: Type[]): Meaning {
  const { owner, file } = cx.where;
  if (node.target.kind === 'super') {
    const type = owner && formOf(owner) === 'class' ? superclassOf(ownerType(owner)) : undefined;
    if (!type || !cx.self) return noMeaning(cx, node.target, problems.misplacedSuper());
    return memberOf(cx, { value: read(cx.self, node.target), type, open: [], viaSuper: true }, node.name, typeArgs);
  }
  if (node.target.kind === 'member' && file.importedPackages.size > 0) {
    const [named] = packagesNamed(file, dottedName(node.target) ?? '');
    if (named) return packageMember(cx, named, node.name, typeArgs);
  }
  const target = meaningOf(cx, node.target);
  if (target.kind === 'package') return packageMember(cx, target.package, node.name, typeArgs);
  if (target.kind === 'type')
    return memberOf(cx, { value: null, type: target.type, open: target.open }, node.name, typeArgs);
  return memberOf(cx, receiverOf(valueOf(cx, target, node.target)), node.name, typeArgs);
}
