// A project: the manifest in a folder, its members, and what one command asks of them.
import fs from 'node:fs';
import path from 'node:path';
import { quoted } from '../diagnostics/wording.ts';
import { findUpwards, isFile, isInside, shown } from '../files/paths.ts';
import { UserError } from '../files/user-error.ts';
import { memoized } from '../model/program.ts';
import type { CompileOptions } from '../driver/options.ts';
import type { CfgOption } from './config/cfg.ts';
import type { Field } from './config/field.ts';
import { MANIFEST, readManifest, targetFolderOf, type Manifest, type ModuleManifest } from './config/manifest.ts';
import { readRepositorySettings, type RepositorySettings } from './config/repository-settings.ts';
import { appliesTo, type Section } from './config/sections.ts';
import { platformOf, type Platform } from './platform.ts';
import type { Reporter } from './reporter.ts';

/** What the command line adds to the manifests. */
export interface Request extends Pick<
  CompileOptions,
  | 'debug'
  | 'intOverflow'
  | 'warnings'
  | 'strict'
  | 'int64'
  | 'debugMacro'
  | 'macroTimeout'
  | 'libraries'
  | 'libraryPaths'
> {
  /** A triple, or `browser`. */
  target?: string;
  targetDir?: string;
  scriptDir?: string;
  member?: string;
  /** From `-o`. */
  programName?: string;
  skipScript?: boolean;
  verbose?: boolean;
  /** How many downloads may go on at once. */
  jobs?: number;
  /** The customized options that are turned on. */
  switches?: string[];
  cfg?: CfgOption[];
  /** For a project that was downloaded, whose own must not be used. */
  repositorySettings?: RepositorySettings;
}

export class Project {
  readonly root: Manifest;
  readonly platform: Platform;
  /** Of a workspace; a module is its own only member. */
  readonly members: ModuleManifest[];
  readonly manifests = new Map<string, Manifest>();
  private settings?: RepositorySettings;

  constructor(
    folder: string,
    readonly request: Request,
    readonly reporter: Reporter,
  ) {
    const { target, debug } = request;
    this.platform = platformOf(target === 'browser' || target === 'node' ? undefined : target, debug);
    this.root = this.manifestIn(folder);
    this.members = this.membersOf(this.root);
  }

  static around(folder: string, request: Request, reporter: Reporter): Project {
    const file = findUpwards(MANIFEST, folder);
    if (file) return new Project(path.dirname(file), request, reporter);
    throw new UserError(`there is no ${MANIFEST} in ${path.resolve(folder)} or above it; 'cjts init' makes one`);
  }

  get repositorySettings(): RepositorySettings {
    return (this.settings ??=
      this.request.repositorySettings ?? readRepositorySettings(this.root.folder, this.reporter));
  }

  get targetFolder(): string {
    return this.request.targetDir ? path.resolve(this.request.targetDir) : targetFolderOf(this.root);
  }

  /** The folder of this build within the target folder, such as `release`. */
  get buildFolder(): string {
    const { target } = this.request;
    return target && target !== 'node' ? `${target}/${this.platform.mode}` : this.platform.mode;
  }

  /** Whether a folder is in the cache, where nothing is the user's to mend. */
  isDownloaded(folder: string): boolean {
    const cache = this.settings?.cacheFolder;
    if (!cache || !fs.existsSync(cache)) return false;
    return ['git', 'repository'].some((part) => isInside(path.join(fs.realpathSync(cache), part), folder));
  }

  /** Each is read once, however it is reached. */
  manifestIn(given: string): Manifest {
    const folder = fs.realpathSync(given);
    return memoized(this.manifests, folder, () =>
      readManifest(folder, (warnings) => this.isDownloaded(folder) || this.reporter.diagnose(warnings)),
    );
  }

  /** The manifest in the folder that a field names. */
  manifestAt(field: Field): Manifest {
    const folder = field.path() ?? field.fail(`'${field.name}' is empty`);
    if (isFile(path.join(folder, MANIFEST))) return this.manifestIn(folder);
    return field.fail(
      fs.existsSync(folder) ? `there is no ${MANIFEST} in ${shown(folder)}` : `there is no folder ${shown(folder)}`,
    );
  }

  membersOf(manifest: Manifest): ModuleManifest[] {
    if (manifest.kind === 'module') return [manifest];
    const list = manifest.head.get('members');
    if (list.value === undefined) list.fail("[workspace] has no 'members'");
    const members = new Map<string, ModuleManifest>();
    for (const item of list.items()) {
      const member = this.manifestAt(item);
      if (member.kind !== 'module') return item.fail(`the member '${item.text()}' is itself a workspace`);
      const namesake = members.get(member.name) ?? member;
      if (namesake !== member)
        item.fail(`${shown(namesake.folder)} and ${shown(member.folder)} are both named '${member.name}'`);
      members.set(member.name, member);
    }
    return [...members.values()];
  }

  private subset(key: string, ofKey: string, all: ModuleManifest[]): ModuleManifest[] {
    const items = this.root.kind === 'workspace' ? this.root.head.get(key).items() : [];
    const chosen = items.map((item) => {
      const listed = this.manifestAt(item);
      return all.find((member) => member === listed) ?? item.fail(`'${item.text()}' is in ${key}, but not in ${ofKey}`);
    });
    return chosen.length > 0 ? [...new Set(chosen)] : all;
  }

  get buildMembers(): ModuleManifest[] {
    return this.subset('build-members', 'members', this.members);
  }

  /** The modules that a command works on. */
  chosen(purpose: 'build' | 'test'): ModuleManifest[] {
    const { member } = this.request;
    if (member === undefined)
      return purpose === 'build' ? this.buildMembers : this.subset('test-members', 'build-members', this.buildMembers);
    if (this.root.kind !== 'workspace') throw new UserError('--member can be used only in a workspace');
    const folder = path.resolve(this.root.folder, member);
    const found =
      this.members.find(({ name }) => name === member) ?? this.members.find((each) => each.folder === folder);
    if (found) return [found];
    throw new UserError(
      `the workspace has no member '${member}'; it has ${quoted(this.members.map(({ name }) => name))}`,
    );
  }

  /** The manifests that speak for a module: for a member, the workspace's and then its own. */
  manifestsFor(manifest: Manifest): Manifest[] {
    return manifest !== this.root && this.members.some((each) => each === manifest)
      ? [this.root, manifest]
      : [manifest];
  }

  sectionsOf(manifest: Manifest): Section[] {
    return manifest.sections.filter((section) => appliesTo(this.platform, section));
  }

  /** All that holds for a module on this platform. */
  sectionsFor(manifest: Manifest): Section[] {
    return this.manifestsFor(manifest).flatMap((each) => this.sectionsOf(each));
  }
}
