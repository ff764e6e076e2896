import { libraryIndex } from '#generated/library';
import { problems } from '../diagnostics/catalogue.ts';
import type { Problem } from '../diagnostics/diagnostic.ts';
import { qualifiedName, unsupportedReason, type FunctionSymbol } from '../model/symbols.ts';

/** The packages of the Cangjie standard library, whether or not cjts has them. */
const standardPackages =
  /^std\.(argopt|ast|binary|collection\.concurrent|console|crypto(\.cipher|\.digest)?|database(\.sql)?|deriving(\.(api|builtins|impl|resolve))?|fs|interop|io|math\.numeric|net|objectpool|overflow|posix|process|ref|reflect|regex|runtime|sync|time|unicode|unittest(\.(common|diff|mock(\.mockmacro)?|prop_test|testmacro))?)(?=\.|$)/;

export function isMissingPackage(path: string): boolean {
  const name = standardPackages.exec(path)?.[0];
  return name !== undefined && !libraryIndex.has(name);
}

export function unsupportedUse(symbol: FunctionSymbol): Problem | undefined {
  const reason = unsupportedReason(symbol);
  return reason === undefined
    ? undefined
    : problems.unsupportedLibrary(`${symbol.file.package.name}.${qualifiedName(symbol)}`, reason);
}

export const libraryPackageNames = (): string[] => [...libraryIndex.keys()];
