#!/usr/bin/env node
import { Command, Option } from 'commander';
import packageJson from '../../package.json' with { type: 'json' };
import { warningGroups, type WarningGroup } from '../diagnostics/diagnostic.ts';
import type { BuildFlags } from './build.ts';
import type { commands } from './commands.ts';
import { UserError } from './user-error.ts';

// Everything after `--` belongs to the program that is run.
const separator = process.argv.indexOf('--');
const ownArguments = separator < 0 ? process.argv : process.argv.slice(0, separator);
const programArguments = separator < 0 ? [] : process.argv.slice(separator + 1);

// Commander's short options have one letter, so cjc's spellings are rewritten to the long ones.
const withLongOptions = (argument: string): string => argument.replace(/^-W(off|on)(?==|$)/, '--warn-$1');

const warningSwitches: BuildFlags['warningSwitches'] = [];

function warningOption(state: 'on' | 'off'): Option {
  const description = `turn a group of warnings ${state}; also -W${state}`;
  return new Option(`--warn-${state} <group>`, description).choices(['all', ...warningGroups]);
}

const cli = new Command('cjts')
  .description(packageJson.description)
  .version(packageJson.version)
  .showSuggestionAfterError();

/** The compiler is loaded only once a command needs it. */
function define(name: keyof typeof commands, description: string): Command {
  return cli
    .command(name)
    .description(description)
    .argument('<sources...>', '.cj files, or folders of them')
    .addOption(
      new Option('--diagnostic-format <format>', 'how to print errors and warnings')
        .choices(['default', 'noColor', 'json'])
        .default('default'),
    )
    .action(async (paths: string[], flags: BuildFlags) => {
      const { commands } = await import('./commands.ts');
      process.exitCode = await commands[name](paths, { ...flags, warningSwitches }, programArguments);
    });
}

function defineBuild(name: keyof typeof commands, description: string): Command {
  return define(name, description)
    .addOption(
      new Option('--int-overflow <mode>', 'what integer overflow does')
        .choices(['throwing', 'wrapping', 'saturating'])
        .default('throwing'),
    )
    .addOption(
      new Option('--int64 <type>', 'what a 64-bit integer is to JavaScript')
        .choices(['number', 'bigint'])
        .default('number'),
    )
    .option('--strict', "refuse the articles' dialect, instead of warning of it")
    .addOption(warningOption('off'))
    .addOption(warningOption('on'))
    .on('option:warn-off', (group: WarningGroup | 'all') => warningSwitches.push({ group, isOn: false }))
    .on('option:warn-on', (group: WarningGroup | 'all') => warningSwitches.push({ group, isOn: true }));
}

defineBuild('compile', 'write one self-contained JavaScript file')
  .option('-o, --output <file>', 'the file to write (default: main.mjs, or lib.mjs)')
  .option('--lib', 'export the public declarations, and write their TypeScript types')
  .addOption(
    new Option('--format <format>', 'the kind of module (default: esm, or cjs for a .cjs file)').choices([
      'esm',
      'cjs',
      'iife',
    ]),
  )
  .option('--global-name <name>', "the variable of a library in the iife format (default: its package's name)")
  .addOption(new Option('--target <target>', 'where the output runs').choices(['node', 'browser']).default('node'))
  .option('--watch', 'compile again whenever a source changes')
  .option('--minify', 'make the output as small as possible')
  .option('--sourcemap', 'write a source map beside the output');
defineBuild('run', 'compile a program and run it').usage('[options] <sources...> [-- arguments...]');
defineBuild('check', 'report errors and warnings, and write nothing');
defineBuild('types', 'write the files in which TypeScript finds the types of .cj imports');
define('fix', "rewrite the articles' dialect as standard Cangjie, in place").option(
  '--diff',
  'show the change, and write nothing',
);

try {
  await cli.parseAsync(ownArguments.map(withLongOptions));
} catch (error) {
  const message = error instanceof Error ? error.message : String(error);
  console.error(`cjts: ${error instanceof UserError ? '' : 'internal error: '}${message}`);
  process.exitCode = 1;
}
