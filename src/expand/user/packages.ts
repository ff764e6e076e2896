// The packages of the sources, and the macros that each file can name. The resolver binds the same imports later,
// and reports what is wrong with them.
import type { Place } from '../../diagnostics/wording.ts';
import type { FunctionDecl, Import, ImportItem } from '../../syntax/ast.ts';
import { joinPath, packageNameOf, type ParsedFile } from '../../syntax/parse.ts';
import { isInMacroPackage, isMacroDefinition } from '../macro-definitions.ts';
import { annotationNames, isPrivate, pathOf } from '../macro-scope.ts';

/** By name. The files of a package are replaced as they are expanded. */
export type Packages = Map<string, ParsedFile[]>;

export interface Macro extends Place {
  node: FunctionDecl;
  packageName: string;
}

/** A name as it is written after `@`, and a macro that it may mean. */
type Binding = [string, Macro];

function packageOf(packages: Packages, item: ImportItem): string | undefined {
  const candidates = item.all ? [pathOf(item)] : [pathOf(item), joinPath(item.path.slice(0, -1))];
  return candidates.find((name) => packages.has(name));
}

export function importedBy(packages: Packages, name: string): string[] {
  const items = packages.get(name)!.flatMap(({ tree }) => tree.imports.flatMap((node) => node.items));
  return items.flatMap((item) => packageOf(packages, item) ?? []);
}

/** The files of a package, then those of all that it imports, however indirectly. */
export function filesNeededBy(packages: Packages, name: string): ParsedFile[] {
  const needed = new Set([name]);
  for (const each of needed) for (const imported of importedBy(packages, each)) needed.add(imported);
  return [...needed].flatMap((each) => packages.get(each)!);
}

export function macrosOf(packages: Packages, packageName: string): Macro[] {
  return packages
    .get(packageName)!
    .filter(isInMacroPackage)
    .flatMap((file) =>
      file.tree.declarations.filter(isMacroDefinition).map((node) => ({ node, file, span: node.name, packageName })),
    );
}

function passesOn({ modifiers }: Import, home: string, user: string): boolean {
  const access = modifiers[0]?.text;
  if (access === 'protected') return home.split('.')[0] === user.split('.')[0];
  return access === 'public' || (access === 'internal' && user.startsWith(`${home}.`));
}

/** `importers` leads from the package that uses the macros to the one that has this import. */
function bindingsOf(packages: Packages, { items }: Import, importers: string[]): Binding[] {
  return items.flatMap((item): Binding[] => {
    const from = packageOf(packages, item);
    if (!from || importers.includes(from)) return [];
    const passedOn = packages
      .get(from)!
      .flatMap(({ tree }) => tree.imports.filter((node) => passesOn(node, from, importers[0])))
      .flatMap((node) => bindingsOf(packages, node, [...importers, from]));
    const exported = [...macrosOf(packages, from).map((macro): Binding => [macro.node.name.text, macro]), ...passedOn];
    if (item.all) return exported;
    const last = item.path.at(-1)!.text.replace(/^.*::/, '');
    const written = item.alias?.text ?? last;
    if (from === pathOf(item)) return exported.map(([name, macro]) => [`${written}.${name}`, macro]);
    return exported.filter(([name]) => name === last).map(([, macro]) => [written, macro]);
  });
}

/** A package's own macros are included, so that a call of one can be refused. An annotation of the package hides a macro. */
export function macrosVisibleIn(packages: Packages, file: ParsedFile): Map<string, Macro[]> {
  const home = packageNameOf(file);
  const files = packages.get(home)!;
  const imports = files.flatMap((each) => each.tree.imports.filter((node) => each === file || !isPrivate(node)));
  const visible = new Map<string, Macro[]>();
  for (const [name, macro] of imports.flatMap((node) => bindingsOf(packages, node, [home]))) {
    const known = visible.get(name) ?? [];
    if (!known.some(({ node }) => node === macro.node)) visible.set(name, [...known, macro]);
  }
  for (const macro of macrosOf(packages, home))
    if (!visible.has(macro.node.name.text)) visible.set(macro.node.name.text, [macro]);
  for (const name of annotationNames(files)) visible.delete(name);
  return visible;
}
