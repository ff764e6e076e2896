import { analyse } from './analyse.ts';
import { checkPackages } from '../check/check.ts';
import { problems } from '../diagnostics/catalogue.ts';
import { FatalProblem, hasErrors, isSwitchedOn, toDiagnostics, type Finding } from '../diagnostics/diagnostic.ts';
import type { Source } from '../diagnostics/source.ts';
import { PrintMemory } from '../emit/memory.ts';
import { expansionPath } from '../expand/generated-code.ts';
import { generate, type BackEndMemory } from './generate.ts';
import { LinkMemory } from '../link/memory.ts';
import type { CompileOptions, CompileResult, SharedOptions, SharedResult } from './options.ts';
import { rememberingAnalyser } from './reanalyse.ts';
import { settingsByPath } from './source-settings.ts';
import type { ParseCache } from '../syntax/ast.ts';
import { decodeSource } from '../syntax/encoding.ts';

/** What is kept from one build to the next, while the settings stay the same. */
interface Memory {
  settings: string;
  analyse: typeof analyse;
  backEnd: BackEndMemory;
}

async function runPhases(
  sources: Source[],
  options: SharedOptions,
  findings: Finding[],
  memory?: Memory,
): Promise<Omit<SharedResult, 'diagnostics'>> {
  if (hasErrors(findings)) return {};
  const analysis = await (memory ? memory.analyse(sources, options) : analyse(sources, options));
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
  return { ...products, ...(await generate(checker, options, memory?.backEnd)) };
}

export async function compileOnThisStack(options: SharedOptions, memory?: Memory): Promise<SharedResult> {
  const findings: Finding[] = [];
  const sources = options.sources.map(({ path, text }) => decodeSource(path, text, findings));
  const products = await runPhases(sources, options, findings, memory).catch((error: unknown) => {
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

export async function compileShared(options: SharedOptions, memory?: Memory): Promise<SharedResult> {
  if (options.sources.length === 0) throw new TypeError('compile() needs at least one source');
  const result = await compileOnThisStack(options, memory);
  if (!result.diagnostics.some(({ code }) => code === problems.tooComplex.code)) return result;
  const { compileOnLargeStack } = await import('../large-stack/compile-on-large-stack.ts');
  return compileOnLargeStack(options);
}

export const compile = (options: CompileOptions): Promise<CompileResult> => compileShared(options);

export type SharedCompiler = (options: SharedOptions) => Promise<SharedResult>;

export function createSharedCompiler(cache: ParseCache = new Map()): SharedCompiler {
  let memory: Memory | undefined;
  let previous: Promise<unknown> = Promise.resolve();
  function rebuild(options: SharedOptions): Promise<SharedResult> {
    const settings = JSON.stringify(options, (key, value) => (key === 'text' || key === 'cache' ? undefined : value));
    if (memory?.settings !== settings)
      memory = {
        settings,
        analyse: rememberingAnalyser(),
        backEnd: { link: new LinkMemory(), print: new PrintMemory() },
      };
    return compileShared({ cache, ...options }, memory);
  }
  return (options) => {
    // Each changes the checked program that the one before it works on.
    const result = previous.then(() => rebuild(options));
    previous = result.catch(() => {});
    return result;
  };
}

/** A `compile` for one build after another of the same program, which does again only what an edit may have changed. */
export const createCompiler = (): typeof compile => createSharedCompiler();
