// The work of one command on one project.
import fs from 'node:fs';
import { quoted } from '../diagnostics/wording.ts';
import { isInside, shown } from '../files/paths.ts';
import { UserError } from '../files/user-error.ts';
import { addTo } from '../model/program.ts';
import { Builder } from './build/builder.ts';
import { OutputFolder } from './build/output-folder.ts';
import { productsOf, testProductOf, type Product } from './build/products.ts';
import { readProgram, type BuiltProgram } from './build/program-files.ts';
import { hasScript, scriptFolderOf, Scripts } from './build/scripts.ts';
import type { ModuleManifest } from './config/manifest.ts';
import { runnerOptionsIn } from './config/profile.ts';
import { scopes } from './config/sections.ts';
import { LockFile } from './dependencies/lock-file.ts';
import { modulesUnder, Resolver, type Graph } from './dependencies/resolver.ts';
import { isTestFile } from './packages/folders.ts';
import type { Package } from './packages/packages.ts';
import type { Project } from './project.ts';

export interface TestChoice {
  /** The folders of packages. */
  folders?: string[];
  modules?: string[];
  skipBuild?: boolean;
}

export interface TestProgram {
  module: string;
  program: BuiltProgram;
  /** For the runner, from the manifest's profile. */
  options: Record<string, string | boolean>;
}

const mentions = (packages: Package[], pattern: RegExp): boolean =>
  packages.some(({ sources }) => sources.some(({ text }) => pattern.test(text.toString())));

export class Session {
  readonly scripts: Scripts;
  readonly builder: Builder;
  private readonly resolver: Resolver;

  constructor(
    readonly project: Project,
    lock?: LockFile,
  ) {
    this.resolver = new Resolver(project, lock);
    this.scripts = new Scripts(this.resolver);
    this.builder = new Builder(project);
  }

  /** Any flag could be a customized option, so a mistyped one shows only here. */
  private checkSwitches(): void {
    const known = [...this.project.manifests.values()].flatMap(({ profile }) =>
      profile.customized.map(({ name }) => name),
    );
    const unknown = this.project.request.switches?.find((name) => !known.includes(name));
    if (unknown === undefined) return;
    const listed =
      known.length > 0 ? `has ${quoted([...new Set(known)].map((name) => `--${name}`))}` : 'has none of that name';
    throw new UserError(`unknown option '--${unknown}'; [profile.customized-option] ${listed}`);
  }

  async resolve(roots: ModuleManifest[], tested: ModuleManifest[] = [], createsLock = false): Promise<Graph> {
    const graph = await this.resolver.resolve(roots, tested);
    this.checkSwitches();
    this.resolver.lock.save(this.project.reporter, { create: createsLock });
    return graph;
  }

  private static manifestsIn(graph: Graph, roots: ModuleManifest[]): ModuleManifest[] {
    const names = roots.flatMap(({ name }) => [...graph.get(name)!.testImports, name]);
    return modulesUnder(graph, names).map(({ manifest }) => manifest);
  }

  async build(roots = this.project.chosen('build')): Promise<void> {
    const graph = await this.resolve(roots, [], true);
    const manifests = Session.manifestsIn(graph, roots);
    // The sources are read once the scripts have run, since those may write some.
    await this.scripts.around('build', manifests, async () => {
      const ordered = manifests.filter((each) => roots.includes(each));
      for (const product of productsOf(this.project, graph, ordered)) await this.builder.build(product);
    });
  }

  /** What `check` and `tree` look at: all that a build makes, and the tests where there are some. */
  async inspect(
    command: 'check' | 'tree',
    withTests: boolean,
    look: (products: Product[]) => Promise<void>,
  ): Promise<void> {
    const { project } = this;
    const roots = project.chosen('build');
    const tested = withTests ? roots : [];
    const graph = await this.resolve(roots, tested);
    await this.scripts.around(command, roots, () => {
      const tests = tested.flatMap((manifest) => testProductOf(project, graph, manifest, 'test') ?? []);
      const hasTests = ({ starts }: Product): boolean =>
        mentions(starts, /@Test|@Bench|@When/) ||
        starts.some(({ sources }) => sources.some(({ path }) => isTestFile(path)));
      return look([...productsOf(project, graph, roots), ...tests.filter(hasTests)]);
    });
  }

  /** Each module to test, with the folders that were asked of it. A dependency can be tested too. */
  private async testedModules({
    folders = [],
    modules = [],
  }: TestChoice): Promise<Map<ModuleManifest, string[] | undefined>> {
    const { project } = this;
    if (folders.length + modules.length === 0) return new Map(project.chosen('test').map((each) => [each, undefined]));
    const graph = await this.resolve(project.request.member ? project.chosen('test') : project.members);
    const manifests = [...graph.values()].map(({ manifest }) => manifest);
    const asked = new Map<ModuleManifest, string[]>();
    for (const folder of folders.map((each) => fs.realpathSync(each))) {
      const owners = manifests.filter(({ sourceFolder }) => isInside(sourceFolder, folder));
      const [owner] = owners.sort((a, b) => b.sourceFolder.length - a.sourceFolder.length);
      if (!owner) throw new UserError(`${shown(folder)} is not the folder of a package of this project`);
      addTo(asked, owner, folder);
    }
    const whole = modules.map((name): [ModuleManifest, undefined] => {
      if (!graph.has(name)) throw new UserError(`the project does not depend on a module '${name}'`);
      return [graph.get(name)!.manifest, undefined];
    });
    return new Map<ModuleManifest, string[] | undefined>([...asked, ...whole]);
  }

  /** Builds a program of tests for each module, and hands them to `run`. */
  async test(
    command: 'test' | 'bench',
    choice: TestChoice,
    run: (programs: TestProgram[]) => Promise<void>,
  ): Promise<void> {
    const { project, builder } = this;
    const asked = await this.testedModules(choice);
    const tested = [...asked.keys()];
    const graph = await this.resolve(tested, tested, true);
    await this.scripts.around(command, Session.manifestsIn(graph, tested), async () => {
      const programs: TestProgram[] = [];
      for (const [manifest, folders] of asked) {
        const product = testProductOf(project, graph, manifest, command, folders);
        if (!product) {
          project.reporter.warn(`the module '${manifest.name}' has nothing to test in ${shown(manifest.sourceFolder)}`);
          continue;
        }
        if (!choice.skipBuild) await builder.build(product);
        const options = runnerOptionsIn(project.root.profile[command], mentions(product.packages, /@UnittestOption/));
        programs.push({ module: manifest.name, program: readProgram(builder.output, product.name), options });
      }
      await run(programs);
    });
  }

  /** Fetches all that the members, their tests and the build scripts need. */
  async fetchAll(): Promise<void> {
    const { members, root } = this.project;
    const graph = await this.resolver.resolve(members, members);
    const manifests = new Set([root, ...[...graph.values()].map(({ manifest }) => manifest)]);
    for (const manifest of [...manifests].filter(hasScript)) await this.resolver.resolveScript(manifest);
    if (!this.resolver.lock.isRenewed) this.resolver.lock.save(this.project.reporter);
  }

  /** Chooses every version anew. The pins that another platform or mode needs cannot be told, so then none is dropped. */
  static async update(project: Project): Promise<void> {
    const lock = new LockFile(project.root.folder, true);
    const session = new Session(project, lock);
    await session.fetchAll();
    const sections = [...project.manifests.values()].flatMap((manifest) => manifest.sections);
    const hasOthers = sections.some(
      ({ target, dependencies }) => target && scopes.some((scope) => dependencies[scope].length > 0),
    );
    await session.scripts.around('update', project.members, async () =>
      lock.save(project.reporter, { create: true, prune: !hasOthers }),
    );
  }

  /** With `-g`, only what the debug builds made. */
  async clean(): Promise<void> {
    const { project } = this;
    const isChosen = (product: string): boolean =>
      !project.request.debug || /^([^/]*-[^/]*\/|browser\/)?debug\//.test(product);
    await this.scripts.around('clean', project.members, async () => {
      await this.builder.output.remove(isChosen);
      await new OutputFolder(scriptFolderOf(project)).remove(isChosen);
    });
  }
}
