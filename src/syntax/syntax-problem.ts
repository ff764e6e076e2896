import type { Span } from '../diagnostics/source.ts';

/** A mistake that the grammar recognises, and can therefore explain better than by what it expected. */
export class SyntaxProblem extends Error {
  constructor(
    message: string,
    readonly span: Span,
  ) {
    super(message);
  }
}

export function refuse(message: string, span: Span): never {
  throw new SyntaxProblem(message, { start: span.start, end: span.end });
}
