// The configured repository, behind the cache.
import path from 'node:path';
import { counted } from '../../diagnostics/wording.ts';
import { sha256 } from '../../files/digest.ts';
import { isFile, isFolder, readBytes } from '../../files/paths.ts';
import { UserError } from '../../files/user-error.ts';
import { writeWhole } from '../../files/write-whole.ts';
import { memoized } from '../../model/program.ts';
import { asFileName, splitName } from '../config/module-names.ts';
import { homeFolder, REPOSITORY_SETTINGS, type RepositorySettings } from '../config/repository-settings.ts';
import { addToCache } from '../dependencies/cache-folder.ts';
import type { Reporter } from '../reporter.ts';
import { FolderStore } from './folder-store.ts';
import { readIndex, type Release } from './releases.ts';
import { ServerStore } from './server-store.ts';
import { Unreachable, type Store } from './store.ts';

const howToConfigure =
  (): string => `no repository is configured. Write ${REPOSITORY_SETTINGS} beside cjpm.toml, or in ${homeFolder()}:
    [repository.home]
    registry = "https://…"  # or the path of a folder`;

export class Repository {
  readonly store: Store;
  private readonly fresh = new Map<string, Promise<Release[]>>();
  private readonly cached = new Map<string, Release[]>();
  private trustsCache = true;

  /** With `mustAnswer`, the cache does not stand in for a repository that cannot be reached. */
  constructor(
    private readonly settings: RepositorySettings,
    private readonly reporter: Reporter,
    private readonly mustAnswer = false,
  ) {
    const { registry } = settings;
    if (!registry) throw new UserError(howToConfigure());
    this.store =
      typeof registry === 'string' ? new FolderStore(registry) : new ServerStore(registry, settings, reporter);
  }

  /** Two repositories may have different modules of one name. */
  private indexFile(name: string): string {
    const { cacheFolder, registry } = this.settings;
    const own = sha256(String(registry).replace(/\/+$/, '')).slice(0, 16);
    return path.join(cacheFolder, 'repository', '.indexes', own, asFileName(name));
  }

  private cachedReleases(name: string): Release[] {
    const file = this.indexFile(name);
    return memoized(this.cached, name, () =>
      isFile(file) ? readIndex(name, readBytes(file).toString()).releases : [],
    );
  }

  private async currentReleases(name: string): Promise<Release[]> {
    try {
      const text = (await this.store.index(name))?.toString() ?? '';
      const { releases, unreadable } = readIndex(name, text);
      if (unreadable > 0 && releases.length === 0)
        throw new Unreachable(`what ${this.store.place} gives for ${name} is not an index`);
      if (unreadable > 0)
        this.reporter.warn(`the index of ${name} has ${counted(unreadable, 'line')} that cjts cannot read`);
      if (releases.length > 0) writeWhole(this.indexFile(name), text);
      return releases;
    } catch (error) {
      if (!(error instanceof Unreachable) || this.mustAnswer || this.cachedReleases(name).length === 0) throw error;
      this.reporter.warn(`${error.message}; the index in the cache is used`);
      return this.cachedReleases(name);
    }
  }

  /** The newest first. The repository is not asked if the cache knows the version that is locked. */
  async releases(name: string, locked?: string): Promise<Release[]> {
    const mayUseCache = locked !== undefined && this.trustsCache && !this.fresh.has(name);
    if (mayUseCache && this.cachedReleases(name).some(({ version }) => version === locked))
      return this.cachedReleases(name);
    return memoized(this.fresh, name, () => this.currentReleases(name));
  }

  /** Tells whether that could change an answer. */
  forgetCachedIndexes(): boolean {
    this.trustsCache = false;
    return [...this.cached.keys()].some((name) => !this.fresh.has(name));
  }

  /** Resolves to the folder of the sources. */
  async fetch({ name: fullName, version, checksum }: Release): Promise<string> {
    const { organization, name } = splitName(fullName);
    const parent = path.join(this.settings.cacheFolder, 'repository', 'source', organization || 'default');
    const folderName = `${name}-${version}-${checksum.slice(0, 32)}`;
    if (isFolder(path.join(parent, folderName))) return path.join(parent, folderName);
    const label = `${fullName} ${version}`;
    this.reporter.log(`download ${label}`);
    const archive = await this.store.archive(fullName, version);
    if (!archive) throw new UserError(`${this.store.place} lists ${label}, but has no archive of it`);
    if (sha256(archive) !== checksum)
      throw new UserError(
        `the archive of ${label} does not match its checksum: the index has ${checksum}, the download ${sha256(archive)}`,
      );
    return addToCache(parent, async (draft) => {
      await (await import('./archive.ts')).unpack(archive, draft, label);
      return folderName;
    });
  }
}
