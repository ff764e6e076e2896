// Lets `ArrayList<A>` and `ArrayList<B>` be one instance from the start, which saves about a third of the time to compile a
// large program. Where one of the program's types is a part of another type, or a type argument, it is replaced by a
// stand-in that has no members and no supertypes: both lists are `ArrayList<%class>`.
//
// Code that only moves such values about cannot tell. If some code could, as `list is ArrayList<A>` does (see noticing.ts),
// `ErasureNoticed` is thrown, and the program is linked again without stand-ins.
import { memoized, type Program } from '../../model/program.ts';
import type { TypeParam, TypeSymbol } from '../../model/symbols.ts';
import {
  componentsOf,
  functionType,
  hasParams,
  isReference,
  keyedType,
  namedType,
  substitute,
  tupleType,
  varrayType,
  type Substitution,
  type Type,
} from '../../model/types.ts';

export class ErasureNoticed extends Error {}

const MARK = '%';

export const isStandIn = (type: Type): boolean => type.key.startsWith(MARK);
export const hasStandIn = (type: Type): boolean => type.key.includes(MARK);

export const isSelfParam = (param: TypeParam): boolean =>
  param.declaredBy?.kind === 'type' && param.declaredBy.self === param;

function standIn({ core }: Program, form: 'class' | 'enum'): Type {
  return keyedType(MARK + form, { ...core.Object, form }, []);
}

export class Erasure {
  private readonly reference: Type;
  private readonly value: Type;
  private readonly memo = new Map<string, Type>();

  constructor(
    program: Program,
    readonly erased: ReadonlySet<TypeSymbol>,
  ) {
    this.reference = standIn(program, 'class');
    this.value = standIn(program, 'enum');
  }

  /** The type as a part of another. */
  whole(type: Type): Type {
    if (type.kind !== 'named' || !this.erased.has(type.symbol)) return this.parts(type);
    return isReference(type) ? this.reference : this.value;
  }

  /** The type of a value, which keeps its own members. */
  parts(type: Type): Type {
    if (this.erased.size === 0 || type.kind === 'primitive' || (type.kind === 'named' && type.args.length === 0))
      return type;
    return memoized(this.memo, type.key, () => {
      const parts = componentsOf(type).map((part) => this.whole(part));
      if (type.kind === 'named') return namedType(type.symbol, parts);
      if (type.kind === 'function') return functionType(parts.slice(0, -1), parts.at(-1)!);
      if (type.kind === 'varray') return varrayType(parts[0], type.size);
      return type.kind === 'tuple' ? tupleType(parts) : type;
    });
  }

  /** What the type of a value in generic code is in one instance. */
  typeIn(type: Type, bound: Substitution): Type {
    const erased = this.parts(type);
    if (!hasParams(type)) return erased;
    const concrete = substitute(erased, bound);
    // The `This` of an interface may stand for an erased type, and must then not become a part of another.
    if (this.parts(concrete).key !== concrete.key) throw new ErasureNoticed();
    return concrete;
  }

  /** Likewise, for the value of a callee's type parameter. */
  argumentIn(param: TypeParam, type: Type, bound: Substitution): Type {
    const concrete = this.typeIn(type, bound);
    if (isSelfParam(param)) return concrete;
    const erased = this.whole(concrete);
    if (hasParams(type) && erased.key !== concrete.key) throw new ErasureNoticed();
    return erased;
  }
}
