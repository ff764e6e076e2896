import path from 'node:path';
import { build } from './build.ts';
import { compileFiles } from './compile-files.ts';
import { readSources } from './files.ts';
import { runnerArguments, type Command, type FileFlags } from './flags.ts';
import { runWhenBuilt } from './run.ts';

async function compileAndRun(
  paths: string[],
  flags: FileFlags,
  output: 'executable' | 'test',
  argv: string[],
): Promise<number> {
  const sources = readSources(paths);
  const entry = path.resolve(sources[0].path);
  const options = { sources, output, sourcemap: true, format: 'cjs', outputFolder: path.dirname(entry) } as const;
  return runWhenBuilt(argv, undefined, async () => {
    const { code, map, functions, imports } = await build(flags, options, 'summary');
    return code === undefined ? undefined : { code, map: map!, functions: functions!, imports: imports!, entry };
  });
}

export const fileCommands: Record<
  'compile' | 'run' | 'test' | 'bench' | 'check' | 'fix' | 'types',
  Command<FileFlags>
> = {
  fix: async (paths, flags) => (await import('./fix.ts')).fixFiles(paths, flags),
  types: async (paths, flags) => (await import('./types.ts')).writeTypes(paths, flags),
  run: (paths, flags, programArguments) => compileAndRun(paths, flags, 'executable', programArguments),
  test: (paths, flags, programArguments) =>
    compileAndRun(paths, flags, 'test', [...runnerArguments(flags.runnerOptions), ...programArguments]),
  bench: (paths, flags, programArguments) =>
    fileCommands.test(paths, { ...flags, runnerOptions: { ...flags.runnerOptions, bench: true } }, programArguments),

  async compile(paths, flags) {
    if (flags.watch) return (await import('./watch.ts')).watchFiles(paths, flags);
    return (await compileFiles(paths, flags)) ? 0 : 1;
  },

  async check(paths, flags) {
    const { diagnostics } = await build(flags, { sources: readSources(paths), output: 'library', checkOnly: true });
    return diagnostics.some(({ severity }) => severity === 'error') ? 1 : 0;
  },
};
