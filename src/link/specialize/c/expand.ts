// Replaces what the C interface leaves open until the types are known.
import { block } from '../../../ir/build.ts';
import type { Expr, ExprOf } from '../../../ir/nodes.ts';
import { cSignatureOf, isCFunction, isImportedFromC } from '../../../model/c-types.ts';
import { nativeBinding } from '../../../model/symbols.ts';
import { isNothing, substitute, type Substitution, type Type } from '../../../model/types.ts';
import { parametersOf } from '../../../resolve/signatures.ts';
import type { SpecializationContext } from '../context.ts';
import { CallCode } from './calls.ts';
import { cLayoutOf } from './layout.ts';
import { MemoryCode } from './memory.ts';

function untilNothing(args: Expr[]): Expr | undefined {
  const last = args.findIndex(({ type }) => isNothing(type));
  return last < 0 ? undefined : block(args.slice(0, last + 1), args[last].span);
}

function importedCall(
  cx: SpecializationContext,
  bound: Substitution,
  { callee: { symbol }, args, type, span }: ExprOf<'call'>,
): Expr {
  const declared = parametersOf(symbol).map((param) => param.type);
  const params = args.map((arg, i): Type => declared[i] ?? substitute(arg.type, bound));
  const code = new CallCode(cx, span, { params, result: type }, symbol.node.ellipsis && declared.length);
  cx.require({ kind: 'cLibraries' });
  return untilNothing(args) ?? code.call(code.text(symbol.name), args);
}

function cFunc(
  cx: SpecializationContext,
  bound: Substitution,
  { args: [lambda], type, span }: ExprOf<'intrinsic'>,
): Expr {
  if (lambda.kind !== 'lambda') throw new Error('a CFunc is made of a lambda');
  const code = new CallCode(cx, span, cSignatureOf(cx.program, substitute(type, bound))!);
  const { body } = lambda.func;
  // A lambda that is written has a block; this one stands for the name of a function.
  const named = body.kind === 'call' && isCFunction(body.callee.symbol) ? body.callee.symbol : undefined;
  if (!named) return code.callback(`lambda ${++cx.program.lastId}`, lambda, type);
  if (!isImportedFromC(named)) return code.callback(`${named.name} ${named.id}`, lambda, type);
  cx.require({ kind: 'cLibraries' });
  return code.primitive('cSymbol', [code.text(named.name)], type);
}

/** The library passes only parameters to these, which can be used repeatedly. */
function memoryIntrinsic(
  cx: SpecializationContext,
  bound: Substitution,
  { callee, args, type, span }: ExprOf<'call'>,
): Expr | undefined {
  const name = nativeBinding(callee.symbol)?.name;
  if (name !== 'cSize' && name !== 'cAlignment' && name !== 'cLoad' && name !== 'cStore') return undefined;
  const layout = cLayoutOf(cx, substitute(callee.bound.get(callee.symbol.typeParams[0])!, bound));
  const code = new MemoryCode(cx.program, span);
  if (name === 'cLoad') return code.loadParts(layout, args[0]);
  if (name === 'cStore') return code.storeParts(layout, args[0], args[1]);
  return code.number(name === 'cSize' ? layout.size : layout.alignment, type);
}

/** Gives code that is still to be specialised, or nothing if the node is no part of the C interface. */
export function expandForC(
  cx: SpecializationContext,
  bound: Substitution,
  expr: ExprOf<'call' | 'intrinsic'>,
): Expr | undefined {
  if (expr.kind === 'call') {
    const { symbol } = expr.callee;
    if (isImportedFromC(symbol)) return importedCall(cx, bound, expr);
    return symbol.node.body || symbol.typeParams.length === 0 ? undefined : memoryIntrinsic(cx, bound, expr);
  }

  if (expr.name === 'cFunc') return cFunc(cx, bound, expr);
  if (expr.name !== 'cCall') return undefined;
  const [target, ...args] = expr.args;
  const code = new CallCode(cx, expr.span, cSignatureOf(cx.program, substitute(target.type, bound))!);
  return untilNothing(expr.args) ?? code.call(target, args);
}
