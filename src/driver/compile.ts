// The phases, in order. front-end.ts and back-end.ts give each its settings; whatever is outside the compiler comes
// through the host. A phase adds what it finds wrong to `findings`, and after an error those that follow are left out.
import type { Checker } from '../check/context.ts';
import { problems } from '../diagnostics/catalogue.ts';
import { hasErrors, type Finding } from '../diagnostics/diagnostic.ts';
import type { Source } from '../diagnostics/source.ts';
import type { Analysis } from '../dialect/standardize.ts';
import { loadLibrary } from '../resolve/library-files.ts';
import { resolveProgram } from '../resolve/resolve.ts';
import { decodeSource } from '../syntax/encoding.ts';
import type { ParsedFile } from '../syntax/parse.ts';
import { BackEnd, type BackEndMemory } from './back-end.ts';
import { checkLibraryBodies, FrontEnd, stopsChecking } from './front-end.ts';
import type { Host } from './host.ts';
import type { AnalysisOptions, Products, SharedOptions, SharedResult } from './options.ts';
import { diagnosticsOf, expansionsOf, noteFailure } from './results.ts';

export type Analyser = (host: Host, sources: Source[], options: AnalysisOptions) => Promise<Analysis>;

/** What is kept from one build to the next; see rebuild.ts. */
export interface Memory {
  analyse: Analyser;
  backEnd: BackEndMemory;
}

export async function compileWith(host: Host, options: SharedOptions, memory?: Memory): Promise<SharedResult> {
  if (options.sources.length === 0) throw new TypeError('compile() needs at least one source');
  const findings: Finding[] = [];
  const sources = options.sources.map(({ path, text }) => decodeSource(path, text, findings));

  async function runPhases(): Promise<Products> {
    if (hasErrors(findings)) return {};
    const analysis = await (memory?.analyse ?? analyse)(host, sources, options);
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

/** The front end. Sources that fail as standard Cangjie are read again as the articles' dialect. */
export async function analyse(host: Host, sources: Source[], options: AnalysisOptions): Promise<Analysis> {
  const standard = await analyseStandard(host, sources, options);
  if (!hasErrors(standard.findings)) return standard;
  const { standardize } = await import('../dialect/standardize.ts');
  return standardize(standard, (texts) => analyseStandard(host, texts, options), options.strict ?? false);
}

async function analyseStandard(host: Host, sources: Source[], options: AnalysisOptions): Promise<Analysis> {
  const frontEnd = new FrontEnd(host, sources, options);
  const findings: Finding[] = [];
  const { written, unparsed } = frontEnd.parse(findings);
  // To be run, a macro package goes through the phases below by itself.
  const own = await frontEnd.expandOwnMacros(written, findings, {
    check: async (files, into) => (await expandAndCheck(frontEnd, files, into, 'library')).checker,
    generate: (checker, settings) => generate(host, checker, settings),
  });
  const { files, checker } = await expandAndCheck(frontEnd, own.files, findings, options.output ?? 'executable');
  return { sources, unparsed, checker, ...frontEnd.asWritten(files, findings, own.calls) };
}

async function expandAndCheck(
  frontEnd: FrontEnd,
  given: ParsedFile[],
  findings: Finding[],
  output: AnalysisOptions['output'],
): Promise<{ files: ParsedFile[]; checker?: Checker }> {
  if (hasErrors(findings)) return { files: given };
  const files = await frontEnd.expandLibraryMacros(given, findings, output);
  if (hasErrors(findings)) return { files };
  const library = await loadLibrary(frontEnd.host, files);
  const program = resolveProgram(files, library, findings);
  if (findings.some(stopsChecking)) return { files };
  return { files, checker: frontEnd.check(program, output) };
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
