// Tokens as std.ast and macros see them, and their text.
import { spellings, type TokenKind } from './token-kinds.ts';

export interface TokenContent {
  kind: TokenKind;
  /** As it is written, but a string or a rune is without its quotes. */
  value: string;
  /** The number of `#` around a raw string. */
  delimiterNum?: number;
  /** Set for a raw or multi-line string in single quotes. */
  isSingleQuote?: boolean;
}

export interface TokenPosition {
  fileID: number;
  line: number;
  column: number;
}

export type TokenRecord = TokenContent & TokenPosition;

/** `base` is the offset in the source of the text that was divided. */
export function placeLexeme(
  lexeme: TokenContent & { start: number },
  source: { positionOf(offset: number): Omit<TokenPosition, 'fileID'> },
  fileID: number,
  base = 0,
): TokenRecord {
  const { kind, value, delimiterNum, isSingleQuote, start } = lexeme;
  return { kind, value, delimiterNum, isSingleQuote, fileID, ...source.positionOf(base + start) };
}

/** A program can put any text in a token: what would end the literal early is escaped. */
function inQuotes(value: string, quote: string): string {
  let depth = 0;
  const escaped = value.replace(/\\[^]|\$\{|[{}"'\r\n]|\\$/g, (found) => {
    if (found === '${' || (found === '{' && depth > 0)) depth++;
    else if (depth > 0) depth -= found === '}' ? 1 : 0;
    else if (found === quote || found === '\\') return `\\${found}`;
    else if (found === '\n' || found === '\r') return JSON.stringify(found).slice(1, -1);
    return found;
  });
  return quote + escaped + quote;
}

export function spellToken({ kind, value, delimiterNum = 1, isSingleQuote }: TokenContent): string {
  const quote = isSingleQuote ? "'" : '"';
  switch (kind) {
    case 'STRING_LITERAL':
      return inQuotes(value, quote);
    case 'SINGLE_QUOTED_STRING_LITERAL':
      return inQuotes(value, "'");
    case 'JSTRING_LITERAL':
      return `J${inQuotes(value, '"')}`;
    case 'RUNE_LITERAL':
      return `r${inQuotes(value, "'")}`;
    case 'MULTILINE_STRING':
      return `${quote.repeat(3)}\n${value}${quote.repeat(3)}`;
    case 'MULTILINE_RAW_STRING':
      return '#'.repeat(delimiterNum) + quote + value + quote + '#'.repeat(delimiterNum);
    default:
      return value || spellings[kind];
  }
}

const kindsOf = (names: string): ReadonlySet<string> => new Set(names.split(' '));
const tightAfter = kindsOf('DOT QUEST DOLLAR LPAREN LSQUARE AT AT_EXCL');
const tightBefore = kindsOf('DOT COLON COMMA SEMI QUEST LPAREN RPAREN LSQUARE RSQUARE NL END');
const tightPairs = kindsOf('IDENTIFIER+NOT BITNOT+INIT GE+GT');

function gapBetween(before: TokenContent, { kind }: TokenContent, depth: number): string {
  if (before.kind === 'NL') return kind === 'NL' ? '' : '    '.repeat(depth);
  if (before.kind === 'COMMENT' && before.value.startsWith('//') && kind !== 'NL') return '\n';
  return tightAfter.has(before.kind) || tightBefore.has(kind) || tightPairs.has(`${before.kind}+${kind}`) ? '' : ' ';
}

/** The text of tokens, laid out as by `Tokens.toString`, and the offset in it of each token. */
export function spellTokens(tokens: readonly TokenContent[]): { text: string; starts: number[] } {
  let text = '';
  let depth = 0;
  const starts = tokens.map((token, i) => {
    if (token.kind === 'RCURL' && depth > 0) depth--;
    if (i > 0) text += gapBetween(tokens[i - 1], token, depth);
    if (token.kind === 'LCURL') depth++;
    const start = text.length;
    text += spellToken(token);
    return start;
  });
  return { text, starts };
}

type PackedToken = [TokenKind, string, number, number, number, number?, boolean?];

/** The form in which the tokens of a `quote` are part of a program. */
export function packTokens(tokens: TokenRecord[]): string {
  return JSON.stringify(
    tokens.map(({ kind, value, fileID, line, column, delimiterNum, isSingleQuote }): PackedToken => {
      if (!delimiterNum && !isSingleQuote) return [kind, value, fileID, line, column];
      return [kind, value, fileID, line, column, delimiterNum ?? 1, isSingleQuote ?? false];
    }),
  );
}

export function unpackTokens(packed: string): TokenRecord[] {
  return (JSON.parse(packed) as PackedToken[]).map(
    ([kind, value, fileID, line, column, delimiterNum, isSingleQuote]) => ({
      kind,
      value,
      fileID,
      line,
      column,
      delimiterNum,
      isSingleQuote,
    }),
  );
}
