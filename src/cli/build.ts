import { compile } from '../compile.ts';
import type { CompileOptions, CompileResult } from '../options.ts';
import { withGradleHint } from './gradle.ts';
import { printDiagnostics, type DialectReport, type ReportFlags } from './reporting.ts';

export interface BuildFlags
  extends
    ReportFlags,
    Pick<
      CompileOptions,
      'intOverflow' | 'strict' | 'minify' | 'sourcemap' | 'format' | 'globalName' | 'target' | 'int64'
    > {
  diff?: boolean;
  output?: string;
  lib?: boolean;
  watch?: boolean;
}

/** Compiles, and prints the diagnostics. */
export async function build(
  flags: BuildFlags,
  options: CompileOptions,
  dialect: DialectReport = 'folded',
): Promise<CompileResult> {
  const { intOverflow, strict, int64 } = flags;
  const result = await compile({ ...options, intOverflow, strict, int64 });
  printDiagnostics(result.diagnostics.map(withGradleHint), flags, dialect);
  return result;
}
