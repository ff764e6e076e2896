// `inout x`. A JavaScript variable has no address, so C is lent a copy, which is stored back after the call.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Problem } from '../../diagnostics/diagnostic.ts';
import { after, assign, block, callCore, intrinsic, saved } from '../../ir/build.ts';
import type { Expr } from '../../ir/nodes.ts';
import { isLibraryName } from '../../model/library-names.ts';
import { isCStruct } from '../../model/c-types.ts';
import type { Program } from '../../model/program.ts';
import {
  argumentOf,
  hasInvalid,
  INT64,
  isReference,
  isUnit,
  namedType,
  showType,
  type Type,
} from '../../model/types.ts';
import { isBoundedByClass } from '../../resolve/subtyping.ts';
import type * as ast from '../../syntax/ast.ts';
import { fail, type Checker, type Context } from '../context.ts';
import { infer } from '../expression.ts';
import { assignmentProblem } from '../expressions/mutability.ts';
import { variableType } from '../variables.ts';
import { isCType } from './declarations.ts';

export const COPY_ADVICE = "copy it to a local 'var' first";

/** The variable of an argument that is written with `inout`. */
export const inoutPlaceOf = (arg: Expr): Expr | undefined =>
  arg.kind === 'intrinsic' && arg.name === 'inout' ? arg.args[0] : undefined;

/** The variable in `CPointer<T>(inout x)`. */
export const addressedPlaceOf = (expr: Expr): Expr | undefined =>
  expr.kind === 'intrinsic' && expr.name === 'addressOfVariable' ? expr.args[0] : undefined;

/** The same address as a pointer of another type. */
export function pointerAs(program: Program, pointer: Expr, type: Type): Expr {
  const address = callCore(program, 'addressOf', [pointer.type], [pointer], INT64, pointer.span);
  return callCore(program, 'pointerAt', [type], [address], type, pointer.span);
}

/** A local variable gets a lasting address instead; see addresses.ts. */
function placeToLend(arg: Expr): Expr | undefined {
  const addressed = addressedPlaceOf(arg);
  return addressed && (addressed.kind !== 'local' || addressed.local.role === 'this') ? addressed : inoutPlaceOf(arg);
}

/** The variable that an `inout` became a copy of, if this is the call that makes the copy. */
export function lentPlaceOf(expr: Expr): Expr | undefined {
  return expr.kind === 'call' && isLibraryName(expr.callee.symbol, 'lendToC') ? expr.args[0] : undefined;
}

/** The place itself, then all that it is a field of. */
export const holdersOf = (place: Expr): Expr[] => [place, ...(place.kind === 'field' ? holdersOf(place.target) : [])];

export const isInObject = (place: Expr): boolean =>
  holdersOf(place).some(({ type }) => isReference(type) || isBoundedByClass(type));

function hasNoSize(checker: Checker, type: Type, outer: Type[] = []): boolean {
  if (type.kind === 'varray') return type.size === 0 || hasNoSize(checker, type.element, outer);
  // A struct that holds itself is reported elsewhere.
  if (type.kind !== 'named' || !isCStruct(type) || outer.some(({ key }) => key === type.key)) return isUnit(type);
  return type.symbol.fields.every((field) => hasNoSize(checker, variableType(checker, field), [...outer, type]));
}

function placeProblem(cx: Context, place: Expr): Problem | undefined {
  const { program, checker } = cx;
  const { type } = place;
  const root = holdersOf(place).at(-1)!;
  if (!isCType(program, type) || type.key === namedType(program.core.CString).key)
    return problems.invalidInout(`a value of the type '${showType(type)}'`);
  if (isInObject(place)) return problems.invalidInout('a part of an instance of a class', COPY_ADVICE);
  if (root.kind !== 'local' && root.kind !== 'global')
    return problems.invalidInout('something that is not a variable', COPY_ADVICE);
  if (hasNoSize(checker, type)) return problems.invalidInout(`'${showType(type)}', whose size is 0`);
  return assignmentProblem(cx, place);
}

/** Gives a pointer, or for a parameter that is declared as a VArray, that. The call then lends the variable. */
export function inferInout(cx: Context, node: ast.Expr, hint?: Type): Expr {
  const place = infer(cx, node);
  if (hasInvalid(place.type)) return place;
  const problem = placeProblem(cx, place);
  if (problem) return fail(cx, node, problem);
  const { type } = place;
  const pointer = namedType(cx.program.core.CPointer, [type.kind === 'varray' ? type.element : type]);
  return intrinsic('inout', [place], type.kind === 'varray' && hint?.kind === 'varray' ? type : pointer, node);
}

function isSamePlace(a: Expr, b: Expr): boolean {
  if (a.kind === 'field') return b.kind === 'field' && a.symbol === b.symbol && isSamePlace(a.target, b.target);
  if (a.kind === 'global') return b.kind === 'global' && a.symbol === b.symbol;
  return a.kind === 'local' && b.kind === 'local' && a.local === b.local;
}

/** The copies are made last, since another argument may change the variables. */
export function withLentVariables({ program }: Context, args: Expr[], call: (args: Expr[]) => Expr): Expr {
  if (!args.some(placeToLend)) return call(args);
  const setup: Expr[] = [];
  const evaluated = args.map((arg) => (placeToLend(arg) ? arg : saved(arg, 'argument', setup)));
  const loans: { place: Expr; copy: Expr }[] = [];
  const lend = (place: Expr): Expr => {
    const known = loans.find((loan) => isSamePlace(loan.place, place));
    if (known) return known.copy;
    const pointer = namedType(program.core.CPointer, [place.type]);
    const copy = saved(callCore(program, 'lendToC', [place.type], [place], pointer, place.span), 'lent', setup);
    loans.push({ place, copy });
    return copy;
  };
  const body = call(
    evaluated.map((arg) => {
      const place = placeToLend(arg);
      if (!place) return arg;
      return addressedPlaceOf(arg) ? pointerAs(program, lend(place), arg.type) : lend(place);
    }),
  );
  const returns = loans.map(({ place, copy }) => {
    const { span } = place;
    const type = argumentOf(copy.type, program.core.CPointer)!;
    return assign({ ...place }, callCore(program, 'takeBackFromC', [type], [{ ...copy }], type, span), span);
  });
  const { type, span } = body;
  return after(setup, { kind: 'try', body, handlers: [], finalizer: block(returns, span), type, span });
}
