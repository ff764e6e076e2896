// Changes to a source's text. The result remembers where each piece came from, so that diagnostics, stack traces and
// source maps still speak of what the user wrote.
import type { Problem } from '../diagnostics/diagnostic.ts';
import { Source, type Position, type Span } from '../diagnostics/source.ts';

/** New text, or a piece of the old with the edits inside it applied, perhaps indented by so many levels more. */
export type Part = string | (Span & { indent?: number });

/** Edits nest or stand apart; they never overlap. */
export interface Edit {
  source: Source;
  span: Span;
  parts: Part[];
}

/** One use of the dialect: what to tell the user, and how to make it standard. */
export interface Rewrite {
  source: Source;
  span: Span;
  problem?: Problem;
  edits: Edit[];
}

export const INDENT = '    ';

export const at = (offset: number): Span => ({ start: offset, end: offset });
export const between = (start: number, end: number): Span => ({ start, end });
export const textOf = (source: Source, { start, end }: Span): string => source.text.slice(start, end);
export const indented = ({ start, end }: Span, indent = 1): Part => ({ start, end, indent });

export function withoutTrailingSpace(source: Source, { start, end }: Span): Span {
  while (end > start && /\s/.test(source.text[end - 1])) end--;
  return { start, end };
}

/** A line break, and the indentation of the line that holds the offset. */
export function newLineAt({ text }: Source, offset: number): string {
  return `\n${/[ \t]*/y.exec(text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset))![0]}`;
}

/** Adds a declaration at the end of the file. */
export function appended(source: Source, declaration: string): Edit {
  return {
    source,
    span: at(source.text.length),
    parts: [`${source.text.endsWith('\n') ? '' : '\n'}\n${declaration}\n`],
  };
}

/** From `offset` on, the new text stands for the old at `origin`: copied from there, or else inserted there. */
interface Piece {
  offset: number;
  origin: number;
  isCopy: boolean;
}

class RewrittenSource extends Source {
  constructor(
    private readonly previous: Source,
    text: string,
    private readonly pieces: Piece[],
  ) {
    super(previous.path, text);
  }

  private previousOffset(offset: number): number {
    const { pieces } = this;
    const piece = pieces[Math.max(0, countWhile(pieces, (each) => each.offset <= offset) - 1)];
    return piece.isCopy ? piece.origin + offset - piece.offset : piece.origin;
  }

  override origin({ start, end }: Span): { source: Source; span: Span } {
    const from = this.previousOffset(start);
    return this.previous.origin({ start: from, end: Math.max(from, this.previousOffset(end - 1) + 1) });
  }

  override earlierTexts(span: Span): string[] {
    return [...super.earlierTexts(span), ...this.previous.earlierTexts(at(this.previousOffset(span.start)))];
  }

  override positionOf(offset: number): Position {
    return this.previous.positionOf(this.previousOffset(offset));
  }
}

/** How many of the sorted items pass the test. */
function countWhile<Item>(items: Item[], test: (item: Item) => boolean): number {
  let low = 0;
  for (let high = items.length; low < high;) {
    const middle = (low + high) >> 1;
    if (test(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Of two edits of one span, the earlier in the list is the outer. */
export function applyEdits(source: Source, unsorted: Edit[]): Source {
  const isInsertion = ({ span }: Edit): number => Number(span.start === span.end);
  const edits = unsorted.toSorted(
    (a, b) => a.span.start - b.span.start || isInsertion(b) - isInsertion(a) || b.span.end - a.span.end,
  );
  const lineEnd = source.text.includes('\r\n') ? '\r\n' : '\n';
  const applied = new Set<Edit>();
  const pieces: Piece[] = [];
  let text = '';

  function write(piece: string, origin: number, isCopy: boolean): void {
    if (piece !== '') pieces.push({ offset: text.length, origin, isCopy });
    text += piece;
  }

  function copy(start: number, end: number, margin: string): void {
    const old = source.text.slice(start, end);
    let from = 0;
    // Spaces added inside a string of several lines would change it.
    for (const { index } of margin && !/"""|'''|#["']/.test(old) ? old.matchAll(/\n/g) : []) {
      if (/[\r\n]/.test(source.text[start + index + 1] ?? '\n')) continue;
      write(old.slice(from, index + 1), start + from, true);
      write(margin, start + (from = index + 1), false);
    }
    write(old.slice(from), start + from, true);
  }

  function render({ start, end }: Span, margin: string): void {
    let done = start;
    for (let i = countWhile(edits, ({ span }) => span.start < start); edits[i]?.span.start <= end; i++) {
      const edit = edits[i];
      if (applied.has(edit) || edit.span.start < done || edit.span.end > end) continue;
      applied.add(edit);
      copy(done, edit.span.start, margin);
      for (const part of edit.parts) {
        if (typeof part === 'string') write(part.replaceAll('\n', lineEnd + margin), edit.span.start, false);
        else render(part, margin + INDENT.repeat(part.indent ?? 0));
      }
      done = edit.span.end;
    }
    copy(done, end, margin);
  }

  render(between(0, source.text.length), '');
  return new RewrittenSource(source, text, pieces);
}
