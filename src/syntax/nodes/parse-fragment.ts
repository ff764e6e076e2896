// From tokens to a node of std.ast: they are written out, parsed by the grammar, and matched up with its tree.
import * as grammar from '#generated/fragment-parser';
import { problems } from '../../diagnostics/catalogue.ts';
import { Source } from '../../diagnostics/source.ts';
import type * as ast from '../ast.ts';
import { explainFailure } from '../explain-failure.ts';
import { refuse, SyntaxProblem } from '../syntax-problem.ts';
import { spellTokens, type TokenPosition, type TokenRecord } from '../../../common/token-records.ts';
import { tokenize } from '../tokens.ts';
import { Cursor } from './cursor.ts';
import { readAccessor, readDeclarations, readParameter } from './declarations.ts';
import { readExpr } from './expressions.ts';
import { readFeatures, readImport, readPackage, readProgram } from './files.ts';
import { readAnnotation } from './heads.ts';
import type { NodeRecord } from './node-record.ts';
import { catchPattern, readPattern } from './patterns.ts';
import { findMistake } from './rules.ts';
import { readType } from './types.ts';

function readOneDeclaration(cursor: Cursor, node: ast.Declaration): NodeRecord {
  const [first, second] = readDeclarations(cursor, [node]);
  return first && !second ? first : refuse(problems.syntax('one declaration', "a 'foreign' block", []), node);
}

/** By the names that grammar/fragments.peggy gives them. */
const readers = {
  Expr: readExpr,
  OptionalExpr: readExpr,
  Decl: readOneDeclaration,
  PrimaryCtorDecl: readOneDeclaration,
  PropMemberDecl: readAccessor,
  FuncParam: readParameter,
  Pattern: readPattern,
  CatchPattern: catchPattern,
  Type: readType,
  Annotation: readAnnotation,
  ImportList: readImport,
  PackageHeader: readPackage,
  FeaturesDirective: readFeatures,
  Program: readProgram,
};

export type Fragment = keyof typeof readers;
export type Outcome = { node: NodeRecord; size: number } | { failure: string };

const failure = ({ line, column }: TokenPosition, message: string): Outcome => ({
  failure: `${line}:${column}: ${message}`,
});

/** How many of the ascending offsets are below the limit. */
function countBelow(offsets: number[], limit: number): number {
  let low = 0;
  for (let high = offsets.length; low < high;) {
    const middle = (low + high) >> 1;
    if (offsets[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

function parseStart(fragment: Fragment, text: string): { tree: unknown; end: number } {
  try {
    return grammar.parse(text, { fragment });
  } catch (error) {
    // The grammar takes any `:` after an expression for the step of a range, but here it may be what follows.
    if (!(error instanceof SyntaxProblem) || error.message !== problems.stepWithoutRange().message) throw error;
    return parseStart(fragment, text.slice(0, error.span.start));
  }
}

/** Tokens may follow the node; `size` is the number that it takes. */
export function parseFragment(fragment: Fragment, tokens: TokenRecord[]): Outcome {
  const { text, starts } = spellTokens(tokens);
  const positionOf = (offset: number): TokenPosition => {
    const index = countBelow(starts, offset + 1) - 1;
    const { fileID = 0, line = 0, column = 0 } = tokens[index] ?? {};
    return { fileID, line, column: line > 0 ? column + offset - starts[index] : column };
  };
  try {
    const { tree, end } = parseStart(fragment, text);
    const node = readers[fragment](new Cursor(text.slice(0, end), positionOf), tree as never);
    const mistake = findMistake(node);
    return mistake ? failure(mistake.node.bounds[0], mistake.message) : { node, size: countBelow(starts, end) };
  } catch (error) {
    if (!(error instanceof grammar.SyntaxError || error instanceof SyntaxProblem)) throw error;
    const { span, problem } =
      error instanceof SyntaxProblem
        ? error
        : explainFailure(new Source('', text), tokenize(text), error.location.start.offset, error.expected);
    return failure(positionOf(span.start), problem.message);
  }
}
