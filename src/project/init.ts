// `cjts init`, which writes only files that are not there.
import fs from 'node:fs';
import path from 'node:path';
import { isBundledModule } from '../model/bundled-modules.ts';
import { withSlashes } from '../files/output-paths.ts';
import { isFile, isFolder, shown, visibleEntries } from '../files/paths.ts';
import { onFile, UserError } from '../files/user-error.ts';
import { keywords } from '../syntax/lexical.ts';
import { LANGUAGE_VERSION, MANIFEST, readManifest, type OutputType } from './config/manifest.ts';
import { isSimpleName, splitName } from './config/module-names.ts';
import type { Reporter } from './reporter.ts';

export interface InitOptions {
  workspace?: boolean;
  name?: string;
  path?: string;
  type: OutputType;
}

function create(file: string, text: string): void {
  onFile('write', shown(file), () => {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text, { flag: 'wx' });
  });
}

const canName = (name: string): boolean => isSimpleName(name) && !keywords.has(name) && !isBundledModule(name);

function nameFor(folder: string, given: string | undefined): string {
  const name = given ?? path.basename(folder).replace(/[-. ]+/g, '_');
  if (canName(name)) return name;
  throw new UserError(
    `'${name}' cannot be the name of a module; give --name one of ASCII letters, digits and _ that starts with a letter and is no keyword`,
  );
}

const moduleManifest = (name: string, type: OutputType): string => `[package]
  cjc-version = "${LANGUAGE_VERSION}"
  name = "${name}"
  description = "nothing here"
  version = "1.0.0"
  output-type = "${type}"
  compile-option = ""

[dependencies]
`;

/** A module's own dependencies by path lie inside it, and are not members. */
function modulesIn(folder: string): string[] {
  const inner = visibleEntries(folder).filter((entry) => isFolder(entry) && !fs.lstatSync(entry).isSymbolicLink());
  return inner.flatMap((entry) => {
    if (!isFile(path.join(entry, MANIFEST)))
      return ['node_modules', 'target'].includes(path.basename(entry)) ? [] : modulesIn(entry);
    return readManifest(entry, () => {}).kind === 'module' ? entry : [];
  });
}

function workspaceManifest(folder: string): string {
  const members = modulesIn(folder).map((member) => JSON.stringify(withSlashes(path.relative(folder, member))));
  return `[workspace]\n  members = [${members.join(', ')}]\n  build-members = []\n  test-members = []\n  compile-option = ""\n\n[dependencies]\n`;
}

export function init({ workspace, name, path: given = '.', type }: InitOptions, reporter: Reporter): void {
  const folder = path.resolve(given);
  const file = path.join(folder, MANIFEST);
  if (fs.existsSync(file)) reporter.warn(`${shown(file)} exists, and is left as it is`);
  else create(file, workspace ? workspaceManifest(folder) : moduleManifest(nameFor(folder, name), type));

  const manifest = readManifest(folder, (warnings) => reporter.diagnose(warnings));
  if (
    workspace ||
    manifest.kind !== 'module' ||
    visibleEntries(manifest.sourceFolder).some((entry) => entry.endsWith('.cj'))
  )
    return;
  const [source, body] =
    manifest.outputType === 'executable'
      ? ['main', '\nmain(): Int64 {\n    println("hello world")\n    return 0\n}\n']
      : [splitName(manifest.name).name.replace(/_test$/, ''), ''];
  create(path.join(manifest.sourceFolder, `${source}.cj`), `package ${manifest.name}\n${body}`);
}
