// As in cjc, a constructor must not lead back to itself even under a condition; only closures do not count.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Span } from '../../diagnostics/source.ts';
import { outlineOf } from '../../ir/outline.ts';
import { report } from '../../model/program.ts';
import { isConstructor, type FunctionSymbol } from '../../model/symbols.ts';
import { isWithin, type Code, type PackageCode } from './code.ts';
import { closingEdges } from './cycles.ts';

interface Call {
  from: FunctionSymbol;
  to: FunctionSymbol;
  span: Span;
  /** It is `this(…)`. */
  isDelegation: boolean;
}

function constructorCalls(from: FunctionSymbol, { references, closures }: Code): Call[] {
  const enclosed = new Set(closures.flatMap((closure) => outlineOf(closure).references));
  return references
    .filter((node) => node.kind === 'construct' || node.kind === 'delegate')
    .filter((call) => !enclosed.has(call))
    .map(({ kind, callee: { symbol: to }, span }) => ({
      from,
      to,
      span,
      isDelegation: kind === 'delegate' && to.owner === from.owner,
    }));
}

export function checkConstructorCycles(code: PackageCode): void {
  const calls = new Map<FunctionSymbol, Call[]>();
  for (const each of code.values()) {
    const { symbol } = each;
    if (symbol.kind === 'function' && isConstructor(symbol)) calls.set(symbol, constructorCalls(symbol, each));
  }
  for (const { from, to, span, isDelegation } of closingEdges(calls)) {
    const place = isWithin(span, from.node) ? to : { file: from.file, span };
    report(place.file, place.span, problems.recursiveConstructor(to.owner!.name, isDelegation));
  }
}
