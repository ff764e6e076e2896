// The syntax tree has the shape of the code but not its tokens, and the nodes of std.ast have both. So the tree is walked in
// the order of the source, and a cursor hands out the tokens on the way.
import type { Lexeme } from '../ast.ts';
import { lex } from '../lex.ts';
import { kindOfText } from '../../../common/token-kinds.ts';
import type { TokenContent, TokenPosition, TokenRecord } from '../../../common/token-records.ts';
import type { NodeRecord, Parts } from './node-record.ts';

const isGap = ({ kind }: Lexeme): boolean => kind === 'NL' || kind === 'COMMENT' || kind === 'SEMI';

export class Cursor {
  private readonly lexemes: Lexeme[];
  private index = 0;
  /** The end of what has been taken. It can lie inside a symbol: `>>` may close two lists. */
  private taken = 0;

  constructor(
    private readonly text: string,
    private readonly positionOf: (offset: number) => TokenPosition,
  ) {
    this.lexemes = lex(text);
  }

  private upcoming(): Lexeme | undefined {
    let { index } = this;
    while (index < this.lexemes.length && isGap(this.lexemes[index])) index++;
    return this.lexemes[index];
  }

  /** Where the next token starts. */
  get offset(): number {
    return Math.max(this.taken, this.upcoming()?.start ?? this.text.length);
  }

  private advance({ kind, value, delimiterNum, isSingleQuote }: TokenContent, start: number, end: number): TokenRecord {
    this.taken = end;
    while (this.lexemes[this.index]?.end <= end) this.index++;
    return { kind, value, delimiterNum, isSingleQuote, ...this.positionOf(start) };
  }

  /** Whether a word, or the start of a symbol, comes next. */
  sees(written: string): boolean {
    const { offset } = this;
    return (
      this.text.startsWith(written, offset) && (!/\w/.test(written) || this.upcoming()?.end === offset + written.length)
    );
  }

  take(written: string): TokenRecord | undefined {
    if (!this.sees(written)) return undefined;
    const { offset } = this;
    return this.advance({ kind: kindOfText(written), value: written }, offset, offset + written.length);
  }

  next(): TokenRecord {
    const lexeme = this.upcoming()!;
    return lexeme.start < this.taken
      ? this.take(this.text.slice(this.taken, lexeme.end))!
      : this.advance(lexeme, lexeme.start, lexeme.end);
  }

  /** Every token that starts before the offset, line ends included. */
  until(end: number): TokenRecord[] {
    const tokens: TokenRecord[] = [];
    for (let lexeme; (lexeme = this.lexemes[this.index]) && lexeme.start < end;)
      tokens.push(this.advance(lexeme, lexeme.start, lexeme.end));
    return tokens;
  }

  /** Several tokens as one of that kind. */
  joined(kind: TokenRecord['kind'], end: number): TokenRecord {
    const tokens = [this.next(), ...this.until(end).filter((token) => token.kind !== 'NL')];
    return { ...tokens[0], kind, value: tokens.map(({ value }) => value).join('') };
  }

  /** The items, and the separators after them. `trails` if the last may have one too. */
  separated<Item, Made>(
    items: readonly Item[],
    separator: string,
    make: (item: Item) => Made,
    trails = false,
  ): [Made[], TokenRecord[]] {
    const separators: TokenRecord[] = [];
    const made = items.map((item, i) => {
      const result = make(item);
      const token = (trails || i < items.length - 1) && this.take(separator);
      if (token) separators.push(token);
      return result;
    });
    return [made, separators];
  }

  /** The parts for a list that commas separate. */
  list<Item>(name: string, items: readonly Item[], make: (item: Item) => NodeRecord): Parts {
    const [nodes, commas] = this.separated(items, ',', make, true);
    return { [name]: nodes, commas };
  }

  parenthesized(inside: () => Parts): Parts {
    return { lParen: this.take('('), ...inside(), rParen: this.take(')') };
  }

  /** `start` is for a node whose first tokens are taken already. */
  node(className: string, read: () => Parts, start = this.offset): NodeRecord {
    const parts = read();
    const first = this.positionOf(start);
    const last = this.positionOf(Math.max(start, this.taken - 1));
    const bound = (position: TokenPosition): TokenRecord => ({ kind: 'END', value: '', ...position });
    return { className, bounds: [bound(first), bound({ ...last, column: last.column + 1 })], parts };
  }
}
