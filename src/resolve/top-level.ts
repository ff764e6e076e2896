// What a name means at the top level of a file.
import {
  addTo,
  memoized,
  packagesUsedBy,
  type FileScope,
  type ImportedSymbol,
  type Package,
} from '../model/program.ts';
import { accessLevels, type Access, type EnumCase, type TopLevelSymbol } from '../model/symbols.ts';

export const accessRank = (access: Access): number => accessLevels.indexOf(access);

/** A macro is imported like any declaration, but only `@` can name it. */
export const isNameable = (symbol: TopLevelSymbol): boolean =>
  symbol.kind !== 'function' || symbol.node.form !== 'macro';

/** Whether a declaration of package `home` with this access is seen from package `user`. */
export function reaches(access: Access, home: Package, user: Package): boolean {
  switch (access) {
    case 'private':
      return false;
    case 'internal':
      return user === home || user.name.startsWith(`${home.name}.`);
    case 'protected':
      return user.module === home.module;
    case 'public':
      return true;
  }
}

/** Whether `user` is `other`, or imports it however indirectly. */
export function dependsOn(user: Package, other: Package): boolean {
  return user === other || other === user.program.corePackage || packagesUsedBy(user).has(other);
}

/** What another package may get under this name, each with the access that it has on the way out. */
export function exportsOf(from: Package, name: string): ImportedSymbol[] {
  const own = (from.declarations.get(name) ?? []).map((symbol) => ({ symbol, access: symbol.access }));
  const passedOn = (from.reexports.get(name) ?? [])
    .filter(({ symbol }) => own.every((entry) => entry.symbol.kind === 'function' && symbol.kind === 'function'))
    .map(({ symbol, access }) => ({
      symbol,
      access: accessRank(access) < accessRank(symbol.access) ? access : symbol.access,
    }));
  return [...own, ...passedOn];
}

export function visibleExports(from: Package, name: string, user: Package): TopLevelSymbol[] {
  if (!from.declarations.has(name) && !from.reexports.has(name)) return [];
  const visible = exportsOf(from, name).filter(({ access }) => reaches(access, from, user));
  return [...new Set(visible.map(({ symbol }) => symbol))].filter(isNameable);
}

function importedAs(file: FileScope, name: string): TopLevelSymbol[] {
  if (!file.imports.has(name) && !file.package.reexports.has(name)) return [];
  const entries = [...(file.imports.get(name) ?? []), ...(file.package.reexports.get(name) ?? [])];
  return [...new Set(entries.map(({ symbol }) => symbol))].filter(isNameable);
}

/** The declarations of a name, nearest first: the package's own, imported ones, and those of std.core. */
export function lookupTopLevel(file: FileScope, name: string): TopLevelSymbol[][] {
  return memoized((file.lookups ??= new Map()), name, () => findTopLevel(file, name));
}

function findTopLevel(file: FileScope, name: string): TopLevelSymbol[][] {
  const { corePackage } = file.package.program;
  const own = file.package.declarations.get(name) ?? [];
  const imported = importedAs(file, name);
  const core = file.package === corePackage ? [] : visibleExports(corePackage, name, file.package);
  return [
    own.filter((symbol) => isNameable(symbol) && (symbol.access !== 'private' || symbol.file === file)),
    imported,
    core.filter((symbol) => !imported.includes(symbol)),
  ].filter((tier) => tier.length > 0);
}

export function importedSymbols(file: FileScope): TopLevelSymbol[] {
  return [...file.imports.values(), ...file.package.reexports.values()].flat().map(({ symbol }) => symbol);
}

export function topLevelNames(file: FileScope): string[] {
  const { declarations, reexports, program } = file.package;
  const tables = [declarations, file.imports, reexports, program.corePackage.declarations];
  return tables.flatMap((table) => [...table.keys()]).filter((name) => lookupTopLevel(file, name).length > 0);
}

function indexCases(symbols: TopLevelSymbol[]): Map<string, EnumCase[]> {
  const index = new Map<string, EnumCase[]>();
  for (const symbol of new Set(symbols)) {
    if (symbol.kind === 'type') for (const each of symbol.cases) addTo(index, each.name, each);
  }
  return index;
}

/**
 * The enum cases that a file can name without their enum, nearest first. Unlike the enum's own name, they are known
 * throughout a package once any of its files imports the enum.
 */
export function enumCasesNamed(file: FileScope, name: string): EnumCase[][] {
  const { corePackage } = file.package.program;
  const casesOf = (from: Package): Map<string, EnumCase[]> =>
    (from.cases ??= indexCases([...from.declarations.values()].flat()));
  file.importedCases ??= indexCases(importedSymbols(file));
  file.package.importedCases ??= indexCases(file.package.files.flatMap(importedSymbols));
  const own = casesOf(file.package).get(name) ?? [];
  const imported = file.importedCases.get(name) ?? [];
  const core = casesOf(corePackage).get(name) ?? [];
  const importedAnywhere = file.package.importedCases.get(name) ?? [];
  if (own.length + importedAnywhere.length + core.length === 0) return [];
  return [
    own.filter(({ owner }) => owner.access !== 'private' || owner.file === file),
    [...new Set([...imported, ...core.filter(({ owner }) => owner.access === 'public')])],
    importedAnywhere.filter((each) => !imported.includes(each) && !core.includes(each)),
  ].filter((tier) => tier.length > 0);
}

/** The packages that a qualifier such as `pkg` in `pkg.f` may stand for. */
export function packagesNamed(file: FileScope, name: string): Package[] {
  return [...new Set(file.importedPackages.get(name))];
}
