// Who may run which function, for the analyses that ask what can happen during a call.
import { INTRINSICS } from '../../ir/intrinsics.ts';
import type { Expr, FunctionBody } from '../../ir/nodes.ts';
import { walk } from '../../ir/traverse.ts';
import { calleeFinder, type Call, type Code } from '../../link/code.ts';
import type { Linked } from '../../link/linked.ts';
import { touchesOutside } from '../../link/threads/outside-state.ts';
import { addTo } from '../../model/program.ts';
import type { Type } from '../../model/types.ts';

export const isCall = (expr?: Expr): expr is Call => !!expr && 'callee' in expr;

export class CallGraph {
  readonly calleesOf: (call: Call) => FunctionBody[];
  private readonly callers = new Map<FunctionBody, FunctionBody[]>();
  private readonly runningAnything: FunctionBody[] = [];

  constructor(
    private readonly linked: Linked,
    code: Code[],
  ) {
    this.calleesOf = calleeFinder(linked, code);
    for (const { func } of code) {
      walk(func.body, (node) => {
        if (isCall(node)) for (const callee of this.calleesOf(node)) addTo(this.callers, callee, func);
        if (this.runsAnything(node)) this.runningAnything.push(func);
      });
    }
  }

  /** Whether this very node can run code that it does not name: a function value, JavaScript, or another thread. */
  private runsAnything(node: Expr): boolean {
    const { waiting, border, program } = this.linked;
    const mayLeadBack = (type: Type): boolean =>
      type.kind === 'function' || (border.isUsed && type.kind === 'named' && type.symbol !== program.core.String);
    switch (node.kind) {
      case 'invoke':
        return true;
      case 'intrinsic':
        return !!INTRINSICS[node.name].runsCode;
      case 'runtimeCall':
        return (!!waiting && touchesOutside(node.name)) || node.declared.params.some(mayLeadBack);
      case 'loop':
      case 'count':
        return !!waiting?.pollingLoops.has(node);
      default:
        return false;
    }
  }

  /** Gives a test of whether a node, not counting its operands, may run one of the functions. */
  mayRun(functions: FunctionBody[]): (node: Expr) => boolean {
    if (functions.length === 0) return () => false;
    const running = new Set([...functions, ...this.runningAnything]);
    // The set grows while it is walked.
    for (const func of running) for (const caller of this.callers.get(func) ?? []) running.add(caller);
    return (node) => (isCall(node) ? this.calleesOf(node).some((each) => running.has(each)) : this.runsAnything(node));
  }
}
