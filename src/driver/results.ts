// From what the phases have found to what `compile()` gives.
import { problems } from '../diagnostics/catalogue.ts';
import {
  FatalProblem,
  hasErrors,
  isSwitchedOn,
  toDiagnostics,
  type Diagnostic,
  type Finding,
} from '../diagnostics/diagnostic.ts';
import type { Source } from '../diagnostics/source.ts';
import type { Analysis } from '../dialect/standardize.ts';
import { expansionPath } from '../expand/generated-code.ts';
import type { Products, SharedOptions } from './options.ts';
import { settingsByPath } from './source-settings.ts';

export function expansionsOf({ expanded }: Analysis, options: SharedOptions): Products {
  const settingsOf = settingsByPath(options);
  const shown = expanded.filter(({ path }) => settingsOf(path).debugMacro);
  const expansions = shown.map((source) => ({ path: expansionPath(source), text: source.text }));
  return expansions.length > 0 ? { expansions } : {};
}

/** Turns what a phase has thrown into a finding. One that has no place is put at the start of `first`. */
export function noteFailure(error: unknown, first: Source, findings: Finding[]): undefined {
  const whole = { source: first, span: { start: 0, end: 0 } };
  if (error instanceof FatalProblem) findings.push(error.finding);
  // The second wording is Firefox's.
  else if (error instanceof Error && /call stack|too much recursion/.test(error.message)) {
    findings.push({ ...whole, problem: problems.tooComplex() });
  } else if (!hasErrors(findings)) {
    findings.push({
      ...whole,
      problem: problems.internalError(error instanceof Error ? error : new Error(String(error))),
    });
  }
}

export function diagnosticsOf(findings: Finding[], sources: Source[], options: SharedOptions): Diagnostic[] {
  const settingsOf = settingsByPath(options);
  return toDiagnostics(findings, sources).filter((each) => isSwitchedOn(each, settingsOf(each.file).warnings));
}
