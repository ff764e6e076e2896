import fs from 'node:fs';
import path from 'node:path';
import { sha256 } from '../../files/digest.ts';
import { writeWhole } from '../../files/write-whole.ts';
import type { File } from '../../syntax/ast.ts';
import type { Reporter } from '../reporter.ts';
import { compilerIdentity } from './compiler-identity.ts';
import { MacroCache } from './macro-cache.ts';

interface Parsed {
  text: string;
  tree: File;
}

/** Syntax trees that last from one build to the next, a file for each. One that cannot be read or written is only a miss. */
export class TreeCache extends Map<string, Parsed> {
  readonly macros: MacroCache;

  constructor(
    private readonly folder: string,
    private readonly reporter: Reporter,
  ) {
    super();
    this.macros = new MacroCache(path.join(folder, '../macros'), reporter);
  }

  private fileFor(source: string): string {
    return path.join(this.folder, `${sha256(path.resolve(source)).slice(0, 32)}.json`);
  }

  override get(source: string): Parsed | undefined {
    if (this.has(source)) return super.get(source);
    try {
      const saved: Parsed & { compiler: string } = JSON.parse(fs.readFileSync(this.fileFor(source), 'utf8'));
      if (saved.compiler === compilerIdentity) super.set(source, saved);
    } catch {
      return undefined;
    }
    return super.get(source);
  }

  override set(source: string, parsed: Parsed): this {
    this.reporter.log(`parse ${source}`);
    this.reporter.progress(`parsing ${source}`);
    super.set(source, parsed);
    try {
      writeWhole(this.fileFor(source), JSON.stringify({ ...parsed, compiler: compilerIdentity }));
    } catch {
      // The tree is too deep, or the disk is full; the output will say so if it matters.
    }
    return this;
  }
}
