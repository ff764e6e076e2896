/** A range of a source text, in UTF-16 offsets. */
export interface Span {
  start: number;
  end: number;
}

/** Lines and columns count from 1. */
export interface Position {
  line: number;
  column: number;
}

export class Source {
  private lineStarts?: number[];

  constructor(
    readonly path: string,
    readonly text: string,
  ) {}

  positionOf(offset: number): Position {
    const starts = this.starts();
    let low = 0;
    for (let high = starts.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - starts[low] + 1 };
  }

  /** The place in what the user wrote. It differs for a source that is a rewriting of another. */
  origin(span: Span): { source: Source; span: Span } {
    return { source: this, span };
  }

  /** The first characters at a place: in this text, and in each that it is a rewriting of. */
  earlierTexts({ start }: Span): string[] {
    return [this.text.slice(start, start + 2)];
  }

  lineText(line: number): string {
    const starts = this.starts();
    return this.text.slice(starts[line - 1], starts[line]).replace(/\r?\n$/, '');
  }

  private starts(): number[] {
    return (this.lineStarts ??= [0, ...Array.from(this.text.matchAll(/\n/g), (match) => match.index + 1)]);
  }
}
