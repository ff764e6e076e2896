// What reflection can describe. At run time each is known by a number, its place in the registry.
import { memoized, type Package } from '../../model/program.ts';
import type { EnumCase, FunctionSymbol, MemberSymbol } from '../../model/symbols.ts';
import { keysOf, withoutThis, type Substitution, type Type } from '../../model/types.ts';

export type MemberRole =
  | 'constructor'
  | 'case'
  | `${'instance' | 'static' | 'global'} ${'function' | 'variable'}`
  | `${'instance' | 'static'} property`;

/** A member as one type has it, or a declaration at the top level. */
export interface MemberEntity {
  kind: 'member';
  role: MemberRole;
  symbol: MemberSymbol | EnumCase;
  /** The values of its owner's type parameters, and of its own if `typeArgs` gives them. */
  bound: Substitution;
  selfType?: Type;
  /** In an instance of a generic function. */
  typeArgs?: Type[];
}

export type Entity =
  | MemberEntity
  | { kind: 'type'; type: Type }
  | { kind: 'package'; package: Package }
  | { kind: 'parameter'; of: MemberEntity; symbol: FunctionSymbol; index: number };

export function keyOf(entity: Entity): string {
  switch (entity.kind) {
    case 'type':
      return entity.type.key;
    case 'package':
      return `package ${entity.package.name}`;
    case 'member': {
      const { symbol, selfType, bound } = entity;
      return `member ${symbol.id} ${selfType?.key} ${keysOf([...bound.values()])}`;
    }
    case 'parameter':
      return `${keyOf(entity.of)} parameter ${entity.index}`;
  }
}

export const typeEntity = (type: Type): Entity => ({ kind: 'type', type: withoutThis(type) });

export class Registry {
  /** All that have a number. Of these a program can learn the name, and the other facts that take no code. */
  readonly described: Entity[] = [];
  /** Those whose members are listed, or whose code is linked. */
  readonly opened: Entity[] = [];
  private readonly ids = new Map<string, number>();

  idOf(entity: Entity): number {
    return memoized(this.ids, keyOf(entity), () => this.described.push(entity) - 1);
  }

  has(entity: Entity): boolean {
    return this.ids.has(keyOf(entity));
  }

  idOfType(type: Type): number {
    return this.idOf(typeEntity(type));
  }
}
