// Reads the command line, and does what it says.
import { Command } from 'commander';
import packageJson from '../../package.json' with { type: 'json' };
import { UserError } from '../files/user-error.ts';
import { defineCommands } from './definitions/commands.ts';
import { withLongOptions } from './definitions/options.ts';
import { dispatch } from './dispatch.ts';

export async function runCommand(): Promise<void> {
  // Everything after `--` belongs to the program that is run.
  const separator = process.argv.indexOf('--');
  const ownArguments = process.argv.slice(2, separator < 0 ? undefined : separator).map(withLongOptions);
  const programArguments = separator < 0 ? [] : process.argv.slice(separator + 1);
  // cjpm's spelling.
  if (ownArguments[0] === '-v') ownArguments[0] = '--version';

  const cli = new Command('cjts')
    .description(packageJson.description)
    .version(packageJson.version)
    // After a command, -V is that command's.
    .enablePositionalOptions()
    .showSuggestionAfterError();
  defineCommands(cli);
  for (const command of cli.commands) {
    command.action(async () => {
      process.exitCode = await dispatch(command, programArguments);
    });
  }

  try {
    await cli.parseAsync(ownArguments, { from: 'user' });
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    console.error(`cjts: ${error instanceof UserError ? '' : 'internal error: '}${message}`);
    process.exitCode = 1;
  }
}
