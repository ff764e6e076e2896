// Compiles a macro package, with all that it imports, into a library whose one function calls its macros by number.
import { hasErrors, type Finding } from '../../diagnostics/diagnostic.ts';
import { Source } from '../../diagnostics/source.ts';
import type { Checker } from '../../check/context.ts';
import { isMacroDefinition, withResultType } from '../../expand/macro-definitions.ts';
import type { Macro } from '../../expand/user/packages.ts';
import type { MacroRunner } from '../host.ts';
import type { Products, SharedOptions } from '../options.ts';
import type { Declaration } from '../../syntax/ast.ts';
import { parseFile, type ParsedFile } from '../../syntax/parse.ts';

/** The phases that follow the expansion of a program's own macros. */
export interface PackagePhases {
  /** As a library. The first file is in the entry package. */
  check(files: ParsedFile[], findings: Finding[]): Promise<Checker | undefined>;
  generate(checker: Checker, options: SharedOptions): Promise<Products>;
}

const functionName = (index: number): string => `__macro${index}`;

function entryFor(macros: Macro[]): ParsedFile {
  const { packageName } = macros[0];
  const text = `package ${packageName}.__host
import std.ast.host.runMacro
import ${packageName}.{${macros.map((_, i) => functionName(i)).join(', ')}}

public func expand(index: Int64): Unit {
    match (index) {
${macros.map((_, i) => `        case ${i} => runMacro(${functionName(i)})`).join('\n')}
        case _ => ()
    }
}
`;
  return parseFile(new Source(`<macros of ${packageName}>`, text), [])!;
}

/** No code can name a macro, so each becomes an internal function, which the subpackage of the entry sees. */
function withFunctions(file: ParsedFile, macros: Macro[]): ParsedFile {
  const declarations = file.tree.declarations.map((node): Declaration => {
    const index = macros.findIndex((macro) => macro.node === node);
    if (index < 0 || !isMacroDefinition(node)) return node;
    const annotations = node.annotations.filter(({ name }) => name.text !== 'Deprecated');
    const name = { ...node.name, text: functionName(index) };
    return { ...withResultType(node), form: 'func', name, annotations, modifiers: [] };
  });
  return { ...file, tree: { ...file.tree, declarations } };
}

/** The code, or else the errors. Warnings are left to the check of the whole program. */
export async function compilePackage(
  files: ParsedFile[],
  macros: Macro[],
  format: MacroRunner['format'],
  { check, generate }: PackagePhases,
): Promise<string | Finding[]> {
  const findings: Finding[] = [];
  const checker = await check([entryFor(macros), ...files.map((file) => withFunctions(file, macros))], findings);
  if (checker && !hasErrors(findings)) {
    const { code } = await generate(checker, { sources: [], output: 'library', format, optimize: false });
    if (code !== undefined) return code;
  }
  // The package as it was written gives messages in the user's terms.
  const ofWritten: Finding[] = [];
  await check(files, ofWritten);
  return (hasErrors(ofWritten) ? ofWritten : findings).filter(({ problem }) => problem.severity === 'error');
}
