// The commands for a cjpm project, and how they end.
import { UserError } from '../../files/user-error.ts';
import { DiagnosedError } from '../../project/reporter.ts';
import { Session } from '../../project/session.ts';
import type { ProjectFlags } from '../flags.ts';
import { projectOf, sessionOf, type Invocation } from './invocation.ts';
import { ExitCode, run, test } from './running.ts';
import { Terminal } from './terminal.ts';

const shipping =
  (name: 'bundle' | 'publish' | 'load' | 'list' | 'install' | 'uninstall') => async (invocation: Invocation) =>
    (await import('./shipping.ts'))[name](invocation);

export const projectCommands = {
  init: async ({ flags, terminal }) =>
    (await import('../../project/init.ts')).init({ ...flags, type: flags.type! }, terminal),
  build: (invocation) => sessionOf(invocation).build(),
  run,
  test: (invocation) => test('test', invocation),
  bench: (invocation) => test('bench', invocation),
  check: async (invocation) => (await import('./inspecting.ts')).check(invocation),
  tree: async (invocation) => (await import('./inspecting.ts')).tree(invocation),
  update: (invocation) => Session.update(projectOf(invocation)),
  clean: (invocation) => sessionOf(invocation).clean(),
  bundle: shipping('bundle'),
  publish: shipping('publish'),
  load: shipping('load'),
  list: shipping('list'),
  install: shipping('install'),
  uninstall: shipping('uninstall'),
} satisfies Record<string, (invocation: Invocation) => Promise<void>>;

/** Resolves to the exit code. */
export async function runProjectCommand(
  name: keyof typeof projectCommands,
  operands: string[],
  flags: ProjectFlags,
  programArguments: string[],
): Promise<number> {
  const terminal = new Terminal(flags);
  const failure = await (async () => projectCommands[name]({ operands, flags, programArguments, terminal }))().then(
    () => undefined,
    (error: unknown) => error,
  );
  if (failure instanceof DiagnosedError) terminal.diagnose(failure.diagnostics);
  terminal.close();
  if (failure === undefined) {
    // What a program prints is all that a pipe gets from `run`.
    if (name !== 'run') console.log(`cjts ${name} success`);
    else if (process.stdout.isTTY) console.error('cjts run success');
    return 0;
  }
  if (failure instanceof ExitCode) return failure.code;
  if (!(failure instanceof UserError)) throw failure;
  if (!(failure instanceof DiagnosedError)) console.error(`Error: ${failure.message}`);
  if (flags.diagnosticFormat !== 'json') console.error(`Error: cjts ${name} failed`);
  return 1;
}
