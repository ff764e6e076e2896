// [profile]: what a manifest sets for one command.
import path from 'node:path';
import { isTable, type Field } from './field.ts';

export type RunningCommand = 'run' | 'test' | 'bench';

interface Variable {
  name: string;
  value: string;
  splice: 'absent' | 'replace' | 'prepend' | 'append';
}

export interface CommandProfile {
  compileOption: Field;
  variables: Variable[];
  /** For the test runner. */
  options: Field[];
}

export interface Profile extends Record<RunningCommand, CommandProfile> {
  /** Compile options that a flag of the field's name turns on. */
  customized: Field[];
}

function readVariable(field: Field): Variable {
  if (!isTable(field.value)) return { name: field.name, value: field.text() ?? '', splice: 'absent' };
  const splice = field
    .expect('value', 'splice-type')
    .get('splice-type')
    .oneOf('absent', 'replace', 'prepend', 'append');
  return { name: field.name, value: field.get('value').text() ?? '', splice: splice ?? 'absent' };
}

function readCommandProfile(table: Field): CommandProfile {
  return {
    compileOption: table.get('build').expect('compile-option', 'lto', 'mock').get('compile-option'),
    variables: table.get('env').entries().map(readVariable),
    options: table.entries().filter(({ name, isSet }) => isSet && name !== 'build' && name !== 'env'),
  };
}

export function readProfile(table: Field): Profile {
  table.expect('build', 'test', 'bench', 'run', 'customized-option', 'experimental');
  // Builds are always incremental, and the rest is about native code.
  table.get('build').expect('incremental', 'lto', 'performance_analysis', 'combined');
  const customized = table.get('customized-option').entries();
  for (const option of customized) option.text();
  return {
    customized,
    run: readCommandProfile(table.get('run').expect('env')),
    test: readCommandProfile(table.get('test')),
    bench: readCommandProfile(table.get('bench')),
  };
}

const runnerOptionNames = [
  ...['filter', 'include-tags', 'exclude-tags', 'show-tags', 'dry-run', 'timeout-each', 'random-seed', 'no-color'],
  ...['generation-steps', 'reduction-steps', 'capture-output', 'no-capture-output', 'show-all-output', 'verbose'],
  ...['report-path', 'report-format', 'bench', 'baseline', 'baseline-path', 'batch-size', 'min-batches'],
  ...['min-duration', 'warmup', 'parallel', 'no-progress', 'progress-brief', 'progress-entries-limit'],
];

/** The runner stops at an option that it does not know, so such a key is passed on only to tests that declare their own. */
export function runnerOptionsIn(
  { options }: CommandProfile,
  declaresOptions: boolean,
): Record<string, string | boolean> {
  const isKnown = ({ name, value }: Field): boolean =>
    !isTable(value) && (declaresOptions || runnerOptionNames.includes(name));
  for (const option of options.filter((each) => !isKnown(each))) option.warnOfUnknown(runnerOptionNames);
  return Object.fromEntries(
    options.filter(isKnown).map(({ name, value }) => [name, typeof value === 'boolean' ? value : String(value)]),
  );
}

/** The environment of a program that the command runs. */
export function environmentFor({ variables }: CommandProfile): NodeJS.ProcessEnv {
  const environment = { ...process.env };
  for (const { name, value, splice } of variables) {
    const old = process.env[name];
    const parts = { absent: [old ?? value], replace: [value], prepend: [value, old], append: [old, value] }[splice];
    environment[name] = parts.filter(Boolean).join(path.delimiter);
  }
  return environment;
}
