// The tokens of a call as the user wrote them. One that comes back from a macro is known by its position, and goes into
// the expansion as a copy of the source, so that errors and stack lines in it keep their place.
import type { Source, Span } from '../../diagnostics/source.ts';
import { between, textOf, type Part } from '../../syntax/edits.ts';
import {
  placeLexeme,
  spellToken,
  spellTokens,
  type TokenContent,
  type TokenRecord,
} from '../../../common/token-records.ts';
import { lexInput, type Mistake } from './parts.ts';

interface Written extends Span {
  /** Its span starts with a backslash. */
  isEscaped: boolean;
  wasEscaped?: true;
}

export interface Layout {
  text: string;
  /** The offset of each token. */
  starts: number[];
  parts: Part[];
}

const keyOf = (token: TokenRecord): string => `${token.line}:${token.column}:${spellToken(token)}`;

export class WrittenTokens {
  private readonly known = new Map<string, Written>();
  /** The places that the tokens written by the library's macros stand for. */
  private readonly places = new Map<string, Span>();

  constructor(
    readonly source: Source,
    private readonly fileID: number,
  ) {}

  /** Without comments. */
  read(span: Span): TokenRecord[] | Mistake {
    const shifted = ({ start, end }: Span): Span => between(span.start + start, span.start + end);
    const lexemes = lexInput(textOf(this.source, span));
    if (!Array.isArray(lexemes)) return { ...lexemes, span: shifted(lexemes.span) };
    return lexemes
      .filter(({ kind }) => kind !== 'COMMENT')
      .map((lexeme) => {
        const token = placeLexeme(lexeme, this.source, this.fileID, span.start);
        this.known.set(keyOf(token), { ...shifted(lexeme), isEscaped: lexeme.isEscaped ?? false });
        return token;
      });
  }

  spanOf(token: TokenRecord): Written | undefined {
    return token.fileID === this.fileID ? this.known.get(keyOf(token)) : undefined;
  }

  /** A token that a macro of the library wrote, whose errors are shown at `place`. */
  generated(content: TokenContent, place: Span): TokenRecord {
    const token = placeLexeme({ ...content, ...place }, this.source, this.fileID);
    this.places.set(keyOf(token), place);
    return token;
  }

  /** Where the token was written, or the place that it stands for. */
  placeOf(token: TokenRecord): Span | undefined {
    return this.spanOf(token) ?? (token.fileID === this.fileID ? this.places.get(keyOf(token)) : undefined);
  }

  isEscaped(token: TokenRecord): boolean {
    return this.spanOf(token)?.isEscaped ?? false;
  }

  /** From now on it is an ordinary token. */
  unescape(token: TokenRecord): void {
    const { start, end } = this.spanOf(token)!;
    this.known.set(keyOf(token), { start: start + 1, end, isEscaped: false, wasEscaped: true });
  }

  /** Tokens that touched in the source still do, since the grammar reads `a<-1` otherwise than the lexer. */
  layOut(tokens: TokenRecord[]): Layout {
    const spelled = spellTokens(tokens);
    const parts: Part[] = [];
    let text = '';
    let previous: Span | undefined;
    let previousEnd = 0;
    const starts = tokens.map((token, i) => {
      const span = this.spanOf(token);
      const spelling = spellToken(token);
      const gap = span && previous?.end === span.start ? '' : spelled.text.slice(previousEnd, spelled.starts[i]);
      const start = text.length + gap.length;
      const place = this.placeOf(token);
      parts.push(gap, span ? between(span.start, span.end) : place ? { place, parts: [spelling] } : spelling);
      text += gap + (span ? textOf(this.source, span) : spelling);
      [previous, previousEnd] = [span, spelled.starts[i] + spelling.length];
      return start;
    });
    return { text, starts, parts };
  }
}
