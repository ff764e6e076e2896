import { libraryPackages } from '#generated/library';
import { Source } from '../diagnostics/source.ts';
import type { File } from '../syntax/ast.ts';
import type { ParsedFile } from '../syntax/parse.ts';

/** Packages of the Cangjie standard library that cjts does not have. */
const missingPackages =
  /^std\.(argopt|ast|binary|collection\.concurrent|console|crypto|database|deriving|fs|interop|io|math\.numeric|net|objectpool|overflow|posix|process|ref|reflect|regex|runtime|sync|time|unicode|unittest)(\.|$)/;

/** Names of std.core that belong to threads and to the C interface. */
const missingCoreNames =
  /^(Future|Thread(Local|State|Snapshot|Context)?|sleep|exclusiveScope|C(Pointer(Handle|Resource)?|String(Resource)?|Func|Type)|LibC|sizeOf|alignOf|(acquire|release)ArrayRawData)$/;

export const isMissingPackage = (name: string): boolean => missingPackages.test(name);
export const isMissingCoreName = (name: string): boolean => missingCoreNames.test(name);
export const libraryPackageNames = (): string[] => Object.keys(libraryPackages);

// Syntax trees never change, so every compilation in a process can share them.
const decoded = new Map<string, ParsedFile[]>();

export function libraryFiles(packageName: string): ParsedFile[] | undefined {
  if (!Object.hasOwn(libraryPackages, packageName)) return undefined;
  if (!decoded.has(packageName)) {
    const files: { path: string; text: string; tree: File }[] = JSON.parse(libraryPackages[packageName]);
    decoded.set(
      packageName,
      files.map(({ path, text, tree }) => ({ source: new Source(path, text), tree })),
    );
  }
  return decoded.get(packageName);
}
