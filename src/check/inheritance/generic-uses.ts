// Where a program gives type arguments to a generic type or function.
import type { Span } from '../../diagnostics/source.ts';
import type { Expr } from '../../ir/nodes.ts';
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

function useOfType(type: Type | undefined, file: FileScope, span: Span): GenericUse[] {
  return type?.kind === 'named' && type.args.length > 0 ? [{ symbol: type.symbol, args: type.args, file, span }] : [];
}

const mayUseGenerics = ({ kind }: Expr): boolean => kind === 'call' || kind === 'construct' || kind === 'enumValue';

function usesIn(node: Expr, file: FileScope): GenericUse[] {
  const { span } = node;
  if (node.kind === 'construct' || node.kind === 'enumValue') return useOfType(node.type, file, span);
  if (node.kind !== 'call') return [];
  const { symbol, bound, selfType } = node.callee;
  const args = symbol.typeParams.flatMap((param) => bound.get(param) ?? []);
  return [
    ...(node.receiver ? [] : useOfType(selfType, file, span)),
    ...(args.length > 0 ? [{ symbol, args, file, span }] : []),
  ];
}

/** Written or inferred; one for each symbol at each place. */
export function genericUses(program: Program, code: Code[]): GenericUse[] {
  const uses = [
    ...program.writtenTypes.flatMap(({ type, file, span }) => useOfType(type, file, span)),
    ...code.flatMap(({ nodes, file }) => nodes.filter(mayUseGenerics).flatMap((node) => usesIn(node, file))),
  ];
  return [...new Map(uses.map((use) => [`${use.symbol.id} ${use.span.start} ${use.file.source.path}`, use])).values()];
}
