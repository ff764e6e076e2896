// The members of a type declaration, against those that it inherits.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Problem } from '../../diagnostics/diagnostic.ts';
import { nearestSpelling } from '../../diagnostics/spelling.ts';
import type { Member, Program } from '../../model/program.ts';
import { isAbstract, isOverridable, isStatic, type TypeSymbol } from '../../model/symbols.ts';
import { hasInvalid } from '../../model/types.ts';
import { memberNames, sameSignature } from '../../resolve/members.ts';
import { declaredSupertypes, ownerType, parametersOf } from '../../resolve/signatures.ts';
import type { Checker } from '../context.ts';
import { deprecationOf } from '../../syntax/deprecation.ts';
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
  const dropsBody = isAbstract(own.symbol) && !isAbstract(symbol);
  return dropsBody ? problems.abstractOverride(asInherited(parent)) : undefined;
}

/** A setter can be deprecated apart from its property. */
function deprecationFor({ symbol }: Member): ReturnType<typeof deprecationOf> {
  const setter = symbol.kind === 'property' && symbol.node.accessors?.find(({ name }) => name.text === 'set');
  return deprecationOf(symbol.node) ?? (setter ? deprecationOf(setter) : undefined);
}

function deprecationProblem(own: Member, parent: Member): Problem | undefined {
  const inherited = deprecationFor(parent);
  if (!inherited || deprecationFor(own)) return undefined;
  return (inherited.strict ? problems.overridesStrictlyDeprecated : problems.overridesDeprecated)(asInherited(parent));
}

export function overridingProblem(
  checker: Checker,
  owner: TypeSymbol,
  own: Member,
  { provided, promised }: Heritage,
): Problem | undefined {
  const inherited = [...provided, ...promised];
  if (own.symbol.modifiers.has('redef') && !isStatic(own.symbol)) return problems.instanceRedef(own.symbol.name);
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
