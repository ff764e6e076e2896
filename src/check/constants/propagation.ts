// Finds the operations that are sure to fail: overflow, division by zero, and shifts and indices out of range. As in
// cjc, values are followed through the variables of one body and through immutable globals; a function is entered only
// to compute a `const`.
import type { Expr, ExprOf, FunctionBody } from '../../ir/nodes.ts';
import { walk } from '../../ir/traverse.ts';
import { report, type FileScope } from '../../model/program.ts';
import { isConst, isOverridable, type VariableSymbol } from '../../model/symbols.ts';
import { bodyOf } from '../bodies.ts';
import type { Checker } from '../context.ts';
import type { Code } from '../flow/code.ts';
import { initializerOf } from '../variables.ts';
import type { CertainFailure, Known, Outcome } from './arithmetic.ts';
import { constantValueIn } from './const-expressions.ts';
import { ValueWalker, type Variables } from './value-walker.ts';

const MAX_CALL_DEPTH = 100;
const MAX_CALLS = 10_000;

interface Evaluation {
  checker: Checker;
  globals: Map<VariableSymbol, Known>;
  callsLeft: number;
}

function valueOfGlobal(evaluation: Evaluation, symbol: VariableSymbol): Known {
  const { globals, checker } = evaluation;
  const { node, file } = symbol;
  if (node.keyword === 'var' || file.package.isBundled) return undefined;
  if (!globals.has(symbol)) {
    globals.set(symbol, undefined);
    const store = initializerOf(checker, symbol);
    if (store.kind === 'assign')
      globals.set(symbol, new BodyWalker(evaluation, file).run(store.value, isConst(symbol)));
  }
  return globals.get(symbol);
}

function evaluateCall(evaluation: Evaluation, { callee }: ExprOf<'call'>, args: Known[], depth: number): Outcome {
  const { symbol } = callee;
  const isKnown = isConst(symbol) && !symbol.file.package.isBundled && !isOverridable(symbol);
  if (!isKnown || depth > MAX_CALL_DEPTH || evaluation.callsLeft-- <= 0) return undefined;
  return new CallWalker(evaluation, depth).run(bodyOf(evaluation.checker, symbol), args);
}

/** Runs a `const` function, and gives up as soon as it cannot tell which way control goes. */
class CallWalker extends ValueWalker {
  private result: Outcome;
  private isFinished = false;

  constructor(
    private readonly evaluation: Evaluation,
    private readonly depth: number,
  ) {
    super(evaluation.checker.program);
  }

  run({ params, body }: FunctionBody, args: Known[]): Outcome {
    params.forEach((param, i) => this.store(param, args[i]));
    this.visit(body);
    this.finish(this.knownValue(body));
    return this.result;
  }

  protected override visitParts(expr: Expr): void {
    if (expr.kind === 'try') this.finish(undefined);
    if (this.isFinished) this.state = undefined;
    else if (expr.kind !== 'applyDefault' && !('func' in expr)) super.visitParts(expr);
  }

  protected override truthOf(condition: Expr): boolean | undefined {
    return this.decided(super.truthOf(condition));
  }

  protected override selects(match: ExprOf<'match'>, arm: number): boolean | undefined {
    return this.decided(super.selects(match, arm));
  }

  protected override leave(expr: Expr, state: Variables): void {
    if (expr.kind === 'return') this.finish(this.knownValue(expr.value));
    super.leave(expr, state);
  }

  protected globalValue(symbol: VariableSymbol): Known {
    return valueOfGlobal(this.evaluation, symbol);
  }

  protected callResult(call: ExprOf<'call'>): Outcome {
    return evaluateCall(this.evaluation, call, call.args.map(this.knownValue), this.depth + 1);
  }

  protected fail(_: Expr, failure: CertainFailure): void {
    this.finish(failure);
  }

  private decided(choice: boolean | undefined): boolean | undefined {
    if (choice === undefined) this.finish(undefined);
    return choice;
  }

  private finish(result: Outcome): void {
    if (!this.isFinished) this.result = result;
    this.isFinished = true;
  }
}

/** Reports the faults of one body. */
class BodyWalker extends ValueWalker {
  /** The calls that stand in the value of a `const`. */
  private readonly constantCalls = new Set<Expr>();

  constructor(
    private readonly evaluation: Evaluation,
    private readonly file: FileScope,
  ) {
    super(evaluation.checker.program);
  }

  run(body: Expr, isConstant: boolean): Known {
    if (isConstant) this.markCalls(body);
    this.visit(body);
    return this.knownValue(body);
  }

  protected override visitParts(expr: Expr): void {
    const constant = constantValueIn(expr);
    if (constant) this.markCalls(constant);
    super.visitParts(expr);
  }

  protected globalValue(symbol: VariableSymbol): Known {
    return valueOfGlobal(this.evaluation, symbol);
  }

  protected callResult(call: ExprOf<'call'>): Outcome {
    return this.constantCalls.has(call)
      ? evaluateCall(this.evaluation, call, call.args.map(this.knownValue), 0)
      : undefined;
  }

  protected fail(expr: Expr, { problem }: CertainFailure): void {
    report(this.file, expr.span, problem);
  }

  private markCalls(constant: Expr): void {
    walk(constant, (node) => {
      if (node.kind === 'call') this.constantCalls.add(node);
    });
  }
}

const startEvaluation = (checker: Checker): Evaluation => ({ checker, globals: new Map(), callsLeft: MAX_CALLS });

/** The value of a constant expression that stands in no body, as far as it can be computed. */
export function evaluateConstant(checker: Checker, file: FileScope, expr: Expr): Known {
  return new BodyWalker(startEvaluation(checker), file).run(expr, true);
}

export function checkKnownValues(checker: Checker, code: Code[]): void {
  const evaluation = startEvaluation(checker);
  for (const { symbol, file, body } of code)
    new BodyWalker(evaluation, file).run(body, symbol.kind === 'variable' && isConst(symbol));
}
