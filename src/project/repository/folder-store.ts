// A folder as a repository. Its paths are those of the protocol, under `org/NAME` for an organisation.
import path from 'node:path';
import { exclusively } from '../../files/exclusively.ts';
import { isFile, isFolder, readBytes, shown, visibleEntries } from '../../files/paths.ts';
import { UserError } from '../../files/user-error.ts';
import { writeWhole } from '../../files/write-whole.ts';
import { isModuleName, splitName } from '../config/module-names.ts';
import { readIndex } from './releases.ts';
import { alreadyPublished, indexPath, packagePath, Unreachable, type Bundle, type Store } from './store.ts';

const readIfThere = (file: string): Buffer | undefined => (isFile(file) ? readBytes(file) : undefined);

const fileNamesUnder = (folder: string): string[] =>
  visibleEntries(folder).flatMap((entry) => (isFolder(entry) ? fileNamesUnder(entry) : path.basename(entry)));

export class FolderStore implements Store {
  readonly place: string;

  constructor(private readonly folder: string) {
    this.place = shown(folder);
  }

  private root(organization = ''): string {
    if (!isFolder(this.folder))
      throw new Unreachable(`the repository ${this.place} is not a folder; a server's address starts with https://`);
    return organization ? path.join(this.folder, 'org', organization) : this.folder;
  }

  private indexFile(name: string): string {
    return path.join(this.root(splitName(name).organization), indexPath(name));
  }

  private archiveFile(name: string, version: string): string {
    return path.join(this.root(splitName(name).organization), packagePath(name), version);
  }

  async index(name: string): Promise<Buffer | undefined> {
    return readIfThere(this.indexFile(name));
  }

  async archive(name: string, version: string): Promise<Buffer | undefined> {
    return readIfThere(this.archiveFile(name, version));
  }

  /** The index is written last, so it never names an archive that is not whole. */
  async upload(bundle: Bundle): Promise<void> {
    const { name, version, archive, metadata } = bundle;
    await exclusively(this.root(), () => {
      const earlier = readIfThere(this.indexFile(name))?.toString().trim() ?? '';
      if (readIndex(name, earlier).releases.some((each) => each.version === version))
        throw new UserError(alreadyPublished(bundle));
      writeWhole(this.archiveFile(name, version), archive);
      writeWhole(this.indexFile(name), `${earlier}\n${JSON.stringify(JSON.parse(metadata).index)}\n`.trimStart());
    });
  }

  names(): string[] {
    const organizations = ['', ...visibleEntries(path.join(this.root(), 'org')).map((entry) => path.basename(entry))];
    return organizations
      .flatMap((each) =>
        fileNamesUnder(path.join(this.root(each), 'index')).map((name) => (each ? `${each}::${name}` : name)),
      )
      .filter(isModuleName);
  }
}
