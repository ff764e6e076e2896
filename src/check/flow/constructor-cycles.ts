// As in cjc, a constructor must not lead back to itself even under a condition; only closures do not count.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Span } from '../../diagnostics/source.ts';
import type { Expr } from '../../ir/nodes.ts';
import { childrenOf } from '../../ir/traverse.ts';
import { report } from '../../model/program.ts';
import { isConstructor, type FunctionSymbol } from '../../model/symbols.ts';
import { isWithin, type PackageCode } from './code.ts';
import { closingEdges } from './cycles.ts';

interface Call {
  from: FunctionSymbol;
  to: FunctionSymbol;
  span: Span;
}

function constructorCalls(from: FunctionSymbol, expr: Expr): Call[] {
  if ('func' in expr) return [];
  const inner = childrenOf(expr).flatMap((child) => constructorCalls(from, child));
  const calls = expr.kind === 'construct' || expr.kind === 'delegate';
  return calls ? [{ from, to: expr.callee.symbol, span: expr.span }, ...inner] : inner;
}

export function checkConstructorCycles(code: PackageCode): void {
  const calls = new Map<FunctionSymbol, Call[]>();
  for (const { symbol, body } of code.values())
    if (symbol.kind === 'function' && isConstructor(symbol)) calls.set(symbol, constructorCalls(symbol, body));
  for (const { from, to, span } of closingEdges(calls)) {
    const place = isWithin(span, from.node) ? to : { file: from.file, span };
    report(place.file, place.span, problems.recursiveConstructor(to.owner!.name));
  }
}
