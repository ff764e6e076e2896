// Chooses the types to erase, from what the program's own code does with them.
import type { Checker } from '../../check/context.ts';
import { codeIn } from '../../check/flow/code.ts';
import type { Expr, FunctionRef, Pattern } from '../../ir/nodes.ts';
import { subpatternsOf } from '../../ir/traverse.ts';
import { isCStruct } from '../../model/c-types.ts';
import { declarationsAmong, type Program } from '../../model/program.ts';
import { annotationOf, isChangeableStruct, type AnySymbol, type TypeSymbol } from '../../model/symbols.ts';
import { componentsOf, type Type } from '../../model/types.ts';
import { boundsOf, declaredSupertypes, ownerType } from '../../resolve/signatures.ts';
import { supertypesOf } from '../../resolve/subtyping.ts';
import { isSelfParam } from './erasure.ts';

/** Generic code copies a struct that can change, and lays out one of C, so it must know those. */
function isOnlyMoved(symbol: AnySymbol): symbol is TypeSymbol {
  if (symbol.kind !== 'type' || symbol.typeParams.length > 0 || isCStruct(ownerType(symbol))) return false;
  return !isChangeableStruct(symbol);
}

const testsType = (pattern: Pattern): boolean => pattern.kind === 'type' || subpatternsOf(pattern).some(testsType);

const conformsConditionally = (symbol: AnySymbol): boolean =>
  symbol.kind === 'extension' && symbol.node.supertypes.length > 0 && symbol.node.constraints.length > 0;

/** What goes to C or to JavaScript is converted by its full type. */
const isForeign = (symbol: AnySymbol): boolean => symbol.modifiers.has('foreign') || !!annotationOf(symbol.node, 'C');

class Survey {
  /** Those that are a type argument somewhere, and those that must be kept. */
  readonly used = new Set<TypeSymbol>();
  readonly kept = new Set<TypeSymbol>();

  constructor(private readonly candidates: Set<TypeSymbol>) {}

  /** The candidates and the type parameters in the types, by their keys. */
  private leavesOf(types: Iterable<Type>, leaves = new Map<string, Type>()): Map<string, Type> {
    for (const type of types) {
      if (type.kind === 'param' || (type.kind === 'named' && this.candidates.has(type.symbol)))
        leaves.set(type.key, type);
      else if (type.kind !== 'primitive') this.leavesOf(componentsOf(type), leaves);
    }
    return leaves;
  }

  private addAll(leaves: Map<string, Type>, to: Set<TypeSymbol>): void {
    for (const leaf of leaves.values()) if (leaf.kind === 'named') to.add(leaf.symbol);
  }

  private keep(types: Type[]): void {
    if (types.length > 0) this.addAll(this.leavesOf(types), this.kept);
  }

  /** In one instance a stand-in must mean one type, or members that differ only in those types would be confused. */
  private useTogether(types: Type[]): void {
    const leaves = this.leavesOf(types);
    this.addAll(leaves, leaves.size > 1 ? this.kept : this.used);
  }

  private call({ bound, selfType }: FunctionRef): void {
    const types = selfType ? [...componentsOf(selfType)] : [];
    for (const [param, type] of bound) {
      if (isSelfParam(param)) continue;
      types.push(type);
      if (boundsOf(param).length > 0) this.keep([type]);
    }
    if (types.length > 0) this.useTogether(types);
  }

  private conversion(from: Type, to: Type): void {
    const parts = componentsOf(from);
    const isLost = from.kind !== 'named' || this.leavesOf(componentsOf(to)).size === 0;
    if (isLost) this.keep([...parts, ...componentsOf(to)]);
    else this.useTogether(parts);
  }

  private pattern(pattern: Pattern, subject: Type): void {
    if (!testsType(pattern)) return;
    this.keep(componentsOf(subject));
    const keepTargets = (part: Pattern): void => {
      if (part.kind === 'type') this.keep(componentsOf(part.target));
      subpatternsOf(part).forEach(keepTargets);
    };
    keepTargets(pattern);
  }

  readonly expression = (expr: Expr): void => {
    switch (expr.kind) {
      case 'call':
      case 'construct':
      case 'delegate':
        return this.call(expr.callee);
      case 'upcast':
        return this.conversion(expr.operand.type, expr.type);
      case 'matches':
        return this.pattern(expr.pattern, expr.subject.type);
      case 'match':
        return expr.arms.forEach(({ pattern }) => this.pattern(pattern, expr.subject.type));
    }
  };

  /** The relations between types are never erased. */
  declaration(symbol: AnySymbol): void {
    if (symbol.kind === 'type' || symbol.kind === 'extension')
      for (const type of [ownerType(symbol), ...declaredSupertypes(symbol)]) this.keep(componentsOf(type));
    if ('typeParams' in symbol && symbol.typeParams.length > 0)
      this.keep(symbol.typeParams.flatMap(boundsOf).flatMap(componentsOf));
  }
}

/** Nothing, unless there are at least `fewest`: it takes two types to share an instance. */
export function erasableTypes(checker: Checker, fewest: number): Set<TypeSymbol> {
  const files = checker.program.ordered.flatMap((each) => (each.isBundled ? [] : each.files));
  const symbols = declarationsAmong(files);
  const candidates = new Set(symbols.filter(isOnlyMoved));
  if (candidates.size < fewest || symbols.some(isForeign)) return new Set();
  // Such an extension may choose another default implementation for some type arguments.
  if (symbols.some(conformsConditionally)) return new Set();
  const survey = new Survey(candidates);
  for (const symbol of symbols) survey.declaration(symbol);
  for (const { references, conversions } of codeIn(checker, files)) {
    references.forEach(survey.expression);
    conversions.forEach(survey.expression);
  }
  const erasable = [...survey.used].filter((symbol) => !survey.kept.has(symbol));
  return new Set(erasable.length < fewest ? [] : erasable);
}

/** Whether some generic type has the interface only for some type arguments. */
export function isConditionalInterface(program: Program, symbol: TypeSymbol): boolean {
  return [...program.extensions.values()]
    .flat()
    .filter(conformsConditionally)
    .flatMap(declaredSupertypes)
    .some((parent) => supertypesOf(program, parent).some((each) => each.symbol === symbol));
}
