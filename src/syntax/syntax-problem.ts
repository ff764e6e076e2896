import { problems } from '../diagnostics/catalogue.ts';
import type { Problem } from '../diagnostics/diagnostic.ts';
import type { Span } from '../diagnostics/source.ts';
import { limits } from './limits.ts';

/** A mistake that the grammar recognises, and can therefore explain better than by what it expected. */
export class SyntaxProblem extends Error {
  constructor(
    readonly problem: Problem,
    readonly span: Span,
  ) {
    super(problem.message);
  }
}

export function refuse(problem: Problem, span: Span): never {
  throw new SyntaxProblem(problem, { start: span.start, end: span.end });
}

/** Later phases recurse once for each link of a chain. */
export function limitChain<Link>(links: Link[], spanOf: (link: Link) => Span): void {
  if (links.length > limits.chain) refuse(problems.chainTooLong(limits.chain), spanOf(links[limits.chain]));
}
