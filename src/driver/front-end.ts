// The phases from text to a checked program, each with the settings of one compilation. compile.ts has their order.
import { checkPackages, checkProgram } from '../check/check.ts';
import type { Checker } from '../check/context.ts';
import { problems } from '../diagnostics/catalogue.ts';
import { hasErrors, type Finding } from '../diagnostics/diagnostic.ts';
import type { Source } from '../diagnostics/source.ts';
import type { Analysis } from '../dialect/standardize.ts';
import { mayUseMacros } from '../expand/built-in-macros.ts';
import { applyConditions, conditionsOf, type Conditions } from '../expand/conditional-compilation.ts';
import type { MacroFileOptions } from '../expand/expansion.ts';
import { explainGenerated, type ExpandedCall } from '../expand/generated-code.ts';
import { isInMacroPackage } from '../expand/macro-definitions.ts';
import { checkModuleBorders } from '../expand/module-borders.ts';
import type { Expanded } from '../expand/user/expand-user-macros.ts';
import type { Program } from '../model/program.ts';
import { at } from '../syntax/edits.ts';
import { parseFile, parseUnlessCached, type ParsedFile } from '../syntax/parse.ts';
import type { Host } from './host.ts';
import type { PackagePhases } from './macros/compile-package.ts';
import type { AnalysisOptions, SourceSettings } from './options.ts';
import { settingsByPath } from './source-settings.ts';

/** A missing import makes every use of it an error. A wrong type in an extension's head spoils only that. */
export const stopsChecking = ({ problem }: Finding): boolean =>
  problem.severity === 'error' && problem.code !== problems.unknownName.code;

export function checkLibraryBodies(checker: Checker): void {
  checkPackages(
    checker,
    checker.program.ordered.filter(({ isCheckedLazily }) => isCheckedLazily),
  );
}

export class FrontEnd {
  private readonly settingsOf: (path: string) => SourceSettings;

  constructor(
    readonly host: Host,
    private readonly sources: Source[],
    private readonly options: AnalysisOptions,
  ) {
    this.settingsOf = settingsByPath(options);
  }

  private conditionsIn({ path }: Source): Conditions {
    return conditionsOf(this.settingsOf(path), this.options.output === 'test');
  }

  private select(file: ParsedFile | undefined, findings: Finding[]): ParsedFile | undefined {
    return file && applyConditions(file, this.conditionsIn(file.source), findings);
  }

  /** What both kinds of macro need to know of a source, and to read the text that they make of it. */
  private macroOptions(findings: Finding[]): MacroFileOptions {
    return {
      isTested: (source) => this.conditionsIn(source).test === true,
      parse: (source) => this.select(parseFile(source, findings), findings),
    };
  }

  /** Also drops what `@When` excludes. */
  parse(findings: Finding[]): { written: ParsedFile[]; unparsed: Source[] } {
    const parsed = this.sources.map((source) => parseUnlessCached(source, findings, this.options.cache));
    const written = parsed.flatMap((file) => this.select(file, findings) ?? []);
    checkModuleBorders(written, (path) => this.settingsOf(path).mayImport, findings);
    return { written, unparsed: this.sources.filter((_, i) => !parsed[i]) };
  }

  /** With them go the library's macros that stand in their inputs. */
  async expandOwnMacros(files: ParsedFile[], findings: Finding[], phases: PackagePhases): Promise<Expanded> {
    if (!files.some(isInMacroPackage) || hasErrors(findings)) return { files, calls: [] };
    const { expandOwnMacros } = await import('./macros/own-macros.ts');
    return expandOwnMacros(this.host, files, findings, this.options, { ...this.macroOptions(findings), ...phases });
  }

  async expandLibraryMacros(
    files: ParsedFile[],
    findings: Finding[],
    output: AnalysisOptions['output'],
  ): Promise<ParsedFile[]> {
    if (this.options.output !== 'test' && !this.sources.some(mayUseMacros)) return files;
    const { expandMacros } = await import('../expand/expand-macros.ts');
    return expandMacros(files, findings, { ...this.macroOptions(findings), isTestProgram: output === 'test' });
  }

  check(program: Program, output: AnalysisOptions['output']): Checker {
    return checkProgram(program, {
      overflowIn: (path) => this.settingsOf(path).intOverflow ?? 'throwing',
      needsMain: output === 'executable',
    });
  }

  /** The findings in terms of what the user wrote, and the sources that macros have changed. */
  asWritten(files: ParsedFile[], findings: Finding[], calls: ExpandedCall[]): Pick<Analysis, 'findings' | 'expanded'> {
    const { sources } = this;
    const isChanged = (source: Source): boolean => !sources.includes(source) && source.origin(at(0)).source !== source;
    return {
      findings: findings.flatMap((each) => explainGenerated(each, sources, calls)),
      expanded: files.map(({ source }) => source).filter(isChanged),
    };
  }
}
