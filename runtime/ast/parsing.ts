// `cangjieLex` and the `parse…` functions of std.ast.
import { Source } from '../../src/diagnostics/source.ts';
import { lex } from '../../src/syntax/lex.ts';
import type { NodeRecord, Part } from '../../src/syntax/nodes/node-record.ts';
import { parseFragment, type Fragment } from '../../src/syntax/nodes/parse-fragment.ts';
import { SyntaxProblem } from '../../src/syntax/syntax-problem.ts';
import { placeLexeme, type TokenRecord } from '../../common/token-records.ts';
import { decodeUtf8, encodeUtf8 } from '../text/utf8.ts';

/** The tokens, of which the last is `END`, and the message of a failure, which is empty if there is none. */
export function lexTokenRecords(code: string): [TokenRecord[], string] {
  const source = new Source('', decodeUtf8(code));
  const { length } = source.text;
  try {
    const lexemes = [...lex(source.text), { kind: 'END' as const, value: '', start: length, end: length }];
    return [lexemes.map((lexeme) => placeLexeme(lexeme, source, 0)), ''];
  } catch (error) {
    if (!(error instanceof SyntaxProblem)) throw error;
    const { line, column } = source.positionOf(error.span.start);
    return [[], encodeUtf8(`${line}:${column}: ${error.message}`)];
  }
}

export function parseNodeRecord(fragment: Fragment, tokens: TokenRecord[]): [NodeRecord | undefined, number, string] {
  const outcome = parseFragment(fragment, tokens);
  return 'node' in outcome ? [outcome.node, outcome.size, ''] : [undefined, 0, encodeUtf8(outcome.failure)];
}

/** The parts that are one token or node, or that are lists of them. */
function partsWith<Found extends Part>(
  key: 'kind' | 'className',
  isList: boolean,
  { parts }: NodeRecord,
): [string, Found][] {
  return Object.entries(parts).filter((entry): entry is [string, Found] => {
    const [, part] = entry;
    const sample = Array.isArray(part) ? part[0] : part;
    return Array.isArray(part) === isList && !!sample && key in sample;
  });
}

export const nodeRecordClass = ({ className }: NodeRecord): string => className;
export const nodeRecordBounds = ({ bounds }: NodeRecord): TokenRecord[] => bounds;
export const nodeRecordTokens = (node: NodeRecord): [string, TokenRecord][] => partsWith('kind', false, node);
export const nodeRecordRuns = (node: NodeRecord): [string, TokenRecord[]][] => partsWith('kind', true, node);
export const nodeRecordChildren = (node: NodeRecord): [string, NodeRecord][] => partsWith('className', false, node);
export const nodeRecordLists = (node: NodeRecord): [string, NodeRecord[]][] => partsWith('className', true, node);
