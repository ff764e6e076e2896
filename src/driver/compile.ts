// The phases, in order. front-end.ts and back-end.ts give each its settings; whatever is outside the compiler comes
// through the host. A phase adds what it finds wrong to `findings`, and after an error the back end is left out.
import { checkLibraryBodies } from '../check/check.ts';
import type { Checker } from '../check/context.ts';
import { problems } from '../diagnostics/catalogue.ts';
import { afterRecovery, hasErrors, type Finding } from '../diagnostics/diagnostic.ts';
import type { Source } from '../diagnostics/source.ts';
import type { Analysis } from '../dialect/standardize.ts';
import { decodeSource } from '../syntax/encoding.ts';
import { parseFile, type ParsedFile } from '../syntax/parse.ts';
import { BackEnd, type BackEndMemory } from './back-end.ts';
import { FrontEnd, type Pass } from './front-end.ts';
import type { Host } from './host.ts';
import type { AnalysisOptions, Products, SharedOptions, SharedResult } from './options.ts';
import type { CheckMemory } from './reanalyse.ts';
import { diagnosticsOf, expansionsOf, noteFailure } from './results.ts';

/** What is kept from one build to the next; see rebuild.ts. */
export interface Memory {
  check: CheckMemory;
  backEnd: BackEndMemory;
}

export async function compileWith(host: Host, options: SharedOptions, memory?: Memory): Promise<SharedResult> {
  if (options.sources.length === 0) throw new TypeError('compile() needs at least one source');
  const findings: Finding[] = [];
  const sources = options.sources.map(({ path, text }) => decodeSource(path, text, findings));

  async function runPhases(): Promise<Products> {
    if (hasErrors(findings)) return {};
    const analysis = await analyse(host, sources, options, memory?.check);
    for (const finding of analysis.findings) findings.push(finding);
    const { checker } = analysis;
    const expansions = expansionsOf(analysis, options);
    if (!checker) return expansions;
    // Bodies of the library are checked from here on, as they are reached.
    checker.program.findings = findings;
    if (options.checkLibrary) checkLibraryBodies(checker);
    if (hasErrors(findings) || options.checkOnly) return expansions;
    return { ...expansions, ...(await generate(host, checker, options, memory?.backEnd)) };
  }

  const products = await runPhases().catch((error: unknown) => noteFailure(error, sources[0], findings));
  const diagnostics = diagnosticsOf(findings, sources, options);
  if (host.compileOnLargeStack && diagnostics.some(({ code }) => code === problems.tooComplex.code))
    return host.compileOnLargeStack(options);
  return { diagnostics, ...products };
}

/**
 * The front end. Sources that fail as standard Cangjie are read again as the articles' dialect. Those that still do not
 * parse are read a third time, to trees with error nodes, and the rest of the program is checked.
 */
export async function analyse(
  host: Host,
  given: Source[],
  options: AnalysisOptions,
  memory?: CheckMemory,
): Promise<Analysis> {
  const sources = memory?.reuse(given) ?? given;

  async function analyseAsDialect(texts: Source[], recover?: Pass['recover']): Promise<Analysis> {
    const pass = (each: Source[]): Promise<Analysis> => {
      const isAsGiven = each.every((source, i) => source === sources[i]);
      return analyseStandard(host, each, options, { recover, check: isAsGiven ? memory?.check : memory?.checkApart });
    };
    const standard = await pass(texts);
    if (!hasErrors(standard.findings)) return standard;
    const { standardize } = await import('../dialect/standardize.ts');
    return standardize(standard, pass, options.strict ?? false);
  }

  const first = await analyseAsDialect(sources);
  if (first.unparsed.length === 0) return first;
  const { recoverFile } = await import('../syntax/recovery/recover.ts');
  const found: Finding[] = [];
  const rest = await analyseAsDialect(first.sources, recoverFile).catch((error: unknown) =>
    noteFailure(error, sources[0], found),
  );
  // What stops this pass before the checker, such as a macro that fails, may come of the syntax errors.
  const later = (rest?.checker ? rest.findings : found).map(afterRecovery);
  return { ...(rest?.checker ? rest : first), unparsed: first.unparsed, findings: first.findings.concat(later) };
}

async function analyseStandard(host: Host, sources: Source[], options: AnalysisOptions, pass: Pass): Promise<Analysis> {
  const frontEnd = new FrontEnd(host, sources, options, pass);
  const findings: Finding[] = [];
  const { written, unparsed } = frontEnd.parse(findings);
  // To be run, a macro package goes through the phases below by itself.
  const own = await frontEnd.expandOwnMacros(written, findings, {
    check: async (files, into) => (await expandAndCheck(frontEnd, files, into, 'library', false)).checker,
    generate: (checker, settings) => generate(host, checker, settings),
  });
  const { files, checker } = await expandAndCheck(frontEnd, own.files, findings, options.output ?? 'executable', true);
  return { sources, unparsed, checker, ...frontEnd.asWritten(files, findings, own.calls) };
}

async function expandAndCheck(
  frontEnd: FrontEnd,
  given: ParsedFile[],
  findings: Finding[],
  output: AnalysisOptions['output'],
  isWhole: boolean,
): Promise<{ files: ParsedFile[]; checker?: Checker }> {
  // A macro package cannot run with error nodes, so its syntax errors stop it again.
  for (const { source, tree } of isWhole ? [] : given) if (tree.damage) parseFile(source, findings);
  if (hasErrors(findings)) return { files: given };
  const files = await frontEnd.expandLibraryMacros(given, findings, output);
  if (hasErrors(findings)) return { files };
  return { files, checker: await frontEnd.check(files, findings, output, isWhole) };
}

/** The back end. */
async function generate(
  host: Host,
  checker: Checker,
  options: SharedOptions,
  memory?: BackEndMemory,
): Promise<Products> {
  const backEnd = new BackEnd(host, checker, options, memory);
  const linked = backEnd.link();
  if (hasErrors(checker.program.findings)) return {};
  const facts = backEnd.optimize(linked);
  const lowered = backEnd.lower(linked, facts);
  const emitted = await backEnd.emit(lowered);
  return { ...emitted, imports: lowered.imports, ...backEnd.describe(linked) };
}
