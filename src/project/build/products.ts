// What a command makes of a module: programs, a library, or a program of its tests.
import path from 'node:path';
import { isFolder, shown } from '../../files/paths.ts';
import { UserError } from '../../files/user-error.ts';
import type { ModuleManifest } from '../config/manifest.ts';
import { asFileName } from '../config/module-names.ts';
import type { Graph } from '../dependencies/resolver.ts';
import { packageFolders } from '../packages/folders.ts';
import { cjcOptionsFor, packagesUnder, type Package, type Testing } from '../packages/packages.ts';
import type { Project } from '../project.ts';
import { checkProgramName } from './program-files.ts';

export interface Product {
  output: 'executable' | 'library' | 'test';
  /** Its path in the output folder: of a program without `.mjs`, or of a library's folder. */
  name: string;
  /** All that it could import. */
  packages: Package[];
  /** Those that are compiled whether anything imports them or not. The first is the entry. */
  starts: Package[];
  minify?: boolean;
}

export interface Executable {
  manifest: ModuleManifest;
  packageName: string;
  name: string;
}

function executablePackages(manifest: ModuleManifest): string[] {
  const configured = [...manifest.packageConfiguration].filter(([name]) => name !== manifest.name);
  const rootType = manifest.packageConfiguration.get(manifest.name)?.outputType ?? manifest.outputType;
  const inner = configured.filter(([, { outputType }]) => outputType === 'executable').map(([name]) => name);
  return rootType === 'executable' ? [manifest.name, ...inner] : inner;
}

/** As in cjpm, a project's only program is `main` or what `-o` says, and each of several has its package's name. */
export function executablesOf(project: Project, manifests: ModuleManifest[]): Executable[] {
  const count = [...new Set([...project.buildMembers, ...manifests])].flatMap(executablePackages).length;
  const chosen = manifests.flatMap((manifest) =>
    executablePackages(manifest).map((packageName) => ({ manifest, packageName })),
  );
  const { programName } = project.request;
  if (programName && chosen.length > 1) project.reporter.warn('-o is ignored, since there are several programs');
  const only = chosen.length === 1 && programName ? checkProgramName(programName) : count === 1 ? 'main' : undefined;
  return chosen.map((each) => ({
    ...each,
    name: `${project.buildFolder}/bin/${only ?? asFileName(each.packageName)}`,
  }));
}

/** There may be none, as in a member of a workspace that holds only tests. Such a module is passed over. */
function ownAmong(packages: Package[], manifest: ModuleManifest): Package[] {
  if (!isFolder(manifest.sourceFolder))
    throw new UserError(`the module '${manifest.name}' has no sources in ${shown(manifest.sourceFolder)}`);
  return packages.filter((each) => each.manifest === manifest);
}

export function productsOf(project: Project, graph: Graph, manifests: ModuleManifest[]): Product[] {
  const executables = executablesOf(project, manifests);
  return manifests.flatMap((manifest) => {
    const packages = packagesUnder(project, graph, [manifest.name]);
    const own = ownAmong(packages, manifest);
    if (own.length === 0) {
      project.reporter.warn(`the module '${manifest.name}' has nothing to build in ${shown(manifest.sourceFolder)}`);
      return [];
    }
    const programs = executables
      .filter((each) => each.manifest === manifest)
      .flatMap(({ packageName, name }): Product | [] => {
        const entry = own.find((each) => each.name === packageName);
        if (!entry && packageFolders(manifest, () => {}).some((each) => each.name === packageName)) {
          project.reporter.warn(`the package '${packageName}' has only tests, so no program is built from it`);
          return [];
        }
        if (!entry) throw new UserError(`the package '${packageName}' is to be a program, but has no sources`);
        const { minify } = cjcOptionsFor(project, manifest, packageName);
        return { output: 'executable', name, packages, starts: packageName === manifest.name ? own : [entry], minify };
      });
    if (programs.some(({ starts }) => starts === own)) return programs;
    const name = `${project.buildFolder}/${asFileName(manifest.name)}`;
    const { minify } = cjcOptionsFor(project, manifest, manifest.name);
    return [{ output: 'library', name, packages, starts: own, minify }, ...programs];
  });
}

/** The tests of the packages in these folders, or of all the module's. Nothing, if it has no packages. */
export function testProductOf(
  project: Project,
  graph: Graph,
  manifest: ModuleManifest,
  command: Testing['command'],
  folders?: string[],
): Product | undefined {
  const testing: Testing = {
    command,
    includes: ({ name, folder }) => `${name}.`.startsWith(`${manifest.name}.`) && (folders?.includes(folder) ?? true),
  };
  const packages = packagesUnder(project, graph, [manifest.name, ...graph.get(manifest.name)!.testImports], testing);
  const starts = ownAmong(packages, manifest).filter(({ folder }) => folders?.includes(folder) ?? true);
  const stray = folders?.find((folder) => !starts.some((each) => each.folder === folder));
  if (stray) throw new UserError(`${shown(stray)} is not the folder of a package`);
  if (starts.length === 0) return undefined;
  return { output: 'test', name: `${project.buildFolder}/unittest_bin/${asFileName(manifest.name)}`, packages, starts };
}

export const folderOf = ({ output, name }: Product): string => (output === 'library' ? name : path.posix.dirname(name));
