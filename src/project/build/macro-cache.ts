import fs from 'node:fs';
import path from 'node:path';
import { sha256 } from '../../files/digest.ts';
import { writeWhole } from '../../files/write-whole.ts';
import type { MacroStore } from '../../driver/options.ts';
import type { Reporter } from '../reporter.ts';
import { compilerIdentity } from './compiler-identity.ts';

const headingFor = (digest: string): string => `// ${sha256(`${compilerIdentity} ${digest}`)}\n`;

/** Compiled macro packages that last from one build to the next. One that cannot be read or written is only a miss. */
export class MacroCache implements MacroStore {
  constructor(
    private readonly folder: string,
    private readonly reporter: Reporter,
  ) {}

  private fileFor(packageName: string): string {
    return path.join(this.folder, `${sha256(packageName).slice(0, 32)}.cjs`);
  }

  get(packageName: string, digest: string): string | undefined {
    const heading = headingFor(digest);
    try {
      const saved = fs.readFileSync(this.fileFor(packageName), 'utf8');
      return saved.startsWith(heading) ? saved.slice(heading.length) : undefined;
    } catch {
      return undefined;
    }
  }

  set(packageName: string, digest: string, code: string): void {
    this.reporter.log(`compile macro package ${packageName}`);
    try {
      writeWhole(this.fileFor(packageName), headingFor(digest) + code);
    } catch {
      // If the disk is full, writing the output will say so.
    }
  }
}
