import type { TokenRecord } from '../../../common/token-records.ts';

/** An empty list, or nothing, stands for a part that the node lacks. */
export type Part = TokenRecord | TokenRecord[] | NodeRecord | NodeRecord[] | false | null | undefined;

/** By the names of the properties of the class. */
export type Parts = Record<string, Part>;

/** A node of std.ast, as plain data from which library/std/ast/parse.cj makes the instance. */
export interface NodeRecord {
  className: string;
  /** Empty tokens at its start and just after its end. */
  bounds: [TokenRecord, TokenRecord];
  parts: Parts;
}

/** Each with the name of the part that it is, or is in. */
export function childrenOf({ parts }: NodeRecord): [string, NodeRecord][] {
  return Object.entries(parts).flatMap(([name, part]) =>
    [part].flat().flatMap((item): [string, NodeRecord][] => (item && 'className' in item ? [[name, item]] : [])),
  );
}
