// Decides whether a command is about files or a project, and loads only the code for that.
import type { Command } from 'commander';
import { findUpwards, isFolder, isInside } from '../files/paths.ts';
import type { FileCommand, ProjectCommand } from './definitions/commands.ts';
import type { ProjectFlags } from './flags.ts';

/** To `test`, a folder inside a project is a package. */
function namesPackages(operands: string[]): boolean {
  const manifest = operands.every(isFolder) && findUpwards('cjpm.toml', '.');
  return (
    !!manifest &&
    operands.every((operand) => isInside(`${manifest}/..`, operand) || !!findUpwards('cjpm.toml', operand))
  );
}

const isTesting = (name: string): boolean => name === 'test' || name === 'bench';

function isForFiles(name: string, operands: string[]): name is FileCommand {
  if (isTesting(name)) return operands.length > 0 && !namesPackages(operands);
  return ['compile', 'fix', 'types', 'run', 'check'].includes(name) && operands.length > 0;
}

/** Ends with Commander's own message, and its suggestion. */
function refuse(command: Command, word: string, operands: string[] = []): void {
  command
    .allowUnknownOption(false)
    .allowExcessArguments(false)
    .parse([...operands, word], { from: 'user' });
}

/** Resolves to the exit code. */
export async function dispatch(command: Command, afterSeparator: string[]): Promise<number> {
  const name = command.name();
  const operands = command.args.filter((word) => !/^-./.test(word));
  // The runner has more options than are listed here, and tests may declare their own.
  const forRunner = isTesting(name) ? command.args.filter((word) => /^--[\w-]+=/.test(word)) : [];
  const unknown = command.args.filter((word) => !operands.includes(word) && !forRunner.includes(word));
  const programArguments = [...forRunner, ...afterSeparator];
  if (isForFiles(name, operands)) {
    if (unknown.length > 0) refuse(command, unknown[0]);
    const given = command.options.filter((option) => command.getOptionValueSource(option.attributeName()) === 'cli');
    const forProjects = given.find(({ helpGroupHeading }) => helpGroupHeading?.includes('project'));
    if (forProjects) command.error(`error: ${forProjects.long} is for a project; leave it out, or the sources`);
    return (await import('./file-commands.ts')).fileCommands[name](operands, command.opts(), programArguments);
  }
  const malformed = unknown.find((word) => !/^--[\w-]+$/.test(word));
  const { registeredArguments: expected } = command;
  if (malformed) refuse(command, malformed);
  if (operands.length > expected.length && !expected.at(-1)?.variadic)
    refuse(command, operands.at(-1)!, operands.slice(0, -1));
  const flags = { ...command.opts<ProjectFlags>(), switches: unknown.map((word) => word.slice(2)) };
  return (await import('./project/commands.ts')).runProjectCommand(
    name as ProjectCommand,
    operands,
    flags,
    programArguments,
  );
}
