// Local inference of the type arguments of one call.
import type { Program } from '../../model/program.ts';
import type { TypeParam } from '../../model/symbols.ts';
import { isNumeric } from '../../model/numbers.ts';
import {
  argumentOf,
  componentsOf,
  functionType,
  hasHole,
  hasInvalid,
  hasParams,
  HOLE,
  isNothing,
  mentions,
  namedType,
  paramType,
  sameShape,
  sameType,
  substitute,
  tupleType,
  varrayType,
  withoutThis,
  type NamedType,
  type Substitution,
  type Type,
} from '../../model/types.ts';
import { boundsOf } from '../../resolve/signatures.ts';
import { instancesOf, isSubtype, joinTypes, meetTypes } from '../../resolve/subtyping.ts';
import { isConvertible, optionDepth, withoutOptions } from '../coercion.ts';

interface Limits {
  exact: Type[];
  lower: Type[];
  upper: Type[];
}

/**
 * Infers type arguments. Each unknown collects the types that it must equal, be above or be below: `Array<Int64>` passed
 * for `Collection<T>` makes T equal to Int64, and two classes passed for `T` put it above both. The solver only proposes;
 * the caller checks the arguments against its answer.
 */
export class Solver {
  private readonly limits = new Map<TypeParam, Limits>();
  private obligations: [Type, Type][] = [];
  /** An argument that implements a generic interface in several ways, and the instance that is asked of it. */
  private readonly choices: [NamedType[], Type][] = [];

  constructor(private readonly program: Program) {}

  /** New unknowns in place of `params`, which a recursive call also sees as ordinary types. */
  unknownsFor(params: TypeParam[], outer: Substitution): Map<TypeParam, Type> {
    const bound = new Map(outer);
    const fresh = params.map((param) => {
      const unknown: TypeParam = { id: ++this.program.lastId, name: param.name, span: param.span };
      this.limits.set(unknown, { exact: [], lower: [], upper: [] });
      bound.set(param, paramType(unknown));
      return unknown;
    });
    fresh.forEach((unknown, i) => {
      unknown.bounds = boundsOf(params[i]).map((each) => substitute(each, bound));
      for (const each of unknown.bounds) this.obligations.push([paramType(unknown), each]);
    });
    return bound;
  }

  /** The type with a new unknown in each hole. */
  unknownsForHoles(type: Type): Type {
    if (!hasHole(type)) return type;
    const each = (parts: Type[]): Type[] => parts.map((part) => this.unknownsForHoles(part));
    if (type.kind === 'named') return namedType(type.symbol, each(type.args));
    if (type.kind === 'tuple') return tupleType(each(type.elements));
    if (type.kind === 'function') return functionType(each(type.params), this.unknownsForHoles(type.result));
    if (type.kind === 'varray') return varrayType(this.unknownsForHoles(type.element), type.size);
    const unknown: TypeParam = { id: ++this.program.lastId, name: '_', span: { start: 0, end: 0 }, bounds: [] };
    this.limits.set(unknown, { exact: [], lower: [], upper: [] });
    return paramType(unknown);
  }

  isOpen(type: Type): boolean {
    return hasParams(type) && mentions(type, (part) => part.kind === 'param' && this.limits.has(part.symbol));
  }

  private record(unknown: Type, side: keyof Limits, type: Type): boolean {
    const limits = unknown.kind === 'param' ? this.limits.get(unknown.symbol) : undefined;
    if (limits && !hasHole(type) && !this.isOpen(type)) limits[side].push(withoutThis(type));
    return limits !== undefined;
  }

  private equate(a: Type, b: Type): void {
    if (this.record(a, 'exact', b) || this.record(b, 'exact', a) || !sameShape(a, b)) return;
    const parts = componentsOf(b);
    componentsOf(a).forEach((part, i) => this.equate(part, parts[i]));
  }

  private mayEqual(a: Type, b: Type): boolean {
    const isFree = (type: Type): boolean =>
      type.kind === 'hole' || (type.kind === 'param' && this.limits.has(type.symbol));
    if (isFree(a) || isFree(b)) return true;
    const parts = componentsOf(b);
    return sameShape(a, b) && componentsOf(a).every((part, i) => this.mayEqual(part, parts[i]));
  }

  /** Notes that `sub` must be convertible to `sup`. */
  constrain(sub: Type, sup: Type): void {
    if (!this.isOpen(sub) && !this.isOpen(sup)) return;
    if (this.record(sup, 'lower', sub) || this.record(sub, 'upper', sup)) return;
    if (isNothing(sub)) return componentsOf(sup).forEach((part) => this.constrain(sub, part));
    const payload = argumentOf(sup, this.program.core.Option);
    if (payload && (optionDepth(this.program, sub) === 0 || !this.mayEqual(sub, sup)))
      return this.constrain(sub, payload);
    if (sup.kind === 'named') {
      const views = instancesOf(this.program, sub, sup.symbol).filter((view) =>
        this.mayEqual(view, this.partial(sup, false)),
      );
      if (views.length === 1) this.equate(views[0], sup);
      else if (views.length > 1) this.choices.push([views, sup]);
    } else if (sub.kind === 'function' && sup.kind === 'function' && sameShape(sub, sup)) {
      sub.params.forEach((param, i) => this.constrain(sup.params[i], param));
      this.constrain(sub.result, sup.result);
    } else if (sub.kind === 'tuple' && sup.kind === 'tuple' && sameShape(sub, sup)) {
      sub.elements.forEach((element, i) => this.constrain(element, sup.elements[i]));
    } else {
      this.equate(sub, sup);
    }
  }

  private proposal({ exact, lower, upper }: Limits): Type | undefined {
    if (exact.length > 0) return exact[0];
    const known = upper.length > 0 ? meetTypes(this.program, upper) : undefined;
    if (lower.length === 0 || (known && lower.every(isNothing))) return known;
    const fits = (candidate: Type): boolean => lower.every((type) => isConvertible(this.program, type, candidate));
    const least =
      lower.find((type) => !hasInvalid(type) && !isNothing(type) && fits(type)) ?? joinTypes(this.program, lower);
    return least && (!known || isConvertible(this.program, least, known)) ? least : known;
  }

  /**
   * The type with a hole for each unknown that is still free. An eager hint also uses answers that later arguments may
   * still widen.
   */
  partial(type: Type, eager: boolean): Type {
    const bound = new Map<TypeParam, Type>();
    for (const [unknown, limits] of this.limits) {
      const number = limits.upper.map((each) => withoutOptions(this.program, each)!).find(isNumeric);
      const settled = limits.lower.every(isNothing) && limits.lower.length > 0 ? undefined : this.proposal(limits);
      bound.set(unknown, limits.exact[0] ?? (eager ? settled : number) ?? HOLE);
    }
    return substitute(type, bound);
  }

  /** A bound such as `C <: Collection<T>` tells T once C is known, and T's own bound may tell a third. */
  applyBounds(): void {
    for (let progress = true; progress;) {
      const before = this.obligations.length;
      this.obligations = this.obligations.filter(([unknown, required]) => {
        const value = this.partial(unknown, true);
        if (!sameType(value, HOLE)) this.constrain(value, required);
        return sameType(value, HOLE);
      });
      progress = this.obligations.length < before;
    }
  }

  /** A value for every unknown, or the first that has none. */
  solve(): Substitution | TypeParam {
    this.applyBounds();
    // Where nothing else decides, the most specific instance does.
    for (const [views, sup] of this.choices) {
      const left = views.filter((view) => this.mayEqual(view, this.partial(sup, true)));
      const least = left.find(({ args }) =>
        left.every((other) => args.every((arg, i) => isSubtype(this.program, arg, other.args[i]))),
      );
      if (least) this.equate(least, sup);
    }
    const solution = new Map<TypeParam, Type>();
    for (const [unknown, limits] of this.limits) {
      const value = this.proposal(limits) ?? this.soleBound(unknown);
      if (!value) return unknown;
      solution.set(unknown, value);
    }
    return solution;
  }

  /** An unknown that the arguments do not settle can still be what its constraint names. */
  soleBound(unknown: TypeParam): Type | undefined {
    const bounds = boundsOf(unknown);
    return bounds.length === 1 && !this.isOpen(bounds[0]) ? bounds[0] : undefined;
  }
}
