// All that crosses between the program and JavaScript, as the linker leaves it.
import type { FunctionBody } from '../../ir/nodes.ts';
import type { FileScope, Package } from '../../model/program.ts';
import type { AnySymbol, FunctionSymbol, TopLevelSymbol } from '../../model/symbols.ts';
import type { NamedType, Type } from '../../model/types.ts';
import type { Shape, Use } from '../linked.ts';

/** A small function that the linker writes so that JavaScript can reach something: a call, a read or an assignment. */
export interface Bridge {
  func: FunctionBody;
  file: FileScope;
}

export interface BorderParameter {
  name: string;
  type: Type;
  /** An `optional` parameter is a named one with a default. */
  mode?: 'named' | 'optional';
}

export interface Overload {
  symbol: AnySymbol;
  params: BorderParameter[];
  result: Type;
  bridge: Bridge;
}

export type BorderMember = { name: string; isStatic: boolean } & (
  | { kind: 'method'; overloads: Overload[] }
  | { kind: 'accessor'; symbol: AnySymbol; type: Type; get: Bridge; set?: Bridge }
);

interface Described {
  type: NamedType;
  /** Of its members and payloads. */
  uses: Set<Use>;
}

export interface BorderObject extends Described {
  kind: 'object';
  /** For a class. */
  shape?: Shape;
  parent?: BorderObject;
  subtypes: { object: BorderObject; box?: Bridge }[];
  constructors: Overload[];
  /** The constructor whose parameters are all the fields of a struct. */
  fromFields?: Overload;
  members: BorderMember[];
}

export interface BorderEnum extends Described {
  kind: 'enum';
}

export interface BorderDynamic extends Described {
  kind: 'dynamic';
  wrap: Bridge;
  unwrap: Bridge;
}

export type BorderType = BorderObject | BorderEnum | BorderDynamic;

export type Export = { name: string; symbol: TopLevelSymbol } & (
  | { kind: 'function'; overloads: Overload[] }
  | { kind: 'constant'; type: Type; get: Bridge }
  | { kind: 'object'; object: BorderObject }
  /** An instance member takes the enum's value as its first parameter. */
  | { kind: 'enum'; type: NamedType; members: BorderMember[] }
  | { kind: 'alias'; type: Type }
);

export interface PackageExports {
  package: Package;
  exports: Export[];
  uses: Set<Use>;
}

/** A `foreign func` that is a JavaScript function. */
export interface Import {
  /** Missing for a global. */
  module?: string;
  path: string[];
  params: BorderParameter[];
  result: Type;
}

export interface Border {
  /** What 64-bit integers are to JavaScript. */
  int64: 'number' | 'bigint';
  types: Map<string, BorderType>;
  packages: PackageExports[];
  bridges: Bridge[];
  imports: Map<FunctionSymbol, Import>;
  /** Whether control passes between the two languages at all. */
  isUsed: boolean;
}
