// Calls of C functions and CFunc values, and the making of such values.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Problem } from '../../diagnostics/diagnostic.ts';
import type { Span } from '../../diagnostics/source.ts';
import { intrinsic, wrapper } from '../../ir/build.ts';
import type { Expr } from '../../ir/nodes.ts';
import { isImportedFromC } from '../../model/c-types.ts';
import type { FunctionSymbol } from '../../model/symbols.ts';
import { isNothing, namedType, type Type, type TypeOf } from '../../model/types.ts';
import { parametersOf } from '../../resolve/signatures.ts';
import { resultTypeOf } from '../bodies.ts';
import type { CallSite } from '../calls/arguments.ts';
import { positional, valueCandidate, type Candidate } from '../calls/candidates.ts';
import { fail, type Context } from '../context.ts';
import { cTypeProblem } from './declarations.ts';
import { inoutPlaceOf, withLentVariables } from './inout.ts';

function argumentProblem({ program }: Context, arg: Expr): Problem | undefined {
  if (inoutPlaceOf(arg) || isNothing(arg.type)) return undefined;
  return arg.type.kind === 'varray' ? problems.missingInout() : cTypeProblem(program, arg.type, 'argument');
}

/** Those of `...` were converted to Any, to be paired with parameters; C gets them as they are. */
function buildCCall(cx: Context, name: string, span: Span, given: Expr[], call: (args: Expr[]) => Expr): Expr {
  if (!cx.isUnsafe) return fail(cx, span, problems.unsafeCall(name));
  const { key } = namedType(cx.program.core.Any);
  const args = given.map((arg) => (arg.kind === 'upcast' && arg.type.key === key ? arg.operand : arg));
  for (const arg of args) {
    const problem = argumentProblem(cx, arg);
    if (problem) return fail(cx, arg.span, problem);
  }
  return withLentVariables(cx, args, call);
}

const callOf = (symbol: FunctionSymbol, args: Expr[], type: Type, span: Span): Expr => ({
  kind: 'call',
  callee: { symbol, bound: new Map() },
  receiver: null,
  args,
  type,
  span,
});

export function callCFunction(cx: Context, symbol: FunctionSymbol, args: Expr[], type: Type, span: Span): Expr {
  // A function that is written in Cangjie cannot change a VArray parameter, and takes it like any other.
  const isByValue = (arg: Expr): boolean => arg.type.kind === 'varray' && !isImportedFromC(symbol);
  const places = args.map((arg) => (isByValue(arg) ? inoutPlaceOf(arg) : undefined));
  const others = args.filter((_, i) => !places[i]);
  return buildCCall(cx, symbol.name, span, others, (lent) => {
    const rest = [...lent];
    return callOf(
      symbol,
      places.map((place) => place ?? rest.shift()!),
      type,
      span,
    );
  });
}

/** Gives a function with `...` a parameter for each further argument of the call. */
export function withFurtherParameters({ program }: Context, candidate: Candidate, site: CallSite): Candidate {
  const { symbol, params } = candidate;
  if (symbol?.kind !== 'function' || !symbol.node.ellipsis) return candidate;
  const further = site.args.slice(params.length).map(() => namedType(program.core.Any));
  return { ...candidate, params: [...params, ...positional(further)] };
}

export function cFuncCandidate(name: string, target: Expr, signature: TypeOf<'function'>): Candidate {
  return {
    ...valueCandidate(target, signature),
    takesInout: true,
    build: (cx, { args, type, span }) =>
      buildCCall(cx, name, span, [target, ...args], (all) => intrinsic('cCall', all, type, span)),
  };
}

export function asCFunc({ program }: Context, lambda: Expr): Expr {
  if (lambda.kind !== 'lambda') return lambda;
  return intrinsic('cFunc', [lambda], namedType(program.core.CFunc, [lambda.type]), lambda.span);
}

export function cFunctionAsValue(cx: Context, symbol: FunctionSymbol, span: Span): Expr {
  if (symbol.node.ellipsis) return fail(cx, span, problems.variadicFunctionValue(symbol.name));
  const result = resultTypeOf(cx.checker, symbol);
  if (!result) return fail(cx, span, problems.recursiveInference(symbol.name));
  const params = parametersOf(symbol).map(({ type }) => type);
  return asCFunc(
    cx,
    wrapper(params, span, (args) => callOf(symbol, args, result, span)),
  );
}
