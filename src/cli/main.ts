#!/usr/bin/env node
import { Command, Option } from 'commander';
import packageJson from '../../package.json' with { type: 'json' };
import type { BuildFlags } from './commands.ts';
import { UserError } from './user-error.ts';

// Everything after `--` belongs to the program that is run.
const separator = process.argv.indexOf('--');
const ownArguments = separator < 0 ? process.argv : process.argv.slice(0, separator);
const programArguments = separator < 0 ? [] : process.argv.slice(separator + 1);

const cli = new Command('cjts')
  .description(packageJson.description)
  .version(packageJson.version)
  .showSuggestionAfterError();

/** The compiler is loaded only once a command needs it. */
function define(name: 'compile' | 'run' | 'check', description: string): Command {
  return cli
    .command(name)
    .description(description)
    .argument('<sources...>', '.cj files, or folders of them')
    .addOption(
      new Option('--int-overflow <mode>', 'what integer overflow does')
        .choices(['throwing', 'wrapping', 'saturating'])
        .default('throwing'),
    )
    .addOption(
      new Option('--diagnostic-format <format>', 'how to print errors and warnings')
        .choices(['text', 'json'])
        .default('text'),
    )
    .action(async (paths: string[], flags: BuildFlags) => {
      const { commands } = await import('./commands.ts');
      process.exitCode = await commands[name](paths, flags, programArguments);
    });
}

define('compile', 'write one self-contained ES module')
  .option('-o, --output <file>', 'the file to write (default: main.mjs)')
  .option('--minify', 'make the output as small as possible')
  .option('--sourcemap', 'write a source map beside the output');
define('run', 'compile a program and run it').usage('[options] <sources...> [-- arguments...]');
define('check', 'report errors and warnings, and write nothing');

try {
  await cli.parseAsync(ownArguments);
} catch (error) {
  const message = error instanceof Error ? error.message : String(error);
  console.error(`cjts: ${error instanceof UserError ? '' : 'internal error: '}${message}`);
  process.exitCode = 1;
}
