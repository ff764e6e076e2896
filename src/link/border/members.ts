// Which functions and members JavaScript gets. Each that it cannot have is explained.
import { variableType } from '../../check/variables.ts';
import { problems } from '../../diagnostics/catalogue.ts';
import type { Obstacle } from '../../diagnostics/messages/border.ts';
import { addTo, report, type Member } from '../../model/program.ts';
import { isAbstract, isStatic, type AnySymbol, type FunctionSymbol, type MemberSymbol } from '../../model/symbols.ts';
import { hasForm, substitute, type NamedType, type Type } from '../../model/types.ts';
import { allMembersNamed, effectiveMembers, memberNames } from '../../resolve/members.ts';
import { accessRank } from '../../resolve/top-level.ts';
import { plainName } from '../plain-names.ts';
import type { Caller } from '../linker.ts';
import type { BorderMember, Overload } from './border.ts';
import { callBridge, signatureOf, typesIn, variableBridges, type Subject } from './bridges.ts';
import { obstacleIn } from './crossing.ts';
import { reachBorderTypes } from './types.ts';

export const IS_GENERIC: Obstacle = {
  reason: 'it is generic, and JavaScript has no type arguments to give',
  hint: 'add a public function that uses it with the types you need',
};

export function leaveOut(symbol: AnySymbol, obstacle: Obstacle): [] {
  const name = symbol.owner?.kind === 'type' ? `${symbol.owner.name}.${symbol.name}` : symbol.name;
  if (symbol.access === 'public' && !symbol.file.package.isBundled)
    report(symbol.file, symbol.span, problems.notExported(name, obstacle));
  return [];
}

/** Reaches the types of a declaration, or else says why they cannot cross. */
export function admits(from: Caller, symbol: AnySymbol, types: Type[]): boolean {
  const obstacle = obstacleIn(from.linker.program, types);
  if (obstacle) leaveOut(symbol, obstacle);
  else reachBorderTypes(from, types);
  return !obstacle;
}

export function overloadsOf(from: Caller, subjects: Subject<FunctionSymbol>[]): Overload[] {
  return subjects.flatMap((subject) => {
    if (subject.symbol.typeParams.length > 0) return leaveOut(subject.symbol, IS_GENERIC);
    return admits(from, subject.symbol, typesIn(signatureOf(from, subject))) ? callBridge(from, subject) : [];
  });
}

/** JavaScript sees what is as visible as the type: all but the private members of one that is only given to an import. */
export function isShown(symbol: MemberSymbol, { symbol: owner }: NamedType): boolean {
  if (symbol.access === 'private' || accessRank(symbol.access) < accessRank(owner.access)) return false;
  if (isStatic(symbol) && (isAbstract(symbol) || owner.form === 'interface')) return false;
  // The defaults of library interfaces are many, and would all be linked.
  return !symbol.file.package.isBundled || isAbstract(symbol);
}

function memberOf(from: Caller, selfType: NamedType, name: string, group: Member[]): BorderMember[] {
  const [{ symbol, bound }] = group;
  const common = { name, isStatic: isStatic(symbol) };
  if (name === (common.isStatic ? 'prototype' : 'constructor'))
    return leaveOut(symbol, { reason: 'JavaScript classes need this name themselves' });
  if (symbol.kind === 'variable') {
    const type = substitute(variableType(from.linker.checker, symbol), bound);
    return admits(from, symbol, [type])
      ? [{ ...common, kind: 'accessor', symbol, ...variableBridges(from, { symbol, bound, selfType }) }]
      : [];
  }
  const subjects = group.flatMap((each) =>
    each.symbol.kind === 'function' ? { symbol: each.symbol, bound: each.bound, selfType } : [],
  );
  if (symbol.kind === 'function') {
    const overloads = overloadsOf(from, subjects);
    return overloads.length > 0 ? [{ ...common, kind: 'method', overloads }] : [];
  }
  const getter = { symbol: symbol.getter, bound, selfType };
  if (!admits(from, symbol, typesIn(signatureOf(from, getter)))) return [];
  const get = callBridge(from, getter);
  if (hasForm(selfType, 'enum')) return [{ ...common, kind: 'method', overloads: [{ ...get, symbol }] }];
  const set = symbol.setter && callBridge(from, { symbol: symbol.setter, bound, selfType }).bridge;
  return [{ ...common, kind: 'accessor', symbol, type: get.result, get: get.bridge, set }];
}

/** Operators get the names that they have in the output, such as `plus`. `isInherited` members are the parent's to show. */
export function membersOf(
  from: Caller,
  type: NamedType,
  isInherited: (member: Member) => boolean = () => false,
): BorderMember[] {
  const { program } = from.linker;
  const groups = new Map<string, Member[]>();
  for (const name of memberNames(program, type)) {
    for (const member of effectiveMembers(program, allMembersNamed(program, type, name))) {
      const { symbol } = member;
      if (isShown(symbol, type)) addTo(groups, symbol.kind === 'function' ? plainName(symbol) : name, member);
    }
  }
  return [...groups].flatMap(([name, group]) => (group.every(isInherited) ? [] : memberOf(from, type, name, group)));
}
