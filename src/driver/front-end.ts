// The phases from text to a checked program, each with the settings of one compilation. compile.ts has their order.
import { concludeCheck, isRecovered } from '../check/check.ts';
import type { Checker } from '../check/context.ts';
import { withoutFollowOns } from '../check/follow-on.ts';
import { afterRecovery, hasErrors, type Finding } from '../diagnostics/diagnostic.ts';
import type { Source } from '../diagnostics/source.ts';
import type { Analysis } from '../dialect/standardize.ts';
import { mayUseMacros } from '../expand/built-in-macros.ts';
import { applyConditions, conditionsOf, type Conditions } from '../expand/conditional-compilation.ts';
import type { MacroFileOptions } from '../expand/expansion.ts';
import { explainGenerated, type ExpandedCall } from '../expand/generated-code.ts';
import { isInMacroPackage } from '../expand/macro-definitions.ts';
import { checkModuleBorders } from '../expand/module-borders.ts';
import type { Expanded } from '../expand/user/expand-user-macros.ts';
import { isMention } from '../model/mentions.ts';
import type { ParseCache } from '../syntax/ast.ts';
import { at } from '../syntax/edits.ts';
import { parseUnlessCached, type ParsedFile } from '../syntax/parse.ts';
import type { Host } from './host.ts';
import type { PackagePhases } from './macros/compile-package.ts';
import type { AnalysisOptions, SourceSettings } from './options.ts';
import { checkAfresh, type CheckFiles } from './reanalyse.ts';
import { settingsByPath } from './source-settings.ts';

/** How one pass of the front end differs from another. */
export interface Pass {
  /** Gives a tree for a file with syntax errors, which an earlier pass has reported. */
  recover?: (source: Source) => ParsedFile;
  check?: CheckFiles;
}

export class FrontEnd {
  private readonly settingsOf: (path: string) => SourceSettings;

  constructor(
    readonly host: Host,
    private readonly sources: Source[],
    private readonly options: AnalysisOptions,
    private readonly pass: Pass,
  ) {
    this.settingsOf = settingsByPath(options);
  }

  private conditionsIn({ path }: Source): Conditions {
    return conditionsOf(this.settingsOf(path), this.options.output === 'test');
  }

  private select(file: ParsedFile | undefined, findings: Finding[]): ParsedFile | undefined {
    return file && applyConditions(file, this.conditionsIn(file.source), findings);
  }

  private read(source: Source, findings: Finding[], cache?: ParseCache): ParsedFile | undefined {
    const { recover } = this.pass;
    return recover
      ? (parseUnlessCached(source, [], cache) ?? recover(source))
      : parseUnlessCached(source, findings, cache);
  }

  /** What both kinds of macro need to know of a source, and to read the text that they make of it. */
  private macroOptions(findings: Finding[]): MacroFileOptions {
    return {
      isTested: (source) => this.conditionsIn(source).test === true,
      parse: (source) => this.select(this.read(source, findings), findings),
    };
  }

  /** Also drops what `@When` excludes. */
  parse(findings: Finding[]): { written: ParsedFile[]; unparsed: Source[] } {
    const parsed = this.sources.map((source) => this.read(source, findings, this.options.cache));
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

  /** Resolves and checks. A macro package that is compiled by itself leaves the kept program alone. */
  async check(
    files: ParsedFile[],
    findings: Finding[],
    output: AnalysisOptions['output'],
    isWhole: boolean,
  ): Promise<Checker | undefined> {
    const check = (isWhole && this.pass.check) || checkAfresh;
    const { findings: resolved, checker } = await check(
      this.host,
      files,
      (path) => this.settingsOf(path).intOverflow ?? 'throwing',
    );
    const checked = checker ? concludeCheck(checker, output === 'executable', !hasErrors(resolved)) : [];
    const all =
      checker && isRecovered(checker.program)
        ? [...resolved, ...withoutFollowOns(checker.program, checked).map(afterRecovery)]
        : resolved.concat(checked);
    for (const finding of all) if (!isMention(finding)) findings.push(finding);
    if (!checker) return undefined;
    checker.mentions = resolved.concat(checked).filter(isMention);
    // What is asked of the checker from now on must not add to the findings that it keeps.
    checker.program.findings = [];
    return checker;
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
