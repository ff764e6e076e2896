import type { Diagnostic, WarningGroup } from '../diagnostics/diagnostic.ts';
import { renderDiagnostic } from '../diagnostics/render.ts';

export interface ReportFlags {
  diagnosticFormat: 'default' | 'noColor' | 'json';
  /** Each `-Won` and `-Woff`, in the order given. */
  warningSwitches: { group: WarningGroup | 'all'; isOn: boolean }[];
}

function wantsColor(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== '0' : process.stderr.isTTY && TERM !== 'dumb';
}

export function printDiagnostics(diagnostics: Diagnostic[], { diagnosticFormat, warningSwitches }: ReportFlags): void {
  const shown = diagnostics.filter(
    ({ group }) => !group || (warningSwitches.findLast((each) => [group, 'all'].includes(each.group))?.isOn ?? true),
  );
  if (diagnosticFormat === 'json') return console.error(JSON.stringify(shown));
  if (shown.length === 0) return;
  const useColor = diagnosticFormat === 'default' && wantsColor();
  console.error(shown.map((diagnostic) => renderDiagnostic(diagnostic, useColor)).join('\n'));
}
