// Where a program gives type arguments to a generic type or function.
import type { Span } from '../../diagnostics/source.ts';
import type { FileScope, Program } from '../../model/program.ts';
import type { FunctionSymbol, TypeSymbol } from '../../model/symbols.ts';
import type { Type } from '../../model/types.ts';
import type { Code } from '../flow/code.ts';

export interface GenericUse {
  symbol: TypeSymbol | FunctionSymbol;
  args: Type[];
  file: FileScope;
  span: Span;
}

/** Written or inferred; one for each symbol at each place. */
export function genericUses(program: Program, code: Code[]): GenericUse[] {
  const uses = new Map<string, GenericUse>();
  const add = (symbol: GenericUse['symbol'], args: Type[], file: FileScope, span: Span): void => {
    if (args.length > 0) uses.set(`${symbol.id} ${span.start} ${file.source.path}`, { symbol, args, file, span });
  };
  const addType = (type: Type | undefined, file: FileScope, span: Span): void => {
    if (type?.kind === 'named') add(type.symbol, type.args, file, span);
  };
  for (const { type, file, span } of program.writtenTypes) addType(type, file, span);
  for (const { references, file } of code) {
    for (const node of references) {
      if (node.kind === 'construct' || node.kind === 'enumValue') addType(node.type, file, node.span);
      if (node.kind !== 'call') continue;
      const { symbol, bound, selfType } = node.callee;
      if (!node.receiver) addType(selfType, file, node.span);
      if (symbol.typeParams.length > 0)
        add(
          symbol,
          symbol.typeParams.flatMap((param) => bound.get(param) ?? []),
          file,
          node.span,
        );
    }
  }
  return [...uses.values()];
}
