import type { Span } from '../../diagnostics/source.ts';
import type { Expr, Local } from '../../ir/nodes.ts';
import { outlineOf, type Outline } from '../../ir/outline.ts';
import { declarationsIn, memoized, type FileScope, type Package } from '../../model/program.ts';
import type { FunctionSymbol, VariableSymbol } from '../../model/symbols.ts';
import { bodyOf } from '../bodies.ts';
import type { Checker } from '../context.ts';
import { initializerOf } from '../variables.ts';

export type CodeOwner = FunctionSymbol | VariableSymbol;

/** The checked body of a function, or the initialiser of a variable. */
export interface Code extends Outline {
  symbol: CodeOwner;
  file: FileScope;
  body: Expr;
  params: Local[];
}

export function newCode(symbol: CodeOwner, file: FileScope, body: Expr, params: Local[] = []): Code {
  const { nodes, references, declarations, closures, conversions, hasError } = outlineOf(body);
  return { symbol, file, body, params, nodes, references, declarations, closures, conversions, hasError };
}

export type PackageCode = ReadonlyMap<CodeOwner, Code>;

/** Code with an error in it is left out: parts of it are missing, so an analysis would draw wrong conclusions. */
export function codeIn(checker: Checker, files: FileScope[]): Code[] {
  const found: Code[] = [];
  for (const file of files) for (const code of allCodeIn(checker, file)) if (!code.hasError) found.push(code);
  return found;
}

export function allCodeIn(checker: Checker, file: FileScope): Code[] {
  return memoized(checker.code, file, () => collectCode(checker, file));
}

export function codeOf(checker: Checker, { files }: Package): PackageCode {
  const found = new Map<CodeOwner, Code>();
  for (const code of codeIn(checker, files)) found.set(code.symbol, code);
  return found;
}

function collectCode(checker: Checker, file: FileScope): Code[] {
  const found: Code[] = [];
  for (const symbol of declarationsIn(file)) {
    const isInitialized = symbol.kind === 'variable' && symbol.node.value !== null && symbol === symbol.siblings[0];
    if (symbol.kind !== 'function' && !isInitialized) continue;
    const { body, params } =
      symbol.kind === 'function' ? bodyOf(checker, symbol) : { body: initializerOf(checker, symbol), params: [] };
    found.push(newCode(symbol, file, body, params));
  }
  return found;
}

export function isThis(expr: Expr | null): boolean {
  return expr?.kind === 'upcast' ? isThis(expr.operand) : expr?.kind === 'local' && expr.local.role === 'this';
}

export function isWithin(inner: Span, outer: Span | null): boolean {
  return outer !== null && outer.start <= inner.start && inner.end <= outer.end;
}

/** The function or constructor that this very node calls by name. */
export function calleeOf(expr: Expr): FunctionSymbol | undefined {
  return 'callee' in expr ? expr.callee.symbol : undefined;
}
