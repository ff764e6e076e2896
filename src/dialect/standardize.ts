// The dialect of the articles is compiled by rewriting its text as standard Cangjie, in rounds: whatever the front end
// refuses and the dialect explains is rewritten, and the front end runs again. So no other phase knows the dialect, a
// standard program is never touched, and `cjts fix` has only to save the last text.
import { isRecovered } from '../check/check.ts';
import type { Checker } from '../check/context.ts';
import { problems } from '../diagnostics/catalogue.ts';
import { hasErrors, type Finding, type Problem } from '../diagnostics/diagnostic.ts';
import type { Source } from '../diagnostics/source.ts';
import { editOfWritten } from '../expand/generated-code.ts';
import { addTo } from '../model/program.ts';
import { applyEdits, traceBack, type Edit } from '../syntax/edits.ts';
import type { Rewrite } from './edits.ts';
import { syntacticRewrites } from './syntactic.ts';
import { typedRewrites } from './typed.ts';

/** The outcome of parsing, resolving and checking. */
export interface Analysis {
  sources: Source[];
  findings: Finding[];
  /** The sources with syntax errors. */
  unparsed: Source[];
  /** The sources that macros have changed, as they then are. */
  expanded: Source[];
  /** Missing if an error came before checking. */
  checker?: Checker;
}

/** Each round uncovers the errors that earlier ones hid. Real programs take fewer than ten. */
const MAX_ROUNDS = 100;

const firstLine = ([{ source, span }]: Finding[]): number => source.positionOf(span.start).line;

function rewritesFor(analysis: Analysis): Rewrite[] {
  const { checker, sources, unparsed } = analysis;
  if (checker)
    return typedRewrites(
      checker,
      analysis.findings.filter(({ problem }) => problem.severity === 'error'),
    );
  return unparsed.flatMap((source) => {
    const { rewrites, errors } = syntacticRewrites(source, source === sources[0]);
    // A file that reads further as the dialect is meant as that, and its mistakes are the ones found so.
    const standard = analysis.findings.filter((finding) => finding.source === source);
    if (errors.length > 0 && firstLine(errors) > firstLine(standard)) {
      analysis.findings = [...analysis.findings.filter((finding) => finding.source !== source), ...errors];
    }
    return rewrites;
  });
}

/** The checker has seen the text with its macros expanded. What a macro wrote cannot be rewritten. */
function ofWrittenText(rewrite: Rewrite, written: Source[]): Rewrite[] {
  const edits = rewrite.edits.map((edit) => editOfWritten(edit, written));
  const place = traceBack(rewrite.source, rewrite.span, written);
  return place && edits.every((edit) => edit !== undefined) ? [{ ...rewrite, ...place, edits }] : [];
}

/** Text that an earlier round added uses the dialect too, which is not the user's doing. */
function isWritten({ source, span }: Rewrite): boolean {
  return source.earlierTexts(span).at(-1)![0] === source.text[span.start];
}

export async function standardize(
  first: Analysis,
  analyse: (sources: Source[]) => Promise<Analysis>,
  strict: boolean,
): Promise<Analysis> {
  const uses: Finding[] = [];
  let analysis = first;
  for (let round = 0; round < MAX_ROUNDS && hasErrors(analysis.findings); round++) {
    const rewrites = rewritesFor(analysis).flatMap((rewrite) => ofWrittenText(rewrite, analysis.sources));
    const isAfterRecovery = analysis.checker && isRecovered(analysis.checker.program);
    for (const rewrite of rewrites) {
      const { source, span, problem } = rewrite;
      if (!problem || (problem.code === problems.dialectInterpolation.code && !isWritten(rewrite))) continue;
      const reported: Problem = strict ? { ...problem, severity: 'error', group: undefined } : problem;
      uses.push({ source, span, problem: reported, isAfterRecovery });
    }
    // What could not be rewritten has an error of its own, which says more than those of the front end.
    if (rewrites.some(({ problem }) => problem?.severity === 'error')) {
      const failedImports = isAfterRecovery ? analysis.findings.filter((each) => !each.isAfterRecovery) : [];
      return { ...analysis, findings: [...uses, ...failedImports] };
    }

    const edits = new Map<Source, Edit[]>();
    for (const edit of rewrites.flatMap((rewrite) => rewrite.edits)) addTo(edits, edit.source, edit);
    if (edits.size === 0) break;
    analysis = await analyse(
      analysis.sources.map((source) => (edits.has(source) ? applyEdits(source, edits.get(source)!) : source)),
    );
  }
  return { ...analysis, findings: [...uses, ...analysis.findings] };
}
