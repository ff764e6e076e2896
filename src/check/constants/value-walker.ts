import type { Expr, ExprOf, Local, Pattern } from '../../ir/nodes.ts';
import { walk } from '../../ir/traverse.ts';
import type { Program } from '../../model/program.ts';
import type { VariableSymbol } from '../../model/symbols.ts';
import { FlowWalker, type Closure } from '../flow/flow-walker.ts';
import { CertainFailure, isSameValue, type Known, type Outcome, type Value } from './arithmetic.ts';
import { elementOf, fold, matchesValue } from './folding.ts';

/** The variables that can be assigned, and are known to hold a value just now. */
export type Variables = ReadonlyMap<Local, Value>;

/** States are copied, so the oldest values are forgotten to keep time linear. */
const MAX_KNOWN_VARIABLES = 100;

function localsAssignedIn(region: Expr): Local[] {
  const assigned: Local[] = [];
  walk(region, (node) => {
    if (node.kind === 'assign' && node.target.kind === 'local') assigned.push(node.target.local);
  });
  return assigned;
}

/** Carries known values through a body, and skips the branches that they rule out. */
export abstract class ValueWalker extends FlowWalker<Variables> {
  private readonly values = new Map<Expr, Known>();
  private readonly fixed = new Map<Local, Known>();
  /** Variables that a closure assigns, which any call may change. */
  private readonly shared = new Set<Local>();

  constructor(private readonly program: Program) {
    super(new Map());
  }

  protected abstract globalValue(symbol: VariableSymbol): Known;
  protected abstract callResult(call: ExprOf<'call'>): Outcome;
  protected abstract fail(expr: Expr, failure: CertainFailure): void;

  protected readonly knownValue = (expr: Expr): Known => this.values.get(expr);

  protected join(a: Variables, b: Variables): Variables {
    return new Map([...a].filter(([local, value]) => isSameValue(b.get(local), value)));
  }

  protected allowFor(state: Variables, region: Expr): Variables {
    if (state.size === 0) return state;
    const rest = new Map(state);
    for (const local of localsAssignedIn(region)) rest.delete(local);
    return rest;
  }

  protected afterFinalizer(normal: Variables, _: Variables, finalizer: Expr): Variables {
    return this.allowFor(normal, finalizer);
  }

  protected assumesCompletion(): boolean {
    return false;
  }

  protected truthOf(condition: Expr): boolean | undefined {
    const value = this.knownValue(condition);
    return typeof value === 'boolean' ? value : undefined;
  }

  protected selects({ arms, subject }: ExprOf<'match'>, arm: number): boolean | undefined {
    return matchesValue(arms[arm].pattern, this.knownValue(subject));
  }

  protected override visitClosure(closure: Closure): void {
    for (const local of localsAssignedIn(closure)) if (this.fixed.has(local)) this.shared.add(local);
    const before = this.state;
    this.state = new Map();
    super.visitClosure(closure);
    this.state = before;
  }

  protected leave(expr: Expr, state: Variables): void {
    if (expr.kind === 'declare') this.store(expr.local, expr.value ? this.knownValue(expr.value) : undefined);
    if (expr.kind === 'destructure') this.bind(expr.pattern, this.knownValue(expr.value));
    if (expr.kind === 'assign' && expr.target.kind === 'local')
      this.store(expr.target.local, this.knownValue(expr.value));
    const outcome = this.outcomeOf(expr, state);
    if (outcome instanceof CertainFailure) this.fail(expr, outcome);
    if (outcome === undefined || outcome instanceof CertainFailure) this.values.delete(expr);
    else this.values.set(expr, outcome);
  }

  protected store(local: Local, value: Known): void {
    const isAssignable = local.mutable || local.deferred;
    this.fixed.set(local, isAssignable ? undefined : value);
    if (!isAssignable || !this.state || this.state.get(local) === value) return;
    const next = new Map([...this.state].slice(-MAX_KNOWN_VARIABLES));
    if (value === undefined) next.delete(local);
    else next.set(local, value);
    this.state = next;
  }

  private bind(pattern: Pattern, value: Known): void {
    if (pattern.kind === 'bind') this.store(pattern.local, value);
    if (pattern.kind === 'tuple') pattern.elements.forEach((element, i) => this.bind(element, elementOf(value, i)));
  }

  private outcomeOf(expr: Expr, state: Variables): Outcome {
    if (expr.kind === 'global') return this.globalValue(expr.symbol);
    if (expr.kind === 'local')
      return this.shared.has(expr.local) ? undefined : (this.fixed.get(expr.local) ?? state.get(expr.local));
    return fold(this.program, expr, this.knownValue) ?? (expr.kind === 'call' ? this.callResult(expr) : undefined);
  }
}
