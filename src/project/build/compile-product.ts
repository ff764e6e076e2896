import { compileShared } from '../../node-host/compiler.ts';
import { problems } from '../../diagnostics/catalogue.ts';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { counted } from '../../diagnostics/wording.ts';
import { writeExpansions } from '../../files/write-expansions.ts';
import type { SharedOptions, SharedResult } from '../../driver/options.ts';
import type { ParseCache } from '../../syntax/ast.ts';
import { importGraph, type ImportGraph } from '../packages/import-graph.ts';
import type { Project } from '../project.ts';
import { DiagnosedError } from '../reporter.ts';
import type { Product } from './products.ts';

const isError = ({ severity }: Diagnostic): boolean => severity === 'error';

export const graphOf = (project: Project, { packages, starts }: Product, cache: ParseCache): ImportGraph =>
  importGraph(project, packages, starts, cache);

/** A library that was written for Cangjie has much that JavaScript cannot use, and nothing is wrong with that. */
function report({ reporter, request }: Project, { starts }: Product, diagnostics: Diagnostic[]): void {
  const unexported = request.verbose ? [] : diagnostics.filter(({ code }) => code === problems.notExported.code);
  reporter.diagnose(diagnostics.filter((each) => !unexported.includes(each)));
  if (unexported.length > 0)
    reporter.warn(
      `JavaScript cannot use ${counted(unexported.length, 'public declaration')} of ${starts[0].name}; a build with -V lists them`,
    );
}

/** Reports the warnings, and throws the errors. */
export async function compileProduct(
  project: Project,
  product: Product,
  options: Omit<SharedOptions, 'sources'> & { cache: ParseCache },
): Promise<SharedResult> {
  const { output, starts, minify } = product;
  const { reporter, request } = project;
  const packages = [...graphOf(project, product, options.cache).keys()];
  for (const { name, sources } of packages)
    reporter.log(`compile package ${name}: ${sources.map(({ path }) => path).join(' ')}`);
  const sources = [starts[0], ...packages.filter((each) => each !== starts[0])].flatMap((each) => each.sources);
  reporter.progress(`compiling ${starts[0].name} (${counted(sources.length, 'file')})`);
  const { strict, int64, macroTimeout } = request;
  const result = await compileShared({
    ...options,
    sources,
    output,
    minify,
    strict,
    int64,
    macroTimeout,
    isShared: output === 'library',
  });
  reporter.progress(undefined);
  writeExpansions(result);
  const diagnostics = [...result.diagnostics, ...(result.packages?.flatMap(({ errors }) => errors) ?? [])];
  if (diagnostics.some(isError)) throw new DiagnosedError(diagnostics);
  report(project, product, diagnostics);
  return result;
}
