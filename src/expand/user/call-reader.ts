// Reads the calls of macros in a list of tokens: the input of a macro, or what one has given.
import type { TokenKind } from '../../../common/token-kinds.ts';
import type { TokenRecord } from '../../../common/token-records.ts';
import type { MacroScope } from '../macro-scope.ts';
import { targetLength } from './parts.ts';
import type { Layout, WrittenTokens } from './written-tokens.ts';

export interface CallTokens {
  attribute?: TokenRecord[];
  input: TokenRecord[];
  hasParentheses: boolean;
  /** The index of the first token after the call. */
  end: number;
}

const isWord = (token?: TokenRecord): boolean =>
  !!token && !/LITERAL|STRING/.test(token.kind) && /^`?[\p{XID_Start}_]/u.test(token.value);

export class CallReader {
  private layout?: Layout;

  constructor(
    private readonly tokens: TokenRecord[],
    private readonly written: WrittenTokens,
  ) {}

  /** An escaped token has no part in the structure. */
  is(index: number, kind: TokenKind): boolean {
    return this.tokens[index]?.kind === kind && !this.written.isEscaped(this.tokens[index]);
  }

  /** The index after the bracket that closes the one at `index`. */
  private afterGroup(index: number, open: TokenKind, close: TokenKind): number | undefined {
    for (let i = index, depth = 0; i < this.tokens.length; i++) {
      if (this.is(i, open)) depth++;
      else if (this.is(i, close) && --depth === 0) return i + 1;
    }
    return undefined;
  }

  /** Nothing, if no `quote` starts here. */
  afterQuote(index: number): number | undefined {
    const isQuote = this.is(index, 'QUOTE') && this.is(index + 1, 'LPAREN');
    return isQuote ? this.afterGroup(index + 1, 'LPAREN', 'RPAREN') : undefined;
  }

  /** The name that follows the `@` at `index`. */
  nameAt(index: number): { name: string; end: number } | undefined {
    if (!isWord(this.tokens[index + 1])) return undefined;
    let end = index + 2;
    while (this.is(end, 'DOT') && isWord(this.tokens[end + 1])) end += 2;
    const name = this.tokens.slice(index + 1, end).map(({ value }) => value.replaceAll('`', ''));
    return { name: name.join('').normalize(), end };
  }

  /** The macro of the library that is used at `index`, by its own name, and the index after the name as it is written. */
  libraryMacroAt(index: number, scope: MacroScope): { name: string; end: number } | undefined {
    const isUse = this.is(index, 'AT') && !this.written.spanOf(this.tokens[index])?.wasEscaped;
    const named = isUse ? this.nameAt(index) : undefined;
    const name = named && scope.get(named.name);
    return name ? { name, end: named.end } : undefined;
  }

  /** The index after the declaration, parameter or enum case that starts at `index`. */
  afterTarget(index: number): number | undefined {
    const { text, starts } = (this.layout ??= this.written.layOut(this.tokens));
    const length = index < starts.length ? targetLength(text.slice(starts[index])) : undefined;
    if (length === undefined) return undefined;
    let end = index;
    while (starts[end] < starts[index] + length) end++;
    while (this.is(end - 1, 'NL')) end--;
    return end;
  }

  afterAttribute(afterName: number): number | undefined {
    return this.is(afterName, 'LSQUARE') ? this.afterGroup(afterName, 'LSQUARE', 'RSQUARE') : afterName;
  }

  hasParenthesesAt(afterName: number): boolean {
    return this.is(this.afterAttribute(afterName) ?? afterName, 'LPAREN');
  }

  /** What follows the name of a macro. Nothing, if it is not the rest of a call. */
  callAt(afterName: number): CallTokens | undefined {
    const { tokens } = this;
    let start = this.afterAttribute(afterName);
    if (start === undefined) return undefined;
    const attribute = start > afterName ? tokens.slice(afterName + 1, start - 1) : undefined;
    const hasParentheses = this.is(start, 'LPAREN');
    while (this.is(start, 'NL')) start++;
    const end = hasParentheses ? this.afterGroup(start, 'LPAREN', 'RPAREN') : this.afterTarget(start);
    if (end === undefined) return undefined;
    const input = hasParentheses ? tokens.slice(start + 1, end - 1) : tokens.slice(start, end);
    return { attribute, input, hasParentheses, end };
  }
}
