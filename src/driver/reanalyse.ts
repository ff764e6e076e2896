// Resolving and checking, afresh or from what a watcher has kept of its last build.
import { checkProgram, ownFilesOf } from '../check/check.ts';
import type { Checker } from '../check/context.ts';
import { recheckFile } from '../check/recheck.ts';
import { problems } from '../diagnostics/catalogue.ts';
import type { Finding } from '../diagnostics/diagnostic.ts';
import type { Source } from '../diagnostics/source.ts';
import { loadLibrary } from '../resolve/library-files.ts';
import { resolveProgram } from '../resolve/resolve.ts';
import { at } from '../syntax/edits.ts';
import type { ParsedFile } from '../syntax/parse.ts';
import type { Host } from './host.ts';

export interface Checked {
  /** What resolving has found. */
  findings: Finding[];
  /** It has done the first half of its work; see check/check.ts. */
  checker?: Checker;
}

export type CheckFiles = (host: Host, files: ParsedFile[], overflowIn: Checker['overflowIn']) => Promise<Checked>;

/** A macro that is not expanded may declare anything. */
const stopsChecking = ({ problem }: Finding): boolean => problem.code === problems.unknownMacro.code;

export async function checkAfresh(
  host: Host,
  files: ParsedFile[],
  overflowIn: Checker['overflowIn'],
  isIndexed = false,
): Promise<Checked> {
  const findings: Finding[] = [];
  const program = resolveProgram(files, await loadLibrary(host, files), findings, isIndexed);
  return { findings, checker: findings.some(stopsChecking) ? undefined : checkProgram(program, overflowIn) };
}

const writtenText = (source: Source): string => source.origin(at(0)).source.text;

/** Keeps the checked program from one build to the next, for one choice of settings. It comes after macros and `@When`. */
export class CheckMemory {
  private sources = new Map<string, Source>();
  private last?: Required<Checked> & { paths: string };

  constructor(private readonly isIndexed = false) {}

  /** For another text than the user's, which is not worth keeping. */
  readonly checkApart: CheckFiles = (host, files, overflowIn) => checkAfresh(host, files, overflowIn, this.isIndexed);

  /** Kept findings point into the earlier sources, so those that have not changed must stand for the new ones. */
  reuse(sources: Source[]): Source[] {
    const reused = sources.map((source) => {
      const earlier = this.sources.get(source.path);
      return earlier?.text === source.text ? earlier : source;
    });
    this.sources = new Map(reused.map((source) => [source.path, source]));
    return reused;
  }

  /** Its result is good until it is called again. */
  readonly check: CheckFiles = async (host, files, overflowIn) => {
    const { last } = this;
    this.last = undefined;
    const paths = JSON.stringify(files.map(({ source }) => source.path));
    const { findings, checker } =
      (last?.paths === paths && this.updated(last, files)) || (await this.checkApart(host, files, overflowIn));
    const hasNamesakes = new Set(files.map(({ source }) => source.path)).size < files.length;
    if (checker && !hasNamesakes) this.last = { findings, checker, paths };
    return { findings, checker };
  };

  private updated({ findings, checker }: Required<Checked>, files: ParsedFile[]): Checked | undefined {
    const scopes = new Map(ownFilesOf(checker.program).map((file) => [file.source.path, file]));
    const changed = files.filter(({ source }) => {
      const kept = scopes.get(source.path)!.source;
      const written = this.sources.get(source.path);
      if (kept.text !== source.text || writtenText(kept) !== writtenText(source)) return true;
      // The text may have changed and come back, in builds that stopped before checking.
      return written !== undefined && kept.origin(at(0)).source !== written;
    });
    if (changed.length === 0) return { findings, checker };
    const [file, another] = changed;
    const relocate = another ? undefined : recheckFile(checker, scopes.get(file.source.path)!, file);
    const moved = relocate?.(findings);
    return moved && { findings: moved, checker };
  }
}
