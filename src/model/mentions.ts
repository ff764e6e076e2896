// What a name in the source means, for the index of names (driver/name-index.ts). A mention travels as a finding. So
// overload resolution holds it back, and drops it with the candidate that it was tried for, and a recheck replaces it.
import type { Finding, Problem } from '../diagnostics/diagnostic.ts';
import type { Span } from '../diagnostics/source.ts';
import type { FileScope, Package } from './program.ts';
import type { AnySymbol, FunctionSymbol, TypeParam } from './symbols.ts';
import type { Type } from './types.ts';

export type Referent =
  | AnySymbol
  /** A variable of a body or of a pattern, or a parameter as its function sees it. */
  | { kind: 'local'; name: string; file: FileScope; span: Span }
  /** A parameter as the label of an argument names it. */
  | { kind: 'parameter'; name: string; of: FunctionSymbol }
  | { kind: 'typeParameter'; name: string; param: TypeParam }
  | { kind: 'package'; name: string; package: Package };

/** What stands before a dot. */
export type Qualifier = { kind: 'value' | 'type'; type: Type } | { kind: 'package'; package: Package };

/** Several mentions of one place add up. */
export interface NameFacts {
  referent?: Referent;
  /** Here, so with the type arguments of this use. */
  type?: Type;
  qualifier?: Qualifier;
  /** For a type that is called, the constructor that was chosen. */
  constructedBy?: FunctionSymbol;
}

export interface Mention extends Finding {
  facts: NameFacts;
}

const NO_PROBLEM: Problem = { code: 'mention', severity: 'warning', message: '' };

export const isMention = (finding: Finding): finding is Mention => finding.problem === NO_PROBLEM;

export function mentionOf({ source }: FileScope, span: Span, facts: NameFacts): Mention {
  return { source, span, problem: NO_PROBLEM, facts };
}

/** For a name whose meaning no overload can change, such as that of a type. */
export function reportMention(file: FileScope, span: Span, facts: NameFacts): void {
  if (file.isIndexed) file.package.program.findings.push(mentionOf(file, span, facts));
}
