// cjpm.toml.
import path from 'node:path';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { builtInConditions } from '../../expand/conditional-compilation.ts';
import type { Dependency } from './dependency.ts';
import { isTable, readToml, type Field } from './field.ts';
import { isSimpleName } from './module-names.ts';
import { readProfile, type Profile } from './profile.ts';
import { dependenciesIn, optionKeys, readSections, scopes, type Section } from './sections.ts';
import { compareVersions, isVersion } from './versions.ts';

export const MANIFEST = 'cjpm.toml';
export const LANGUAGE_VERSION = String(builtInConditions.cjc_version);

export const outputTypes = ['executable', 'static', 'dynamic'] as const;
export type OutputType = (typeof outputTypes)[number];

interface Common {
  file: string;
  folder: string;
  /** The [package] or [workspace] table. */
  head: Field;
  sections: Section[];
  replacements: Dependency[];
  profile: Profile;
}

export interface ModuleManifest extends Common {
  kind: 'module';
  /** With its organisation, as its packages are named. */
  name: string;
  version: string;
  cjcVersion: string;
  outputType: OutputType;
  sourceFolder: string;
  packageConfiguration: Map<string, { outputType?: OutputType; compileOption: Field; field: Field }>;
}

export interface WorkspaceManifest extends Common {
  kind: 'workspace';
}

export type Manifest = ModuleManifest | WorkspaceManifest;

const headKeys = [...optionKeys, 'target-dir', 'script-dir'];
const packageKeys = [
  ...headKeys,
  ...[
    'cjc-version',
    'name',
    'organization',
    'description',
    'version',
    'output-type',
    'src-dir',
    'package-configuration',
  ],
  ...['include', 'exclude', 'authors', 'repository', 'homepage', 'documentation', 'tag', 'category', 'license'],
];

function nameIn(field: Field): string | undefined {
  const name = field.text();
  if (name === undefined || isSimpleName(name)) return name;
  return field.fail(
    `'${name}' is not a valid ${field.name}`,
    'use ASCII letters, digits and _, and start with a letter',
  );
}

/** cjpm insists on these keys, but a build can do without them. */
function orAssume<Value extends string>(field: Field, value: Value | undefined, assumed: Value): Value {
  if (value === undefined) field.warn(`[package] has no '${field.name}', which cjpm needs; "${assumed}" is assumed`);
  return value ?? assumed;
}

function versionIn(field: Field, text = field.text()): string {
  if (text !== undefined && !isVersion(text))
    field.fail(`'${text}' is not a version`, 'write three numbers without leading zeros, such as "1.0.0"');
  return orAssume(field, text, '1.0.0');
}

/** `demo.aoo` may be one quoted key, or two that nest. */
function packageTables(table: Field, prefix = ''): [string, Field][] {
  return table.entries().flatMap((entry): [string, Field][] => {
    if (prefix && !isTable(entry.value)) return [];
    return [[prefix + entry.name, entry], ...packageTables(entry, `${prefix}${entry.name}.`)];
  });
}

function readPackageConfiguration(table: Field): ModuleManifest['packageConfiguration'] {
  return new Map(
    packageTables(table).map(([name, field]) => {
      const inner = field.entries().flatMap((entry) => (isTable(entry.value) ? entry.name : []));
      field.expect('output-type', 'compile-option', ...inner);
      return [
        name,
        {
          field,
          outputType: field.get('output-type').oneOf(...outputTypes),
          compileOption: field.get('compile-option'),
        },
      ];
    }),
  );
}

function readModule(common: Common): ModuleManifest {
  const head = common.head.expect(...packageKeys);
  const name = nameIn(head.get('name')) ?? head.get('name').fail("[package] has no 'name'");
  const organization = nameIn(head.get('organization'));
  const needed = head.get('cjc-version');
  // A compiler that is not yet released has a suffix.
  const cjcVersion = versionIn(needed, needed.text()?.replace(/(?<=\d)[-+].*$/, ''));
  if (compareVersions(cjcVersion, LANGUAGE_VERSION) > 0)
    needed.warn(`this module needs Cangjie ${cjcVersion}, and cjts compiles ${LANGUAGE_VERSION}`);
  return {
    ...common,
    kind: 'module',
    name: organization ? `${organization}::${name}` : name,
    version: versionIn(head.get('version')),
    cjcVersion,
    outputType: orAssume(head.get('output-type'), head.get('output-type').oneOf(...outputTypes), 'executable'),
    sourceFolder: head.get('src-dir').path() ?? path.join(common.folder, 'src'),
    packageConfiguration: readPackageConfiguration(head.get('package-configuration')),
  };
}

export function readManifest(folder: string, warn: (diagnostics: Diagnostic[]) => void): Manifest {
  const file = path.join(folder, MANIFEST);
  const document = readToml(file, warn);
  document.expect('package', 'workspace', ...scopes, 'replace', 'ffi', 'profile', 'target', 'source-set');
  const [module, workspace, sourceSets] = ['package', 'workspace', 'source-set'].map((key) => document.get(key));
  if (module.isSet && workspace.isSet) workspace.fail('a manifest has [package] or [workspace], not both');
  if (!module.isSet && !workspace.isSet) document.fail('this manifest has neither [package] nor [workspace]');
  if (sourceSets.isSet)
    sourceSets.fail("cjts cannot build the source sets of cjpm's experimental multi-platform projects");
  const head = module.isSet ? module : workspace;
  const common = {
    file,
    folder,
    head,
    sections: readSections(document, head),
    replacements: dependenciesIn(document.get('replace')),
    profile: readProfile(document.get('profile')),
  };
  if (module.isSet) return readModule(common);
  workspace.expect(...headKeys, 'members', 'build-members', 'test-members', 'version');
  return { ...common, kind: 'workspace' };
}

/** Where a build of this manifest's project writes, unless the command says otherwise. */
export const targetFolderOf = ({ head, folder }: Manifest, unset?: () => string): string =>
  head.get('target-dir').path(unset) ?? path.join(folder, 'target');
