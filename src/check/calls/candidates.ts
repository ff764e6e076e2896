// Everything that can be called, in one form for overload resolution.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Span } from '../../diagnostics/source.ts';
import type { Expr } from '../../ir/nodes.ts';
import { isCFunction } from '../../model/c-types.ts';
import {
  formOf,
  isAbstract,
  isFactory,
  isMutating,
  isStatic,
  type EnumCase,
  type FunctionSymbol,
  type Parameter,
  type TypeParam,
} from '../../model/symbols.ts';
import {
  bindParams,
  componentsOf,
  hasForm,
  NO_BINDINGS,
  showType,
  substitute,
  type NamedType,
  type Substitution,
  type Type,
  type TypeOf,
} from '../../model/types.ts';
import { ownerType, parametersOf, payloadOf } from '../../resolve/signatures.ts';
import { resultTypeOf } from '../bodies.ts';
import { callCFunction } from '../c/calls.ts';
import { fail, type Context, type LocalFunction } from '../context.ts';
import { mutationProblem } from '../expressions/mutability.ts';

/** What stands before the dot: a value, or a type alone. */
export interface Receiver {
  value: Expr | null;
  type: Type;
  /** Type parameters in `type` that the call must infer. */
  open: TypeParam[];
  viaSuper?: boolean;
  /** Even a static member is chosen by the class of `value` at run time. */
  choosesStatics?: boolean;
}

/** A call that has been resolved. */
export interface Resolution {
  args: Expr[];
  bound: Substitution;
  /** The values inferred for the receiver's open type parameters. */
  open: Substitution;
  type: Type;
  span: Span;
}

export interface Candidate {
  symbol?: FunctionSymbol | EnumCase;
  receiver?: Receiver;
  /** As declared, over the owner's type parameters and the candidate's own. */
  params: Parameter[];
  typeParams: TypeParam[];
  /** The values of the owner's type parameters. */
  bound: Substitution;
  /** Only a C function does, and a constructor of CPointer. */
  takesInout?: boolean;
  /** Nothing for a function whose result type is being inferred just now. */
  result(): Type | undefined;
  build(cx: Context, resolution: Resolution): Expr;
}

export function positional(types: Type[]): Parameter[] {
  return types.map((type) => ({ name: '_', type, named: false, defaultValue: null }));
}

export function buildCall(
  cx: Context,
  symbol: FunctionSymbol,
  receiver: Receiver | undefined,
  resolution: Resolution,
): Expr {
  const { args, bound, span } = resolution;
  if (isCFunction(symbol)) return callCFunction(cx, symbol, args, resolution.type, span);
  const selfType = receiver && substitute(receiver.type, resolution.open);
  const given = receiver?.value && receiver.open.length > 0 ? { ...receiver.value, type: selfType! } : receiver?.value;
  const value = isStatic(symbol) && !receiver?.choosesStatics ? null : (given ?? null);
  const hasNoBody = isAbstract(symbol) && (receiver?.viaSuper || (isStatic(symbol) && selfType?.kind !== 'param'));
  if (hasNoBody && selfType?.kind !== 'primitive')
    return fail(cx, span, problems.abstractCall(symbol.name, showType(selfType!)));
  if (symbol.modifiers.has('unsafe') && !cx.isUnsafe) return fail(cx, span, problems.unsafeCall(symbol.name));
  const problem = value && isMutating(symbol) && mutationProblem(cx, value, symbol);
  if (problem) return fail(cx, span, problem);

  const returnsThis =
    value &&
    resultTypeOf(cx.checker, symbol)?.kind === 'named' &&
    (resultTypeOf(cx.checker, symbol) as NamedType).isThis;
  const callee = { symbol, bound, selfType, viaSuper: receiver?.viaSuper, overflow: cx.overflow };
  return { kind: 'call', callee, receiver: value, args, type: returnsThis ? value.type : resolution.type, span };
}

export function functionCandidate(
  cx: Context,
  symbol: FunctionSymbol,
  bound: Substitution,
  receiver?: Receiver,
): Candidate {
  return {
    symbol,
    receiver,
    bound,
    params: parametersOf(symbol),
    typeParams: symbol.typeParams,
    takesInout: isCFunction(symbol),
    result: () => resultTypeOf(cx.checker, symbol),
    build: (inner, resolution) => buildCall(inner, symbol, receiver, resolution),
  };
}

export function localCandidate(cx: Context, { symbol, local }: LocalFunction): Candidate {
  return {
    ...functionCandidate(cx, symbol, NO_BINDINGS),
    build(inner, { args, bound, type, span }) {
      if (symbol.modifiers.has('unsafe') && !inner.isUnsafe) return fail(inner, span, problems.unsafeCall(symbol.name));
      const typeArgs = symbol.typeParams.length > 0 ? symbol.typeParams.map((param) => bound.get(param)!) : undefined;
      const target: Expr = { kind: 'local', local, typeArgs, type: substitute(local.type, bound), span };
      return { kind: 'invoke', target, args, type, span };
    },
  };
}

export function constructorCandidate(symbol: FunctionSymbol, receiver: Receiver): Candidate {
  const owner = symbol.owner!;
  return {
    symbol,
    receiver,
    bound: bindParams(owner.typeParams, componentsOf(receiver.type)),
    params: parametersOf(symbol),
    typeParams: isFactory(symbol) ? symbol.typeParams : [],
    result: () => ownerType(owner),
    build(_, { args, bound, type, span }) {
      const callee = { symbol, bound, selfType: type };
      if (receiver.value)
        return { kind: 'delegate', callee, receiver: receiver.value, args, to: type as NamedType, type, span };
      return isFactory(symbol)
        ? { kind: 'call', callee, receiver: null, args, type, span }
        : { kind: 'construct', callee, args, type, span };
    },
  };
}

/** Without its enum's name before it, a case takes the enum's type arguments itself: `None<Int64>`. */
export function caseCandidate(symbol: EnumCase, qualifier?: Receiver): Candidate {
  const { typeParams } = symbol.owner;
  return {
    symbol,
    receiver: qualifier,
    bound: qualifier ? bindParams(typeParams, componentsOf(qualifier.type)) : NO_BINDINGS,
    params: positional(payloadOf(symbol)),
    typeParams: qualifier ? [] : typeParams,
    result: () => ownerType(symbol.owner),
    build: (_, { args, type, span }) => ({ kind: 'enumValue', symbol, args, type, span }),
  };
}

export function valueCandidate(target: Expr, type: TypeOf<'function'>): Candidate {
  return {
    bound: NO_BINDINGS,
    params: positional(type.params),
    typeParams: [],
    result: () => type.result,
    build: (_, { args, span }) => ({ kind: 'invoke', target, args, type: type.result, span }),
  };
}

export function describeCandidate(name: string, { params, typeParams, bound }: Candidate): string {
  const shown = params.map(
    (param) => `${param.named ? `${param.name}!: ` : ''}${showType(substitute(param.type, bound))}`,
  );
  const generics = typeParams.length > 0 ? `<${typeParams.map((param) => param.name).join(', ')}>` : '';
  return `${name}${generics}(${shown.join(', ')})`;
}

export function isMutatingOnStruct({ symbol, receiver }: Candidate): boolean {
  if (symbol?.kind !== 'function' || !isMutating(symbol) || !receiver?.value) return false;
  return hasForm(receiver.type, 'struct') || formOf(symbol.owner) === 'struct';
}
