// An interface can be named as a type although some of its static members have no body. Nothing may reach those.
import { problems } from '../../diagnostics/catalogue.ts';
import type { FunctionRef } from '../../ir/nodes.ts';
import { walk } from '../../ir/traverse.ts';
import { memoized, report, type Member, type Program } from '../../model/program.ts';
import { formOf, isAbstract, isStatic } from '../../model/symbols.ts';
import { hasForm, isNothing, paramType, sameType, showType, substitute, type Type } from '../../model/types.ts';
import { allMembersNamed, effectiveMembers, findImplementation, memberNames } from '../../resolve/members.ts';
import { bodyOf } from '../bodies.ts';
import type { Checker } from '../context.ts';
import type { Code } from '../flow/code.ts';
import { asInherited } from './describe.ts';
import type { GenericUse } from './generic-uses.ts';

function staticMembersOf(program: Program, type: Type): Member[] {
  return memberNames(program, type)
    .flatMap((name) => effectiveMembers(program, allMembersNamed(program, type, name)))
    .filter(({ symbol }) => isStatic(symbol));
}

/** Generic code may call the static members of a bound, so their type argument must have them all. */
export function checkTypeArgumentsComplete(program: Program, uses: GenericUse[]): void {
  const known = new Map<string, Member[]>();
  const statics = (type: Type): Member[] => memoized(known, type.key, () => staticMembersOf(program, type));
  for (const { symbol, args, file, span } of uses) {
    args.forEach((argument, i) => {
      if (!isNothing(argument) && !hasForm(argument, 'interface')) return;
      const param = symbol.typeParams[i];
      const [needed] = statics(paramType(param));
      const lacking =
        needed && (isNothing(argument) ? needed : statics(argument).find((each) => isAbstract(each.symbol)));
      if (lacking)
        report(file, span, problems.incompleteTypeArgument(showType(argument), param.name, asInherited(lacking)));
    });
  }
}

/** The first member without a body that a static call through the interface `self` would run. */
function unimplementedCallee(checker: Checker, self: Type, callee: FunctionRef, seen: Set<string>): Member | undefined {
  const bound = new Map(callee.bound);
  for (const param of callee.symbol.typeParams) bound.delete(param);
  const member = findImplementation(checker.program, self, { symbol: callee.symbol.property ?? callee.symbol, bound });
  const { symbol } = member;
  if (isAbstract(symbol)) return member;
  const func = symbol.kind === 'property' ? symbol[callee.symbol.node.form === 'setter' ? 'setter' : 'getter'] : symbol;
  if (func?.kind !== 'function' || func.owner?.kind !== 'type' || !func.owner.self) return undefined;
  const key = `${func.id} ${asInherited(member).from}`;
  if (seen.has(key)) return undefined;
  seen.add(key);

  const implementer = paramType(func.owner.self);
  let found: Member | undefined;
  walk(bodyOf(checker, func).body, (node) => {
    if (found || node.kind !== 'call' || !node.callee.selfType || !sameType(node.callee.selfType, implementer)) return;
    const inner = new Map([...node.callee.bound].map(([param, type]) => [param, substitute(type, member.bound)]));
    found = unimplementedCallee(checker, self, { ...node.callee, bound: inner }, seen);
  });
  return found;
}

export function checkStaticCalls(checker: Checker, { references, file }: Code): void {
  for (const node of references) {
    if (node.kind !== 'call') continue;
    const { symbol, selfType } = node.callee;
    if (!isStatic(symbol) || formOf(symbol.owner) !== 'interface' || !selfType || !hasForm(selfType, 'interface'))
      continue;
    const lacking = unimplementedCallee(checker, selfType, node.callee, new Set());
    if (lacking)
      report(file, node.span, problems.reachesAbstractStatic(symbol.name, showType(selfType), asInherited(lacking)));
  }
}
