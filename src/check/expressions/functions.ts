// Function bodies, lambdas, local functions and `return`.
import { problems } from '../../diagnostics/catalogue.ts';
import { FatalProblem } from '../../diagnostics/diagnostic.ts';
import type { Span } from '../../diagnostics/source.ts';
import { block, invalid, lambda, read, unit } from '../../ir/build.ts';
import type { Expr, ExprOf, FunctionBody, Local } from '../../ir/nodes.ts';
import { cSignatureOf } from '../../model/c-types.ts';
import type { OverflowMode } from '../../model/numbers.ts';
import { jsBinding, type FunctionSymbol } from '../../model/symbols.ts';
import {
  functionType,
  hasInvalid,
  INVALID,
  isUnit,
  NOTHING,
  showType,
  UNIT,
  withoutThis,
  type Type,
} from '../../model/types.ts';
import { declareLocalFunction } from '../../resolve/declare.ts';
import { sameSignature } from '../../resolve/members.ts';
import { parametersOf } from '../../resolve/signatures.ts';
import { resolveType } from '../../resolve/type-annotations.ts';
import type * as ast from '../../syntax/ast.ts';
import { limits } from '../../syntax/limits.ts';
import { asCFunc } from '../c/calls.ts';
import { isPlainDefault } from '../calls/arguments.ts';
import { coerce, completeType, expectedFunction, withoutOptions } from '../coercion.ts';
import { commit, declareLocal, fail, forAnotherTry, nested, type Context, type Frame } from '../context.ts';
import { checkLocalHead } from '../declarations/modifiers.ts';
import { checkSignature } from '../declarations/signatures.ts';
import { check, infer } from '../expression.ts';
import { commonType, guideFrom, lacksType } from '../joins.ts';
import { mention } from '../mentions.ts';
import { inferStatements } from './blocks.ts';
import { inferParameters } from './parameter-inference.ts';

const overflowAnnotations = new Map<string, OverflowMode>([
  ['OverflowThrowing', 'throwing'],
  ['OverflowWrapping', 'wrapping'],
  ['OverflowSaturating', 'saturating'],
]);

/** The context inside a function or a lambda, before its parameters are declared. */
export function enterFunction(cx: Context, node: Pick<ast.Head, 'annotations'>): Context {
  // Of several modes, the one written last holds.
  const overflow = node.annotations.reduce((mode, { name }) => overflowAnnotations.get(name.text) ?? mode, cx.overflow);
  return { ...nested(cx), overflow, frame: undefined, inLoop: false };
}

function checkResult(cx: Context, value: Expr, result: Type): Expr {
  const needsThis = result.kind === 'named' && result.isThis;
  if (needsThis && value.type.kind === 'named' && !value.type.isThis)
    return fail(cx, value.span, problems.typeMismatch('This', showType(value.type)));
  return coerce(cx, value, result);
}

/** Checks a body against its result type, or infers that from its last expression and its `return`s. */
export function checkBody(
  outer: Context,
  node: ast.Block,
  known: Type | undefined,
  at: Span,
  hint?: Type,
): Pick<FunctionBody, 'body' | 'result'> {
  const frame: Frame = { result: known, hint, returns: [] };
  const mayRetry = hint && !known;
  const cx = { ...(mayRetry ? forAnotherTry(outer, []) : outer), frame };
  const body = inferStatements(cx, node, known && isUnit(known) ? 'discard' : (known ?? hint));
  if (known) return { body: checkResult(cx, body, known), result: known };

  const types = [...frame.returns.map(({ value }) => value.type), body.type];
  if (mayRetry) {
    const guide = types.some(hasInvalid) && lacksType(cx.findings) ? guideFrom(outer, types, hint) : undefined;
    if (guide) return checkBody(outer, node, guide, at);
    outer.findings.push(...cx.findings);
  }
  const result =
    commonType(outer, types) ?? fail(outer, at, problems.noCommonType('results', types.map(showType))).type;
  for (const each of frame.returns) each.value = coerce(outer, each.value, result);
  return { body: coerce(outer, body, result), result };
}

export function inferReturn(cx: Context, node: ast.ExprOf<'return'>): Expr {
  const { frame } = cx;
  if (!frame) return fail(cx, node, problems.misplacedReturn());
  const value = node.value ? infer(cx, node.value, frame.result ?? frame.hint) : unit(node);
  const jump: ExprOf<'return'> = {
    kind: 'return',
    value: frame.result ? checkResult(cx, value, frame.result) : value,
    type: NOTHING,
    span: node,
  };
  frame.returns.push(jump);
  return jump;
}

/** Declares the parameters in turn, so that a default can use those before it. Returns the code for the defaults too. */
export function declareParameters(cx: Context, symbol: FunctionSymbol): { params: Local[]; defaults: Expr[] } {
  const defaults: Expr[] = [];
  const params = parametersOf(symbol).map(({ type, defaultValue }, i) => {
    const value = defaultValue && check(cx, defaultValue, type);
    const local = declareLocal(cx, symbol.node.params[i].name, type, 'parameter');
    if (value && !isPlainDefault(defaultValue))
      defaults.push({ kind: 'applyDefault', local, value, type: UNIT, span: defaultValue });
    return local;
  });
  return { params, defaults };
}

export function checkFunction(outer: Context, symbol: FunctionSymbol, known: Type | undefined): FunctionBody {
  const cx = {
    ...enterFunction(outer, symbol.node),
    where: symbol.scope,
    isUnsafe: outer.isUnsafe || symbol.modifiers.has('unsafe'),
  };
  const { params, defaults } = declareParameters(cx, symbol);
  if (!symbol.node.body && jsBinding(symbol)) {
    const { span } = symbol;
    const result = known ?? UNIT;
    const target: Expr = {
      kind: 'jsFunction',
      symbol,
      type: functionType(
        params.map(({ type }) => type),
        result,
      ),
      span,
    };
    const call: Expr = { kind: 'invoke', target, args: params.map((param) => read(param)), type: result, span };
    return { params, result, body: block([...defaults, call], span) };
  }
  if (!symbol.node.body) return { params, result: known ?? UNIT, body: invalid(symbol.span) };
  const { body, result } = checkBody(cx, symbol.node.body, known, symbol.span);
  return { params, result, body: defaults.length > 0 ? block([...defaults, body], body.span) : body };
}

export function declareFunction(cx: Context, node: ast.FunctionDecl): Expr {
  const symbol = declareLocalFunction(cx.where, node);
  const known = node.returnType ? resolveType(symbol.scope, node.returnType) : undefined;
  const typeWith = (result: Type): Type =>
    functionType(
      parametersOf(symbol).map(({ type }) => type),
      result,
    );
  const local: Local = {
    name: symbol.name,
    span: symbol.span,
    type: typeWith(known ?? INVALID),
    role: 'function',
    isConstFunction: symbol.modifiers.has('const'),
    mutable: false,
  };
  if (known) cx.checker.resultTypes.set(symbol, known);
  cx.checker.bodies.set(symbol, 'checking');

  const earlier = cx.scope.names.get(symbol.name) ?? [];
  const bound = new Map();
  const rival = Array.isArray(earlier)
    ? earlier.find((each) => sameSignature({ symbol, bound }, { symbol: each.symbol, bound }))?.local
    : earlier;
  if (rival) fail(cx, symbol.span, problems.redefinition(symbol.name, { file: symbol.file, span: rival.span }));
  else if (Array.isArray(earlier)) cx.scope.names.set(symbol.name, [...earlier, { symbol, local }]);

  const func = checkFunction(cx, symbol, known);
  func.result = withoutThis(func.result);
  cx.checker.resultTypes.set(symbol, func.result);
  checkSignature(symbol, func.result);
  local.type = typeWith(func.result);
  mention(cx, symbol.span, { referent: symbol, type: local.type });
  return { kind: 'declareFunction', local, typeParams: symbol.typeParams, func, type: UNIT, span: node };
}

/** Lambdas nested in overloaded calls multiply the choices, which no memo can share. */
function limitChecks({ checker, where }: Context, node: ast.ExprOf<'lambda'>): void {
  const count = (checker.lambdaChecks.get(node) ?? 0) + 1;
  checker.lambdaChecks.set(node, count);
  if (count > limits.lambdaChecks) {
    throw new FatalProblem({ source: where.file.source, span: node, problem: problems.tooManyOverloadChoices() });
  }
}

export function inferLambda(outer: Context, node: ast.ExprOf<'lambda'>, hint?: Type): Expr {
  checkLocalHead(outer, node);
  limitChecks(outer, node);
  const wanted = withoutOptions(outer.program, hint);
  const expected = expectedFunction(outer.program, hint);
  if (expected && expected.params.length !== node.params.length) {
    return fail(outer, node, problems.lambdaArity(expected.params.length, node.params.length));
  }
  const types = node.params.map(({ type }, i) =>
    type ? resolveType(outer.where, type) : completeType(expected?.params[i]),
  );
  const checkWith = (context: Context, known: Type[]): Expr => {
    const cx = enterFunction(context, node);
    const params = node.params.map(({ name }, i) => declareLocal(cx, name, known[i], 'parameter'));
    const { body, result } = checkBody(cx, node.body, completeType(expected?.result), node, expected?.result);
    const value = lambda({ params, body, result: withoutThis(result) }, node);
    return cSignatureOf(cx.program, wanted) ? asCFunc(cx, value) : value;
  };
  if (types.every((type) => type !== undefined)) return checkWith(outer, types);
  if (wanted?.kind === 'invalid') return invalid(node);
  // Within a generic call, the other arguments get the first word.
  const inferred = expected ? undefined : inferParameters(outer, types, checkWith);
  const untyped = node.params[types.indexOf(undefined)];
  return inferred
    ? commit(outer, inferred)
    : fail(outer, untyped, problems.cannotInfer(`the type of the parameter '${untyped.name.text}'`));
}
