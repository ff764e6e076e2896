// The rules of the C interface that need whole bodies: what closures capture, and where a lent variable lies.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Expr, ExprOf } from '../../ir/nodes.ts';
import { localsDeclaredBy, walk } from '../../ir/traverse.ts';
import { isCStruct } from '../../model/c-types.ts';
import { report } from '../../model/program.ts';
import { isAbstract, isMutating, isStatic, type FunctionSymbol } from '../../model/symbols.ts';
import { hasForm, showType } from '../../model/types.ts';
import { bodyOf } from '../bodies.ts';
import type { Checker } from '../context.ts';
import { isThis, type Code } from '../flow/code.ts';
import { COPY_ADVICE, holdersOf, isInObject, lentPlaceOf } from './inout.ts';

/** A constant is no capture, and neither is what the checker saves for a function that it makes up. */
function capturesOf(closure: Expr): ExprOf<'local'>[] {
  const nodes: Expr[] = [];
  walk(closure, (node) => nodes.push(node));
  const own = new Set(nodes.flatMap(localsDeclaredBy));
  return nodes
    .filter((node) => node.kind === 'local')
    .filter(({ local }) => !own.has(local) && local.role !== 'constant' && local.role !== 'temporary');
}

/** In an interface, only the implementing type knows its abstract static functions. */
function needsImplementer(node: Expr): node is ExprOf<'call'> {
  if (node.kind !== 'call' || !isStatic(node.callee.symbol) || !isAbstract(node.callee.symbol)) return false;
  const { selfType } = node.callee;
  const declarer = selfType?.kind === 'param' ? selfType.symbol : undefined;
  return declarer?.declaredBy?.kind === 'type' && declarer.declaredBy.self === declarer;
}

function checkCFuncLambda({ file }: Code, lambda: Expr): void {
  for (const { local, span } of capturesOf(lambda)) report(file, span, problems.capturingCFunc(local.name));
  walk(lambda, (node) => {
    if (needsImplementer(node)) report(file, node.span, problems.capturingCFunc('this'));
  });
}

const mutatedPlaceOf = (node: Expr): Expr | undefined =>
  node.kind === 'call' && node.receiver && hasForm(node.receiver.type, 'struct') && isMutating(node.callee.symbol)
    ? node.receiver
    : undefined;

/** Whether a `mut` function lends a part of its struct to C, itself or through others. */
function lendsThis(checker: Checker, symbol: FunctionSymbol, seen = new Set<FunctionSymbol>()): boolean {
  if (symbol.file.package.isBundled || seen.has(symbol)) return false;
  seen.add(symbol);
  const isOwn = (place?: Expr): boolean => !!place && holdersOf(place).some(isThis);
  let lends = false;
  walk(bodyOf(checker, symbol).body, (node) => {
    if (node.kind !== 'call') return;
    lends ||= isOwn(lentPlaceOf(node)) || (isOwn(mutatedPlaceOf(node)) && lendsThis(checker, node.callee.symbol, seen));
  });
  return lends;
}

function checkClosures(code: Code): void {
  const { file, nodes, closures } = code;
  const hasCStructs = nodes.some((node) => node.kind === 'local' && isCStruct(node.type));
  for (const { type, span } of hasCStructs ? new Set(closures.flatMap(capturesOf)) : []) {
    if (isCStruct(type)) report(file, span, problems.invalidCStruct(showType(type), 'cannot be captured'));
  }
  for (const node of nodes)
    if (node.kind === 'intrinsic' && node.name === 'cFunc') checkCFuncLambda(code, node.args[0]);
}

export function checkCUses(checker: Checker, code: Code): void {
  const { file, references, closures } = code;
  if (closures.length > 0) checkClosures(code);
  for (const node of references) {
    const place = mutatedPlaceOf(node);
    if (node.kind !== 'call' || !place || !isInObject(place) || !lendsThis(checker, node.callee.symbol)) continue;
    const what = `a part of an instance of a class, as '${node.callee.symbol.name}' would do here`;
    report(file, node.span, problems.invalidInout(what, COPY_ADVICE));
  }
}
