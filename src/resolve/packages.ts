import { problems } from '../diagnostics/catalogue.ts';
import type { Problem } from '../diagnostics/diagnostic.ts';
import { currentPackage } from '../diagnostics/renamed-packages.ts';
import { BUNDLED_MODULES, OWN_PACKAGE, type BundledModule } from '../model/bundled-modules.ts';
import { homeOf } from '../model/library-names.ts';
import { addTo, report, type FileScope, type ImportedSymbol, type Package, type Program } from '../model/program.ts';
import type { Access } from '../model/symbols.ts';
import type * as ast from '../syntax/ast.ts';
import { joinPath, type ParsedFile } from '../syntax/parse.ts';
import { declareFile, writtenAccess } from './declare.ts';
import { addFailedImport } from './gaps.ts';
import { isMissingPackage } from './library.ts';
import { accessRank, exportsOf, reaches, visibleExports } from './top-level.ts';

export function addPackage(program: Program, name: string, files: ParsedFile[], bundledIn?: BundledModule): Package {
  const header = files[0].tree.package;
  const { isBundled, isPrivileged, isCheckedLazily } = bundledIn ? BUNDLED_MODULES[bundledIn] : OWN_PACKAGE;
  const added: Package = {
    name,
    module: bundledIn ?? name.split('.')[0],
    program,
    isBundled,
    isPrivileged,
    isCheckedLazily,
    isMacro: header?.macro ?? false,
    access: (header && writtenAccess(header)) ?? 'public',
    files: [],
    declarations: new Map(),
    reexports: new Map(),
    dependencies: new Set(),
    mains: [],
  };
  program.packages.set(name, added);
  added.files = files.map((file) => ({
    ...file,
    package: added,
    symbols: [],
    initializers: [],
    imports: new Map(),
    importedPackages: new Map(),
    bindings: [],
    isIndexed: false,
  }));
  added.files.forEach(declareFile);
  return added;
}

export function findPackage(program: Program, name: string): Package | undefined {
  const known = program.packages.get(name);
  if (known) return known;
  const bundled = program.library.get(name);
  return bundled && addPackage(program, name, bundled.files, bundled.module);
}

/** Binds the imports of a package, after those of the packages that it imports. */
export function resolveImports(importer: Package, importers: Package[] = []): void {
  const { program } = importer;
  if (program.ordered.includes(importer)) return;
  for (const file of importer.files) {
    for (const node of file.tree.imports) {
      for (const item of node.items) bindImport(file, item, writtenAccess(node) ?? 'private', [...importers, importer]);
    }
  }
  if (importer.isMacro) importTokens(importer);
  program.ordered.push(importer);
}

/** A macro package knows `Tokens` without an import. */
function importTokens(importer: Package): void {
  const from = findPackage(importer.program, homeOf('Tokens'));
  if (!from) return;
  resolveImports(from);
  importer.dependencies.add(from);
  for (const { imports } of importer.files) {
    if (!imports.has('Tokens') && !importer.reexports.has('Tokens')) imports.set('Tokens', exportsOf(from, 'Tokens'));
  }
}

function bindImport(file: FileScope, item: ast.ImportItem, access: Access, importers: Package[]): void {
  const { program } = file.package;
  const path = joinPath(item.path);
  const whole = findPackage(program, path);
  const from = whole ?? (item.all ? undefined : findPackage(program, joinPath(item.path.slice(0, -1))));
  const last = item.path.at(-1)!.text.replace(/^.*::/, '');
  const fail = (problem?: Problem): void => {
    if (problem) report(file, item, problem);
    addFailedImport(file, item.all ? undefined : (item.alias?.text ?? last), access !== 'private');
  };
  if (!whole && isMissingPackage(path)) return fail(problems.unsupportedLibrary(path));
  // The package may be that of a file whose `package` line is broken.
  if (
    !from &&
    ['package', item.path.at(item.all ? -1 : -2)?.text ?? last].every((word) => program.gaps?.words.has(word))
  )
    return fail();
  const namesPackage = item.all || currentPackage(path) !== path;
  if (!from) return fail(problems.unknownPackage(namesPackage ? path : joinPath(item.path.slice(0, -1)) || path));
  if (importers.includes(from)) {
    const cycle = [...importers.slice(importers.indexOf(from)), from];
    return fail(problems.packageCycle(cycle.map((each) => each.name)));
  }
  const canPassOn = (own: Access): boolean => accessRank(own) >= accessRank(access);
  if (!isPackageVisible(from, file.package)) report(file, item, problems.inaccessiblePackage(from.name, from.access));
  else if (!canPassOn(from.access)) report(file, item, problems.widenedReexport(from.name, from.access, access));
  else if (from.isMacro && !file.package.isMacro && accessRank(access) > accessRank('internal'))
    report(file, item, problems.macroReexport(from.name));
  resolveImports(from, importers);
  file.package.dependencies.add(from);

  const names: string[] = [];
  if (access === 'private') file.bindings.push({ item, from, names });
  const add = (name: string, { symbol }: ImportedSymbol): void => {
    names.push(name);
    addTo(access === 'private' ? file.imports : file.package.reexports, name, { symbol, access });
  };
  const isVisible = (entry: ImportedSymbol): boolean => reaches(entry.access, from, file.package);
  if (item.all) {
    for (const name of new Set([...from.declarations.keys(), ...from.reexports.keys()])) {
      for (const entry of exportsOf(from, name)) if (isVisible(entry) && canPassOn(entry.access)) add(name, entry);
    }
  } else if (whole) {
    if (access !== 'private') report(file, item, problems.packageReexport(path));
    names.push(item.alias?.text ?? last);
    addTo(file.importedPackages, item.alias?.text ?? last, whole);
  } else {
    const entries = exportsOf(from, last);
    const visible = entries.filter(isVisible);
    const passed = visible.filter((entry) => canPassOn(entry.access));
    for (const entry of passed) add(item.alias?.text ?? last, entry);
    if (passed.length > 0) return;
    if (visible.length > 0) fail(problems.widenedReexport(last, visible[0].access, access));
    else if (entries.length > 0) fail(problems.inaccessible(last, entries[0].access, entries[0].symbol));
    else if (!from.isBundled && program.gaps?.words.has(last)) fail();
    else if (from.isBundled && visibleExports(program.corePackage, last, file.package).length > 0)
      fail(problems.notInPackage(last, from.name, true));
    else if (from.name === 'std.env') fail(problems.unsupportedLibrary(path));
    else fail(problems.notInPackage(last, from.name));
  }
}

/** An internal package belongs to its parent, and so is seen by its siblings. */
function isPackageVisible(imported: Package, importer: Package): boolean {
  if (imported.access !== 'internal') return reaches(imported.access, imported, importer);
  return `${importer.name}.`.startsWith(imported.name.replace(/\.[^.]*$/, '') + '.');
}
