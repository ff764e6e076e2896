// Turns the dependencies that manifests declare into modules on the disk, and records the choices in the lock file.
import path from 'node:path';
import { isFile, shown } from '../../files/paths.ts';
import { UserError } from '../../files/user-error.ts';
import { memoized } from '../../model/program.ts';
import type { Dependency } from '../config/dependency.ts';
import { LANGUAGE_VERSION, MANIFEST, type Manifest, type ModuleManifest } from '../config/manifest.ts';
import { appliesTo, type Scope } from '../config/sections.ts';
import { compareVersions } from '../config/versions.ts';
import type { Project } from '../project.ts';
import type { Release, Requirement } from '../repository/releases.ts';
import { Repository } from '../repository/repository.ts';
import { checkOut, describeGit, type Checkout } from './git.ts';
import { LockFile } from './lock-file.ts';
import { solve, type Candidate, type Conflict, type Need, type Universe } from './solver.ts';

export interface Module {
  name: string;
  manifest: ModuleManifest;
  /** The modules that its sources may import, and those that only its tests may. */
  imports: string[];
  testImports: string[];
}

export type Graph = Map<string, Module>;

/** The modules of these names and all that they depend on, each after its dependencies. */
export function modulesUnder(graph: Graph, names: string[], seen = new Set<string>()): Module[] {
  return names.flatMap((name) => {
    const module = graph.get(name);
    if (!module || seen.has(name)) return [];
    seen.add(name);
    return [...modulesUnder(graph, module.imports, seen), module];
  });
}

const DOWNLOADS_AT_ONCE = 6;

export class Resolver implements Universe {
  private readonly checkouts = new Map<string, Promise<Checkout>>();
  private opened?: Repository;

  constructor(
    readonly project: Project,
    readonly lock = new LockFile(project.root.folder),
  ) {}

  private get repository(): Repository {
    return (this.opened ??= new Repository(
      this.project.repositorySettings,
      this.project.reporter,
      this.lock.isRenewed,
    ));
  }

  private declared(manifest: Manifest, scope: Scope): Dependency[] {
    const all = this.project.sectionsFor(manifest).flatMap(({ dependencies }) => dependencies[scope]);
    // A workspace may give all its members one of them.
    return all.filter(
      ({ name }) => scope === 'script-dependencies' || manifest.kind !== 'module' || name !== manifest.name,
    );
  }

  private moduleIn(manifest: Manifest, { name, field, expected }: Dependency): ModuleManifest {
    const members = this.project.membersOf(manifest);
    const found = members.find((each) => each.name === name);
    const actual =
      manifest.kind === 'module' ? `is named '${manifest.name}'` : `is a workspace without a member '${name}'`;
    if (!found) return field.fail(`the dependency '${name}' leads to a module that ${actual}`);
    if (expected?.includes(found.version) === false)
      field.get('version').warn(`'${name}' has the version ${found.version} there, not ${expected.text}`);
    return found;
  }

  private async wantedBy(dependency: Dependency): Promise<Need['wants']> {
    const { project, lock } = this;
    const { name, origin, field } = dependency;
    switch (origin.kind) {
      case 'repository':
        return { kind: 'range', range: origin.range };
      case 'path': {
        const manifest = this.moduleIn(project.manifestAt(origin.path), dependency);
        return { kind: 'folder', manifest, text: `(${shown(manifest.folder)})` };
      }
      case 'git': {
        const locked = lock.commitOf(name, origin.where);
        const exact = locked ? { git: origin.where.git, commitId: locked } : origin.where;
        const { folder, commitId } = await memoized(this.checkouts, JSON.stringify([exact, field.folder]), () =>
          checkOut(exact, field.folder, project.repositorySettings.cacheFolder, project.reporter),
        ).catch((error: unknown) => (error instanceof UserError ? field.fail(error.message) : Promise.reject(error)));
        if (!isFile(path.join(folder, MANIFEST))) field.fail(`there is no ${MANIFEST} in ${describeGit(origin.where)}`);
        const manifest = this.moduleIn(project.manifestIn(folder), dependency);
        return { kind: 'folder', manifest, pin: { ...origin.where, commitId }, text: `(${describeGit(origin.where)})` };
      }
    }
  }

  private async needsFor(dependencies: (Dependency | Requirement)[], chain: Need['chain']): Promise<Need[]> {
    const needs: Need[] = [];
    for (const each of dependencies) {
      const { name } = each;
      const replacement = this.project.root.replacements.find((other) => other.name === name);
      const declared = replacement ?? each;
      const wants: Need['wants'] =
        'origin' in declared ? await this.wantedBy(declared) : { kind: 'range', range: declared.range };
      needs.push({ name, wants, chain: replacement ? [...chain, { name: '', label: '[replace]' }] : chain });
    }
    return needs;
  }

  /** Of a release, only the index counts: its own manifest cannot lead to a folder or to another server. */
  private dependenciesOf(candidate: Candidate): (Dependency | Requirement)[] {
    if (candidate.kind === 'folder') return this.declared(candidate.manifest, 'dependencies');
    return candidate.release.dependencies.filter((each) => appliesTo(this.project.platform, each));
  }

  needsOf(candidate: Candidate, chain: Need['chain']): Promise<Need[]> {
    return this.needsFor(this.dependenciesOf(candidate), chain);
  }

  /** The locked version first, even if it is yanked; then the newest that this version of Cangjie can compile. */
  async releases(name: string, isWanted: (version: string) => boolean): Promise<Release[]> {
    const locked = this.lock.versionOf(name);
    const all = await this.repository.releases(name, locked && isWanted(locked) ? locked : undefined);
    const rank = ({ version, cjcVersion }: Release): number =>
      version === locked ? 0 : compareVersions(cjcVersion, LANGUAGE_VERSION) > 0 ? 2 : 1;
    return all.filter(({ version, isYanked }) => !isYanked || version === locked).sort((a, b) => rank(a) - rank(b));
  }

  private async explain({ name, needs }: Conflict, own: ModuleManifest | undefined): Promise<string> {
    const lines = needs.map(({ chain, wants }) => {
      const wanted = wants.kind === 'range' ? wants.range.text : wants.text;
      return `    ${[...chain.map(({ label }) => label), `${name} ${wanted}`].join(' -> ')}`;
    });
    const chains = [...new Set(lines)];
    const folder = own ?? needs.map(({ wants }) => wants).find((wants) => wants.kind === 'folder')?.manifest;
    const advice =
      chains.length > 1
        ? [`Note: an entry for '${name}' under [replace] in ${shown(this.project.root.file)} settles it.`]
        : [];
    if (folder) {
      const actual = `Note: the one in ${shown(folder.folder)} has the version ${folder.version}.`;
      return [`the requirements on '${name}' conflict`, ...chains, actual, ...advice].join('\n');
    }
    const versions = (await this.repository.releases(name)).map(
      ({ version, isYanked }) => version + (isYanked ? ' (yanked)' : ''),
    );
    if (versions.length === 0) return [`the repository has no module '${name}'`, ...chains].join('\n');
    const heading = `no version of '${name}' meets ${chains.length > 1 ? 'all these requirements' : 'this requirement'}`;
    return [heading, ...chains, `Note: the repository has ${versions.join(', ')}.`, ...advice].join('\n');
  }

  private async download(release: Release): Promise<ModuleManifest> {
    const manifest = this.project.manifestIn(await this.repository.fetch(release));
    if (manifest.kind === 'module' && manifest.name === release.name) return manifest;
    throw new UserError(`the archive of ${release.name} ${release.version} holds another module`);
  }

  private async graphFor(needs: Need[], roots: ModuleManifest[], tested: ModuleManifest[]): Promise<Graph> {
    const fixed = new Map(roots.map((manifest): [string, Candidate] => [manifest.name, { kind: 'folder', manifest }]));
    let outcome = await solve(this, needs, fixed);
    // The indexes in the cache may be out of date.
    if (outcome.kind === 'conflict' && this.opened?.forgetCachedIndexes()) outcome = await solve(this, needs, fixed);
    if (outcome.kind === 'conflict')
      throw new UserError(
        await this.explain(
          outcome,
          roots.find(({ name }) => name === outcome.name),
        ),
      );

    const graph: Graph = new Map();
    const waiting = [...outcome.chosen];
    const work = async (): Promise<void> => {
      for (let next = waiting.shift(); next; next = waiting.shift()) {
        const [name, candidate] = next;
        const manifest = candidate.kind === 'folder' ? candidate.manifest : await this.download(candidate.release);
        const pin = candidate.kind === 'folder' ? candidate.pin : { version: candidate.release.version };
        if (pin) this.lock.pin(name, pin);
        const [imports, testImports] = [
          this.dependenciesOf(candidate),
          tested.includes(manifest) ? this.declared(manifest, 'test-dependencies') : [],
        ].map((dependencies) => dependencies.map((each) => each.name));
        graph.set(name, { name, manifest, imports, testImports });
      }
    };
    await Promise.all(
      Array.from({ length: Math.min(this.project.request.jobs ?? DOWNLOADS_AT_ONCE, waiting.length) }, work),
    );
    return graph;
  }

  private async needsIn(manifests: Manifest[], scope: Scope): Promise<Need[]> {
    const needs: Need[] = [];
    for (const manifest of manifests) {
      const name = manifest.kind === 'module' ? manifest.name : 'the workspace';
      needs.push(...(await this.needsFor(this.declared(manifest, scope), [{ name, label: name }])));
    }
    return needs;
  }

  /** The roots with their dependencies, and the test dependencies of those that are tested. */
  async resolve(roots: ModuleManifest[], tested: ModuleManifest[] = []): Promise<Graph> {
    const needs = [
      ...(await this.needsIn(roots, 'dependencies')),
      ...(await this.needsIn(tested, 'test-dependencies')),
    ];
    return this.graphFor(needs, roots, tested);
  }

  /** A build script's dependencies are a graph of their own. */
  async resolveScript(manifest: Manifest): Promise<{ graph: Graph; imports: string[] }> {
    const needs = await this.needsIn([manifest], 'script-dependencies');
    return { graph: await this.graphFor(needs, [], []), imports: needs.map(({ name }) => name) };
  }
}
