// Whether an initialiser may run before its turn without anyone being able to tell.
import type { Expr } from '../../ir/nodes.ts';
import { contains } from '../../ir/traverse.ts';
import type { VariableSymbol } from '../../model/symbols.ts';
import type { Type } from '../../model/types.ts';
import type { Initializer, Use } from '../linked.ts';
import { touchesOutside } from '../threads/outside-state.ts';
import { endsProgram, writesOutput } from '../threads/primitives.ts';

/** `uses` is all that its code can reach. It must change nothing but its own variables, and read nothing that can change. */
export function isPure(initializer: Initializer, uses: Use[], isMutable: (type: Type) => boolean): boolean {
  const { symbol } = initializer;
  const isOwn = (variable: VariableSymbol): boolean =>
    symbol.kind === 'variable'
      ? symbol.siblings.includes(variable)
      : variable.owner === symbol.owner && !variable.node.value;
  const isImpure = (expr: Expr): boolean => {
    if (expr.kind === 'runtimeCall' || expr.kind === 'intrinsic')
      return touchesOutside(expr.name) || writesOutput(expr.name) || endsProgram(expr.name);
    if (expr.kind !== 'global' || isOwn(expr.symbol)) return expr.kind === 'jsFunction';
    const { node, file } = expr.symbol;
    return node.keyword === 'var' || (node.keyword === 'let' && !file.package.isBundled && isMutable(expr.type));
  };
  // The library throws only when it is misused, and a program that fails as it starts has no order worth keeping.
  const isImpureOrThrows = (expr: Expr): boolean => expr.kind === 'throw' || isImpure(expr);
  return (
    !contains(initializer.code, isImpureOrThrows) &&
    !uses.some(
      (use) =>
        use.kind === 'instance' &&
        contains(use.func.body, use.symbol.file.package.isBundled ? isImpure : isImpureOrThrows),
    )
  );
}
