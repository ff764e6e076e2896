// The members of a type declaration, against those that it inherits.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Problem } from '../../diagnostics/diagnostic.ts';
import { nearestSpelling } from '../../diagnostics/spelling.ts';
import type { Member, Program } from '../../model/program.ts';
import { annotationOf, isAbstract, isOverridable, isStatic, type TypeSymbol } from '../../model/symbols.ts';
import { hasInvalid } from '../../model/types.ts';
import { isFromInterface, memberNames, sameSignature } from '../../resolve/members.ts';
import { declaredSupertypes, ownerType, parametersOf } from '../../resolve/signatures.ts';
import type { Checker } from '../context.ts';
import { clashProblem, mismatchProblem } from './compatibility.ts';
import { asInherited, showSignature } from './describe.ts';
import type { Heritage } from './heritage.ts';
import { listedSupertypes } from './supertypes.ts';

function needlessModifier(program: Program, owner: TypeSymbol, own: Member, inherited: Member[]): Problem | undefined {
  const { symbol } = own;
  const modifier = isStatic(symbol) ? 'redef' : 'override';
  if (symbol.kind === 'variable' || !symbol.modifiers.has(modifier)) return undefined;
  if (listedSupertypes(owner).length < owner.node.supertypes.length) return undefined;
  if (symbol.kind === 'function' && parametersOf(symbol).some(({ type }) => hasInvalid(type))) return undefined;
  const names = declaredSupertypes(owner).flatMap((type) => memberNames(program, type));
  const others = names.filter((name) => name !== symbol.name);
  const signatures = [...new Set(inherited.map(showSignature))];
  return problems.overridesNothing(modifier, symbol.name, signatures, nearestSpelling(symbol.name, others));
}

function permissionProblem(own: Member, parent: Member): Problem | undefined {
  const { symbol } = parent;
  if (symbol.kind === 'variable') return problems.hiddenVariable(asInherited(parent));
  if (parent.extension) return problems.extensionOverridden(asInherited(parent));
  if (!isStatic(symbol) && !isOverridable(symbol)) return problems.closedMember(asInherited(parent));
  const dropsBody = isAbstract(own.symbol) && !isAbstract(symbol) && isFromInterface(own) === isFromInterface(parent);
  return dropsBody ? problems.abstractOverride(asInherited(parent)) : undefined;
}

function deprecationProblem(own: Member, parent: Member): Problem | undefined {
  const annotation = annotationOf(parent.symbol.node, 'Deprecated');
  if (!annotation || annotationOf(own.symbol.node, 'Deprecated')) return undefined;
  const isStrict = annotation.args?.some(
    ({ label, value }) => label?.text === 'strict' && value.kind === 'bool' && value.value,
  );
  return (isStrict ? problems.overridesStrictlyDeprecated : problems.overridesDeprecated)(asInherited(parent));
}

export function overridingProblem(
  checker: Checker,
  owner: TypeSymbol,
  own: Member,
  { provided, promised }: Heritage,
): Problem | undefined {
  const inherited = [...provided, ...promised];
  const clash = clashProblem(own, inherited);
  if (clash) return clash;
  const overridden = inherited.filter((parent) => sameSignature(own, parent));
  if (overridden.length === 0) return needlessModifier(checker.program, owner, own, inherited);
  for (const parent of overridden) {
    const problem = permissionProblem(own, parent) ?? mismatchProblem(checker, ownerType(owner), own, parent);
    if (problem) return problem;
  }
  return deprecationProblem(own, overridden[0]);
}
