// Decides what a call is, now that its types are concrete: a built-in operator, inline code, or a direct or dispatched call.
import type { RuntimeName } from '#generated/runtime-names';
import { problems } from '../../diagnostics/catalogue.ts';
import { FatalProblem } from '../../diagnostics/diagnostic.ts';
import { INTRINSICS, isIntrinsicName } from '../../ir/intrinsics.ts';
import type { Expr, ExprOf, FunctionRef } from '../../ir/nodes.ts';
import { builtInResult } from '../../model/operators.ts';
import {
  formOf,
  isAbstract,
  isInstanceMember,
  isStatic,
  nativeBinding,
  type FunctionSymbol,
} from '../../model/symbols.ts';
import { hasForm, isNothing, sameType, showType, type Type } from '../../model/types.ts';
import { parameterTypes } from '../../resolve/members.ts';
import { ownerType, parametersOf } from '../../resolve/signatures.ts';
import { implementationIn, isDispatched } from '../methods.ts';
import type { SpecializationContext } from './context.ts';
import { inlineAccessor, inlineExtreme } from './inlining.ts';

type Call = ExprOf<'call'>;

function builtInOperator({ callee, receiver, args, type, span }: Call): Expr | undefined {
  const operator = callee.symbol.name;
  if (!receiver || callee.selfType?.kind !== 'primitive') return undefined;
  const result = builtInResult(operator, callee.selfType, parameterTypes(callee.symbol, callee.bound));
  if (!result || !sameType(result, type)) return undefined;
  const { overflow = 'throwing' } = callee;
  return args.length === 0
    ? { kind: 'unary', operator, operand: receiver, overflow, type, span }
    : { kind: 'binary', operator, left: receiver, right: args[0], overflow, type, span };
}

function declaredTypes(cx: SpecializationContext, symbol: FunctionSymbol): ExprOf<'runtimeCall'>['declared'] {
  const params = parametersOf(symbol).map(({ type }) => type);
  if (isInstanceMember(symbol)) params.unshift(ownerType(symbol.owner!));
  return { params, result: cx.resultTypeOf(symbol) };
}

export function resultIn(cx: SpecializationContext, { symbol, bound }: FunctionRef): Type {
  return cx.erasure.typeIn(cx.resultTypeOf(symbol), bound);
}

export function requireIntrinsic(cx: SpecializationContext, { name, args, type, span }: ExprOf<'intrinsic'>): void {
  if (!INTRINSICS[name].ignoresTypes)
    cx.require({ kind: 'intrinsic', name, types: [...args.map((arg) => arg.type), type], span });
}

/** The call of a function that the library leaves to the compiler or to the runtime, if this is one. */
function nativeCall(
  cx: SpecializationContext,
  { callee: { symbol }, receiver, args: given, type, span }: Call,
): Expr | undefined {
  const binding = nativeBinding(symbol);
  if (!binding) return undefined;
  const { name } = binding;
  const args = receiver ? [receiver, ...given] : given;
  // The build has checked the name.
  if (binding.kind === 'runtime')
    return { kind: 'runtimeCall', type, span, name: name as RuntimeName, args, declared: declaredTypes(cx, symbol) };
  if (!isIntrinsicName(name)) throw new Error(`unknown intrinsic ${name}`);
  const call: ExprOf<'intrinsic'> = { kind: 'intrinsic', type, span, name, args };
  requireIntrinsic(cx, call);
  return call;
}

function ordinaryCall(cx: SpecializationContext, call: Call, isExact: boolean): Expr {
  const { callee, receiver } = call;
  const dispatches = (receiver && isStatic(callee.symbol)) || isDispatched(cx.program, callee, isExact);
  const inlined = dispatches || isExact ? undefined : (inlineAccessor(cx, callee, call) ?? inlineExtreme(call));
  if (!inlined) cx.require({ kind: dispatches ? 'dispatch' : 'function', callee });
  return inlined ?? call;
}

/** `call` and its callee must be the caller's own copies. `isExact` says that the receiver is of its static type and no subtype. */
export function specializeCall(cx: SpecializationContext, call: Call, isExact = false): Expr {
  const { receiver, span } = call;
  if (receiver && isNothing(receiver.type)) return receiver;
  const { selfType, symbol: written } = call.callee;
  const ownerForm = formOf(written.owner);
  const builtIn = ownerForm === 'interface' ? builtInOperator(call) : undefined;
  if (builtIn) return builtIn;

  const mayDiffer = selfType && written.node.form !== 'init' && (ownerForm === 'interface' || ownerForm === 'class');
  const staysOpen = selfType && hasForm(selfType, 'interface') && receiver;
  const callee = mayDiffer && !staysOpen ? implementationIn(cx.program, selfType, call.callee) : call.callee;
  const { symbol } = callee;
  if (isAbstract(symbol) && isStatic(symbol) && !receiver) {
    throw new FatalProblem({
      source: cx.file.source,
      span,
      problem: problems.abstractCall(symbol.name, showType(selfType!)),
    });
  }

  // An implementation may return a subtype of what its interface promises.
  const type = symbol === written ? call.type : resultIn(cx, callee);
  const resolved: Call = { kind: 'call', type, span, callee, receiver, args: call.args };
  const linked = nativeCall(cx, resolved) ?? ordinaryCall(cx, resolved, isExact);
  const { erasure } = cx;
  if (
    sameType(erasure.whole(type), erasure.whole(call.type)) ||
    (hasForm(type, 'class') && call.type.kind === 'named')
  ) {
    linked.type = call.type;
    return linked;
  }
  cx.require({ kind: 'conversion', from: type, to: call.type });
  return { kind: 'upcast', operand: linked, type: call.type, span };
}
