// The packages that a module can reach, each with its sources and the settings that the manifests give it.
import { readBytes, shown } from '../../files/paths.ts';
import type { GivenSource, SourceSettings } from '../../driver/options.ts';
import { readCfg } from '../config/cfg.ts';
import { readCjcOptions, warnOfUnset, type CjcOptions } from '../config/compile-options.ts';
import type { Field } from '../config/field.ts';
import type { Manifest, ModuleManifest } from '../config/manifest.ts';
import { modulesUnder, type Graph, type Module } from '../dependencies/resolver.ts';
import type { Project } from '../project.ts';
import { isTestFile, packageFolders, type PackageFolder } from './folders.ts';

export interface Package {
  name: string;
  folder: string;
  /** Of its module; a build script has that of the project or module that it belongs to. */
  manifest: Manifest;
  sources: GivenSource[];
}

/** The packages whose tests are compiled, and the command whose profile applies. */
export interface Testing {
  command: 'test' | 'bench';
  includes(folder: PackageFolder): boolean;
}

/** In cjpm's order, in which a later option overrides an earlier one. */
export function cjcOptionsFor(
  project: Project,
  manifest: ModuleManifest,
  packageName: string,
  testing?: Testing,
): CjcOptions {
  const { root, request } = project;
  const customized = project.manifestsFor(manifest).flatMap(({ profile }) => profile.customized);
  const fields: (Field | undefined)[] = [
    ...customized.filter(({ name }) => request.switches?.includes(name)),
    ...project.sectionsFor(manifest).map(({ compileOption }) => compileOption),
    testing && root.profile[testing.command].compileOption,
    manifest.packageConfiguration.get(packageName)?.compileOption,
    ...project.sectionsOf(root).map(({ overrideOption }) => overrideOption),
  ];
  return readCjcOptions(fields.filter((field) => field !== undefined));
}

/** From [ffi.c], the linker's options and the compiler's. */
function cLibrariesFor(project: Project, manifest: ModuleManifest, options: CjcOptions): SourceSettings {
  const sections = project.sectionsFor(manifest);
  const listed = sections.flatMap(({ cLibraries }) => cLibraries);
  const all = [project.request, readCjcOptions(sections.map(({ linkOption }) => linkOption)), options];
  return {
    libraries: [...all.flatMap(({ libraries = [] }) => libraries), ...listed.map(({ name }) => name)],
    libraryPaths: [
      ...all.flatMap(({ libraryPaths = [] }) => libraryPaths),
      ...listed.flatMap(({ folder }) => folder.path(warnOfUnset(folder)) ?? []),
    ],
  };
}

function settingsFor(
  project: Project,
  manifest: ModuleManifest,
  { name, folder }: PackageFolder,
  testing?: Testing,
): SourceSettings {
  const { request, platform } = project;
  const options = cjcOptionsFor(project, manifest, name, testing);
  const cfg = readCfg([...options.cfg, ...(request.cfg ?? [])], [folder, manifest.sourceFolder, manifest.folder]);
  return {
    ...cLibrariesFor(project, manifest, options),
    cfg: { ...cfg, ...platform.conditions },
    debug: request.debug || options.debug,
    debugMacro: !project.isDownloaded(folder) && (request.debugMacro || options.debugMacro),
    intOverflow: request.intOverflow ?? options.intOverflow,
    warnings: project.isDownloaded(folder)
      ? [{ group: 'all', isOn: false }]
      : [...options.warnings, ...(request.warnings ?? [])],
  };
}

function packagesOfModule(project: Project, { manifest, imports, testImports }: Module, testing?: Testing): Package[] {
  const isOwn = !project.isDownloaded(manifest.folder);
  const folders = packageFolders(manifest, (message) => isOwn && project.reporter.warn(message));
  for (const [name, { field, outputType, compileOption }] of manifest.packageConfiguration) {
    if ((outputType || compileOption.isSet) && !folders.some((each) => each.name === name))
      field.warn(`this module has no package '${name}'`);
  }
  return folders.flatMap((found) => {
    const test = testing?.includes(found) ?? false;
    const settings = settingsFor(project, manifest, found, testing);
    const sources = found.files
      .filter((file) => test || !isTestFile(file))
      .map((file) => ({
        ...settings,
        path: shown(file),
        text: readBytes(file),
        test,
        mayImport: isTestFile(file) ? [...imports, ...testImports] : imports,
      }));
    return sources.length > 0 ? { name: found.name, folder: found.folder, manifest, sources } : [];
  });
}

/** Of the modules of these names, and of all that they depend on. */
export function packagesUnder(project: Project, graph: Graph, names: string[], testing?: Testing): Package[] {
  return modulesUnder(graph, names).flatMap((module) => packagesOfModule(project, module, testing));
}
