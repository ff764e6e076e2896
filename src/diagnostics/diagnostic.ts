import type { Source, Span } from './source.ts';

export type Severity = 'error' | 'warning';

/** What `-Woff` and `-Won` switch. The names are cjc's, but for the last. */
export const warningGroups = ['unused', 'deprecated', 'parser', 'semantics', 'package-import', 'dialect'] as const;
export type WarningGroup = (typeof warningGroups)[number];

/** A `-Won` or a `-Woff`. */
export interface WarningSwitch {
  group: WarningGroup | 'all';
  isOn: boolean;
}

/** An error always is. For a warning, the last switch that covers it decides. */
export function isSwitchedOn({ group }: { group?: WarningGroup }, switches: WarningSwitch[] = []): boolean {
  return !group || (switches.findLast((each) => each.group === group || each.group === 'all')?.isOn ?? true);
}

/** What is wrong, without the place. The catalogue words each one. */
export interface Problem {
  code: string;
  severity: Severity;
  group?: WarningGroup;
  message: string;
  hint?: string;
  /** For an internal error, where in cjts it arose. */
  stack?: string;
  related?: { source: Source; span: Span; message: string };
  /** The place in the code that a macro gave. */
  expansion?: { source: Source; span: Span };
}

export interface Finding {
  source: Source;
  span: Span;
  problem: Problem;
  /** Found by going on after a syntax error or a failed import. Those are surer, and are listed first. */
  isAfterRecovery?: boolean;
}

export interface Excerpt {
  file: string;
  line: number;
  column: number;
  /** How many UTF-16 units of `sourceLine` are marked. */
  length: number;
  sourceLine: string;
}

export interface Diagnostic extends Excerpt {
  severity: Severity;
  code: string;
  /** Every warning has one. */
  group?: WarningGroup;
  message: string;
  hint?: string;
  stack?: string;
  related?: Excerpt & { message: string };
  /** The place in the code that a macro gave. */
  expansion?: Excerpt;
}

/** Ends a phase that cannot go on after a problem. */
export class FatalProblem extends Error {
  constructor(readonly finding: Finding) {
    super(finding.problem.message);
  }
}

export function hasErrors(findings: Finding[]): boolean {
  return findings.some((finding) => finding.problem.severity === 'error');
}

export const afterRecovery = (finding: Finding): Finding => ({ ...finding, isAfterRecovery: true });

function excerpt(within: Source, place: Span): Excerpt {
  const { source, span } = within.origin(place);
  const { line, column } = source.positionOf(span.start);
  const sourceLine = source.lineText(line);
  const length = Math.max(1, Math.min(span.end - span.start, sourceLine.length - column + 1));
  return { file: source.path, line, column, length, sourceLine };
}

/** Puts findings in source order, once each; those after a recovery come after the others. */
export function toDiagnostics(findings: Finding[], sources: Source[]): Diagnostic[] {
  const order = new Map(sources.map((source, index) => [source.path, index]));
  const rank = (finding: Finding): number => order.get(finding.source.path) ?? sources.length;
  const stage = (finding: Finding): number => (finding.isAfterRecovery ? 1 : 0);
  const written = findings.map((finding) => ({ ...finding, ...finding.source.origin(finding.span) }));
  // Of two that are the same, the last is kept.
  written.sort((a, b) => stage(b) - stage(a));
  const distinct = new Map(written.map((f) => [`${f.source.path}:${f.span.start}:${f.problem.message}`, f]));
  return [...distinct.values()]
    .sort((a, b) => stage(a) - stage(b) || rank(a) - rank(b) || a.span.start - b.span.start)
    .map(({ source, span, problem: { related, expansion, ...problem } }) => ({
      ...problem,
      ...excerpt(source, span),
      ...(related && { related: { ...excerpt(related.source, related.span), message: related.message } }),
      ...(expansion && { expansion: excerpt(expansion.source, expansion.span) }),
    }));
}
