// cjpm.lock. What cjts does not understand in it is kept, and a file that needs no change is not touched.
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { stringify } from 'smol-toml';
import { isFile, shown } from '../../files/paths.ts';
import { UserError } from '../../files/user-error.ts';
import { writeWhole } from '../../files/write-whole.ts';
import type { GitOrigin } from '../config/dependency.ts';
import { isTable, readToml } from '../config/field.ts';
import { DiagnosedError, type Reporter } from '../reporter.ts';
import { isWholeCommitId } from './git.ts';

export const LOCK_FILE = 'cjpm.lock';

export type Pin = { version: string } | (GitOrigin & { commitId: string });
type Table = Record<string, unknown>;

const gitKeys = ['git', 'commitId', 'branch', 'tag'];

function readDocument(file: string, isRenewed: boolean): Table | undefined {
  if (!isFile(file)) return undefined;
  try {
    const document = readToml(file, () => {});
    document.get('requires').entries();
    return document.value as Table;
  } catch (error) {
    if (!(error instanceof DiagnosedError)) throw error;
    if (isRenewed) return undefined;
    throw new DiagnosedError(
      error.diagnostics.map((each) => ({ ...each, hint: "'cjts update' writes this file anew" })),
    );
  }
}

export class LockFile {
  private readonly file: string;
  private loaded?: { document: Table | undefined };
  private readonly pins = new Map<string, Pin>();

  /** A file that is being renewed pins nothing. */
  constructor(
    folder: string,
    readonly isRenewed = false,
  ) {
    this.file = path.join(folder, LOCK_FILE);
  }

  /** Read when it is first needed, so that a damaged file does not stop `clean`. */
  private get document(): Table | undefined {
    return (this.loaded ??= { document: readDocument(this.file, this.isRenewed) }).document;
  }

  private get requires(): Table {
    return isTable(this.document?.requires) ? this.document.requires : {};
  }

  private written(name: string): Table {
    const entry = Object.hasOwn(this.requires, name) ? this.requires[name] : undefined;
    return isTable(entry) ? entry : typeof entry === 'string' ? { version: entry } : {};
  }

  private entry(name: string): Table {
    return { ...(this.pins.get(name) ?? (this.isRenewed ? {} : this.written(name))) };
  }

  versionOf(name: string): string | undefined {
    const { version, git } = this.entry(name);
    return !git && typeof version === 'string' ? version : undefined;
  }

  /** A pin holds while the manifest asks for what it was made for. */
  commitOf(name: string, origin: GitOrigin): string | undefined {
    const { git, commitId, branch, tag } = this.entry(name);
    if (git !== origin.git || typeof commitId !== 'string' || !isWholeCommitId(commitId)) return undefined;
    if (origin.commitId) return commitId.startsWith(origin.commitId.toLowerCase()) ? commitId : undefined;
    const isSame = origin.branch ? branch === origin.branch : !branch && (tag || undefined) === origin.tag;
    return isSame ? commitId : undefined;
  }

  /** The file has one entry for a name. If a build script needs another version, the program's own is the one kept. */
  pin(name: string, pin: Pin): void {
    if (!this.pins.has(name)) this.pins.set(name, pin);
  }

  private merged(name: string, pin: Table): unknown {
    const old = this.written(name);
    const compared = pin.git ? gitKeys : ['version', 'git'];
    if (compared.every((key) => (old[key] || undefined) === pin[key])) return this.requires[name];
    return {
      ...pin,
      ...Object.fromEntries(Object.entries(old).filter(([key]) => ![...gitKeys, 'version'].includes(key))),
    };
  }

  /** `create` writes even a file that pins nothing; `prune` drops the entries that were not pinned again. */
  save(reporter: Reporter, { create = false, prune = false } = {}): void {
    const pinned = [...this.pins].map(([name, pin]) => [name, this.merged(name, { ...pin })] as const);
    const entries = Object.entries({ ...(prune ? {} : this.requires), ...Object.fromEntries(pinned) });
    const requires = Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
    if (this.document ? isDeepStrictEqual(requires, { ...this.requires }) : !create && entries.length === 0) return;
    const document = { version: 0, ...this.document, requires };
    this.loaded = { document };
    try {
      writeWhole(shown(this.file), `${stringify(document).trimEnd()}\n`);
    } catch (error) {
      // A checkout that is read-only still builds.
      if (this.isRenewed || !(error instanceof UserError)) throw error;
      reporter.warn(error.message);
    }
  }
}
