// The members that reflection shows of a type or a package, and their signatures.
import { resultTypeOf } from '../../check/bodies.ts';
import type { Checker } from '../../check/context.ts';
import { variableType } from '../../check/variables.ts';
import { addTo, type Member, type Package, type Program } from '../../model/program.ts';
import { isAbstract, isOverridable, isStatic, type MemberSymbol, type TypeSymbol } from '../../model/symbols.ts';
import { bindingsIn, NO_BINDINGS, substitute, substituteAll, type NamedType, type Type } from '../../model/types.ts';
import { effectiveMembers, parameterTypes } from '../../resolve/members.ts';
import { payloadOf } from '../../resolve/signatures.ts';
import { supertypesOf } from '../../resolve/subtyping.ts';
import type { MemberEntity, MemberRole } from './entities.ts';

const roleOf = (symbol: MemberSymbol): string =>
  `${symbol.owner ? (isStatic(symbol) ? 'static' : 'instance') : 'global'} ${symbol.kind}`;

function isShownAs(symbol: MemberSymbol, role: MemberRole): boolean {
  const isOrdinary = symbol.kind !== 'function' || (symbol.node.form === 'func' && !symbol.modifiers.has('foreign'));
  return isOrdinary && symbol.access === 'public' && symbol.name !== '_' && roleOf(symbol) === role;
}

function declaredIn(symbol: TypeSymbol, role: MemberRole): MemberSymbol[] {
  if (role === 'constructor') return symbol.constructors.filter(({ access }) => access === 'public');
  const members = [...symbol.members.values()].flat().filter((each) => isShownAs(each, role));
  return members.sort((a, b) => a.span.start - b.span.start);
}

const declaredBy = (type: NamedType, role: MemberRole): Member[] =>
  declaredIn(type.symbol, role).map((symbol) => ({ symbol, bound: bindingsIn(type) }));

function withInherited(program: Program, type: NamedType, role: MemberRole): Member[] {
  const byName = new Map<string, Member[]>();
  for (const parent of supertypesOf(program, type))
    for (const member of declaredBy(parent, role)) addTo(byName, member.symbol.name, member);
  return [...byName.values()].flatMap((namesakes) => effectiveMembers(program, namesakes));
}

/** The public ones, in the order of the source. Only an interface also shows instance members that it inherits. */
export function membersOfType(program: Program, type: Type, role: MemberRole): MemberEntity[] {
  if (type.kind !== 'named') return [];
  const entityOf = ({ symbol, bound }: Pick<MemberEntity, 'symbol' | 'bound'>): MemberEntity => ({
    kind: 'member',
    role,
    symbol,
    bound,
    selfType: type,
  });
  if (role === 'case') return type.symbol.cases.map((symbol) => entityOf({ symbol, bound: bindingsIn(type) }));
  const inherits = type.symbol.form === 'interface' && role.startsWith('instance');
  return (inherits ? withInherited(program, type, role) : declaredBy(type, role)).map(entityOf);
}

export function membersOfPackage({ files }: Package, role: MemberRole): MemberEntity[] {
  return files
    .flatMap(({ symbols }) => symbols.filter((each) => each.kind === 'function' || each.kind === 'variable'))
    .filter((symbol) => isShownAs(symbol, role))
    .map((symbol) => ({ kind: 'member', role, symbol, bound: NO_BINDINGS }));
}

export interface Signature {
  /** Of the value, or of the result. */
  type: Type;
  params: Type[];
}

export function signatureOf(checker: Checker, { role, symbol, bound, selfType }: MemberEntity): Signature {
  switch (symbol.kind) {
    case 'case':
      return { type: selfType!, params: substituteAll(payloadOf(symbol), bound) };
    case 'variable':
      return { type: substitute(variableType(checker, symbol), bound), params: [] };
    case 'property':
      return { type: substitute(resultTypeOf(checker, symbol.getter)!, bound), params: [] };
    case 'function': {
      const type = role === 'constructor' ? selfType! : substitute(resultTypeOf(checker, symbol)!, bound);
      return { type, params: parameterTypes(symbol, bound) };
    }
  }
}

export function isAssignable({ symbol }: MemberEntity): boolean {
  return symbol.kind === 'variable' ? symbol.node.keyword === 'var' : symbol.modifiers.has('mut');
}

export const isGeneric = ({ symbol, typeArgs }: MemberEntity): boolean =>
  symbol.kind === 'function' && symbol.typeParams.length > 0 && !typeArgs;

const SHOWN_MODIFIERS = ['open', 'override', 'redef', 'abstract', 'sealed', 'mut', 'static'];

/** Those that are written, but for the access level, and then those that are implied. */
export function modifiersOf(symbol: TypeSymbol | MemberSymbol): string[] {
  const modifiers = new Set([...symbol.modifiers].filter((each) => SHOWN_MODIFIERS.includes(each)));
  if (symbol.kind === 'type') {
    if (symbol.form === 'interface') modifiers.add('open');
  } else {
    if (isOverridable(symbol) && !isStatic(symbol)) modifiers.add('open');
    if (isAbstract(symbol)) modifiers.add('abstract');
  }
  return [...modifiers];
}
