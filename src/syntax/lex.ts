// Divides a text into the tokens of std.ast, by the grammar's rules for them.
import * as grammar from '#generated/fragment-parser';
import type { Lexeme } from './ast.ts';

/** Line ends and comments are tokens too. Throws a `SyntaxProblem` for text that is no token. */
export function lex(text: string): Lexeme[] {
  return grammar.parse(text, { startRule: 'Lexemes' });
}
