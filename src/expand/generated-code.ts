// Findings and rewrites in a file that macros have changed, as they concern what the user wrote.
import type { Finding } from '../diagnostics/diagnostic.ts';
import type { Source, Span } from '../diagnostics/source.ts';
import { at, traceBack, type Edit, type Part } from '../syntax/edits.ts';

/** Drops a warning about code that a macro wrote, and says which macro wrote the code of an error. */
export function explainGenerated(finding: Finding, written: Source[]): Finding[] {
  const { source, span, problem } = finding;
  if (source.origin(span).source === source || traceBack(source, { start: span.start, end: span.start + 1 }, written))
    return [finding];
  if (problem.severity === 'warning') return [];
  const origin = source.origin(at(span.start));
  const macro = /^@[\w.]+/.exec(origin.source.text.slice(origin.span.start))?.[0];
  if (!macro) return [finding];
  const place = { start: origin.span.start, end: origin.span.start + macro.length };
  return [
    { source: origin.source, span: place, problem: { ...problem, message: `in '${macro}': ${problem.message}` } },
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
