import * as standardGrammar from '#generated/parser';
import { problems } from '../diagnostics/catalogue.ts';
import type { Finding } from '../diagnostics/diagnostic.ts';
import type { Source } from '../diagnostics/source.ts';
import type { File, Name, ParseCache } from './ast.ts';
import { explainFailure } from './explain-failure.ts';
import { limits } from './limits.ts';
import { continuesOuterConstruct, nextItemAfter } from './recovery/remainder.ts';
import { SyntaxProblem } from './syntax-problem.ts';
import { tokenIndexAt, tokenize, type Token } from './tokens.ts';

export interface ParsedFile {
  source: Source;
  tree: File;
}

export const joinPath = (path: Name[]): string => path.map((segment) => segment.text).join('.');

export function packageNameOf({ tree }: ParsedFile): string {
  return tree.package ? joinPath(tree.package.path) : 'default';
}

type Grammar = typeof standardGrammar;
export type Stop = standardGrammar.SyntaxError | SyntaxProblem;

export function tryParse(grammar: Grammar, text: string, startRule: 'File' | 'Remainder'): File | Stop {
  try {
    return grammar.parse(text, { startRule });
  } catch (error) {
    if (error instanceof grammar.SyntaxError || error instanceof SyntaxProblem) return error;
    throw error;
  }
}

/** The parser began at `base`, and its offsets count from there. */
function describeStop(source: Source, tokens: Token[], stop: Stop, base: number): Finding | undefined {
  if (stop instanceof SyntaxProblem) {
    return { source, span: { start: base + stop.span.start, end: base + stop.span.end }, problem: stop.problem };
  }
  const offset = base + stop.location.start.offset;
  if (base > 0 && continuesOuterConstruct(tokens[tokenIndexAt(tokens, offset)], base)) return undefined;
  return explainFailure(source, tokens, offset, stop.expected);
}

function syntaxErrors(grammar: Grammar, source: Source, first: Stop): Finding[] {
  const tokens = tokenize(source.text);
  const errors: Finding[] = [];
  for (let base = 0, stop: File | Stop = first; stop instanceof Error && errors.length < limits.syntaxErrors;) {
    const finding = describeStop(source, tokens, stop, base);
    if (finding) errors.push(finding);
    if (finding?.problem.code === problems.nestingTooDeep.code) break;
    const reached = stop instanceof SyntaxProblem ? stop.span.end - 1 : stop.location.start.offset;
    // The token that showed a bracket to be unclosed is not itself a mistake.
    const isUnclosed = finding?.problem.code === problems.unclosedBracket.code;
    const next = nextItemAfter(tokens, isUnclosed ? Math.max(base, finding.span.start - 1) : base + reached);
    if (next === undefined) break;
    base = next;
    stop = tryParse(grammar, source.text.slice(base), 'Remainder');
  }
  return errors;
}

/** Returns nothing for a file with a syntax error; recovery/recover.ts has a tree for that. */
export function parseFile(source: Source, findings: Finding[], grammar = standardGrammar): ParsedFile | undefined {
  if (source.text.length > limits.fileSize) {
    findings.push({ source, span: { start: 0, end: 0 }, problem: problems.fileTooLarge(limits.fileSize) });
    return undefined;
  }
  const outcome = tryParse(grammar, source.text, 'File');
  if (!(outcome instanceof Error)) return { source, tree: outcome };
  findings.push(...syntaxErrors(grammar, source, outcome));
  return undefined;
}

export function parseUnlessCached(source: Source, findings: Finding[], cache?: ParseCache): ParsedFile | undefined {
  const known = cache?.get(source.path);
  if (known?.text === source.text) return { source, tree: known.tree };
  const parsed = parseFile(source, findings);
  if (parsed) cache?.set(source.path, { text: source.text, tree: parsed.tree });
  return parsed;
}
