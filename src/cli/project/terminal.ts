import { isSwitchedOn, type Diagnostic } from '../../diagnostics/diagnostic.ts';
import type { Reporter } from '../../project/reporter.ts';
import type { ProjectFlags } from '../flags.ts';
import { printDiagnostics } from '../reporting.ts';

/** Several products may be made of one source, and what is wrong with it is said once. */
export class Terminal implements Reporter {
  private readonly said = new Set<string>();
  /** JSON is one array, printed at the end. */
  private readonly held: Diagnostic[] = [];
  private isShowingProgress = false;

  constructor(private readonly flags: ProjectFlags) {}

  private isNew(message: unknown): boolean {
    const { size } = this.said;
    return this.said.add(JSON.stringify(message)).size > size;
  }

  diagnose(diagnostics: Diagnostic[]): void {
    this.progress(undefined);
    const shown = diagnostics.filter((each) => isSwitchedOn(each, this.flags.warnings) && this.isNew(each));
    if (this.flags.diagnosticFormat === 'json') this.held.push(...shown);
    else printDiagnostics(shown, this.flags);
  }

  warn(message: string): void {
    this.progress(undefined);
    if (this.isNew(message)) console.error(`Warning: ${message}`);
  }

  log(line: string): void {
    if (this.flags.verbose) this.print(line);
  }

  print(line: string): void {
    this.progress(undefined);
    console.log(line);
  }

  progress(activity: string | undefined): void {
    if (!process.stderr.isTTY || process.env.TERM === 'dumb' || (!activity && !this.isShowingProgress)) return;
    // A line that wrapped could not be erased.
    process.stderr.write(`\r\x1b[K${activity?.slice(0, (process.stderr.columns || 80) - 1) ?? ''}`);
    this.isShowingProgress = !!activity;
  }

  close(): void {
    this.progress(undefined);
    if (this.flags.diagnosticFormat === 'json') printDiagnostics(this.held, this.flags);
  }
}
