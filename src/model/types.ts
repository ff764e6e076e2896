import type { TypeParam, TypeSymbol } from './symbols.ts';

/** Two types are the same exactly when their keys are. */
export type Type = { key: string } & (
  | { kind: 'primitive'; name: string }
  /** `isThis` marks the `This` of a class, which a call narrows to its receiver's type. */
  | { kind: 'named'; symbol: TypeSymbol; args: Type[]; isThis?: boolean }
  | { kind: 'tuple'; elements: Type[] }
  | { kind: 'function'; params: Type[]; result: Type }
  | { kind: 'varray'; element: Type; size: number }
  | { kind: 'param'; symbol: TypeParam }
  /** The part of an expected type that is not known yet. */
  | { kind: 'hole' }
  /** The type of whatever has an error. It fits everywhere, so one mistake gives one message. */
  | { kind: 'invalid'; onConstraint?: (constraint: Type) => void; known?: Type }
);

export type TypeOf<Kind extends Type['kind']> = Type & { kind: Kind };
export type NamedType = TypeOf<'named'>;
export type Substitution = ReadonlyMap<TypeParam, Type>;

export function keysOf(types: Type[]): string {
  let keys = '';
  for (let i = 0; i < types.length; i++) keys += i === 0 ? types[i].key : `,${types[i].key}`;
  return keys;
}

/** Every type has every field, so that the engine sees one layout wherever the compiler reads one. */
function newType<Kind extends Type['kind']>(kind: Kind, key: string): TypeOf<Kind> {
  const none = undefined;
  // prettier-ignore
  return {
    kind, key, name: none, symbol: none, args: none, isThis: none, elements: none, params: none, result: none, element: none, size: none,
  } as unknown as TypeOf<Kind>;
}

const primitives = new Map<string, Type>();

export function primitive(name: string): Type {
  if (!primitives.has(name)) primitives.set(name, Object.assign(newType('primitive', name), { name }));
  return primitives.get(name)!;
}

export function paramType(symbol: TypeParam): Type {
  const type = newType('param', `'${symbol.id}`);
  type.symbol = symbol;
  return type;
}

export function tupleType(elements: Type[]): Type {
  const type = newType('tuple', `(${keysOf(elements)})`);
  type.elements = elements;
  return type;
}

export function namedType(symbol: TypeSymbol, args: Type[] = []): NamedType {
  if (args.length > 0) return keyedType(`#${symbol.id}<${keysOf(args)}>`, symbol, args);
  return (symbol.plainType ??= keyedType(`#${symbol.id}`, symbol, args));
}

export function keyedType(key: string, symbol: TypeSymbol, args: Type[]): NamedType {
  const type = newType('named', key);
  type.symbol = symbol;
  type.args = args;
  return type;
}

export function asThis({ key, symbol, args }: NamedType): Type {
  const type = keyedType(key, symbol, args);
  type.isThis = true;
  return type;
}

export function functionType(params: Type[], result: Type): TypeOf<'function'> {
  const type = newType('function', `{${keysOf(params)}:${result.key}}`);
  type.params = params;
  type.result = result;
  return type;
}

export function varrayType(element: Type, size: number): Type {
  return Object.assign(newType('varray', `[${element.key};${size}]`), { element, size });
}

export const UNIT = primitive('Unit');
export const NOTHING = primitive('Nothing');
export const BOOL = primitive('Bool');
export const RUNE = primitive('Rune');
export const UINT8 = primitive('UInt8');
export const INT64 = primitive('Int64');
export const UINT64 = primitive('UInt64');
export const FLOAT64 = primitive('Float64');
export const HOLE: Type = newType('hole', '?');
export const INVALID: Type = newType('invalid', '!');

export const sameType = (a: Type, b: Type): boolean => a.key === b.key;
export const sameTypes = (a: Type[], b: Type[]): boolean =>
  a.length === b.length && a.every((t, i) => sameType(t, b[i]));
export const isUnit = (type: Type): boolean => type.key === 'Unit';
export const isNothing = (type: Type): boolean => type.key === 'Nothing';
export const hasHole = (type: Type): boolean => type.kind !== 'primitive' && type.key.includes('?');
export const hasInvalid = (type: Type): boolean => type.kind !== 'primitive' && type.key.includes('!');
export const hasParams = (type: Type): boolean => type.kind !== 'primitive' && type.key.includes("'");

/** Stands for a type that is to be learnt from its uses, each of which calls `noteConstraint`. */
export const probeType = (onConstraint: (constraint: Type) => void): Type => ({
  kind: 'invalid',
  key: INVALID.key,
  onConstraint,
});

export const isProbe = (type: Type): boolean => type.kind === 'invalid' && type.onConstraint !== undefined;

/** The type of a value that could not be inferred in full. `known` has a hole for each part that is missing. */
export const incompleteType = (known: Type): Type => ({ kind: 'invalid', key: INVALID.key, known });

export function noteConstraint(type: Type, constraint: Type): void {
  if (type.kind === 'invalid' && !hasInvalid(constraint) && !hasHole(constraint)) type.onConstraint?.(constraint);
}

/** The type argument of `whole`, were that an instance of `symbol`: what is asked of it tells what `whole` is. */
export function argumentProbe(whole: Type, symbol: TypeSymbol): Type {
  return probeType((constraint) => noteConstraint(whole, namedType(symbol, [constraint])));
}

export function hasForm(type: Type, form: TypeSymbol['form']): boolean {
  return type.kind === 'named' && type.symbol.form === form;
}

export function isReference(type: Type): boolean {
  return hasForm(type, 'class') || hasForm(type, 'interface');
}

/** The first type argument, if `type` is an instance of `symbol`. */
export function argumentOf(type: Type | undefined, symbol: TypeSymbol): Type | undefined {
  return type?.kind === 'named' && type.symbol === symbol ? type.args[0] : undefined;
}

export function withoutThis(type: Type): Type {
  return type.kind === 'named' && type.isThis ? namedType(type.symbol, type.args) : type;
}

export function componentsOf(type: Type): Type[] {
  switch (type.kind) {
    case 'named':
      return type.args;
    case 'tuple':
      return type.elements;
    case 'function':
      return [...type.params, type.result];
    case 'varray':
      return [type.element];
    case 'primitive':
    case 'param':
    case 'hole':
    case 'invalid':
      return [];
  }
}

/** Whether the two differ at most in their components. */
export function sameShape(a: Type, b: Type): boolean {
  if (a.kind === 'named') return b.kind === 'named' && a.symbol === b.symbol;
  if (a.kind === 'varray') return b.kind === 'varray' && a.size === b.size;
  if (a.kind !== 'tuple' && a.kind !== 'function') return sameType(a, b);
  return a.kind === b.kind && componentsOf(a).length === componentsOf(b).length;
}

export function mentions(type: Type, test: (part: Type) => boolean): boolean {
  return test(type) || componentsOf(type).some((part) => mentions(part, test));
}

export function bindParams(params: TypeParam[], args: Type[], outer?: Substitution): Map<TypeParam, Type> {
  const bound = outer ? new Map(outer) : new Map<TypeParam, Type>();
  for (let i = 0; i < params.length; i++) bound.set(params[i], args[i] ?? INVALID);
  return bound;
}

/** For a declaration that has no type parameters, or whose own stay as they are. */
export const NO_BINDINGS: Substitution = new Map();

/** The values of the type parameters of the type's declaration. */
export function bindingsIn({ symbol, args }: NamedType): Substitution {
  return args.length > 0 ? bindParams(symbol.typeParams, args) : NO_BINDINGS;
}

export const substituteAll = (types: Type[], bound: Substitution): Type[] =>
  bound.size > 0 ? types.map((type) => substitute(type, bound)) : types;

export function substitute(type: Type, bound: Substitution): Type {
  if (bound.size === 0 || !hasParams(type)) return type;
  switch (type.kind) {
    case 'param':
      return bound.get(type.symbol) ?? type;
    case 'named':
      return namedType(type.symbol, substituteAll(type.args, bound));
    case 'tuple':
      return tupleType(substituteAll(type.elements, bound));
    case 'function':
      return functionType(substituteAll(type.params, bound), substitute(type.result, bound));
    case 'varray':
      return varrayType(substitute(type.element, bound), type.size);
    case 'primitive':
    case 'hole':
    case 'invalid':
      return type;
  }
}

/** Finds the values of `params` that make `pattern` equal to `type`. */
export function matchType(pattern: Type, type: Type, params: TypeParam[]): Substitution | undefined {
  const bound = new Map<TypeParam, Type>();
  const matches = (part: Type, actual: Type): boolean => {
    if (part.kind === 'param' && params.includes(part.symbol)) {
      if (!bound.has(part.symbol)) bound.set(part.symbol, actual);
      return sameType(bound.get(part.symbol)!, actual);
    }
    const actualParts = componentsOf(actual);
    return sameShape(part, actual) && componentsOf(part).every((inner, i) => matches(inner, actualParts[i]));
  };
  return matches(pattern, type) ? bound : undefined;
}

/** The type as a program would write it. */
export function showType(type: Type): string {
  const list = (types: Type[]): string => types.map(showType).join(', ');
  switch (type.kind) {
    case 'primitive':
      return type.name;
    case 'named':
      return type.args.length > 0 ? `${type.symbol.name}<${list(type.args)}>` : type.symbol.name;
    case 'tuple':
      return `(${list(type.elements)})`;
    case 'function':
      return `(${list(type.params)}) -> ${showType(type.result)}`;
    case 'varray':
      return `VArray<${showType(type.element)}, $${type.size}>`;
    case 'param':
      return type.symbol.name;
    case 'hole':
    case 'invalid':
      return '_';
  }
}
