import type { FileScope, Member, Package } from '../model/program.ts';
import type { AnySymbol, Extension, TypeScope, TypeSymbol } from '../model/symbols.ts';
import { boundsOf, classChain, declaredSupertypes, ownerType } from './signatures.ts';
import { supertypesOf } from './subtyping.ts';
import { importedSymbols, reaches } from './top-level.ts';

export function isAccessible(symbol: AnySymbol, from: TypeScope): boolean {
  if (symbol.access === 'private') return symbol.owner ? symbol.owner === from.owner : symbol.file === from.file;
  if (reaches(symbol.access, symbol.file.package, from.file.package)) return true;
  if (symbol.access !== 'protected' || !symbol.owner || !from.owner) return false;
  const [home, user] = [ownerType(symbol.owner), ownerType(from.owner)];
  return home.kind === 'named' && user.kind === 'named' && classChain(user).some((each) => each.symbol === home.symbol);
}

export function dependsOn(user: Package, other: Package, seen = new Set<Package>()): boolean {
  if (user === other) return true;
  seen.add(user);
  return [...user.dependencies].some((each) => !seen.has(each) && dependsOn(each, other, seen));
}

/** Whether the file can name the type, alone or through its package. */
function isImported(symbol: TypeSymbol, file: FileScope): boolean {
  const packages = [file.package.program.corePackage, file.package, ...[...file.importedPackages.values()].flat()];
  return packages.includes(symbol.file.package)
    ? isAccessible(symbol, { file, typeParams: [] })
    : importedSymbols(file).includes(symbol);
}

/**
 * An extension travels with the type that it extends if both are of one package. Otherwise it gives only the members of
 * its interfaces, to files that import those. Either way the file must import its bounds.
 */
function isExtensionVisible(extension: Extension, name: string, file: FileScope): boolean {
  const home = extension.file.package;
  const { program } = home;
  if (home === file.package || home === program.corePackage) return true;
  if (!dependsOn(file.package, home)) return false;
  if (home.isLibrary) return true;
  const bounds = extension.node.constraints.length > 0 ? extension.typeParams.flatMap(boundsOf) : [];
  if (bounds.some((bound) => bound.kind === 'named' && !isImported(bound.symbol, file))) return false;
  const target = ownerType(extension);
  if (target.kind === 'named' && target.symbol.file.package === home) return true;

  return declaredSupertypes(extension)
    .flatMap((type) => supertypesOf(program, type))
    .filter(({ symbol }) => isImported(symbol, file))
    .some((type) => supertypesOf(program, type).some(({ symbol }) => symbol.members.has(name)));
}

export function isMemberVisible({ symbol, extension }: Member, file: FileScope): boolean {
  return !extension || isExtensionVisible(extension, symbol.name, file);
}
