import { checkPackages, checkProgram } from './check/check.ts';
import { problems } from './diagnostics/catalogue.ts';
import { FatalProblem, hasErrors, toDiagnostics, type Diagnostic, type Finding } from './diagnostics/diagnostic.ts';
import { Source } from './diagnostics/source.ts';
import { describeFunctions, type FunctionRange } from './emit/function-ranges.ts';
import { applyConditions, builtInConditions } from './expand/conditional-compilation.ts';
import { link } from './link/link.ts';
import { lowerProgram } from './lower/lower.ts';
import type { OverflowMode } from './model/numbers.ts';
import { resolveProgram } from './resolve/resolve.ts';
import { parseFile } from './syntax/parse.ts';

export interface CompileOptions {
  /** Grouped by their `package` line; the first is in the entry package. */
  sources: { path: string; text: string }[];
  /** Only an executable, the default, can be generated; the others can be checked. */
  output?: 'executable' | 'library' | 'test';
  /** Refuse what is not standard Cangjie. */
  strict?: boolean;
  intOverflow?: OverflowMode;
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
  const { output = 'executable', intOverflow = 'throwing', sourcemap = false, minify } = options;
  const parsed = sources.flatMap((source) => parseFile(source, findings) ?? []);
  const files = parsed.map((file) =>
    applyConditions(file, { ...builtInConditions, test: output === 'test' }, findings),
  );
  if (hasErrors(findings)) return {};

  const program = resolveProgram(files, findings);
  if (hasErrors(findings)) return {};
  const checker = checkProgram(program, { overflow: intOverflow, needsMain: output === 'executable' });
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
    ? program.ordered.flatMap((each) => each.files.map(({ source }) => source))
    : undefined;
  // Babel and esbuild take a while to load, which a check has no use for.
  const { emit } = await import('./emit/emit.ts');
  return {
    ...(await emit(statements, { minify, mappedSources })),
    ...(sourcemap && { functions: describeFunctions(linked) }),
  };
}

export async function compile(options: CompileOptions): Promise<CompileResult> {
  if (options.sources.length === 0) throw new TypeError('compile() needs at least one source');
  const sources = options.sources.map(({ path, text }) => new Source(path, text.replace(/^\uFEFF/, '')));
  const findings: Finding[] = [];
  const products = await runPhases(sources, options, findings).catch((error: unknown) => {
    const isTooDeep = error instanceof RangeError && /call stack/.test(error.message);
    const problem = isTooDeep
      ? problems.unsupportedNesting()
      : problems.internalError(error instanceof Error ? (error.stack ?? error.message) : String(error));
    if (error instanceof FatalProblem) findings.push(error.finding);
    else if (!hasErrors(findings)) findings.push({ source: sources[0], span: { start: 0, end: 0 }, problem });
    return {};
  });
  return { diagnostics: toDiagnostics(findings, sources), ...products };
}
