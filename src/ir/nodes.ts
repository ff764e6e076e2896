// The typed tree that the checker makes. Overloads are resolved, every conversion is a node, and sugar is gone.
// Everything is an expression; a statement is one whose value is dropped.
import type { RuntimeName } from '#generated/runtime-names';
import type { Span } from '../diagnostics/source.ts';
import type { OverflowMode } from '../model/numbers.ts';
import type { EnumCase, FunctionSymbol, TypeParam, VariableSymbol } from '../model/symbols.ts';
import type { NamedType, Substitution, Type } from '../model/types.ts';
import type { IntrinsicName } from './intrinsics.ts';

export interface Local {
  name: string;
  span: Span;
  type: Type;
  role: 'variable' | 'constant' | 'parameter' | 'binding' | 'function' | 'temporary' | 'this';
  /** A `var`, or the `this` of a function that may change it. */
  mutable: boolean;
  /** Declared without a value, so even a `let` is assigned once. */
  deferred?: boolean;
  isConstFunction?: boolean;
  /** In a linked body: nothing reads or assigns it. */
  isUnused?: boolean;
}

export interface FunctionRef {
  symbol: FunctionSymbol;
  /** The values of the type parameters of the function and of its owner. */
  bound: Substitution;
  /** For a member, the static type that it was found in. */
  selfType?: Type;
  /** A call through `super` is not dispatched. */
  viaSuper?: boolean;
  /** The caller's, in case the callee turns out to be a built-in operator. */
  overflow?: OverflowMode;
}

export interface FunctionBody {
  self?: Local;
  params: Local[];
  result: Type;
  body: Expr;
}

export type Pattern =
  | { kind: 'any' }
  | { kind: 'bind'; local: Local }
  | { kind: 'constant'; value: ExprOf<'literal'> }
  | { kind: 'tuple'; elements: Pattern[] }
  | { kind: 'case'; symbol: EnumCase; payload: Pattern[] }
  | { kind: 'type'; target: Type; inner: Pattern }
  | { kind: 'or'; options: Pattern[] };

export interface Arm {
  /** Of the pattern or condition. Missing in an arm that the checker makes up. */
  span?: Span;
  pattern: Pattern;
  guard: Expr | null;
  body: Expr;
}

export interface Handler {
  /** Of the types. Missing in a handler that names none, or that the checker makes up. */
  span?: Span;
  local: Local | null;
  types: Type[];
  body: Expr;
}

export type Node =
  /** Integers are bigints, floats and runes numbers, and Unit is undefined. */
  | { kind: 'literal'; value: bigint | number | boolean | string | undefined }
  | { kind: 'zero' }
  /** Stands for an argument that the callee computes from its default. */
  | { kind: 'omitted' }
  | { kind: 'invalid' }
  /** `typeArgs` instantiate a generic local function. */
  | { kind: 'local'; local: Local; typeArgs?: Type[] }
  | { kind: 'global'; symbol: VariableSymbol }
  | { kind: 'field'; target: Expr; symbol: VariableSymbol }
  | { kind: 'tupleElement'; target: Expr; index: number }
  | { kind: 'varrayElement'; target: Expr; index: Expr }
  | { kind: 'tuple'; elements: Expr[] }
  /** An Array or a VArray. */
  | { kind: 'array'; elements: Expr[] }
  | { kind: 'enumValue'; symbol: EnumCase; args: Expr[] }
  | { kind: 'concat'; parts: Expr[] }
  | { kind: 'lambda'; func: FunctionBody }
  | { kind: 'call'; callee: FunctionRef; receiver: Expr | null; args: Expr[] }
  | { kind: 'construct'; callee: FunctionRef; args: Expr[] }
  /** `this(…)` or `super(…)`. */
  | { kind: 'delegate'; callee: FunctionRef; receiver: Expr; args: Expr[]; to: NamedType }
  | { kind: 'invoke'; target: Expr; args: Expr[] }
  | { kind: 'intrinsic'; name: IntrinsicName; args: Expr[] }
  /** The JavaScript function that a `foreign func` names, as a value that takes and gives Cangjie values. */
  | { kind: 'jsFunction'; symbol: FunctionSymbol }
  /** `declared` has the types that the runtime knows of, with the receiver first. A type parameter there is opaque to it. */
  | { kind: 'runtimeCall'; name: RuntimeName; args: Expr[]; declared: { params: Type[]; result: Type } }
  | { kind: 'unary'; operator: string; operand: Expr; overflow: OverflowMode }
  /** `isStep` marks `++` and `--`, which name their overflow differently. */
  | { kind: 'binary'; operator: string; left: Expr; right: Expr; overflow: OverflowMode; isStep?: boolean }
  | { kind: 'logical'; operator: '&&' | '||'; left: Expr; right: Expr }
  | { kind: 'numericCast'; operand: Expr; overflow: OverflowMode }
  /** To a supertype. Whether that needs a box is known only after specialisation. */
  | { kind: 'upcast'; operand: Expr }
  /** A Bool that also binds the pattern's variables, for what runs when it is true. */
  | { kind: 'matches'; subject: Expr; pattern: Pattern }
  | { kind: 'block'; statements: Expr[] }
  | { kind: 'declare'; local: Local; value: Expr | null }
  | { kind: 'destructure'; pattern: Pattern; value: Expr }
  | { kind: 'declareFunction'; local: Local; typeParams: TypeParam[]; func: FunctionBody }
  | { kind: 'applyDefault'; local: Local; value: Expr }
  | { kind: 'assign'; target: Expr; value: Expr }
  | { kind: 'if'; condition: Expr; then: Expr; otherwise: Expr | null }
  | { kind: 'match'; subject: Expr; arms: Arm[] }
  | { kind: 'loop'; condition: Expr; body: Expr; testsFirst: boolean; isIteration?: boolean }
  /** Only in a checked body. Specialising makes it a `loop` or a `count`. */
  | { kind: 'for'; items: Expr; iterable: NamedType; pattern: Pattern; body: Expr }
  /** `step` is a literal or an immutable local, and never 0. With `rereadsEnd`, `to` is evaluated before each lap, and assigns no variable. */
  | { kind: 'count'; local: Local; from: Expr; to: Expr; step: Expr; closed: boolean; rereadsEnd?: boolean; body: Expr }
  | { kind: 'try'; body: Expr; handlers: Handler[]; finalizer: Expr | null }
  | { kind: 'throw'; value: Expr }
  | { kind: 'return'; value: Expr }
  | { kind: 'break' }
  | { kind: 'continue' };

export type Expr = Node & { type: Type; span: Span };
export type ExprOf<Kind extends Node['kind']> = Expr & { kind: Kind };
