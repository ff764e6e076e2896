// Expands the macros of the standard library. Each use becomes an edit of the text, and the file is parsed again, so
// that later phases see plain Cangjie whose every part still knows its place. Inner uses wait for the next round.
import { problems } from '../diagnostics/catalogue.ts';
import { hasErrors, type Finding } from '../diagnostics/diagnostic.ts';
import type { Annotation, Head, Name, TypeDecl } from '../syntax/ast.ts';
import { applyEdits, at, isAsWritten } from '../syntax/edits.ts';
import type { ParsedFile } from '../syntax/parse.ts';
import { assertionMacros, macroPackages, MOCK_MACROS, TEST_MACROS } from './built-in-macros.ts';
import { deriveTargets, expandDerivations } from './deriving/derive.ts';
import { refuse, replace, type Expansion, type MacroFileOptions, type PartlyExpanded } from './expansion.ts';
import { macroCallOf } from './macro-input.ts';
import {
  annotationNames,
  groupByPackage,
  isPrivate,
  macroPackageOf,
  macroScopeOf,
  pathOf,
  withoutImports,
} from './macro-scope.ts';
import { expandAssertion } from './testing/assertions.ts';
import { expandTests } from './testing/declarations.ts';
import { entrySources, TEST_IMPORTS } from './testing/entry.ts';
import { testTarget } from './testing/marks.ts';

export interface MacroOptions extends MacroFileOptions {
  /** It gets a `main` that runs the tests. */
  isTestProgram: boolean;
}

const packageOfMacro = (name: string): string | undefined =>
  Object.keys(macroPackages).find((each) => macroPackages[each].includes(name));

/** Expands the assertions, and reports the macros that no declaration has taken. */
function expandRest(expansion: Expansion, annotationClasses: Set<string>): void {
  function macroNamed({ text }: Name, use: Annotation | Head): string | undefined {
    const name = expansion.scope.get(text);
    const from = packageOfMacro(text);
    if (packageOfMacro(name ?? text) === MOCK_MACROS && (name || !annotationClasses.has(text)))
      return refuse(expansion, use, problems.unsupportedFeature('mocks'));
    if (!name && from && !annotationClasses.has(text)) refuse(expansion, use, problems.macroNotImported(text, from));
    if (name && packageOfMacro(name) === TEST_MACROS) for (const each of TEST_IMPORTS) expansion.imports.add(each);
    return name;
  }

  const pending: unknown[] = [expansion.tree];
  while (pending.length > 0) {
    const node = pending.pop();
    if (typeof node !== 'object' || node === null) continue;
    for (const [key, child] of Object.entries(node)) if (key !== 'annotations') pending.push(child);
    const misplaced = (use: Annotation | Head, name: string): void =>
      refuse(expansion, use, problems.misplacedMacro(name, deriveTargets[name] ?? testTarget(name)));
    for (const annotation of (node as Partial<Head>).annotations ?? []) {
      const name = macroNamed(annotation.name, annotation);
      if (name && !expansion.taken.has(annotation)) misplaced(annotation, name);
    }
    if (!('kind' in node) || (node.kind !== 'macroCall' && node.kind !== 'macroDecl')) continue;
    const call = node as unknown as Head & { name: Name };
    const name = macroNamed(call.name, call);
    if (!name || expansion.taken.has(call)) continue;
    if (node.kind === 'macroCall' && assertionMacros.includes(name))
      expandAssertion(expansion, macroCallOf(expansion, call));
    else misplaced(call, name);
  }
}

function typesByName(files: ParsedFile[]): Map<string, TypeDecl[]> {
  const types = new Map<string, TypeDecl[]>();
  for (const node of files.flatMap(({ tree }) => tree.declarations))
    if (node.kind === 'typeDecl') types.set(node.name.text, [...(types.get(node.name.text) ?? []), node]);
  return types;
}

/** For a test, the first of the files is that of a new `main`. */
export function expandMacros(
  files: PartlyExpanded[],
  findings: Finding[],
  { isTestProgram, isTested, parse }: MacroOptions,
): ParsedFile[] {
  const packages = groupByPackage(files);
  const annotationClasses = annotationNames(files);
  const types = typesByName(files);
  const registrars = new Map<ParsedFile, string>();

  function expandFile(original: PartlyExpanded, index: number): ParsedFile {
    const isTest = isTested(original.source);
    const scope = macroScopeOf(original, packages, isTest, findings);
    const imported = new Set<string>();
    let file: ParsedFile = original;
    for (;;) {
      const expansion: Expansion = {
        ...file,
        scope,
        findings: [],
        edits: [],
        imports: new Set(original.neededImports),
        taken: new Set(),
        types,
      };
      if (isTest && file.source.path.endsWith('_test.cj')) expansion.imports.add('std.unittest.*');
      const registrar = `__registerTests${index}`;
      if (expandTests(expansion, registrar) && isTest) registrars.set(original, registrar);
      expandDerivations(expansion);
      expandRest(expansion, annotationClasses);
      findings.push(...expansion.findings);
      for (const each of [...expansion.imports].filter((path) => !imported.has(path))) {
        replace(expansion, at(file.tree.package?.end ?? 0), [`\nimport ${each}\n`]);
        imported.add(each);
      }
      const next =
        expansion.edits.length > 0 && !hasErrors(expansion.findings) && parse(applyEdits(file.source, expansion.edits));
      if (!next) break;
      file = next;
    }
    // The file's own import of the framework would count as unused beside the one that was added.
    const tree = withoutImports(file.tree, (item, node) => {
      const isRepeat = item.all && isPrivate(node) && imported.has(`${pathOf(item)}.*`);
      return macroPackageOf(item) !== undefined || (isRepeat && isAsWritten(file.source, item));
    });
    return { source: file.source, tree };
  }

  const expanded = files.map(expandFile);
  return isTestProgram
    ? [...entrySources(files, registrars).flatMap((source) => parse(source) ?? []), ...expanded]
    : expanded;
}
