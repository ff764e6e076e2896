// What the dialect's rewritings are made of.
import type { Problem } from '../diagnostics/diagnostic.ts';
import type { Source, Span } from '../diagnostics/source.ts';
import type { Edit, Part } from '../syntax/edits.ts';

/** One use of the dialect: what to tell the user, and how to make it standard. */
export interface Rewrite {
  source: Source;
  span: Span;
  problem?: Problem;
  edits: Edit[];
}

export const indented = ({ start, end }: Span, indent = 1): Part => ({ start, end, indent });

export function withoutTrailingSpace(source: Source, { start, end }: Span): Span {
  while (end > start && /\s/.test(source.text[end - 1])) end--;
  return { start, end };
}

/** A line break, and the indentation of the line that holds the offset. */
export function newLineAt({ text }: Source, offset: number): string {
  return `\n${/[ \t]*/y.exec(text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset))![0]}`;
}
