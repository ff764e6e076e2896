// Findings and rewrites in a file that macros have changed, as they concern what the user wrote.
import type { Finding, Problem } from '../diagnostics/diagnostic.ts';
import { Source, type Span } from '../diagnostics/source.ts';
import { at, between, traceBack, type Edit, type Part } from '../syntax/edits.ts';

/** A call of one of the program's own macros, in what the user wrote. */
export interface ExpandedCall {
  source: Source;
  span: Span;
}

/** Where `--debug-macro` writes a file's expansion. */
export const expansionPath = ({ path }: Source): string => `${path}.macrocall`;

/** Nothing, if the line is not from one of the calls, or reads as the user wrote it. */
function expansionAt({ source, span }: Finding, calls: ExpandedCall[]): Problem['expansion'] {
  const origin = source.origin(at(span.start));
  const { start } = origin.span;
  if (!calls.some((call) => call.source === origin.source && call.span.start <= start && start < call.span.end))
    return undefined;
  const expanded = new Source(expansionPath(source), source.text);
  const lineAt = (within: Source, offset: number): string =>
    within.lineText(within.positionOf(offset).line).replace(/\s/g, '');
  return lineAt(expanded, span.start) === lineAt(origin.source, start) ? undefined : { source: expanded, span };
}

/** Drops a warning about code that a macro wrote, and says which macro wrote the code of an error. */
export function explainGenerated(finding: Finding, written: Source[], calls: ExpandedCall[]): Finding[] {
  const { source, span } = finding;
  if (written.includes(source) || source.origin(span).source === source) return [finding];
  const isCopied = traceBack(source, between(span.start, span.start + 1), written) !== undefined;
  if (finding.problem.severity === 'warning') return isCopied ? [finding] : [];
  const problem = { expansion: expansionAt(finding, calls), ...finding.problem };
  const origin = source.origin(at(span.start));
  const macro = isCopied
    ? undefined
    : /^@[\p{XID_Continue}.`]+/u.exec(origin.source.text.slice(origin.span.start))?.[0];
  if (!macro) return [{ ...finding, problem }];
  const place = between(origin.span.start, origin.span.start + macro.length);
  return [
    {
      ...finding,
      source: origin.source,
      span: place,
      problem: { ...problem, message: `in '${macro}': ${problem.message}` },
    },
  ];
}

/** The same edit of the text before its macros were expanded. Nothing, if it concerns code that they wrote. */
export function editOfWritten({ source, span, parts }: Edit, written: Source[]): Edit | undefined {
  const place = traceBack(source, span, written);
  const copied = (part: Span): Part | undefined => {
    const before = traceBack(source, part, written);
    return before && { ...part, ...before.span };
  };
  const moved = parts.map((part) => (typeof part === 'string' || 'place' in part ? part : copied(part)));
  return place && moved.every((part) => part !== undefined) ? { ...place, parts: moved } : undefined;
}
