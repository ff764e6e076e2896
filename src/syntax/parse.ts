import { parse, SyntaxError as GrammarError } from '#generated/parser';
import { problems } from '../diagnostics/catalogue.ts';
import type { Finding } from '../diagnostics/diagnostic.ts';
import type { Source } from '../diagnostics/source.ts';
import type { File } from './ast.ts';
import { explainFailure } from './explain-failure.ts';
import { SyntaxProblem } from './syntax-problem.ts';

export interface ParsedFile {
  source: Source;
  tree: File;
}

/** Returns nothing for a file with a syntax error. */
export function parseFile(source: Source, findings: Finding[]): ParsedFile | undefined {
  try {
    return { source, tree: parse(source.text) };
  } catch (error) {
    const failure =
      error instanceof GrammarError ? explainFailure(source.text, error.location.start.offset, error.expected) : error;
    if (!(failure instanceof SyntaxProblem)) throw error;
    findings.push({ source, span: failure.span, problem: problems.syntax(failure.message) });
    return undefined;
  }
}
