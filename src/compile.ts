import { analyse, type AnalysisOptions } from './analyse.ts';
import { checkPackages } from './check/check.ts';
import { problems } from './diagnostics/catalogue.ts';
import { FatalProblem, hasErrors, toDiagnostics, type Diagnostic, type Finding } from './diagnostics/diagnostic.ts';
import type { Source } from './diagnostics/source.ts';
import { describeFunctions, type FunctionRange } from './emit/function-ranges.ts';
import { link } from './link/link.ts';
import { lowerProgram } from './lower/lower.ts';
import { decodeSource } from './syntax/encoding.ts';

export interface CompileOptions extends AnalysisOptions {
  /** Grouped by their `package` line; the first is in the entry package. Bytes are decoded as a file's are. */
  sources: { path: string; text: string | Uint8Array }[];
  /** Every diagnostic, and no code. */
  checkOnly?: boolean;
  /** Also check every body of the library packages that the program imports, reached or not. */
  checkLibrary?: boolean;
  minify?: boolean;
  sourcemap?: boolean;
}

export interface CompileResult {
  /** In source order. */
  diagnostics: Diagnostic[];
  /** One self-contained ES module. Missing if there is an error. */
  code?: string;
  /** With `sourcemap`: the map as JSON, and the Cangjie function that each range of the sources belongs to. */
  map?: string;
  functions?: FunctionRange[];
}

async function runPhases(
  sources: Source[],
  options: CompileOptions,
  findings: Finding[],
): Promise<Omit<CompileResult, 'diagnostics'>> {
  const { output = 'executable', sourcemap = false, minify } = options;
  if (hasErrors(findings)) return {};
  const analysis = await analyse(sources, options);
  const { checker } = analysis;
  for (const finding of analysis.findings) findings.push(finding);
  if (!checker) return {};
  const { program } = checker;
  // Bodies of the library are checked from here on, as they are reached.
  program.findings = findings;
  if (options.checkLibrary)
    checkPackages(
      checker,
      program.ordered.filter(({ isLibrary }) => isLibrary),
    );
  if (hasErrors(findings) || options.checkOnly) return {};
  if (output !== 'executable') {
    throw new FatalProblem({
      source: sources[0],
      span: { start: 0, end: 0 },
      problem: problems.unsupportedFeature(`${output} output`),
    });
  }

  const linked = link(checker);
  if (hasErrors(findings)) return {};
  const statements = lowerProgram(linked, sourcemap);
  const mappedSources = sourcemap
    ? program.ordered.flatMap((each) => each.files.map(({ source }) => source.origin({ start: 0, end: 0 }).source))
    : undefined;
  // Babel and esbuild take a while to load, which a check has no use for.
  const { emit } = await import('./emit/emit.ts');
  return {
    ...(await emit(statements, { minify, mappedSources })),
    ...(sourcemap && { functions: describeFunctions(linked) }),
  };
}

export async function compileOnThisStack(options: CompileOptions): Promise<CompileResult> {
  const findings: Finding[] = [];
  const sources = options.sources.map(({ path, text }) => decodeSource(path, text, findings));
  const products = await runPhases(sources, options, findings).catch((error: unknown) => {
    const whole = { source: sources[0], span: { start: 0, end: 0 } };
    if (error instanceof FatalProblem) findings.push(error.finding);
    else if (error instanceof Error && /call stack/.test(error.message)) {
      findings.push({ ...whole, problem: problems.tooComplex() });
    } else if (!hasErrors(findings)) {
      findings.push({
        ...whole,
        problem: problems.internalError(error instanceof Error ? error : new Error(String(error))),
      });
    }
    return {};
  });
  return { diagnostics: toDiagnostics(findings, sources), ...products };
}

export async function compile(options: CompileOptions): Promise<CompileResult> {
  if (options.sources.length === 0) throw new TypeError('compile() needs at least one source');
  const result = await compileOnThisStack(options);
  if (!result.diagnostics.some(({ code }) => code === problems.tooComplex.code)) return result;
  const { compileOnLargeStack } = await import('./large-stack/compile-on-large-stack.ts');
  return compileOnLargeStack(options);
}
