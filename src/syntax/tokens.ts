// A rough and forgiving division of a text into tokens. Only a file with a syntax error needs it: the grammar tells
// where it stopped, and the tokens tell what surrounds that place.
import type { Span } from '../diagnostics/source.ts';

export interface Token extends Span {
  text: string;
  startsLine: boolean;
  /** The column at which the first token of its line starts. */
  indent: number;
  /** The innermost bracket that is open before this token. */
  enclosing?: Token;
  /** For an opening bracket, the one that closes it. */
  closer?: Token;
  /** For `${`, the quotes of the string that it interrupts. */
  quote?: string;
}

const TOKEN = /[ \t\f\r\n]+|\/\/.*|\/\*|#+["']|"""|'''|`\p{XID_Continue}+`|\p{XID_Continue}+|[-=]>|\+\+|--|[^]/uy;

export function closingBracket({ text, quote }: Token): string | undefined {
  return quote || text === '{' ? '}' : text === '(' ? ')' : text === '[' ? ']' : undefined;
}

export const isClosing = ({ text }: Token): boolean => text === ')' || text === ']' || text === '}';

function endOfComment(text: string, from: number): number {
  const marks = /\/\*|\*\//g;
  marks.lastIndex = from;
  for (let depth = 1; depth > 0;) {
    const mark = marks.exec(text);
    if (!mark) return text.length;
    depth += mark[0] === '/*' ? 1 : -1;
  }
  return marks.lastIndex;
}

/** Reads up to the closing quote, an interpolation, or the end of the line that should have closed the string. */
function stringPart(text: string, from: number, quote: string): { end: number; interrupted: boolean } {
  for (let i = from; i < text.length; i += text[i] === '\\' ? 2 : 1) {
    if (text.startsWith('${', i)) return { end: i + 2, interrupted: true };
    if (text.startsWith(quote, i)) return { end: i + quote.length, interrupted: false };
    if (text[i] === '\n' && quote.length === 1) return { end: i, interrupted: false };
  }
  return { end: text.length, interrupted: false };
}

/** The bracket that a closing one belongs to. A brace also ends the parentheses that were left open inside it. */
function openingOf(token: Token): Token | undefined {
  let open = token.enclosing;
  while (open && token.text === '}' && closingBracket(open) !== '}') open = open.enclosing;
  return open && closingBracket(open) === token.text ? open : undefined;
}

/** The last token is empty, and stands for the end of the file. */
export function tokenize(text: string): Token[] {
  const pattern = new RegExp(TOKEN);
  const tokens: Token[] = [];
  let enclosing: Token | undefined;
  let lineStart: number | undefined = 0;
  let indent = 0;
  for (let match; (match = pattern.exec(text));) {
    const { 0: written, index: start } = match;
    if (written === '/*') pattern.lastIndex = endOfComment(text, start + 2);
    if (written.includes('\n')) lineStart = start + written.lastIndexOf('\n') + 1;
    if (/^([ \t\f\r\n]|\/[/*])/.test(written)) continue;

    if (lineStart !== undefined) indent = start - lineStart;
    const token: Token = {
      text: written,
      start,
      end: pattern.lastIndex,
      startsLine: lineStart !== undefined,
      indent,
      enclosing,
    };
    tokens.push(token);
    lineStart = undefined;

    const opening = isClosing(token) ? openingOf(token) : undefined;
    if (opening) [opening.closer, enclosing] = [token, opening.enclosing];
    const quote = /^["']/.test(written) ? written : opening?.quote;
    if (quote) {
      const { end, interrupted } = stringPart(text, token.end, quote);
      token.end = end;
      if (interrupted) Object.assign(token, { quote, enclosing });
    } else if (/^#+["']/.test(written)) {
      const last = text.indexOf(written.at(-1) + written.slice(0, -1), token.end);
      token.end = last < 0 ? text.length : last + written.length;
    }
    if (closingBracket(token)) enclosing = token;
    pattern.lastIndex = token.end;
  }
  return [...tokens, { text: '', start: text.length, end: text.length, startsLine: true, indent: 0, enclosing }];
}

/** The index of the first token that ends after the offset, or of the end of the file. */
export function tokenIndexAt(tokens: Token[], offset: number): number {
  let low = 0;
  for (let high = tokens.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (tokens[middle].end > offset) high = middle;
    else low = middle + 1;
  }
  return low;
}
