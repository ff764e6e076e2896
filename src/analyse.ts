import { checkProgram } from './check/check.ts';
import { problems } from './diagnostics/catalogue.ts';
import { hasErrors, type Finding } from './diagnostics/diagnostic.ts';
import type { Source } from './diagnostics/source.ts';
import type { Analysis } from './dialect/standardize.ts';
import { mayUseMacros } from './expand/built-in-macros.ts';
import { applyConditions, conditionsOf, type Conditions } from './expand/conditional-compilation.ts';
import { checkModuleBorders } from './expand/module-borders.ts';
import type { AnalysisOptions } from './options.ts';
import { resolveProgram } from './resolve/resolve.ts';
import { settingsByPath } from './source-settings.ts';
import { parseFile, parseUnlessCached, type ParsedFile } from './syntax/parse.ts';

type Macros = typeof import('./expand/expand-macros.ts');

function analyseStandard(sources: Source[], options: AnalysisOptions, macros?: Macros): Analysis {
  const { output = 'executable', cache } = options;
  const settingsOf = settingsByPath(options);
  const findings: Finding[] = [];
  const conditionsIn = ({ path }: Source): Conditions => conditionsOf(settingsOf(path), output === 'test');
  const selected = (file?: ParsedFile): ParsedFile | undefined =>
    file && applyConditions(file, conditionsIn(file.source), findings);
  const parsed = sources.map((source) => parseUnlessCached(source, findings, cache));
  const analysis = { sources, findings, unparsed: sources.filter((_, i) => !parsed[i]) };
  const written = parsed.flatMap((file) => selected(file) ?? []);
  checkModuleBorders(written, (path) => settingsOf(path).mayImport, findings);
  if (hasErrors(findings)) return analysis;

  const files =
    macros?.expandMacros(written, findings, {
      isTestProgram: output === 'test',
      isTested: (source) => conditionsIn(source).test === true,
      parse: (source) => selected(parseFile(source, findings)),
    }) ?? written;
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

/** The front end: parses, expands, resolves and checks the sources, as standard Cangjie or else as the articles' dialect. */
export async function analyse(sources: Source[], options: AnalysisOptions): Promise<Analysis> {
  const needsMacros = options.output === 'test' || sources.some(mayUseMacros);
  const macros = needsMacros ? await import('./expand/expand-macros.ts') : undefined;
  const attempt = (texts: Source[]): Analysis => {
    const analysis = analyseStandard(texts, options, macros);
    return macros
      ? { ...analysis, findings: analysis.findings.flatMap((each) => macros.explainGenerated(each, texts)) }
      : analysis;
  };
  const standard = attempt(sources);
  if (!hasErrors(standard.findings)) return standard;
  const { standardize } = await import('./dialect/standardize.ts');
  return standardize(standard, attempt, options.strict ?? false);
}
