// Changes to a source's text. The result remembers where each segment came from, so that diagnostics, stack traces and
// source maps still speak of what the user wrote. The dialect and the macros both work this way.
import { Source, type Position, type Span } from '../diagnostics/source.ts';

/**
 * New text; or a segment of the old with the edits inside it applied, perhaps indented by so many levels more; or parts
 * whose new text stands for another place than that of their edit.
 */
export type Part = string | (Span & { indent?: number }) | { place: Span; parts: Part[] };

/** Edits nest or stand apart; they never overlap. */
export interface Edit {
  source: Source;
  span: Span;
  parts: Part[];
}

export const INDENT = '    ';

export const at = (offset: number): Span => ({ start: offset, end: offset });
export const between = (start: number, end: number): Span => ({ start, end });
export const textOf = (source: Source, { start, end }: Span): string => source.text.slice(start, end);

/** Adds a declaration at the end of the file. */
export function appended(source: Source, ...declaration: Part[]): Edit {
  return {
    source,
    span: at(source.text.length),
    parts: [source.text.endsWith('\n') ? '\n' : '\n\n', ...declaration, '\n'],
  };
}

/** From `offset` on, the new text stands for the old at `origin`: copied from there, or else inserted there. */
interface Segment {
  offset: number;
  origin: number;
  isCopy: boolean;
}

class RewrittenSource extends Source {
  constructor(
    readonly previous: Source,
    text: string,
    private readonly segments: Segment[],
  ) {
    super(previous.path, text);
  }

  segmentAt(offset: number): Segment {
    return this.segments[Math.max(0, countWhile(this.segments, (each) => each.offset <= offset) - 1)];
  }

  previousOffset(offset: number): number {
    const segment = this.segmentAt(offset);
    return segment.isCopy ? segment.origin + offset - segment.offset : segment.origin;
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

/** The same text in the one of `earlier` that `source` was made from. Nothing, if an edit wrote either end of it. */
export function traceBack(source: Source, span: Span, earlier: Source[]): { source: Source; span: Span } | undefined {
  if (earlier.includes(source)) return { source, span };
  if (!(source instanceof RewrittenSource)) return undefined;
  const first = span.start === span.end && !source.segmentAt(span.start).isCopy ? span.start - 1 : span.start;
  const last = Math.max(first, span.end - 1);
  if (!source.segmentAt(first).isCopy || !source.segmentAt(last).isCopy) return undefined;
  const before = between(
    source.previousOffset(first) + span.start - first,
    source.previousOffset(last) + span.end - last,
  );
  return traceBack(source.previous, before, earlier);
}

/** Whether the user wrote this, and no edit. */
export function isAsWritten(source: Source, span: Span): boolean {
  return traceBack(source, span, [source.origin(span).source]) !== undefined;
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
  const segments: Segment[] = [];
  let text = '';

  function write(segment: string, origin: number, isCopy: boolean): void {
    if (segment !== '') segments.push({ offset: text.length, origin, isCopy });
    text += segment;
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

  function renderParts(parts: Part[], place: Span, margin: string): void {
    for (const part of parts) {
      if (typeof part === 'string') write(part.replaceAll('\n', lineEnd + margin), place.start, false);
      else if ('place' in part) renderParts(part.parts, part.place, margin);
      else render(part, margin + INDENT.repeat(part.indent ?? 0));
    }
  }

  function render({ start, end }: Span, margin: string): void {
    let done = start;
    for (let i = countWhile(edits, ({ span }) => span.start < start); edits[i]?.span.start <= end; i++) {
      const edit = edits[i];
      if (applied.has(edit) || edit.span.start < done || edit.span.end > end) continue;
      applied.add(edit);
      copy(done, edit.span.start, margin);
      renderParts(edit.parts, edit.span, margin);
      done = edit.span.end;
    }
    copy(done, end, margin);
  }

  render(between(0, source.text.length), '');
  return new RewrittenSource(source, text, segments);
}
