import type { CompileResult } from '../driver/options.ts';
import { writeWhole } from './write-whole.ts';

/** As with cjc's `--debug-macro`, each lies beside its source. */
export function writeExpansions({ expansions = [] }: CompileResult): void {
  for (const { path, text } of expansions) writeWhole(path, text);
}
