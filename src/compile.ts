import { analyse } from './analyse.ts';
import { checkPackages } from './check/check.ts';
import { problems } from './diagnostics/catalogue.ts';
import { FatalProblem, hasErrors, isSwitchedOn, toDiagnostics, type Finding } from './diagnostics/diagnostic.ts';
import type { Source } from './diagnostics/source.ts';
import { expansionPath } from './expand/generated-code.ts';
import { generate } from './generate.ts';
import type { CompileOptions, CompileResult, SharedOptions, SharedResult } from './options.ts';
import { rememberingAnalyser } from './reanalyse.ts';
import { settingsByPath } from './source-settings.ts';
import { decodeSource } from './syntax/encoding.ts';

async function runPhases(
  sources: Source[],
  options: SharedOptions,
  findings: Finding[],
  frontEnd: typeof analyse,
): Promise<Omit<SharedResult, 'diagnostics'>> {
  if (hasErrors(findings)) return {};
  const analysis = await frontEnd(sources, options);
  const { checker } = analysis;
  for (const finding of analysis.findings) findings.push(finding);
  const settingsOf = settingsByPath(options);
  const shown = analysis.expanded.filter(({ path }) => settingsOf(path).debugMacro);
  const expansions = shown.map((source) => ({ path: expansionPath(source), text: source.text }));
  const products = expansions.length > 0 ? { expansions } : {};
  if (!checker) return products;
  const { program } = checker;
  // Bodies of the library are checked from here on, as they are reached.
  program.findings = findings;
  if (options.checkLibrary)
    checkPackages(
      checker,
      program.ordered.filter(({ isLibrary }) => isLibrary),
    );
  if (hasErrors(findings) || options.checkOnly) return products;
  return { ...products, ...(await generate(checker, options)) };
}

export async function compileOnThisStack(options: SharedOptions, frontEnd = analyse): Promise<SharedResult> {
  const findings: Finding[] = [];
  const sources = options.sources.map(({ path, text }) => decodeSource(path, text, findings));
  const products = await runPhases(sources, options, findings, frontEnd).catch((error: unknown) => {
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
  const settingsOf = settingsByPath(options);
  const diagnostics = toDiagnostics(findings, sources);
  return { diagnostics: diagnostics.filter((each) => isSwitchedOn(each, settingsOf(each.file).warnings)), ...products };
}

export async function compileShared(options: SharedOptions, frontEnd = analyse): Promise<SharedResult> {
  if (options.sources.length === 0) throw new TypeError('compile() needs at least one source');
  const result = await compileOnThisStack(options, frontEnd);
  if (!result.diagnostics.some(({ code }) => code === problems.tooComplex.code)) return result;
  const { compileOnLargeStack } = await import('./large-stack/compile-on-large-stack.ts');
  return compileOnLargeStack(options);
}

export const compile = (options: CompileOptions): Promise<CompileResult> => compileShared(options);

/** A `compile` for one build after another of the same program, which does again only what an edit may have changed. */
export function createCompiler(): typeof compile {
  const cache = new Map();
  const frontEnd = rememberingAnalyser();
  let previous: Promise<unknown> = Promise.resolve();
  return (options) => {
    // Each changes the checked program that the one before it works on.
    const result = previous.then(() => compileShared({ cache, ...options }, frontEnd));
    previous = result.catch(() => {});
    return result;
  };
}
