import { toDiagnostics, type Diagnostic, type Finding } from '../diagnostics/diagnostic.ts';
import { UserError } from '../files/user-error.ts';

/** Where the work on a project says how it goes: the terminal, or a bundler. */
export interface Reporter {
  diagnose(diagnostics: Diagnostic[]): void;
  /** For what has no place in a file. */
  warn(message: string): void;
  /** For `--verbose`. */
  log(line: string): void;
  /** What is going on now, which the next call replaces. */
  progress(activity: string | undefined): void;
}

/** A failure that diagnostics explain. */
export class DiagnosedError extends UserError {
  constructor(readonly diagnostics: Diagnostic[]) {
    super(diagnostics[0].message);
  }
}

export function failWith(...findings: Finding[]): never {
  throw new DiagnosedError(toDiagnostics(findings, []));
}

/** A URL may hold a password or a token before its host. */
export const withoutCredentials = (text: string): string => text.replace(/(:\/\/)[^/\s]*@/g, '$1');

/** Text from a server or another program, which must not steer the terminal. */
export const printable = (text: string): string => text.replace(/(?!\n)\p{Cc}/gu, ' ').trim();
