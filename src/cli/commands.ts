import path from 'node:path';
import { compile, type CompileOptions, type CompileResult } from '../compile.ts';
import type { OverflowMode } from '../model/numbers.ts';
import { readSources, writeWhole } from './files.ts';
import { withGradleHint } from './gradle.ts';
import { printDiagnostics, type DialectReport, type ReportFlags } from './reporting.ts';
import { runProgram } from './run.ts';
import { UserError } from './user-error.ts';

export interface BuildFlags extends ReportFlags {
  intOverflow: OverflowMode;
  strict?: boolean;
  diff?: boolean;
  output?: string;
  minify?: boolean;
  sourcemap?: boolean;
}

/** Resolves to the exit code. */
type Command = (paths: string[], flags: BuildFlags, programArguments: string[]) => Promise<number>;

async function build(
  flags: BuildFlags,
  options: CompileOptions,
  dialect: DialectReport = 'folded',
): Promise<CompileResult> {
  const result = await compile({ ...options, intOverflow: flags.intOverflow, strict: flags.strict });
  printDiagnostics(result.diagnostics.map(withGradleHint), flags, dialect);
  return result;
}

/** A map's paths are relative to the map, and are URLs. The library's files exist only as its embedded texts. */
function relocate(map: string, output: string, sources: CompileOptions['sources']): string {
  const parsed: { sources: string[] } = JSON.parse(map);
  const own = new Set(sources.map((source) => source.path));
  const fromOutput = (file: string): string => path.relative(path.dirname(output), file).split(path.sep).join('/');
  return JSON.stringify({
    ...parsed,
    sources: parsed.sources.map((file) => (own.has(file) ? fromOutput(file) : file)),
  });
}

export const commands: Record<'compile' | 'run' | 'check' | 'fix', Command> = {
  fix: async (paths, flags) => (await import('./fix.ts')).fixFiles(paths, flags),

  async compile(paths, flags) {
    const { output = 'main.mjs', minify, sourcemap } = flags;
    const sources = readSources(paths);
    if (sources.some((source) => path.resolve(source.path) === path.resolve(output)))
      throw new UserError(`the output would overwrite the source ${output}`);
    if (output.endsWith('.cj')) throw new UserError(`the output ${output} is named like a source; end it in .mjs`);
    const { code, map } = await build(flags, { sources, minify, sourcemap });
    if (code === undefined) return 1;
    if (map) writeWhole(`${output}.map`, relocate(map, output, sources));
    writeWhole(output, map ? `${code}//# sourceMappingURL=${encodeURIComponent(path.basename(output))}.map\n` : code);
    return 0;
  },

  async run(paths, flags, programArguments) {
    const { code, map, functions } = await build(flags, { sources: readSources(paths), sourcemap: true }, 'summary');
    return code === undefined ? 1 : runProgram({ code, map: map!, functions: functions! }, programArguments);
  },

  async check(paths, flags) {
    const { diagnostics } = await build(flags, { sources: readSources(paths), output: 'library', checkOnly: true });
    return diagnostics.some(({ severity }) => severity === 'error') ? 1 : 0;
  },
};
