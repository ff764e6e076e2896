// A module as the repository takes it: NAME-VERSION.cjp and meta-data.json.
import path from 'node:path';
import { sha256 } from '../../files/digest.ts';
import { isFile, readBytes, shown } from '../../files/paths.ts';
import { UserError } from '../../files/user-error.ts';
import { keywords } from '../../syntax/lexical.ts';
import type { OutputFolder } from '../build/output-folder.ts';
import type { ModuleManifest } from '../config/manifest.ts';
import { splitName } from '../config/module-names.ts';
import { scopes, type Scope } from '../config/sections.ts';
import { packageFolders, isTestFile } from '../packages/folders.ts';
import type { Project } from '../project.ts';
import { pack, type ArchivedFile } from '../repository/archive.ts';
import { INDEX_VERSION } from '../repository/releases.ts';
import { METADATA_VERSION } from '../repository/server-store.ts';
import type { Bundle } from '../repository/store.ts';
import { bundledFiles, readmes } from './bundled-files.ts';

const METADATA = 'meta-data.json';

function checkPublishable({ head, folder }: ModuleManifest): void {
  const reserved = [...keywords].map((keyword) => keyword.toLowerCase());
  for (const field of ['name', 'organization'].map((key) => head.get(key)).filter(({ isSet }) => isSet)) {
    const name = field.text()!;
    if (name.length < 3 || name.length > 64) field.fail(`in the repository, '${field.name}' has 3 to 64 characters`);
    if (reserved.includes(name.toLowerCase()) || (field.name === 'organization' && name.toLowerCase() === 'default'))
      field.fail(`the repository does not allow the ${field.name} '${name}'`);
  }
  for (const field of ['description', 'version', 'cjc-version', 'output-type'].map((key) => head.get(key)))
    if (!field.isSet) field.fail(`a module needs '${field.name}' to be bundled`);
  if (!readmes.some((name) => isFile(path.join(folder, name))))
    throw new UserError(`a module needs ${readmes.join(' or ')} to be bundled`);
}

function indexedDependencies(project: Project, manifest: ModuleManifest, scope: Scope): object[] {
  const inherited = project.manifestsFor(manifest).find((each) => each !== manifest);
  const shared = inherited?.sections.flatMap(({ dependencies }) => dependencies[scope]).at(0);
  shared?.field.fail(`a bundled module must declare '${shared.name}' itself, since the workspace does not go with it`);
  return manifest.sections.flatMap(({ target = null, mode = null, dependencies }) =>
    dependencies[scope].map(({ name, origin, outputType = null, field }) => {
      if (origin.kind !== 'repository')
        return field.fail(
          `a bundled module can depend only on the repository, and '${name}' is a ${origin.kind} dependency`,
          `publish '${name}', and give its version here`,
        );
      return { name, require: origin.range.text, target, type: mode, 'output-type': outputType };
    }),
  );
}

function metadataOf(project: Project, manifest: ModuleManifest, archive: Buffer): object {
  const { head, version, cjcVersion, outputType } = manifest;
  const identity = { ...splitName(manifest.name), version, 'cjc-version': cjcVersion };
  const text = (key: string): string => head.get(key).text() ?? '';
  const list = (key: string): string[] => head.get(key).texts();
  return {
    ...identity,
    description: text('description'),
    'artifact-type': 'src',
    executable: outputType === 'executable',
    authors: list('authors'),
    ...Object.fromEntries(['repository', 'homepage', 'documentation'].map((key) => [key, text(key)])),
    ...Object.fromEntries(['tag', 'category', 'license'].map((key) => [key, list(key)])),
    index: {
      ...identity,
      ...Object.fromEntries(scopes.map((scope) => [scope, indexedDependencies(project, manifest, scope)])),
      sha256sum: sha256(archive),
      yanked: false,
      'index-version': INDEX_VERSION,
    },
    'meta-version': METADATA_VERSION,
  };
}

/** A version cannot be replaced, so one that could never be built had better be noticed now. */
function warnOfLostSources(project: Project, manifest: ModuleManifest, files: ArchivedFile[]): void {
  const bundled = new Set(files.map(({ name }) => path.join(manifest.folder, name)));
  const sources = packageFolders(manifest, () => {}).flatMap((each) => each.files);
  const lost = sources.filter((file) => !isTestFile(file) && !bundled.has(file));
  if (lost.length > 0)
    project.reporter.warn(`the archive leaves out ${lost.map(shown).join(', ')}, which the build uses`);
}

export function moduleToBundle(project: Project): ModuleManifest {
  if (project.root.kind === 'workspace' && !project.request.member)
    throw new UserError('a workspace is not bundled as a whole; name a member with -m');
  return project.chosen('build')[0];
}

/** Of the files as they are now. */
export function makeBundle(project: Project, manifest: ModuleManifest): Bundle {
  checkPublishable(manifest);
  const { name, version } = manifest;
  const files = bundledFiles(project, manifest);
  warnOfLostSources(project, manifest, files);
  const archive = pack(`${splitName(name).name}-${version}`, files);
  return { name, version, archive, metadata: `${JSON.stringify(metadataOf(project, manifest, archive), null, 2)}\n` };
}

function contentsOf({ name, version, archive, metadata }: Bundle): [string, Buffer][] {
  return [
    [`${splitName(name).name}-${version}.cjp`, archive],
    [METADATA, Buffer.from(metadata)],
  ];
}

/** cjpm writes the same two files, so either tool replaces the other's. */
export async function saveBundle(output: OutputFolder, bundle: Bundle): Promise<void> {
  await output.write(
    'bundle',
    Object.fromEntries(contentsOf(bundle).map(([name, content]) => [name, { content, ifTaken: 'replace' }])),
  );
}

export const isSaved = (output: OutputFolder, bundle: Bundle): boolean =>
  contentsOf(bundle).every(
    ([name, content]) => isFile(output.pathOf(name)) && readBytes(output.pathOf(name)).equals(content),
  );
