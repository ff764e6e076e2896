import path from 'node:path';
import { build, type BuildFlags } from './build.ts';
import { compileFiles } from './compile-files.ts';
import { readSources } from './files.ts';
import { runProgram } from './run.ts';

/** Resolves to the exit code. */
type Command = (paths: string[], flags: BuildFlags, programArguments: string[]) => Promise<number>;

export const commands: Record<'compile' | 'run' | 'check' | 'fix' | 'types', Command> = {
  fix: async (paths, flags) => (await import('./fix.ts')).fixFiles(paths, flags),
  types: async (paths, flags) => (await import('./types.ts')).writeTypes(paths, flags),

  async compile(paths, flags) {
    if (flags.watch) return (await import('./watch.ts')).watchFiles(paths, flags);
    return (await compileFiles(paths, flags)) ? 0 : 1;
  },

  async run(paths, flags, programArguments) {
    const sources = readSources(paths);
    const entry = path.resolve(sources[0].path);
    const options = { sources, sourcemap: true, format: 'cjs', outputFolder: path.dirname(entry) } as const;
    const { code, map, functions, imports } = await build(flags, options, 'summary');
    return code === undefined
      ? 1
      : runProgram({ code, map: map!, functions: functions!, imports: imports!, entry }, programArguments);
  },

  async check(paths, flags) {
    const { diagnostics } = await build(flags, { sources: readSources(paths), output: 'library', checkOnly: true });
    return diagnostics.some(({ severity }) => severity === 'error') ? 1 : 0;
  },
};
