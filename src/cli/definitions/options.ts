// The groups of options that several commands have.
import path from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { warningGroups } from '../../diagnostics/diagnostic.ts';

/** Commander's short options have one letter, so cjc's spellings are rewritten to the long ones. */
export const withLongOptions = (argument: string): string => argument.replace(/^-W(off|on)(?==|$)/, '--warn-$1');

export function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`It must be a whole number, ${least} or more.`);
  };
}

function append(command: Command, key: string, value: unknown): void {
  command.setOptionValue(key, [...(command.getOptionValue(key) ?? []), value]);
}

export function reportOptions(command: Command): void {
  const format = new Option('--diagnostic-format <format>', 'how to print errors and warnings');
  command.addOption(format.choices(['default', 'noColor', 'json']).default('default'));
}

export function compilerOptions(command: Command): void {
  const overflow = new Option('--int-overflow <mode>', 'what integer overflow does (default: throwing)');
  const int64 = new Option('--int64 <type>', 'what a 64-bit integer is to JavaScript');
  command
    .option('-g', 'a debug build, in which @When[debug] holds')
    .option('--cfg [value]', 'variables for @When, as "a=1, b=2", or the folder of a cfg.toml')
    .on('option:cfg', (value: string | null) => append(command, 'cfgValues', value))
    .addOption(overflow.choices(['throwing', 'wrapping', 'saturating']))
    .addOption(int64.choices(['number', 'bigint']).default('number'))
    .option('--strict', "refuse the articles' dialect, instead of warning of it")
    .option('--debug-macro', 'write each file with its macros expanded to FILE.macrocall')
    .option('--macro-timeout <seconds>', 'how long one call of a macro may take (default: 20)', wholeNumber(1));
  for (const state of ['off', 'on']) {
    const option = new Option(`--warn-${state} <group>`, `turn a group of warnings ${state}; also -W${state}`);
    command.addOption(option.choices(['all', ...warningGroups]));
    command.on(`option:warn-${state}`, (group: string) => append(command, 'warnings', { group, isOn: state === 'on' }));
  }
}

export function libraryOptions(command: Command): void {
  const withName = (name: string, names: string[] = []): string[] => [...names, name];
  command
    .option('-l, --library <name>', 'a shared C library, such as z for libz.so', withName)
    .option('-L, --library-path <folder>', 'where C libraries are', (folder: string, folders?: string[]) =>
      withName(path.resolve(folder), folders),
    );
}

export function projectOptions(command: Command): void {
  command
    .optionsGroup('Options for a project:')
    .option('-V, --verbose', 'say what is being done')
    .option('--skip-script', 'do not run build.cj');
}

export function memberOption(command: Command): void {
  command.option('-m, --member <name>', 'only this member of the workspace');
}

export function targetFolderOption(command: Command): void {
  command.option('--target-dir <folder>', 'where the output goes (default: target)');
}

/** Any other flag is taken for one of the manifest's customized options. */
export function buildOptions(command: Command): void {
  for (const add of [memberOption, targetFolderOption]) add(command);
  command
    .allowUnknownOption()
    .allowExcessArguments()
    .option(
      '--target <triple>',
      "whose [target] tables and @When conditions apply, or 'browser' (default: this machine)",
    )
    .option('-i, --incremental', 'accepted; every build is incremental')
    .option('-j, --jobs <count>', 'how many downloads may go on at once', wholeNumber(1));
  // cjpm's `-l` is for a build alone; where there may be files, it is cjc's.
  const lint = command.options.some(({ short }) => short === '-l') ? '--lint' : '-l, --lint';
  const withoutEffect = ['--coverage', lint, '--mock', '--enable-features <list>', '--no-feature-deduce'];
  for (const flags of withoutEffect) command.addOption(new Option(flags).hideHelp());
}

export function outputOption(command: Command): void {
  command.option('-o, --output <name>', 'the name of the program (default: main)');
}

const runnerOptionList = {
  '--filter <patterns>': 'only the cases that match, as in Class.case,-*.slow*',
  '--include-tags <tags>': 'only the cases with these tags',
  '--exclude-tags <tags>': 'not the cases with these tags',
  '--timeout-each <time>': 'the limit for one case, such as 500millis or 10s',
  '--bench': 'run the benchmarks instead of the tests',
  '--dry-run': 'list the cases, and run none',
  '--random-seed <number>': 'the seed of generated arguments',
  '--report-path <folder>': 'where to write a report',
  '--report-format <format>': 'xml or xml-per-package; for benchmarks, csv or csv-raw',
  '--baseline-path <folder>': 'an earlier report, to compare benchmarks with',
  '--show-tags': "show the cases' tags",
  '--show-all-output': 'show the output of cases that pass too',
  '--capture-output': 'show what a case prints only if it fails',
  '--no-capture-output': 'let the cases print as they run',
  '--no-color': 'print without colours',
  '--parallel [count]': '',
  '--no-progress': '',
  '--progress-brief': '',
  '--progress-entries-limit <count>': '',
};

/** They are passed on to the program of tests. */
export function runnerOptions(command: Command): void {
  command.optionsGroup('Options for the tests:');
  for (const [flags, description] of Object.entries(runnerOptionList)) {
    const option = new Option(flags, description).hideHelp(!description);
    command.addOption(option).on(`option:${option.name()}`, (value?: string | null) => {
      command.setOptionValue('runnerOptions', {
        ...command.getOptionValue('runnerOptions'),
        [option.name()]: value ?? true,
      });
    });
  }
}
