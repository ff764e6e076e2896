// Checks one file of a correct program again, after an edit to the bodies of its functions. Other files know a function by
// its signature, so what was found in them still holds. Wherever that is in doubt, the whole program is checked instead.
import { hasErrors, type Finding } from '../diagnostics/diagnostic.ts';
import type { Expr } from '../ir/nodes.ts';
import { walk } from '../ir/traverse.ts';
import { declarationsIn, type FileScope } from '../model/program.ts';
import { isConst, type AnySymbol, type FunctionSymbol } from '../model/symbols.ts';
import { redeclareFile, wordingOf } from '../resolve/redeclare.ts';
import type { ParsedFile } from '../syntax/parse.ts';
import { bodyOf } from './bodies.ts';
import { checkFileAgain } from './check.ts';
import type { Checker } from './context.ts';
import { isWithin } from './flow/code.ts';

function isInferred(symbol: AnySymbol): boolean {
  if (symbol.kind === 'variable') return !symbol.node.type;
  return symbol.kind === 'function' && !symbol.node.returnType && ['func', 'main'].includes(symbol.node.form);
}

/** The program's declarations whose types must be inferred before that of the function can be. */
function inferenceNeeds(checker: Checker, symbol: FunctionSymbol): Set<AnySymbol> {
  const needs = new Set<AnySymbol>();
  const note = (node: Expr): void => {
    const used = 'callee' in node ? node.callee.symbol : 'symbol' in node ? node.symbol : undefined;
    if (used && !used.file.package.isCheckedLazily && isInferred(used)) needs.add(used);
  };
  // Nothing can call `main`, so it closes no cycle.
  if (isInferred(symbol) && symbol.node.form !== 'main') walk(bodyOf(checker, symbol).body, note);
  return needs;
}

/** The types of the file's functions and variables. */
function typesIn({ resultTypes, variableTypes }: Checker, symbols: AnySymbol[]): string {
  const types = symbols.map((each) =>
    each.kind === 'function' ? resultTypes.get(each) : each.kind === 'variable' ? variableTypes.get(each) : undefined,
  );
  return types.map((type) => `${type?.key}${type?.kind === 'named' && type.isThis ? ' This' : ''}`).join(' ');
}

function forget(checker: Checker, symbol: AnySymbol): void {
  if (symbol.kind === 'type') checker.constructedSelf.delete(symbol);
  if (symbol.kind === 'function') for (const memo of [checker.bodies, checker.resultTypes]) memo.delete(symbol);
  if (symbol.kind === 'variable') for (const memo of [checker.initializers, checker.variableTypes]) memo.delete(symbol);
}

/** Gives false if the program must be checked afresh, as it also must to word an error. The checker is then spoilt. */
export function recheckFile(checker: Checker, file: FileScope, newer: ParsedFile): boolean {
  const { program } = checker;
  const { source } = file;
  const symbols = declarationsIn(file);
  const functions = symbols.filter((symbol) => symbol.kind === 'function');
  const before = functions.map((symbol) => ({ body: symbol.node.body, needs: inferenceNeeds(checker, symbol) }));
  const types = typesIn(checker, symbols);

  const isInBody = ({ span }: Finding): boolean => functions.some(({ node }) => isWithin(span, node.body));
  const aboutHeads = program.findings.filter((finding) => finding.source === source && !isInBody(finding));
  program.findings = program.findings.filter((finding) => finding.source !== source);
  if (program.findings.some(({ problem }) => problem.related?.source === source)) return false;
  if (!redeclareFile(file, newer)) return false;
  // A `const` function is also run for its callers.
  if (functions.some((symbol, i) => isConst(symbol) && wordingOf(symbol.node.body) !== wordingOf(before[i].body)))
    return false;

  program.writtenTypes = program.writtenTypes.filter(
    (written) => written.file !== file && !written.file.package.isCheckedLazily,
  );
  checker.code.delete(file);
  checker.notes = [];
  checker.lambdaChecks.clear();
  for (const symbol of symbols) forget(checker, symbol);
  checkFileAgain(checker, file);
  if (hasErrors(program.findings) || typesIn(checker, symbols) !== types) return false;
  // Some warnings come from work that is not done again.
  const repeated = new Set(
    program.findings.filter((each) => each.source === file.source).map(({ problem }) => problem.message),
  );
  if (!aboutHeads.every(({ problem }) => repeated.has(problem.message))) return false;
  // A new need could close a cycle through a file whose types are already known.
  return functions.every((symbol, i) =>
    [...inferenceNeeds(checker, symbol)].every((need) => before[i].needs.has(need)),
  );
}
