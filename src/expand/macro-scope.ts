// Which macros a file can name. Their packages exist only here: no later phase sees them imported.
import { problems } from '../diagnostics/catalogue.ts';
import type { Finding } from '../diagnostics/diagnostic.ts';
import type { File, Import, ImportItem } from '../syntax/ast.ts';
import { joinPath, packageNameOf, type ParsedFile } from '../syntax/parse.ts';
import { macroPackages, TEST_MACROS } from './built-in-macros.ts';
import { isInMacroPackage } from './macro-definitions.ts';

/** From a name as it is written to the macro that it means. */
export type MacroScope = Map<string, string>;

export const pathOf = ({ path }: ImportItem): string => joinPath(path);
export const isPrivate = ({ modifiers }: Import): boolean => modifiers.every(({ text }) => text === 'private');

export function macroPackageOf(item: ImportItem): string | undefined {
  const path = pathOf(item);
  return Object.keys(macroPackages).find((name) => path === name || (!item.all && path.replace(/\.\w+$/, '') === name));
}

export function withoutImports(tree: File, isDropped: (item: ImportItem, node: Import) => boolean): File {
  const imports = tree.imports.map((node) => ({ ...node, items: node.items.filter((item) => !isDropped(item, node)) }));
  return { ...tree, imports: imports.filter(({ items }) => items.length > 0) };
}

function namesBoundBy(item: ImportItem, { source }: ParsedFile, findings: Finding[]): [string, string][] {
  const from = macroPackageOf(item);
  if (!from) return [];
  const macros = macroPackages[from];
  const last = item.path.at(-1)!.text;
  const written = item.alias?.text ?? last;
  if (pathOf(item) === from) return macros.map((name) => [item.all ? name : `${written}.${name}`, name]);
  if (macros.includes(last)) return [[written, last]];
  findings.push({ source, span: item, problem: problems.notInPackage(last, from) });
  return [];
}

/** The annotation classes of these files. */
export function annotationNames(files: ParsedFile[]): Set<string> {
  const declarations = files.flatMap(({ tree }) => tree.declarations);
  return new Set(
    declarations.flatMap((node) =>
      node.kind === 'typeDecl' && node.annotations.some(({ name }) => name.text === 'Annotation') ? node.name.text : [],
    ),
  );
}

/** A test needs no import for the macros of std.unittest. An annotation of the package hides a macro of its name. */
export function macroScopeOf(
  file: ParsedFile,
  packages: Map<string, ParsedFile[]>,
  isTest: boolean,
  findings: Finding[],
): MacroScope {
  const scope: MacroScope = new Map(isTest ? macroPackages[TEST_MACROS].map((name) => [name, name]) : []);
  const packageFiles = packages.get(packageNameOf(file))!;
  // The set grows while it is walked: a macro package can pass on the macros that its own give calls of.
  const importers = new Set(packageFiles);
  for (const each of importers) {
    const imports = each.tree.imports.filter((node) =>
      packageFiles.includes(each) ? each === file || !isPrivate(node) : node.modifiers[0]?.text === 'public',
    );
    for (const item of imports.flatMap(({ items }) => items)) {
      for (const [written, name] of namesBoundBy(item, each, findings)) scope.set(written, name);
      for (const passing of (item.all && packages.get(pathOf(item))?.filter(isInMacroPackage)) || [])
        importers.add(passing);
    }
  }
  for (const name of annotationNames(packageFiles)) scope.delete(name);
  return scope;
}

export function groupByPackage(files: ParsedFile[]): Map<string, ParsedFile[]> {
  const groups = new Map<string, ParsedFile[]>(files.map((file) => [packageNameOf(file), []]));
  for (const file of files) groups.get(packageNameOf(file))!.push(file);
  return groups;
}
