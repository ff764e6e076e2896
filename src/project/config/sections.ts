// What a manifest says for every platform, and again in each [target.TRIPLE] and [target.TRIPLE.debug].
import type { Platform } from '../platform.ts';
import { readDependency, type Dependency } from './dependency.ts';
import { isTable, type Field } from './field.ts';

export const scopes = ['dependencies', 'test-dependencies', 'script-dependencies'] as const;
export type Scope = (typeof scopes)[number];

export const optionKeys = ['compile-option', 'override-compile-option', 'link-option'];

/** A value that may hold `${NAME}` stays a field, since a variable need be set only where the value is used. */
export interface Section {
  target?: string;
  mode?: Platform['mode'];
  compileOption: Field;
  overrideOption: Field;
  linkOption: Field;
  dependencies: Record<Scope, Dependency[]>;
  /** Compiled Cangjie packages, which cjts cannot load. */
  binaries: { folders: Field[]; packages: string[] };
  /** From [ffi.c]. */
  cLibraries: { name: string; folder: Field }[];
}

export const dependenciesIn = (table: Field): Dependency[] =>
  table
    .entries()
    .filter(({ isSet }) => isSet)
    .map(readDependency);

/** At the top of a manifest the options are in [package] or [workspace], and the tables beside it. */
function readSection(options: Field, tables: Field): Section {
  for (const key of optionKeys) options.get(key).text();
  const binaries = tables.get('bin-dependencies').expect('path-option', 'package-option');
  const libraries = tables.get('ffi').expect('c', 'java').get('c').entries();
  const dependencies = scopes.map((scope) => [scope, dependenciesIn(tables.get(scope))]);
  return {
    compileOption: options.get('compile-option'),
    overrideOption: options.get('override-compile-option'),
    linkOption: options.get('link-option'),
    dependencies: Object.fromEntries(dependencies),
    binaries: {
      folders: binaries.get('path-option').items(),
      packages: binaries
        .get('package-option')
        .entries()
        .map(({ name }) => name),
    },
    cLibraries: libraries.map((library) => ({
      name: library.name,
      folder: isTable(library.value) ? library.expect('path').get('path') : library,
    })),
  };
}

/** From the most general to the most particular. */
export function readSections(document: Field, head: Field): Section[] {
  const keys = [...optionKeys, ...scopes, 'bin-dependencies', 'ffi', 'compile-macros-for-target'];
  const modes = ['debug', 'release'] as const;
  const ofTarget = (table: Field): Section[] => [
    { ...readSection(table.expect(...keys, ...modes), table), target: table.name },
    ...modes.map((mode) => ({
      ...readSection(table.get(mode).expect(...keys), table.get(mode)),
      target: table.name,
      mode,
    })),
  ];
  return [readSection(head, document), ...document.get('target').entries().flatMap(ofTarget)];
}

export function appliesTo({ triple, mode }: Platform, limits: { target?: string; mode?: string }): boolean {
  return (limits.target ?? triple) === triple && (limits.mode ?? mode) === mode;
}
