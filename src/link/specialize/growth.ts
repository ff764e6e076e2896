import { problems } from '../../diagnostics/catalogue.ts';
import { FatalProblem } from '../../diagnostics/diagnostic.ts';
import type { FunctionSymbol } from '../../model/symbols.ts';
import { componentsOf, type Type } from '../../model/types.ts';

const MAX_TYPE_DEPTH = 64;
const MAX_TYPE_KEY = 20_000;

export const depthOf = (type: Type): number => 1 + Math.max(0, ...componentsOf(type).map(depthOf));

const isOvergrown = (type: Type): boolean =>
  type.key.length > MAX_TYPE_KEY || (type.key.length > MAX_TYPE_DEPTH && depthOf(type) > MAX_TYPE_DEPTH);

/** A generic function or type that reaches itself with ever larger arguments has no end of instances. */
export function limitGrowth(symbol: Pick<FunctionSymbol, 'name' | 'file' | 'span'>, types: Type[]): void {
  if (types.some(isOvergrown)) {
    throw new FatalProblem({
      source: symbol.file.source,
      span: symbol.span,
      problem: problems.infiniteInstantiation(symbol.name),
    });
  }
}
