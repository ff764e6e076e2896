import { problems } from '../diagnostics/catalogue.ts';
import type { Problem } from '../diagnostics/diagnostic.ts';
import type { Span } from '../diagnostics/source.ts';
import type { Expr } from '../ir/nodes.ts';
import { cSignatureOf } from '../model/c-types.ts';
import { isNumeric } from '../model/numbers.ts';
import type { Program } from '../model/program.ts';
import {
  argumentOf,
  hasHole,
  hasInvalid,
  isNothing,
  namedType,
  noteConstraint,
  sameType,
  showType,
  type Type,
  type TypeOf,
} from '../model/types.ts';
import { isSubtype } from '../resolve/subtyping.ts';
import { adapt, isAdaptable } from './adapters.ts';
import { fail, type Context } from './context.ts';
import type { Wanted } from './expression.ts';

export const optionOf = (program: Program, type: Type): Type => namedType(program.core.Option, [type]);

export function some(program: Program, value: Expr): Expr {
  const symbol = program.core.Option.cases[0];
  return { kind: 'enumValue', symbol, args: [value], type: optionOf(program, value.type), span: value.span };
}

export function none(program: Program, type: Type, span: Span): Expr {
  return { kind: 'enumValue', symbol: program.core.Option.cases[1], args: [], type, span };
}

export function optionDepth(program: Program, type: Type): number {
  const inner = argumentOf(type, program.core.Option);
  return inner ? 1 + optionDepth(program, inner) : 0;
}

/** The hint for an expression that is no Option itself, and would be wrapped. */
export function withoutOptions(program: Program, hint: Type | undefined): Type | undefined {
  const inner = argumentOf(hint, program.core.Option);
  return inner ? withoutOptions(program, inner) : hint;
}

/** The function type that a lambda or a function's name must have to fit the hint, which may be a CFunc. */
export function expectedFunction(program: Program, hint: Type | undefined): TypeOf<'function'> | undefined {
  const wanted = withoutOptions(program, hint);
  return wanted?.kind === 'function' ? wanted : cSignatureOf(program, wanted);
}

/** The wanted type, if all of it is known. */
export function completeType(wanted: Wanted): Type | undefined {
  return wanted && wanted !== 'discard' && !hasHole(wanted) ? wanted : undefined;
}

export function isConvertible(program: Program, from: Type, to: Type): boolean {
  noteConstraint(from, to);
  if (isSubtype(program, from, to) || isAdaptable(program, from, to)) return true;
  const inner = argumentOf(to, program.core.Option);
  return !!inner && optionDepth(program, from) < optionDepth(program, to) && isConvertible(program, from, inner);
}

/** Makes a conversion explicit. The expression must be convertible. */
export function convert(program: Program, expr: Expr, type: Type): Expr {
  if (sameType(expr.type, type) || isNothing(expr.type) || hasInvalid(expr.type) || hasInvalid(type)) return expr;
  if (isSubtype(program, expr.type, type)) return { kind: 'upcast', operand: expr, type, span: expr.span };
  if (isAdaptable(program, expr.type, type)) return adapt(expr, type, (part, to) => convert(program, part, to));
  return some(program, convert(program, expr, argumentOf(type, program.core.Option)!));
}

export function mismatch(program: Program, found: Type, expected: Type): Problem {
  const inner = argumentOf(found, program.core.Option);
  const isOption = inner && isSubtype(program, inner, expected);
  const remedy = isOption ? 'unwrap' : isNumeric(found) && isNumeric(expected) ? 'convert' : undefined;
  return problems.typeMismatch(showType(expected), showType(found), remedy);
}

/** The value of a block is that of its last statement, which is where a reader looks for the mistake. */
function valueSpan(expr: Expr): Span {
  return expr.kind === 'block' && expr.statements.length > 0 ? valueSpan(expr.statements.at(-1)!) : expr.span;
}

export function coerce(cx: Context, expr: Expr, type: Type): Expr {
  if (isConvertible(cx.program, expr.type, type)) return convert(cx.program, expr, type);
  return fail(cx, valueSpan(expr), mismatch(cx.program, expr.type, type));
}
