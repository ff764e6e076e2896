// The sources of an imported file's module, as `cjts build` would find them.
import fs from 'node:fs';
import path from 'node:path';
import { problems } from '../diagnostics/catalogue.ts';
import { toDiagnostics, type Diagnostic, type Problem } from '../diagnostics/diagnostic.ts';
import { findUpwards, isFile, isInside } from '../files/paths.ts';
import { UserError } from '../files/user-error.ts';
import { MANIFEST } from '../project/config/manifest.ts';
import { moduleOf } from '../project/config/module-names.ts';
import { readText } from '../project/config/read-text.ts';
import { LOCK_FILE } from '../project/dependencies/lock-file.ts';
import { Resolver } from '../project/dependencies/resolver.ts';
import { importedPackage } from '../project/packages/import-graph.ts';
import { packagesUnder, type Package } from '../project/packages/packages.ts';
import { Project, type Request } from '../project/project.ts';
import { DiagnosedError, type Reporter } from '../project/reporter.ts';
import { withHeader, type ModuleSources, type SourceFile } from './find-sources.ts';

export interface ProjectContext {
  request: Pick<Request, 'debug' | 'intOverflow'>;
  /** These two are filled in, even if the search fails: the warnings, and the files to watch. */
  diagnostics: Diagnostic[];
  manifests: string[];
}

function atTopOf(manifest: string, problem: Problem): Diagnostic[] {
  return toDiagnostics([{ source: readText(manifest).quotable, span: { start: 0, end: 0 }, problem }], []);
}

const withAbsolutePath = (diagnostic: Diagnostic): Diagnostic => ({
  ...diagnostic,
  file: path.resolve(diagnostic.file),
});

/** The workspace that lists the module, or else the module alone. */
function projectOf(folder: string, open: (folder: string) => Project): Project {
  const real = fs.realpathSync(folder);
  for (let inner = folder; path.dirname(inner) !== inner;) {
    const above = findUpwards(MANIFEST, path.dirname(inner));
    if (!above) break;
    inner = path.dirname(above);
    const outer = /^\s*\[\s*workspace\s*\]/m.test(readText(above).text) ? open(inner) : undefined;
    if (outer?.members.some((member) => member.folder === real)) return outer;
  }
  return open(folder);
}

/** All the module's own packages, and of the others those that are imported. */
function filesOf(packages: Package[], own: Package[]): SourceFile[] {
  const byName = new Map(packages.map((each) => [each.name, each]));
  const used = new Set(own);
  const files: SourceFile[] = [];
  // The set grows while it is walked.
  for (const { sources } of used) {
    for (const file of sources.map((source) => withHeader({ ...source, path: path.resolve(source.path) }))) {
      files.push(file);
      for (const name of file.imports) used.add(importedPackage(byName, name) ?? own[0]);
    }
  }
  return files;
}

async function search(
  manifestFile: string,
  imported: SourceFile,
  context: ProjectContext,
  reporter: Reporter,
): Promise<ModuleSources | undefined> {
  const { debug, intOverflow } = context.request;
  const project = projectOf(
    path.dirname(manifestFile),
    (folder) => new Project(folder, { debug, intOverflow }, reporter),
  );
  try {
    const real = fs.realpathSync(imported.path);
    const manifest = project.members.find(({ sourceFolder }) => isInside(sourceFolder, real));
    if (!manifest) return undefined;
    const resolver = new Resolver(project);
    const graph = await resolver.resolve([manifest]);
    if (!real.split(path.sep).includes('node_modules')) resolver.lock.save(reporter);
    const packages = packagesUnder(project, graph, [manifest.name]);
    const files = filesOf(
      packages,
      packages.filter((each) => each.manifest === manifest),
    );
    return files.some((file) => file.path === real)
      ? { name: moduleOf(imported.packageName), root: manifest.sourceFolder, files }
      : undefined;
  } finally {
    const read = [...project.manifests.values()].map(({ file }) => file);
    context.manifests = [...read, ...[path.join(project.root.folder, LOCK_FILE)].filter(isFile)];
  }
}

/** Searches take turns, so that several imports do not each download the same dependency. */
let lastSearch: Promise<unknown> = Promise.resolve();

/** Nothing for a file that is not among the project's sources. */
export async function moduleInProject(
  manifest: string,
  imported: SourceFile,
  context: ProjectContext,
): Promise<ModuleSources | undefined> {
  const diagnose = (diagnostics: Diagnostic[]): void =>
    void context.diagnostics.push(...diagnostics.map(withAbsolutePath));
  const warn = (message: string): void => diagnose(atTopOf(manifest, problems.doubtfulConfiguration(message)));
  context.manifests = [manifest];
  const found = lastSearch.then(() => search(manifest, imported, context, { diagnose, warn, log() {}, progress() {} }));
  lastSearch = found.catch(() => {});
  try {
    return await found;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const errors =
      error instanceof DiagnosedError
        ? error.diagnostics
        : atTopOf(manifest, problems.invalidConfiguration(error.message));
    context.manifests.push(...errors.map(({ file }) => path.resolve(file)));
    throw new DiagnosedError(errors.map(withAbsolutePath));
  }
}
