// The `package` lines of a package's files, and the imports that they have no use for.
import { problems } from '../../diagnostics/catalogue.ts';
import { report, type FileScope, type Package } from '../../model/program.ts';
import type { TopLevelSymbol } from '../../model/symbols.ts';
import { writtenAccess } from '../../resolve/declare.ts';
import { isNameable } from '../../resolve/top-level.ts';
import type { Declaration } from '../../syntax/ast.ts';
import { walkSyntax } from '../../syntax/traverse.ts';

export function checkPackageLines({ name, access, files, program }: Package): void {
  const dot = name.lastIndexOf('.');
  const parent = dot < 0 ? undefined : program.packages.get(name.slice(0, dot));
  for (const namesake of parent?.declarations.get(name.slice(dot + 1))?.filter(isNameable) ?? [])
    report(namesake.file, namesake.span, problems.subpackageConflict(namesake.name, name));
  for (const file of files) {
    const line = file.tree.package;
    if (!line) continue;
    const written = writtenAccess(line) ?? 'public';
    const isRaw = file.source.text.slice(line.start, line.end).includes('`');
    if (isRaw) report(file, line, problems.rawPackageName());
    else if (line.macro !== file.package.isMacro) report(file, line, problems.mixedMacroPackage(name));
    else if (written !== access) report(file, line, problems.packageAccessMismatch(name, access));
    else if (dot < 0 && (written === 'internal' || written === 'protected'))
      report(file, line, problems.hiddenRootPackage(name));
  }
}

function addMentionedNames(declaration: Declaration, names: Set<string>): void {
  walkSyntax(declaration, (node) => {
    if ('name' in node && node.name && typeof node.name === 'object') names.add(node.name.text);
    if (node.kind === 'namedType') for (const { text } of node.qualifier) names.add(text);
    if ('operator' in node && node.operator) names.add(node.operator);
  });
}

/** The calls of macros are only in the text as it was written. */
function macroNamesIn({ source }: FileScope): Set<string> {
  const names = new Set<string>();
  for (const { text } of new Set([source, source.origin({ start: 0, end: 0 }).source]))
    for (const [, name] of text.matchAll(/@!?`?([\p{XID_Continue}]+)/gu)) names.add(name);
  return names;
}

/** An enum also brings its cases into scope. An interface shows the extensions that implement it or are bounded by it. */
function namesBroughtBy(symbol: TopLevelSymbol): string[] {
  if (symbol.kind !== 'type') return [];
  if (symbol.form !== 'interface') return symbol.cases.map(({ name }) => name);
  return [...symbol.members.keys(), ...extensionMemberNames(symbol.file.package)];
}

function extensionMemberNames({ files }: Package): string[] {
  const symbols = files.flatMap((file) => file.symbols);
  return symbols.flatMap((symbol) => (symbol.kind === 'extension' ? [...symbol.members.keys()] : []));
}

/** Goes by spelling alone, so it may miss an import whose name a nearer declaration also has. */
export function checkUnusedImports(file: FileScope): void {
  if (file.bindings.length === 0) return;
  const mentioned = macroNamesIn(file);
  const unread = file.tree.declarations.toReversed();
  // Reads no further than it must: most imports are used near the top.
  const anyMentioned = (names: string[]): boolean => {
    while (!names.some((name) => mentioned.has(name))) {
      if (unread.length === 0) return false;
      addMentionedNames(unread.pop()!, mentioned);
    }
    return true;
  };
  for (const { item, from, names } of file.bindings) {
    if (anyMentioned(names) || (item.all && anyMentioned(extensionMemberNames(from)))) continue;
    const imported = names.flatMap((name) => file.imports.get(name) ?? []);
    if (imported.some(({ symbol }) => anyMentioned(namesBroughtBy(symbol)))) continue;
    const path = item.path.map(({ text }) => text).join('.');
    report(file, item, problems.unusedImport(item.all ? `${path}.*` : path));
  }
}
