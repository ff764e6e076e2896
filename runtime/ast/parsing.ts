// The `parse…` functions of std.ast.
import type { NodeRecord, Part } from '../../src/syntax/nodes/node-record.ts';
import { parseFragment, type Fragment } from '../../src/syntax/nodes/parse-fragment.ts';
import type { TokenRecord } from '../../src/syntax/token-records.ts';
import { encodeUtf8 } from '../utf8.ts';

export function parseNodeRecord(
  fragment: Fragment,
  tokens: TokenRecord[],
  isWhole: boolean,
): [NodeRecord | undefined, number, string] {
  const outcome = parseFragment(fragment, tokens, isWhole);
  return 'node' in outcome ? [outcome.node, outcome.size, ''] : [undefined, 0, encodeUtf8(outcome.failure)];
}

/** The parts that are one token or node, or that are lists of them. */
function partsWith(key: 'kind' | 'className', isList: boolean, { parts }: NodeRecord): [string, Part][] {
  return Object.entries(parts).filter(([, part]) => {
    const sample = Array.isArray(part) ? part[0] : part;
    return Array.isArray(part) === isList && sample && key in sample;
  });
}

export const nodeRecordClass = ({ className }: NodeRecord): string => className;
export const nodeRecordBounds = ({ bounds }: NodeRecord): TokenRecord[] => bounds;
export const nodeRecordTokens = (node: NodeRecord): [string, Part][] => partsWith('kind', false, node);
export const nodeRecordRuns = (node: NodeRecord): [string, Part][] => partsWith('kind', true, node);
export const nodeRecordChildren = (node: NodeRecord): [string, Part][] => partsWith('className', false, node);
export const nodeRecordLists = (node: NodeRecord): [string, Part][] => partsWith('className', true, node);
