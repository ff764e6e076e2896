import { problems } from '../diagnostics/catalogue.ts';
import type { Finding, Problem } from '../diagnostics/diagnostic.ts';
import type { Span } from '../diagnostics/source.ts';
import { invalid } from '../ir/build.ts';
import type { Expr, ExprOf, FunctionBody, Local } from '../ir/nodes.ts';
import type { Complete } from '../model/complete.ts';
import type { Mention } from '../model/mentions.ts';
import type { OverflowMode } from '../model/numbers.ts';
import type { FileScope, Package, Program } from '../model/program.ts';
import type { FunctionSymbol, TypeScope, TypeSymbol, VariableSymbol } from '../model/symbols.ts';
import type { Type } from '../model/types.ts';
import type * as ast from '../syntax/ast.ts';
import type { CallSite } from './calls/arguments.ts';
import type { Candidate } from './calls/candidates.ts';
import type { Code } from './flow/code.ts';
import { mention, referentOf } from './mentions.ts';

/** What the checker saw at a place that it may refuse. The dialect reads these, to rewrite what it has a meaning for. */
export type Note = { file: FileScope; span: Span } & Observation;

type Observation =
  | { kind: 'floatWanted' }
  | { kind: 'unknownMember' | 'notPrintable'; type: Type }
  | { kind: 'notAnException'; type: Type; clause?: ast.CatchClause }
  | { kind: 'partialMatch'; node: ast.ExprOf<'match'>; missing: string[]; type: Type }
  | { kind: 'failedCall'; site: CallSite; candidates: Candidate[] };

/** What has been checked so far. Declarations are checked on demand, once each. */
export interface Checker {
  program: Program;
  /** What overflow does in the source of this path, where no annotation says otherwise. */
  overflowIn: (path: string) => OverflowMode;
  notes: Note[];
  /** Empty, unless the names are indexed. */
  mentions: Mention[];
  bodies: Map<FunctionSymbol, FunctionBody | 'checking'>;
  resultTypes: Map<FunctionSymbol, Type>;
  /** By the first variable of a declaration: the code that assigns all of them. */
  initializers: Map<VariableSymbol, Expr | 'checking'>;
  variableTypes: Map<VariableSymbol, Type>;
  /** The `this` that a type's constructors and field initialisers share. */
  constructedSelf: Map<TypeSymbol, Local>;
  /** How often each lambda has been checked, once for every choice among the overloads around it. */
  lambdaChecks: Map<ast.Expr, number>;
  /** The declarations that may have `CPointer<T>(inout x)` in them. */
  addressTakers: Set<FunctionSymbol | VariableSymbol>;
  /** Memo of `allCodeIn`. */
  code: Map<FileScope, Code[]>;
  /** What the stages of check.ts have found, kept apart so that a recheck can replace a part. */
  found: {
    inFiles: Finding[];
    inPackages: Map<Package, Finding[]>;
    inValues: Map<FileScope, Finding[]>;
    deadCode: Map<FileScope, Finding[]>;
  };
}

export interface LocalFunction {
  symbol: FunctionSymbol;
  local: Local;
}

/** An expression of the source, or one that the checker makes up to reuse a rule. */
export type Operand =
  | ast.Expr
  | (Span & { kind: 'checked'; expr: Expr })
  | (Span & { kind: 'variadic'; elements: Operand[] })
  | (Span & { kind: 'inout'; place: ast.Expr });

/** The outcome of a check whose findings have not been reported. */
export interface Attempt {
  expr: Expr;
  findings: Finding[];
  ok: boolean;
}

export interface Scope {
  parent?: Scope;
  names: Map<string, Local | LocalFunction[]>;
  /** Overload resolution tries an argument against each candidate; without this, nested calls are exponential. */
  attempts?: Map<Operand, Map<string, Attempt>>;
  /** The words of its statements so far that did not parse. */
  brokenWords?: ReadonlySet<string>;
}

/** The function or lambda that a `return` leaves. */
export interface Frame {
  /** Missing while it is being inferred. */
  result?: Type;
  /** What is known of a result that is being inferred. */
  hint?: Type;
  returns: ExprOf<'return'>[];
}

export interface Context {
  checker: Checker;
  program: Program;
  where: TypeScope;
  scope: Scope;
  findings: Finding[];
  overflow: OverflowMode;
  /** The declaration being checked; not a local function or a lambda within it. */
  declaration: FunctionSymbol | VariableSymbol;
  self?: Local;
  frame?: Frame;
  inLoop?: boolean;
  isUnsafe?: boolean;
  /** The values that the `?` of enclosing optional chains have unwrapped. */
  unwrapped?: ReadonlyMap<ast.Expr, Expr>;
}

export function addFinding(cx: Context, span: Span, problem: Problem): void {
  cx.findings.push({ source: cx.where.file.source, span, problem });
}

export function note(cx: Context, span: Span, observation: Observation): void {
  cx.checker.notes.push({ file: cx.where.file, span, ...observation });
}

export function fail(cx: Context, span: Span, problem: Problem): Expr {
  addFinding(cx, span, problem);
  return invalid(span);
}

export function checked(expr: Expr): Operand {
  return { kind: 'checked', expr, start: expr.span.start, end: expr.span.end };
}

/** `{ ...cx, scope, findings }`, spelt out: copies of a spread have ever new layouts, which makes each use of them slow. */
function copyOf(cx: Context, scope: Scope, findings: Finding[]): Complete<Context> {
  const { checker, program, where, overflow, declaration, self, frame, inLoop, isUnsafe, unwrapped } = cx;
  return { checker, program, where, scope, findings, overflow, declaration, self, frame, inLoop, isUnsafe, unwrapped };
}

export function nested(cx: Context): Context {
  return copyOf(cx, { parent: cx.scope, names: new Map(), attempts: undefined, brokenWords: undefined }, cx.findings);
}

/** A copy of the current scope, since a second try at a block must not meet the declarations of the first. */
export function forAnotherTry(cx: Context, findings: Finding[]): Context {
  const { parent, names, brokenWords } = cx.scope;
  return copyOf(cx, { parent, names: new Map(names), attempts: undefined, brokenWords }, findings);
}

/** Runs a check and holds back what it finds. */
export function speculate(cx: Context, run: (cx: Context) => Expr): Attempt {
  const findings: Finding[] = [];
  const expr = run(copyOf(cx, cx.scope, findings));
  return { expr, findings, ok: findings.every((finding) => finding.problem.severity !== 'error') };
}

export function commit(cx: Context, attempt: Attempt): Expr {
  for (const finding of attempt.findings) cx.findings.push(finding);
  return attempt.expr;
}

export function declareLocal(cx: Context, name: ast.Name, type: Type, role: Local['role'], mutable = false): Local {
  const local: Local = { name: name.text, span: name, type, role, mutable };
  if (name.text === '_') return local;
  if (cx.where.file.isIndexed) mention(cx, name, { referent: referentOf(cx, local), type });
  const earlier = cx.scope.names.get(name.text);
  if (earlier) {
    const { span } = Array.isArray(earlier) ? earlier[0].local : earlier;
    addFinding(cx, name, problems.redefinition(name.text, { file: cx.where.file, span }));
  }
  cx.scope.names.set(name.text, local);
  return local;
}
