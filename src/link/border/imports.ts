// The calls that leave for JavaScript: `@Js` functions, and the conversions of js.JsValue.
import { problems } from '../../diagnostics/catalogue.ts';
import { FatalProblem } from '../../diagnostics/diagnostic.ts';
import type { Span } from '../../diagnostics/source.ts';
import { jsBinding, type FunctionSymbol } from '../../model/symbols.ts';
import type { Type } from '../../model/types.ts';
import type { Caller } from '../linker.ts';
import { signatureOf, typesIn } from './bridges.ts';
import { obstacleIn } from './crossing.ts';
import { reachBorderTypes } from './types.ts';

export function reachConverted(from: Caller, name: string, span: Span, types: Type[]): void {
  const obstacle = obstacleIn(from.linker.program, types);
  if (obstacle)
    throw new FatalProblem({ source: from.file.source, span, problem: problems.cannotCross(name, obstacle) });
  reachBorderTypes(from, types);
}

export function reachImport(from: Caller, symbol: FunctionSymbol): void {
  const signature = signatureOf(from, { symbol, bound: new Map() });
  reachConverted(from, symbol.name, symbol.span, typesIn(signature));
  const { module, name } = jsBinding(symbol)!;
  from.linker.border.imports.set(symbol, { module, path: name.split('.'), ...signature });
}
