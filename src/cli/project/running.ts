// `run`, `test` and `bench` in a project.
import path from 'node:path';
import { Command } from 'commander';
import { quoted } from '../../diagnostics/wording.ts';
import { shown } from '../../files/paths.ts';
import { UserError } from '../../files/user-error.ts';
import { executablesOf, type Executable } from '../../project/build/products.ts';
import { readProgram } from '../../project/build/program-files.ts';
import { environmentFor } from '../../project/config/profile.ts';
import { splitWords } from '../../project/config/words.ts';
import type { Session, TestChoice } from '../../project/session.ts';
import {
  buildOptions,
  compilerOptions,
  outputOption,
  projectOptions,
  withLongOptions,
} from '../definitions/options.ts';
import { runnerArguments, type ProjectFlags } from '../flags.ts';
import { runProgram } from '../run.ts';
import { sessionOf, type Invocation } from './invocation.ts';
import { withTally } from './tally.ts';

/** Of a program that failed, and has said why. */
export class ExitCode extends Error {
  constructor(readonly code: number) {
    super();
  }
}

function withBuildArguments({ flags, terminal }: Invocation): ProjectFlags {
  if (!flags.buildArgs) return flags;
  const command = new Command('cjts build');
  for (const add of [compilerOptions, projectOptions, buildOptions, outputOption]) add(command);
  command.parse(splitWords(flags.buildArgs).map(withLongOptions), { from: 'user' });
  const switches = command.args.filter((word) => word.startsWith('--'));
  for (const word of command.args.filter((each) => !switches.includes(each)))
    terminal.warn(`'${word}' in --build-args is ignored`);
  const given = Object.entries(command.opts()).filter(([key]) => command.getOptionValueSource(key) !== 'default');
  return {
    ...flags,
    ...Object.fromEntries(given),
    switches: [...(flags.switches ?? []), ...switches.map((word) => word.slice(2))],
  };
}

/** The path in the target folder. */
function programToRun({ project }: Session, { name }: ProjectFlags): string {
  const all = executablesOf(project, project.chosen('build'));
  const namesOf = (each: Executable): string[] => [path.basename(each.name), each.packageName];
  const usual = all.length === 1 ? all : all.filter(({ manifest, packageName }) => packageName === manifest.name);
  const chosen = name === undefined ? usual : all.filter((each) => namesOf(each).includes(name));
  if (chosen.length === 1) return chosen[0].name;
  if (all.length === 0) throw new UserError("there is no program to run: no output-type is 'executable'");
  const choices = quoted(all.map(({ packageName }) => packageName));
  throw new UserError(
    name ? `there is no program '${name}'; there are ${choices}` : `choose a program with --name: ${choices}`,
  );
}

/** `--name` may be the name that an earlier build gave the only program, which must then be built under it again. */
function sessionToRun(invocation: Invocation): Session {
  const flags = withBuildArguments(invocation);
  const session = sessionOf({ ...invocation, flags });
  const { project, builder } = session;
  const wasBuilt = flags.name && builder.output.products.includes(`${project.buildFolder}/bin/${flags.name}`);
  const isAlone = executablesOf(project, project.chosen('build')).length === 1;
  return wasBuilt && isAlone ? sessionOf({ ...invocation, flags: { ...flags, output: flags.name } }) : session;
}

export async function run(invocation: Invocation): Promise<void> {
  const { flags, programArguments, terminal } = invocation;
  const session = sessionToRun(invocation);
  const { project, builder, scripts } = session;
  const name = programToRun(session, flags);
  await scripts.around('run', project.chosen('build'), async () => {
    if (!flags.skipBuild) await session.build();
    const program = readProgram(builder.output, name);
    terminal.log(`run ${shown(program.file)}`);
    terminal.progress(undefined);
    const argv = [...splitWords(flags.runArgs ?? ''), ...programArguments];
    const code = await runProgram(program, argv, environmentFor(project.root.profile.run));
    if (code !== 0) throw new ExitCode(code);
  });
}

/** Every module's tests run, even after one has failed. */
export function runTests(
  session: Session,
  command: 'test' | 'bench',
  choice: TestChoice,
  invocation: Invocation,
): Promise<void> {
  const { flags, programArguments, terminal } = invocation;
  const environment = environmentFor(session.project.root.profile[command]);
  const usual: ProjectFlags['runnerOptions'] =
    command === 'bench' ? { 'report-path': 'bench_report' } : { 'capture-output': true };
  const given = { ...flags.runnerOptions, ...(command === 'bench' && { bench: true }) };
  return session.test(command, choice, async (programs) => {
    const failed: string[] = [];
    terminal.progress(undefined);
    const chosen = flags.run === false ? [] : programs;
    await withTally(chosen.length, async (tally) => {
      for (const { module, program, options } of chosen) {
        const argv = [...runnerArguments({ ...usual, ...options, ...given }), ...tally, ...programArguments];
        if ((await runProgram(program, argv, environment)) !== 0) failed.push(module);
      }
    });
    if (failed.length > 0) throw new UserError(`the tests of ${quoted(failed)} did not all pass`);
  });
}

export function test(command: 'test' | 'bench', invocation: Invocation): Promise<void> {
  const { operands, flags } = invocation;
  const choice = {
    folders: operands,
    modules: flags.module?.split(/[\s,]+/).filter(Boolean),
    skipBuild: flags.skipBuild,
  };
  return runTests(sessionOf(invocation), command, choice, invocation);
}
