import type { TokenRecord } from '../token-records.ts';

/** An empty list, or nothing, stands for a part that the node lacks. */
export type Part = TokenRecord | TokenRecord[] | NodeRecord | NodeRecord[] | false | null | undefined;

/** By the names of the properties of the class. */
export type Parts = Record<string, Part>;

/** A node of std.ast, as plain data from which runtime/std/ast/parse.cj makes the instance. */
export interface NodeRecord {
  className: string;
  /** Empty tokens at its start and just after its end. */
  bounds: [TokenRecord, TokenRecord];
  parts: Parts;
}
