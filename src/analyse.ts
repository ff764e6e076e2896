import { checkProgram } from './check/check.ts';
import { problems } from './diagnostics/catalogue.ts';
import { hasErrors, type Finding } from './diagnostics/diagnostic.ts';
import type { Source } from './diagnostics/source.ts';
import type { Analysis } from './dialect/standardize.ts';
import { applyConditions, conditionsOf } from './expand/conditional-compilation.ts';
import { checkModuleBorders } from './expand/module-borders.ts';
import type { AnalysisOptions } from './options.ts';
import { resolveProgram } from './resolve/resolve.ts';
import { settingsByPath } from './source-settings.ts';
import { parseUnlessCached } from './syntax/parse.ts';

function analyseStandard(sources: Source[], options: AnalysisOptions): Analysis {
  const { output = 'executable', cache } = options;
  const settingsOf = settingsByPath(options);
  const findings: Finding[] = [];
  const parsed = sources.map((source) => parseUnlessCached(source, findings, cache));
  const analysis = { sources, findings, unparsed: sources.filter((_, i) => !parsed[i]) };
  const files = parsed.flatMap((file) =>
    file ? applyConditions(file, conditionsOf(settingsOf(file.source.path), output === 'test'), findings) : [],
  );
  checkModuleBorders(files, (path) => settingsOf(path).mayImport, findings);
  if (hasErrors(findings)) return analysis;

  const program = resolveProgram(files, findings);
  // A missing import makes every use of it an error. A wrong type in an extension's head spoils only that.
  if (findings.some(({ problem }) => problem.severity === 'error' && problem.code !== problems.unknownName.code))
    return analysis;
  const checker = checkProgram(program, {
    overflowIn: (path) => settingsOf(path).intOverflow ?? 'throwing',
    needsMain: output === 'executable',
  });
  return { ...analysis, checker };
}

/** The front end: parses, resolves and checks the sources, as standard Cangjie or else as the articles' dialect. */
export async function analyse(sources: Source[], options: AnalysisOptions): Promise<Analysis> {
  const standard = analyseStandard(sources, options);
  if (!hasErrors(standard.findings)) return standard;
  const { standardize } = await import('./dialect/standardize.ts');
  return standardize(standard, (rewritten) => analyseStandard(rewritten, options), options.strict ?? false);
}
