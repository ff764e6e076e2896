import { checkProgram } from '../check/check.ts';
import type { Checker } from '../check/context.ts';
import { problems } from '../diagnostics/catalogue.ts';
import { hasErrors, type Finding } from '../diagnostics/diagnostic.ts';
import type { Source } from '../diagnostics/source.ts';
import type { Analysis } from '../dialect/standardize.ts';
import { mayUseMacros } from '../expand/built-in-macros.ts';
import { applyConditions, conditionsOf, type Conditions } from '../expand/conditional-compilation.ts';
import { explainGenerated } from '../expand/generated-code.ts';
import { isInMacroPackage } from '../expand/macro-definitions.ts';
import { checkModuleBorders } from '../expand/module-borders.ts';
import type { AnalysisOptions, SourceSettings } from './options.ts';
import { resolveProgram } from '../resolve/resolve.ts';
import { settingsByPath } from './source-settings.ts';
import { at } from '../syntax/edits.ts';
import { parseFile, parseUnlessCached, type ParsedFile } from '../syntax/parse.ts';

type LibraryMacros = typeof import('../expand/expand-macros.ts');

/** The steps of the front end, with the settings of one compilation. */
class FrontEnd {
  readonly settingsOf: (path: string) => SourceSettings;

  constructor(
    private readonly options: AnalysisOptions,
    private readonly libraryMacros?: LibraryMacros,
  ) {
    this.settingsOf = settingsByPath(options);
  }

  private conditionsIn({ path }: Source): Conditions {
    return conditionsOf(this.settingsOf(path), this.options.output === 'test');
  }

  readonly isTested = (source: Source): boolean => this.conditionsIn(source).test === true;

  select(file: ParsedFile | undefined, findings: Finding[]): ParsedFile | undefined {
    return file && applyConditions(file, this.conditionsIn(file.source), findings);
  }

  /** All that follows the expansion of the program's own macros. */
  check(
    given: ParsedFile[],
    findings: Finding[],
    output: AnalysisOptions['output'],
  ): { files: ParsedFile[]; checker?: Checker } {
    if (hasErrors(findings)) return { files: given };
    const files =
      this.libraryMacros?.expandMacros(given, findings, {
        isTestProgram: output === 'test',
        isTested: this.isTested,
        parse: (source) => this.select(parseFile(source, findings), findings),
      }) ?? given;
    if (hasErrors(findings)) return { files };

    const program = resolveProgram(files, findings);
    // A missing import makes every use of it an error. A wrong type in an extension's head spoils only that.
    if (findings.some(({ problem }) => problem.severity === 'error' && problem.code !== problems.unknownName.code))
      return { files };
    const checker = checkProgram(program, {
      overflowIn: (path) => this.settingsOf(path).intOverflow ?? 'throwing',
      needsMain: output === 'executable',
    });
    return { files, checker };
  }
}

async function analyseStandard(sources: Source[], options: AnalysisOptions): Promise<Analysis> {
  const { output = 'executable', cache } = options;
  const needsLibraryMacros = output === 'test' || sources.some(mayUseMacros);
  const frontEnd = new FrontEnd(options, needsLibraryMacros ? await import('../expand/expand-macros.ts') : undefined);
  const findings: Finding[] = [];
  const parsed = sources.map((source) => parseUnlessCached(source, findings, cache));
  const written = parsed.flatMap((file) => frontEnd.select(file, findings) ?? []);
  checkModuleBorders(written, (path) => frontEnd.settingsOf(path).mayImport, findings);

  const host =
    written.some(isInMacroPackage) && !hasErrors(findings) ? await import('../macro-host/macro-host.ts') : undefined;
  const own = await host?.expandWithHost(written, findings, options, {
    parse: (source) => frontEnd.select(parseFile(source, findings), findings),
    isTested: frontEnd.isTested,
    check: (files, into) => frontEnd.check(files, into, 'library').checker,
  });
  const { files, checker } = frontEnd.check(own?.files ?? written, findings, output);
  const isChanged = (source: Source): boolean => !sources.includes(source) && source.origin(at(0)).source !== source;
  return {
    sources,
    findings: findings.flatMap((each) => explainGenerated(each, sources, own?.calls ?? [])),
    unparsed: sources.filter((_, i) => !parsed[i]),
    expanded: files.map(({ source }) => source).filter(isChanged),
    checker,
  };
}

/** The front end: parses, expands, resolves and checks the sources, as standard Cangjie or else as the articles' dialect. */
export async function analyse(sources: Source[], options: AnalysisOptions): Promise<Analysis> {
  const standard = await analyseStandard(sources, options);
  if (!hasErrors(standard.findings)) return standard;
  const { standardize } = await import('../dialect/standardize.ts');
  return standardize(standard, (texts) => analyseStandard(texts, options), options.strict ?? false);
}
