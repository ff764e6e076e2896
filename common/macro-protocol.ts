// What passes between the expander and a running macro. runtime/macros/macro-call.ts is the other side.
import type { TokenRecord } from './token-records.ts';

/** What a macro has given to `setItem`, by the name of its type and its key. */
export type Items = Map<string, unknown>;

export interface ChildMessage {
  /** The macro's own name, and the one that it was called by. */
  names: string[];
  items: Items;
}

export interface MacroRequest {
  attribute?: TokenRecord[];
  input: TokenRecord[];
  /** The names of the macros around the call. */
  parents: string[];
  children: ChildMessage[];
}

export interface MacroReport {
  isError: boolean;
  first: TokenRecord;
  last: TokenRecord;
  message: string;
  hint: string;
}

export interface MacroReply {
  output: TokenRecord[];
  items: Items;
  reports: MacroReport[];
  /** The arguments of the calls of `assertParentContext` that failed. */
  missingParents: string[];
  /** The exception that ended the macro, as it prints. */
  thrown?: string;
}

export interface MacroGlobals {
  cjtsMacroCall?: MacroRequest & { reply: MacroReply };
}

export type MacroOutcome =
  | { kind: 'replied'; reply: MacroReply }
  /** `how` completes a sentence about the macro. */
  | { kind: 'ended'; how: string }
  | { kind: 'timedOut'; seconds: number }
  /** Its package has errors, which have been reported. */
  | { kind: 'uncompiled' };
