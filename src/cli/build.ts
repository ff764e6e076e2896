import { compile } from '../node-host/compiler.ts';
import { isFile } from '../files/paths.ts';
import { refuseStaticArchives } from '../files/static-archives.ts';
import { UserError } from '../files/user-error.ts';
import { writeExpansions } from '../files/write-expansions.ts';
import type { CompileOptions, CompileResult } from '../driver/options.ts';
import { DiagnosedError } from '../project/reporter.ts';
import { cfgOptionsOf, type CompilerFlags } from './flags.ts';
import { withGradleHint } from './gradle.ts';
import { printDiagnostics, type DialectReport } from './reporting.ts';

export type FlagSettings = Pick<
  CompileOptions,
  'intOverflow' | 'strict' | 'int64' | 'debug' | 'warnings' | 'cfg' | 'debugMacro' | 'macroTimeout'
>;

/** As in cjc, a cfg.toml in the working folder counts without a flag. */
export async function settingsOf(flags: CompilerFlags): Promise<FlagSettings> {
  const { intOverflow, strict, int64, g: debug, warnings, debugMacro, macroTimeout, cfgValues = [] } = flags;
  if (cfgValues.includes(null)) throw new UserError('--cfg needs a value, such as "feature=lion"');
  const hasCfg = cfgValues.length > 0 || isFile('cfg.toml');
  const cfg = hasCfg ? (await import('../project/config/cfg.ts')).readCfg(cfgOptionsOf(flags), ['.']) : undefined;
  return { intOverflow, strict, int64, debug, warnings, cfg, debugMacro, macroTimeout };
}

/** Compiles, and prints the diagnostics. */
export async function build(
  flags: CompilerFlags,
  options: CompileOptions,
  dialect: DialectReport = 'folded',
  compiler = compile,
): Promise<CompileResult> {
  const linked = { libraries: flags.library, libraryPaths: flags.libraryPath };
  if (!options.checkOnly) refuseStaticArchives([linked]);
  const result: CompileResult = await settingsOf(flags).then(
    (settings) => compiler({ ...options, ...settings, ...linked }),
    (error: unknown) => (error instanceof DiagnosedError ? { diagnostics: error.diagnostics } : Promise.reject(error)),
  );
  writeExpansions(result);
  printDiagnostics(result.diagnostics.map(withGradleHint), flags, dialect);
  return result;
}
