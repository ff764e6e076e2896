// The front end of a watcher, which keeps the checked program from one build to the next.
import { recheckFile } from '../check/recheck.ts';
import { hasErrors, type Finding } from '../diagnostics/diagnostic.ts';
import type { Source } from '../diagnostics/source.ts';
import type { Analysis } from '../dialect/standardize.ts';
import type { Analyser } from './compile.ts';
import type { AnalysisOptions } from './options.ts';
import { parseUnlessCached } from '../syntax/parse.ts';

/** Whether the text is checked as it was parsed, with nothing to expand or to leave out. */
const isPlain = ({ text }: Source): boolean => !/@(?!Deprecated\b|Overflow|Frozen\b)/.test(text);

function updated(last: Analysis, sources: Source[], options: AnalysisOptions): Analysis | undefined {
  const checker = last.checker!;
  if (sources.length !== last.sources.length || sources.some(({ path }, i) => path !== last.sources[i].path))
    return undefined;
  const files = new Map(checker.program.ordered.flatMap((each) => each.files.map((file) => [file.source, file])));
  checker.program.findings = [...last.findings];
  const current = sources.map((source, i) => (source.text === last.sources[i].text ? last.sources[i] : source));
  const changed = current.flatMap((source, i) => (source === last.sources[i] ? [] : { source, old: last.sources[i] }));
  if (changed.length > 1) return undefined;
  for (const { source, old } of changed) {
    const findings: Finding[] = [];
    const file = files.get(old);
    const parsed = isPlain(source) && isPlain(old) && parseUnlessCached(source, findings, options.cache);
    if (!file || !parsed || findings.length > 0 || !recheckFile(checker, file, parsed)) return undefined;
  }
  return { ...last, sources: current, findings: checker.program.findings };
}

/** Whether the checked files are the given ones, and no macro or rewriting of the dialect could depend on another. */
function canBeKept({ checker, findings, expanded }: Analysis, sources: Source[]): boolean {
  if (!checker || hasErrors(findings) || expanded.length > 0) return false;
  const given = new Set(sources);
  const own = checker.program.ordered.filter(({ isBundled }) => !isBundled);
  return own.every(({ isMacro, files }) => !isMacro && files.every(({ source }) => given.has(source)));
}

/** Gives a function like `analyse`, for one choice of settings. Its result is good until it is called again. */
export function rememberingAnalyser(analyse: Analyser): Analyser {
  let last: Analysis | undefined;
  return async (host, sources, options) => {
    const earlier = last;
    last = undefined;
    const reused = earlier && updated(earlier, sources, options);
    const analysis = reused ?? (await analyse(host, sources, options));
    if (reused || canBeKept(analysis, sources)) last = analysis;
    return analysis;
  };
}
