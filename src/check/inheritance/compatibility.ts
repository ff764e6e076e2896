// Whether one member can stand in for another of the same signature.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Problem } from '../../diagnostics/diagnostic.ts';
import type { Member, Program } from '../../model/program.ts';
import { isStatic, type FunctionSymbol, type MemberSymbol } from '../../model/symbols.ts';
import {
  hasForm,
  hasInvalid,
  INVALID,
  sameType,
  showType,
  substitute,
  type Substitution,
  type Type,
} from '../../model/types.ts';
import { alignedWith } from '../../resolve/members.ts';
import { boundsOf, parametersOf } from '../../resolve/signatures.ts';
import { isSubtype, isUnboxedSubtype } from '../../resolve/subtyping.ts';
import { accessRank } from '../../resolve/top-level.ts';
import { resultTypeOf } from '../bodies.ts';
import type { Checker } from '../context.ts';
import { variableType } from '../variables.ts';
import { asInherited, showKind } from './describe.ts';

const isThis = (type: Type): boolean => type.kind === 'named' && type.isThis === true;

export const sameKind = (a: MemberSymbol, b: MemberSymbol): boolean => a.kind === b.kind && isStatic(a) === isStatic(b);

/** Members of different kinds cannot share a name, whatever their signatures. */
export function clashProblem({ symbol }: Member, others: Member[]): Problem | undefined {
  const other = others.find((each) => !sameKind(symbol, each.symbol));
  return other && problems.memberClash(showKind(symbol), showKind(other.symbol), asInherited(other));
}

/** What reading or calling the member gives, over the type parameters of `like`. */
export function valueTypeOf(checker: Checker, { symbol, bound }: Member, like: MemberSymbol = symbol): Type {
  if (symbol.kind === 'variable') return substitute(variableType(checker, symbol), bound);
  const func = symbol.kind === 'property' ? symbol.getter : symbol;
  const result = resultTypeOf(checker, func) ?? INVALID;
  return substitute(result, like.kind === 'function' ? alignedWith(like, func, bound) : bound);
}

/** A caller takes the result as it is, so it cannot be something that needs a box, as a type parameter might. */
export function resultFits(program: Program, actual: Type, expected: Type): boolean {
  return !(actual.kind === 'param' && hasForm(expected, 'interface')) && isUnboxedSubtype(program, actual, expected);
}

function resultProblem(checker: Checker, child: Member, parent: Member): Problem | undefined {
  const actual = valueTypeOf(checker, child);
  const expected = valueTypeOf(checker, parent, child.symbol);
  if (hasInvalid(actual) || hasInvalid(expected)) return undefined;
  if (child.symbol.kind === 'property') {
    if (sameType(actual, expected)) return undefined;
    return problems.overrideProperty(showType(actual), showType(expected), asInherited(parent));
  }
  const returnsThis = ({ symbol }: Member): boolean =>
    symbol.kind === 'function' && isThis(resultTypeOf(checker, symbol) ?? INVALID);
  if (returnsThis(parent) && !returnsThis(child))
    return problems.overrideResult(showType(actual), 'This', false, asInherited(parent));
  if (resultFits(checker.program, actual, expected)) return undefined;
  const needsBox = isSubtype(checker.program, actual, expected);
  return problems.overrideResult(showType(actual), showType(expected), needsBox, asInherited(parent));
}

function parameterProblem(child: FunctionSymbol, base: FunctionSymbol, parent: Member): Problem | undefined {
  const expectedParams = parametersOf(base);
  for (const [i, actual] of parametersOf(child).entries()) {
    const expected = expectedParams[i];
    if (actual.named === expected.named && (!actual.named || actual.name === expected.name)) continue;
    const [written, wanted] = [actual, expected].map(({ name, named }) => (named ? `${name}!` : name));
    return problems.overrideParameter(written, wanted, asInherited(parent));
  }
  return undefined;
}

function constraintProblem(
  program: Program,
  child: FunctionSymbol,
  childBound: Substitution,
  base: FunctionSymbol,
  parent: Member,
): Problem | undefined {
  const aligned = alignedWith(child, base, parent.bound);
  for (const [i, param] of child.typeParams.entries()) {
    const granted = boundsOf(base.typeParams[i]).map((type) => substitute(type, aligned));
    for (const required of boundsOf(param).map((type) => substitute(type, childBound))) {
      const isTrivial = hasInvalid(required) || (required.kind === 'named' && required.symbol === program.core.Any);
      if (isTrivial || granted.some((type) => isSubtype(program, type, required))) continue;
      return problems.overrideConstraint(param.name, showType(required), asInherited(parent));
    }
  }
  return undefined;
}

function modifierProblem({ symbol }: Member, parent: Member, self: Type): Problem | undefined {
  const isMut = parent.symbol.modifiers.has('mut');
  const mutMatters = symbol.kind === 'property' || hasForm(self, 'struct') || hasForm(self, 'interface');
  if (mutMatters && symbol.modifiers.has('mut') !== isMut)
    return problems.overrideModifier('mut', isMut, asInherited(parent));
  if (parent.symbol.modifiers.has('const') && !symbol.modifiers.has('const'))
    return problems.overrideModifier('const', true, asInherited(parent));
  return undefined;
}

/** Why `child`, as a member of `self`, cannot override or implement `parent`. */
export function mismatchProblem(checker: Checker, self: Type, child: Member, parent: Member): Problem | undefined {
  const [own, base] = [child.symbol, parent.symbol];
  if (accessRank(own.access) < accessRank(base.access))
    return problems.narrowedAccess(own.access, base.access, asInherited(parent));
  const signatureProblem =
    own.kind === 'function' && base.kind === 'function'
      ? (parameterProblem(own, base, parent) ?? constraintProblem(checker.program, own, child.bound, base, parent))
      : undefined;
  return signatureProblem ?? modifierProblem(child, parent, self) ?? resultProblem(checker, child, parent);
}
