// A folder that cjts shares with cjpm and with the user. It lists each file that it writes there, with a digest, and
// removes nothing else.
import fs from 'node:fs';
import path from 'node:path';
import { sha256 } from '../../files/digest.ts';
import { exclusively } from '../../files/exclusively.ts';
import { isFile, isInside, readBytes, shown } from '../../files/paths.ts';
import { onFile, UserError } from '../../files/user-error.ts';
import { writeWhole } from '../../files/write-whole.ts';

export interface OutputFile {
  content: string | Buffer;
  isExecutable?: boolean;
  /** What to do if cjpm, or anyone, has a file of this name there. By default that is an error. */
  ifTaken?: 'skip' | 'replace';
}

/** By their paths in the folder, with slashes. */
export type OutputFiles = Record<string, OutputFile>;

interface Entry {
  /** Of what the files were made from. Missing while they are being written. */
  fingerprint?: string;
  /** A file has two digests while it is being replaced. */
  files: Record<string, string[]>;
  skipped?: string[];
}

/** The one folder inside that is wholly cjts's. */
export const PRIVATE = '.cjts';

const isEntry = (entry: Entry | undefined): boolean =>
  typeof entry?.files === 'object' && entry.files !== null && Object.values(entry.files).every(Array.isArray);

export class OutputFolder {
  private readonly ledgerFile: string;

  constructor(readonly folder: string) {
    this.ledgerFile = this.pathOf(`${PRIVATE}/written.json`);
  }

  pathOf(name: string): string {
    return path.join(this.folder, name);
  }

  private readLedger(): Map<string, Entry> {
    try {
      const { products }: { products: Record<string, Entry> } = JSON.parse(fs.readFileSync(this.ledgerFile, 'utf8'));
      return new Map(Object.entries(products).filter(([, entry]) => isEntry(entry)));
    } catch {
      return new Map();
    }
  }

  private writeLedger(ledger: Map<string, Entry>): void {
    writeWhole(this.ledgerFile, `${JSON.stringify({ version: 1, products: Object.fromEntries(ledger) }, null, 2)}\n`);
  }

  /** A list that came with a project could name anything, so the file must really be in the folder. */
  private isIntact(name: string, digests: string[]): boolean {
    const file = this.pathOf(name);
    if (!isFile(file) || fs.lstatSync(file).isSymbolicLink()) return false;
    return isInside(fs.realpathSync(this.folder), fs.realpathSync(file)) && digests.includes(sha256(readBytes(file)));
  }

  get products(): string[] {
    return [...this.readLedger().keys()];
  }

  isCurrent(product: string, fingerprint: string): boolean {
    const entry = this.readLedger().get(product);
    if (entry?.fingerprint !== fingerprint || entry.skipped?.some((name) => !isFile(this.pathOf(name)))) return false;
    return Object.entries(entry.files).every(([name, digests]) => this.isIntact(name, digests));
  }

  private removeFile(name: string, digests: string[]): void {
    if (!this.isIntact(name, digests)) return;
    const file = this.pathOf(name);
    onFile('remove', shown(file), () => fs.rmSync(file));
    for (let parent = path.dirname(file); parent !== this.folder && removeIfEmpty(parent);)
      parent = path.dirname(parent);
  }

  private place(name: string, { content, isExecutable }: OutputFile): void {
    const [file, draft] = [this.pathOf(name), this.pathOf(`${PRIVATE}/draft-${process.pid}`)];
    onFile('write', shown(file), () => {
      fs.mkdirSync(path.dirname(file), { recursive: true });
      if (!isInside(fs.realpathSync(this.folder), fs.realpathSync(path.dirname(file))))
        throw new Error(`a link leads it out of ${shown(this.folder)}`);
      fs.rmSync(draft, { force: true });
      fs.writeFileSync(draft, content, { mode: isExecutable ? 0o777 : 0o666 });
      fs.renameSync(draft, file);
    });
  }

  /**
   * Replaces the files of a product, and resolves to the names of those that were skipped. They are listed before they
   * are written and vouched for after, so the next build mends whatever a killed one left.
   */
  write(product: string, files: OutputFiles, fingerprint = ''): Promise<string[]> {
    return exclusively(this.pathOf(PRIVATE), () => {
      const ledger = this.readLedger();
      const old = ledger.get(product)?.files ?? {};
      const isTaken = ([name, { content, ifTaken }]: [string, OutputFile]): boolean => {
        if (ifTaken === 'replace' || !fs.existsSync(this.pathOf(name))) return false;
        if (this.isIntact(name, [sha256(content), ...(old[name] ?? [])])) return false;
        if (ifTaken === 'skip') return true;
        if (Object.hasOwn(old, name)) return false;
        throw new UserError(`${shown(this.pathOf(name))} is in the way, and cjts did not write it; move or delete it`);
      };
      const skipped = Object.entries(files)
        .filter(isTaken)
        .map(([name]) => name);
      const written = Object.entries(files).filter(([name]) => !skipped.includes(name));
      const digests = Object.fromEntries(written.map(([name, { content }]) => [name, [sha256(content)]]));
      const both = Object.entries(digests).map(([name, digest]) => [name, [...(old[name] ?? []), ...digest]]);
      this.writeLedger(ledger.set(product, { files: { ...old, ...Object.fromEntries(both) } }));
      for (const [name, file] of written) this.place(name, file);
      for (const [name, earlier] of Object.entries(old))
        if (!Object.hasOwn(digests, name)) this.removeFile(name, earlier);
      this.writeLedger(ledger.set(product, { fingerprint, files: digests, skipped }));
      return skipped;
    });
  }

  /** Removes the chosen products, and then the folder if nothing is left in it. A file that someone changed stays. */
  async remove(isChosen: (product: string) => boolean): Promise<void> {
    const own = this.pathOf(PRIVATE);
    if (!fs.existsSync(own)) return;
    await exclusively(own, () => {
      const ledger = this.readLedger();
      for (const [product, { files }] of [...ledger].filter(([product]) => isChosen(product))) {
        for (const [name, digests] of Object.entries(files)) this.removeFile(name, digests);
        ledger.delete(product);
      }
      if (ledger.size > 0) this.writeLedger(ledger);
      else onFile('remove', shown(own), () => fs.rmSync(own, { recursive: true, force: true }));
    });
    if (!isInside(this.folder, path.resolve('.'))) removeIfEmpty(this.folder);
  }
}

function removeIfEmpty(folder: string): boolean {
  try {
    fs.rmdirSync(folder);
    return true;
  } catch {
    return false;
  }
}
