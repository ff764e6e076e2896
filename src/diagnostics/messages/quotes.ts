import { error } from '../wording.ts';

export const quoteMessages = {
  invalidQuoteEscape: error(
    'invalid-quote-escape',
    'A backslash in a `quote` escapes nothing.',
    (character: string) => ({
      message: `'\\${character}' is not an escape in a quote`,
      hint: "a backslash comes only before '$', '@' or a bracket",
    }),
  ),
  invalidSplice: error('invalid-splice', 'A `$` in a `quote` interpolates nothing.', () => ({
    message: "expected a name or an expression in parentheses after '$'",
    hint: "write '\\$' for the token itself",
  })),
  quoteWithoutLibrary: error('quote-without-library', 'A `quote` is used without std.ast.', () => ({
    message: "'quote' makes 'Tokens', which this package does not import",
    hint: "add 'import std.ast.*'",
  })),
  notQuotable: error(
    'not-quotable',
    'A value interpolated in a `quote` is not `ToTokens`.',
    (type: string) => `'${type}' does not implement 'ToTokens', so it cannot be interpolated in a quote`,
  ),
};
