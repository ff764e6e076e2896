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
  /** For the test runner. It takes any name, as `@Configure` does. */
  options: Record<string, string | boolean>;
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
  const options = table.entries().filter(({ name, isSet }) => isSet && name !== 'build' && name !== 'env');
  table.expect('build', 'env', ...table.entries().flatMap(({ name, value }) => (isTable(value) ? [] : name)));
  return {
    compileOption: table.get('build').expect('compile-option', 'lto', 'mock').get('compile-option'),
    variables: table.get('env').entries().map(readVariable),
    options: Object.fromEntries(
      options.flatMap(({ name, value }) =>
        isTable(value) ? [] : [[name, typeof value === 'boolean' ? value : String(value)]],
      ),
    ),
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
    run: readCommandProfile(table.get('run')),
    test: readCommandProfile(table.get('test')),
    bench: readCommandProfile(table.get('bench')),
  };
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
