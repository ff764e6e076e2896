// Parsing less than a file.
import * as grammar from '#generated/parser';
import type { Span } from '../../diagnostics/source.ts';
import type { Lexeme, Statement } from '../../syntax/ast.ts';
import { at } from '../../syntax/edits.ts';
import { SyntaxProblem } from '../../syntax/syntax-problem.ts';

/** Where a call can stand, and what it must expand to there. */
export const places = {
  file: 'top-level declarations',
  members: 'members of a type',
  statements: 'expressions, variables or functions',
  expression: 'one expression',
  parameters: 'parameters',
  case: 'one enum case',
};

export type Place = keyof typeof places;
export type InputLexeme = Lexeme & { isEscaped?: true };

export interface Mistake {
  span: Span;
  /** Missing if the grammar only knows where it stopped. */
  reason?: string;
}

function attempt<Result>(text: string, part: string, found?: (target: Span) => void): Result | Mistake {
  try {
    return grammar.parse<Result>(text, { startRule: 'MacroPart', part, found });
  } catch (error) {
    if (error instanceof SyntaxProblem) return { span: error.span, reason: error.message };
    if (error instanceof grammar.SyntaxError) return { span: at(error.location.start.offset) };
    throw error;
  }
}

export const parseFor = (place: Place, text: string): Partial<Statement>[] | Mistake => attempt(text, place);

/** The span of an escaped token includes its backslash. */
export const lexInput = (text: string): InputLexeme[] | Mistake => attempt(text, 'tokens');

/** The length of the declaration, parameter or enum case that the text starts with. */
export function targetLength(text: string): number | undefined {
  let length: number | undefined;
  attempt(text, 'target', ({ end }) => (length = end));
  return length;
}
