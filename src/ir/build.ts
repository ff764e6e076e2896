import type { Span } from '../diagnostics/source.ts';
import { libraryFunction, type LibraryFunctionName } from '../model/library-names.ts';
import type { Program } from '../model/program.ts';
import { bindParams, BOOL, functionType, INVALID, UNIT, withoutThis, type Type } from '../model/types.ts';
import type { IntrinsicName } from './intrinsics.ts';
import type { Expr, ExprOf, FunctionBody, Local, Pattern } from './nodes.ts';

export const ANY_PATTERN: Pattern = { kind: 'any' };

export const invalid = (span: Span): Expr => ({ kind: 'invalid', type: INVALID, span });
export const unit = (span: Span): ExprOf<'literal'> => literal(undefined, UNIT, span);
export const read = (local: Local, span = local.span): Expr => ({ kind: 'local', local, type: local.type, span });
export const assign = (target: Expr, value: Expr, span: Span): Expr => ({
  kind: 'assign',
  target,
  value,
  type: UNIT,
  span,
});
export const declare = (local: Local, value: Expr | null): Expr => ({
  kind: 'declare',
  local,
  value,
  type: UNIT,
  span: local.span,
});

export function literal(value: ExprOf<'literal'>['value'], type: Type, span: Span): ExprOf<'literal'> {
  return { kind: 'literal', value, type, span };
}

export function block(statements: Expr[], span: Span): Expr {
  return { kind: 'block', statements, type: statements.at(-1)?.type ?? UNIT, span };
}

/** `result`, after `setup` has run. */
export function after(setup: Expr[], result: Expr): Expr {
  return setup.length > 0 ? block([...setup, result], result.span) : result;
}

export function when(condition: Expr, then: Expr): Expr {
  return { kind: 'if', condition, then, otherwise: null, type: UNIT, span: condition.span };
}

export function not(operand: Expr): Expr {
  return { kind: 'unary', operator: '!', operand, overflow: 'wrapping', type: BOOL, span: operand.span };
}

export function intrinsic(name: IntrinsicName, args: Expr[], type: Type, span: Span): Expr {
  return { kind: 'intrinsic', name, args, type, span };
}

/** A call of a function of std.core that only the compiler names. */
export function callCore(
  program: Program,
  name: LibraryFunctionName,
  typeArgs: Type[],
  args: Expr[],
  type: Type,
  span: Span,
): Expr {
  const symbol = libraryFunction(program, name)!;
  const callee = { symbol, bound: bindParams(symbol.typeParams, typeArgs) };
  return { kind: 'call', callee, receiver: null, args, type, span };
}

export function temporary(name: string, type: Type, span: Span): Local {
  return { name, type, span, role: 'temporary', mutable: false };
}

export function lambda(func: FunctionBody, span: Span): Expr {
  return {
    kind: 'lambda',
    func,
    type: functionType(
      func.params.map((param) => param.type),
      func.result,
    ),
    span,
  };
}

/** A lambda with these parameter types, whose body `build` makes from the parameters. */
export function wrapper(paramTypes: Type[], span: Span, build: (args: Expr[]) => Expr): Expr {
  const params = paramTypes.map((type) => temporary('argument', type, span));
  const body = build(params.map((param) => read(param)));
  return lambda({ params, result: withoutThis(body.type), body }, span);
}

/** An expression for the value that `expr` has now, which can be used more than once. Declarations go to `setup`. */
export function saved(expr: Expr, name: string, setup: Expr[]): Expr {
  if (expr.kind === 'literal' || (expr.kind === 'local' && !expr.local.mutable && !expr.local.deferred)) return expr;
  const local = temporary(name, expr.type, expr.span);
  setup.push(declare(local, expr));
  return read(local);
}
