// Every command, with its arguments and options. What one does is loaded only once it is chosen.
import { Option, type Command } from 'commander';
import type { fileCommands } from '../file-commands.ts';
import type { projectCommands } from '../project/commands.ts';
import {
  libraryOptions,
  buildOptions,
  compilerOptions,
  memberOption,
  outputOption,
  projectOptions,
  reportOptions,
  runnerOptions,
  targetFolderOption,
  wholeNumber,
} from './options.ts';

export type FileCommand = keyof typeof fileCommands;
export type ProjectCommand = keyof typeof projectCommands;

const SOURCES = '.cj files, or folders of them';

function define(
  cli: Command,
  name: FileCommand | ProjectCommand,
  description: string,
  ...groups: ((command: Command) => void)[]
): Command {
  const command = cli.command(name).description(description);
  for (const add of [reportOptions, ...groups]) add(command);
  return command;
}

function defineForFiles(cli: Command): void {
  define(cli, 'compile', 'write one self-contained JavaScript file', compilerOptions, libraryOptions)
    .argument('<sources...>', SOURCES)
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
  define(cli, 'types', 'write the files in which TypeScript finds the types of .cj imports', compilerOptions).argument(
    '<sources...>',
    SOURCES,
  );
  define(cli, 'fix', "rewrite the articles' dialect as standard Cangjie, in place")
    .argument('<sources...>', SOURCES)
    .option('--diff', 'show the change, and write nothing');
}

function defineForEither(cli: Command): void {
  const sources = `${SOURCES} (default: the project)`;
  const compiling = [compilerOptions, libraryOptions];
  define(cli, 'run', 'compile a program and run it', ...compiling, projectOptions, buildOptions)
    .usage('[options] [sources...] [-- arguments...]')
    .argument('[sources...]', sources)
    .option('--name <name>', 'which program to run')
    .option('--build-args <options>', 'options for the build')
    .option('--run-args <arguments>', 'arguments for the program')
    .option('--skip-build', 'run what was built before');
  define(cli, 'check', 'report errors and warnings, and compile nothing', ...compiling, projectOptions, buildOptions)
    .argument('[sources...]', sources)
    .option('--no-tests', 'leave out the tests and their dependencies');
  for (const [name, what] of [
    ['test', 'unit tests'],
    ['bench', 'benchmarks'],
  ] as const) {
    define(cli, name, `compile ${what} and run them`, ...compiling, runnerOptions, projectOptions, buildOptions)
      .argument('[sources...]', `${SOURCES}; in a project, the folders of packages (default: the project)`)
      .option('--module <names>', 'these modules, which may be dependencies')
      .option('--no-run', 'only compile')
      .option('--skip-build', 'run what was built before');
  }
}

function defineForProjects(cli: Command): void {
  const building = [compilerOptions, projectOptions, buildOptions];
  define(cli, 'init', 'start a module or a workspace')
    .option('--workspace', 'a workspace of the modules under the folder')
    .option('--name <name>', "the module's name (default: the folder's)")
    .option('--path <folder>', 'where to make it (default: here)')
    .addOption(
      new Option('--type <type>', 'what the module builds')
        .choices(['executable', 'static', 'dynamic'])
        .default('executable'),
    );
  define(cli, 'build', 'compile the project', ...building, outputOption);
  define(cli, 'tree', 'show which package imports which', ...building)
    .option('--depth <levels>', 'show every package, and this many levels under each', wholeNumber(0))
    .option('-p, --package <name>', 'only what this package imports')
    .option('--invert <name>', 'what imports this package')
    .option('--no-tests', 'leave out the tests and their dependencies');
  define(cli, 'update', 'choose the versions of dependencies anew, and write cjpm.lock', projectOptions);
  define(cli, 'clean', 'remove what cjts built', projectOptions, targetFolderOption).option(
    '-g',
    'only the debug build',
  );
  define(cli, 'install', 'build a program and install it', ...building)
    .argument('[module]', 'of the repository, as NAME or NAME-VERSION (default: the project)')
    .option('--path <folder>', 'the project in this folder')
    .option('--git <url>', 'the project in this git repository')
    .option('--branch <name>', 'with --git')
    .option('--tag <name>', 'with --git')
    .option('--commit <id>', 'with --git')
    .option('--root <folder>', 'install into its bin (default: ~/.cjpm)')
    .option('--name <name>', 'a new name for the program, or one of several to install')
    .option('--skip-build', 'install what was built before')
    .option('--list', 'list what is installed');
  define(cli, 'uninstall', 'remove installed programs')
    .argument('<names...>')
    .option('--root <folder>', 'where they were installed (default: ~/.cjpm)');
  const shipping = [
    ['bundle', 'build and test a module, and pack its sources'],
    ['publish', 'upload a module to the repository'],
  ] as const;
  for (const [name, description] of shipping) {
    define(cli, name, description, projectOptions, memberOption, targetFolderOption)
      .option('--skip-test', 'do not run the tests')
      .addOption(new Option('--skip-lint').hideHelp());
  }
  define(cli, 'load', 'fetch a module from the repository', projectOptions)
    .argument('[module]', "as NAME or NAME-VERSION (default: the project's dependencies)")
    .option('--path <folder>', 'also copy it into this new folder');
  define(cli, 'list', 'show what the repository has').argument(
    '[module]',
    'whose versions to show (default: every module of a folder)',
  );
}

export function defineCommands(cli: Command): void {
  defineForFiles(cli.commandsGroup('Commands for files:'));
  defineForEither(cli.commandsGroup('Commands for files or a cjpm project:'));
  defineForProjects(cli.commandsGroup('Commands for a cjpm project:'));
}
