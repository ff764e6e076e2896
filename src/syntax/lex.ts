// Divides a text into the tokens of std.ast, by the grammar's rules for them.
import * as grammar from '#generated/lexer';
import type { Source } from '../diagnostics/source.ts';
import type { Lexeme } from './ast.ts';
import type { TokenRecord } from './token-records.ts';

/** Line ends and comments are tokens too. Throws a `SyntaxProblem` for text that is no token. */
export function lex(text: string): Lexeme[] {
  return grammar.parse(text);
}

/** `base` is the offset in the source of the text that was divided. */
export function placeLexeme(lexeme: Lexeme, source: Source, fileID: number, base = 0): TokenRecord {
  const { kind, value, delimiterNum, isSingleQuote, start } = lexeme;
  return { kind, value, delimiterNum, isSingleQuote, fileID, ...source.positionOf(base + start) };
}
