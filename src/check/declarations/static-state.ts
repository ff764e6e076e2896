// All instances of a generic type share one set of static variables, so these cannot depend on its type parameters.
import { problems } from '../../diagnostics/catalogue.ts';
import { report } from '../../model/program.ts';
import { isStatic, isStaticInitializer, type MemberSymbol } from '../../model/symbols.ts';
import { hasParams } from '../../model/types.ts';
import { walk } from '../../ir/traverse.ts';
import { walkSyntax } from '../../syntax/traverse.ts';
import { bodyOf } from '../bodies.ts';
import type { Checker } from '../context.ts';
import { initializerOf } from '../variables.ts';
import type { Span } from '../../diagnostics/source.ts';

export function checkStaticState(checker: Checker, symbol: MemberSymbol): void {
  const { owner } = symbol;
  if (!owner?.typeParams.length || !isStatic(symbol)) return;
  if (symbol.kind === 'function' && !isStaticInitializer(symbol)) return;

  const uses: Span[] = [];
  const isParam = (name: string): boolean => owner.typeParams.some((param) => param.name === name);
  walkSyntax(symbol.node, (node) => {
    if ((node.kind === 'namedType' || node.kind === 'name') && isParam(node.name.text)) uses.push(node);
    return node.kind !== 'function' || !node.typeParams.some(({ text }) => isParam(text));
  });
  // A static function that is named without its type still takes the type's parameters.
  if (symbol.kind !== 'property') {
    walk(symbol.kind === 'variable' ? initializerOf(checker, symbol) : bodyOf(checker, symbol).body, (expr) => {
      const selfType = expr.kind === 'call' && !expr.receiver ? expr.callee.selfType : undefined;
      if (selfType?.kind === 'named' && selfType.symbol === owner && hasParams(selfType)) uses.push(expr.span);
    });
  }
  if (uses.length > 0) report(symbol.file, uses[0], problems.genericStaticState(symbol.name));
}
