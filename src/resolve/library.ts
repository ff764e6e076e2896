import { inflateSync } from 'node:zlib';
import { libraryPackages } from '#generated/library';
import { problems } from '../diagnostics/catalogue.ts';
import { type Problem } from '../diagnostics/diagnostic.ts';
import { Source } from '../diagnostics/source.ts';
import { qualifiedName, unsupportedReason, type FunctionSymbol } from '../model/symbols.ts';
import type { File } from '../syntax/ast.ts';
import type { ParsedFile } from '../syntax/parse.ts';

/** The packages of the Cangjie standard library, whether or not cjts has them. */
const standardPackages =
  /^std\.(argopt|ast|binary|collection\.concurrent|console|crypto(\.cipher|\.digest)?|database(\.sql)?|deriving(\.(api|builtins|impl|resolve))?|fs|interop|io|math\.numeric|net|objectpool|overflow|posix|process|ref|reflect|regex|runtime|sync|time|unicode|unittest(\.(common|diff|mock(\.mockmacro)?|prop_test|testmacro))?)(?=\.|$)/;

/** Names of std.core that belong to the C interface. */
const missingCoreNames =
  /^(C(Pointer(Handle|Resource)?|String(Resource)?|Func|Type)|LibC|sizeOf|alignOf|(acquire|release)ArrayRawData)$/;

export function isMissingPackage(path: string): boolean {
  const name = standardPackages.exec(path)?.[0];
  return name !== undefined && !Object.hasOwn(libraryPackages, name);
}

export function unsupportedUse(symbol: FunctionSymbol): Problem | undefined {
  const reason = unsupportedReason(symbol);
  return reason === undefined
    ? undefined
    : problems.unsupportedLibrary(`${symbol.file.package.name}.${qualifiedName(symbol)}`, reason);
}

export const isMissingCoreName = (name: string): boolean => missingCoreNames.test(name);
export const libraryPackageNames = (): string[] => Object.keys(libraryPackages);

// Syntax trees never change, so every compilation in a process can share them.
const decoded = new Map<string, ParsedFile[]>();

export function libraryFiles(packageName: string): ParsedFile[] | undefined {
  if (!Object.hasOwn(libraryPackages, packageName)) return undefined;
  if (!decoded.has(packageName)) {
    const json = inflateSync(Buffer.from(libraryPackages[packageName], 'base64')).toString();
    const files: { path: string; text: string; tree: File }[] = JSON.parse(json);
    decoded.set(
      packageName,
      files.map(({ path, text, tree }) => ({ source: new Source(path, text), tree })),
    );
  }
  return decoded.get(packageName);
}
