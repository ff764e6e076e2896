// Expands the macros that a program defines, package by package. As with those of the library, each call becomes an
// edit of the text, and the file is parsed again. Compiling and running a macro package is the caller's part.
import { problems } from '../../diagnostics/catalogue.ts';
import { hasErrors, type Finding } from '../../diagnostics/diagnostic.ts';
import type { Source } from '../../diagnostics/source.ts';
import { applyEdits, between, type Edit } from '../../syntax/edits.ts';
import { limits } from '../../syntax/limits.ts';
import type { ParsedFile } from '../../syntax/parse.ts';
import type { MacroFileOptions, PartlyExpanded } from '../expansion.ts';
import type { ExpandedCall } from '../generated-code.ts';
import { groupByPackage, macroScopeOf } from '../macro-scope.ts';
import { checkConditions } from './conditions.ts';
import { Abandoned, Evaluation, type Caller } from './evaluation.ts';
import { importedBy, macrosVisibleIn, type Macro, type Packages } from './packages.ts';
import type { MacroOutcome, MacroRequest } from '../../../common/macro-protocol.ts';
import { findSites, type Site } from './sites.ts';
import { substitute } from './substitution.ts';
import { WrittenTokens } from './written-tokens.ts';

export interface UserMacroOptions extends MacroFileOptions {
  /** Whether comments mark each expansion. */
  isMarked(source: Source): boolean;
  /** The package of the macro, and all that it imports, have been expanded. `user` is the package of the call. */
  run(packages: Packages, user: string, macro: Macro, request: MacroRequest): Promise<MacroOutcome>;
}

export interface Expanded {
  files: PartlyExpanded[];
  calls: ExpandedCall[];
}

async function editsFor(caller: Caller, site: Site, fileID: number, isMarked: boolean): Promise<Edit[]> {
  const { file, findings } = caller;
  const { source } = file;
  const written = new WrittenTokens(source, fileID);
  const tokens = written.read(site);
  if (!Array.isArray(tokens)) {
    const problem = problems.macroInput(site.name.text, tokens.reason ?? 'this is not a token');
    findings.push({ source, span: tokens.span, problem });
    return [];
  }
  try {
    const outcome = substitute(
      source,
      site,
      await new Evaluation(caller, site, written).expand(tokens),
      written,
      isMarked,
    );
    if (Array.isArray(outcome)) return outcome;
    findings.push(outcome);
  } catch (error) {
    if (!(error instanceof Abandoned)) throw error;
  }
  return [];
}

/** Another call would only take as long to fail in the same way. */
const isHopeless = ({ problem }: Finding): boolean =>
  problem.code === problems.macroTimeout.code || problem.code === problems.endlessExpansion.code;

export async function expandUserMacros(
  files: ParsedFile[],
  findings: Finding[],
  { parse, isTested, isMarked, run }: UserMacroOptions,
): Promise<Expanded> {
  const packages = groupByPackage(files);
  const results = new Map<ParsedFile, ParsedFile>();
  const calls: Expanded['calls'] = [];

  /** A later round finds the calls that were hidden in a string or in the `$(…)` of a quote. */
  async function expandFile(original: ParsedFile, user: string): Promise<PartlyExpanded> {
    const macros = macrosVisibleIn(packages, original);
    // Past the numbers that the tokens of a macro's own `quote`s have.
    const fileID = files.length + files.indexOf(original) + 1;
    const isMacro = (name: string): boolean => macros.has(name);
    if (macros.size > 0) checkConditions(original.source, isMacro, findings);
    // What is wrong with the imports is reported when the library's macros are expanded in the rest of the file.
    const library = {
      scope: macroScopeOf(original, packages, isTested(original.source), []),
      imports: new Set<string>(),
    };
    let file = original;
    for (let round = 0; macros.size > 0; round++) {
      const { source } = file;
      const known = findings.length;
      const caller: Caller = {
        file,
        macros,
        library,
        findings,
        run: (macro, request) => run(packages, user, macro, request),
      };
      const edits: Edit[] = [];
      for (const site of findSites(file, isMacro, findings)) {
        const { name } = site;
        if (round === limits.macroRounds) {
          const problem = problems.endlessExpansion(name.text, `${round} rounds`, macros.get(name.text)![0]);
          findings.push({ source, span: between(site.start, name.end), problem });
        }
        if (findings.slice(known).some(isHopeless)) break;
        edits.push(...(await editsFor(caller, site, fileID, isMarked(source))));
        calls.push(source.origin(site));
      }
      const next = edits.length > 0 && !hasErrors(findings) && parse(applyEdits(source, edits));
      if (!next) break;
      file = next;
    }
    return { ...file, neededImports: library.imports };
  }

  const started = new Set<string>();
  async function expandPackage(name: string): Promise<void> {
    if (started.has(name)) return;
    started.add(name);
    for (const imported of importedBy(packages, name)) await expandPackage(imported);
    if (hasErrors(findings)) return;
    const written = packages.get(name)!;
    for (const file of written) results.set(file, findings.some(isHopeless) ? file : await expandFile(file, name));
    packages.set(
      name,
      written.map((file) => results.get(file)!),
    );
  }

  for (const name of packages.keys()) await expandPackage(name);
  return { files: files.map((file) => results.get(file) ?? file), calls };
}
