// `cangjieLex`.
import { Source } from '../../src/diagnostics/source.ts';
import { lex, placeLexeme } from '../../src/syntax/lex.ts';
import { SyntaxProblem } from '../../src/syntax/syntax-problem.ts';
import type { TokenRecord } from '../../src/syntax/token-records.ts';
import { decodeUtf8, encodeUtf8 } from '../utf8.ts';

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
