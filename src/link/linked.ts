// The whole program as the linker leaves it: only what is reached, with no type parameter left.
import type { Expr, FunctionBody, FunctionRef, Pattern } from '../ir/nodes.ts';
import type { FileScope, Program } from '../model/program.ts';
import type { FunctionSymbol, VariableSymbol } from '../model/symbols.ts';
import type { Type } from '../model/types.ts';
import type { Border, BorderType } from './border/border.ts';
import type { ForcedChoices } from './choices.ts';

/** A function for one choice of type arguments. */
export interface Instance {
  kind: 'instance';
  symbol: FunctionSymbol;
  /** The type that it is a member of. */
  selfType?: Type;
  func: FunctionBody;
  /** Where it is a JavaScript method or constructor; it is otherwise a function that takes its receiver first. */
  home?: { shape: Shape; slot: Slot };
  uses: Set<Use>;
}

/** A JavaScript class: that of a class or a struct, or the box that carries another value as an interface. */
export interface Shape {
  form: 'class' | 'struct' | 'box';
  type: Type;
  parent?: Shape;
  children: Shape[];
  fields: { symbol: VariableSymbol; type: Type }[];
  constructors: Instance[];
  methods: Instance[];
  isInstantiated: boolean;
  /** Tested with `instanceof`, so no other type may share its class. */
  isTested: boolean;
}

/** An entry of a vtable, which in JavaScript is a name in classes: a method with those that override it, a member of an interface, or a type's marker. */
export interface Slot {
  kind: 'slot';
  name: string;
  /** The member that calls of it name. */
  origin?: FunctionSymbol;
  /** The class that introduces it. Others are spread over whichever shapes implement them. */
  root?: Shape;
  isMarker: boolean;
  entries: Map<Shape, SlotEntry>;
  uses: Set<Use>;
}

/** What a shape does for a slot that none of its own methods fills. */
export type SlotEntry =
  | { kind: 'marker' }
  /** `to` is set if the body just calls that method, which it need not if the two get one name. */
  | { kind: 'forward'; func: FunctionBody; file: FileScope; to?: Slot };

export type CallTarget =
  { kind: 'direct'; instance: Instance } | { kind: 'method'; slot: Slot } | { kind: 'super'; slot: Slot };

export type TypeTest =
  | { kind: 'always' }
  | { kind: 'never' }
  | { kind: 'instanceOf'; shape: Shape }
  | { kind: 'marker'; slot: Slot }
  | { kind: 'function'; marker: string }
  | { kind: 'elements'; tests: TypeTest[] };

/** The code of a variable declaration, or of a static initialiser. */
export interface Initializer {
  kind: 'initializer';
  symbol: VariableSymbol | FunctionSymbol;
  code: Expr;
  uses: Set<Use>;
}

export type Use = Instance | Slot | Initializer | BorderType;

export type CoreFunction = 'exceptionFromFault' | 'reportUncaught' | 'messageOfThrown' | 'traceOfThrown';

/** A function that `waits` may block; one that `polls` only passes its turn in a loop. */
export type WaitLevel = 'waits' | 'polls';

export interface Waiting {
  /** Of a function, by its body; and of the values of a function type, by its key. */
  levels: Map<unknown, WaitLevel>;
  /** The calls that run a generator. */
  calls: Map<Expr, 'always' | 'sometimes'>;
  pollingLoops: Set<Expr>;
}

export interface Linked {
  program: Program;
  forced: ForcedChoices;
  instances: Map<string, Instance>;
  shapes: Map<string, Shape>;
  slots: Map<string, Slot>;
  globals: Map<VariableSymbol, Type>;
  /** In the order in which they run. */
  initializers: Initializer[];
  targets: Map<FunctionRef, CallTarget>;
  /** For a type pattern, and for each type that a `catch` names. */
  typeTests: Map<Pattern | string, TypeTest>;
  /** Function types that a function value is tested for, each with the property that marks those which have it. */
  testedFunctions: Map<string, { type: Type; marker: string }>;
  /** Keys of the element types whose arrays are sliced somewhere. */
  slicedElements: Set<string>;
  /** Functions that the generated code calls by itself. */
  entryPoints: Partial<Record<'main' | CoreFunction, Instance>>;
  border: Border;
  /** Whether it reaches a function of a C library. */
  importsFromC?: boolean;
  /** Only in a program that has a scheduler. */
  waiting?: Waiting;
}

export const boxKey = (type: Type): string => `box ${type.key}`;
