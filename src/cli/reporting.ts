import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { renderDiagnostic } from '../diagnostics/render.ts';
import { counted } from '../diagnostics/wording.ts';
import { addTo } from '../model/program.ts';
import type { ReportFlags } from './flags.ts';

function wantsColor(): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== '0' : process.stderr.isTTY && TERM !== 'dumb';
}

/** A snippet may use the dialect on every line. `summary` keeps that from burying what the program prints. */
export type DialectReport = 'folded' | 'summary';

const isDialect = ({ group }: Diagnostic): boolean => group === 'dialect';

function folded(diagnostics: Diagnostic[]): Diagnostic[] {
  const uses = new Map<string, Diagnostic[]>();
  for (const each of diagnostics.filter(isDialect)) addTo(uses, each.code, each);
  return diagnostics.flatMap((each) => {
    const [first, ...more] = uses.get(each.code) ?? [each];
    if (each !== first) return [];
    return more.length > 0
      ? { ...each, message: `${each.message} (here and in ${counted(more.length, 'more place')})` }
      : each;
  });
}

function summary(uses: Diagnostic[]): string {
  return `warning: this program is not standard Cangjie in ${counted(uses.length, 'place')}; 'cjts check' shows them, and 'cjts fix' rewrites them`;
}

export function printDiagnostics(
  diagnostics: Diagnostic[],
  { diagnosticFormat }: ReportFlags,
  dialect: DialectReport = 'folded',
): void {
  if (diagnosticFormat === 'json') return console.error(JSON.stringify(diagnostics));
  const useColor = diagnosticFormat === 'default' && wantsColor();
  const summarized = dialect === 'summary' ? diagnostics.filter(isDialect) : [];
  const whole = summarized.length > 0 ? diagnostics.filter((each) => !isDialect(each)) : folded(diagnostics);
  if (whole.length > 0) console.error(whole.map((diagnostic) => renderDiagnostic(diagnostic, useColor)).join('\n'));
  if (summarized.length > 0) console.error(summary(summarized));
}
