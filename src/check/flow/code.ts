import type { Span } from '../../diagnostics/source.ts';
import type { Expr, Local } from '../../ir/nodes.ts';
import { walk } from '../../ir/traverse.ts';
import { declarationsIn, memoized, type FileScope, type Package } from '../../model/program.ts';
import type { FunctionSymbol, VariableSymbol } from '../../model/symbols.ts';
import { hasInvalid } from '../../model/types.ts';
import { bodyOf } from '../bodies.ts';
import type { Checker } from '../context.ts';
import { initializerOf } from '../variables.ts';

export type CodeOwner = FunctionSymbol | VariableSymbol;

/** The checked body of a function, or the initialiser of a variable. */
export interface Code {
  symbol: CodeOwner;
  file: FileScope;
  body: Expr;
  params: Local[];
  /** Every node of the body, parents first. */
  nodes: Expr[];
}

export type PackageCode = ReadonlyMap<CodeOwner, Code>;

/** Code with an error in it is left out: parts of it are missing, so an analysis would draw wrong conclusions. */
export function codeIn(checker: Checker, file: FileScope): Code[] {
  return memoized(checker.code, file, () => collectCode(checker, file));
}

export function codeOf(checker: Checker, { files }: Package): PackageCode {
  const found = new Map<CodeOwner, Code>();
  for (const file of files) for (const code of codeIn(checker, file)) found.set(code.symbol, code);
  return found;
}

function collectCode(checker: Checker, file: FileScope): Code[] {
  const found: Code[] = [];
  for (const symbol of declarationsIn(file)) {
    const isInitialized = symbol.kind === 'variable' && symbol.node.value !== null && symbol === symbol.siblings[0];
    if (symbol.kind !== 'function' && !isInitialized) continue;
    const { body, params } =
      symbol.kind === 'function' ? bodyOf(checker, symbol) : { body: initializerOf(checker, symbol), params: [] };
    const nodes: Expr[] = [];
    walk(body, (node) => nodes.push(node));
    if (nodes.some((node) => node.kind === 'invalid' || hasInvalid(node.type))) continue;
    found.push({ symbol, file, body, params, nodes });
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
