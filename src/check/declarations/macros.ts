// What a macro package may declare, and the form of a macro.
import { problems } from '../../diagnostics/catalogue.ts';
import { isMacroDefinition } from '../../expand/macro-definitions.ts';
import { isPositionMacro } from '../../expand/position-macros.ts';
import { isLibraryName } from '../../model/library-names.ts';
import { report, type Package } from '../../model/program.ts';
import type { FunctionSymbol } from '../../model/symbols.ts';
import { hasInvalid, type Type } from '../../model/types.ts';
import { writtenAccess } from '../../resolve/declare.ts';
import { parametersOf } from '../../resolve/signatures.ts';
import { resolveType } from '../../resolve/type-annotations.ts';

const isTokens = (type: Type): boolean =>
  hasInvalid(type) || (type.kind === 'named' && isLibraryName(type.symbol, 'Tokens'));

function brokenRule(symbol: FunctionSymbol): string | undefined {
  const { name, node, file, scope } = symbol;
  if (!file.package.isMacro) return "must be in a package that starts with 'macro package'";
  if (symbol.access !== 'public') return 'must be public';
  if (isPositionMacro(name)) return 'has the name of a built-in macro';
  if (node.typeParams.length > 0) return 'cannot have type parameters';
  if (node.params.length < 1 || node.params.length > 2) return 'must take its input, or an attribute and its input';
  if (node.params.some(({ named }) => named)) return 'cannot have named parameters';
  if (!parametersOf(symbol).every(({ type }) => isTokens(type))) return "can only take 'Tokens'";
  return isTokens(resolveType(scope, node.returnType!)) ? undefined : "must return 'Tokens'";
}

export function checkMacros({ files, isMacro }: Package): void {
  for (const symbol of files.flatMap((file) => file.symbols)) {
    const { file, name, node, span } = symbol;
    if (symbol.kind === 'function' && isMacroDefinition(symbol.node)) {
      const rule = brokenRule(symbol);
      if (rule) report(file, span, problems.invalidMacro(name, rule));
    } else if (isMacro && symbol.kind !== 'extension' && writtenAccess(node) === 'public') {
      report(file, span, problems.publicInMacroPackage(name));
    }
  }
}
