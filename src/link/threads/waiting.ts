// Finds the functions that may give way to another thread, which must therefore be generators.
//
// It is a graph whose edges mean "if this may wait, so may that": from a function to its callers, and from a lambda to the
// variables and parameters that may hold it. A function value that goes anywhere else, such as into a field, joins a pool
// for its type, from which every value of unknown origin may have come.
import type { Expr, FunctionBody, Local } from '../../ir/nodes.ts';
import { childrenOf, localsDeclaredBy, patternsOf, subpatternsOf } from '../../ir/traverse.ts';
import { addTo } from '../../model/program.ts';
import { componentsOf, type Type } from '../../model/types.ts';
import { calleeFinder, codeOf, type Call, type Code } from '../code.ts';
import type { Linked, Slot, Waiting, WaitLevel } from '../linked.ts';
import { mayPoll } from './polling.ts';

/** A function by its body, a variable, a slot, or a pool by its key. */
type Vertex = Expr | Local | Slot | string;

const WAITING_PRIMITIVES = ['waitInQueue', 'awaitPromise'];

export const isWaitingPrimitive = (name: string): boolean => WAITING_PRIMITIVES.includes(name);

class WaitGraph {
  readonly edges = new Map<Vertex, Vertex[]>();
  readonly sources: Record<WaitLevel, Vertex[]> = { waits: [], polls: [] };
  readonly pollingLoops = new Set<Expr>();
  /** What each call runs. */
  readonly callees = new Map<Expr, Vertex>();
  readonly calleesOf: (call: Call) => FunctionBody[];

  constructor(
    private readonly linked: Linked,
    code: Code[],
    private readonly force?: 'all',
  ) {
    this.calleesOf = calleeFinder(linked, code);
    for (const { func, family, slot, isOwn } of code) {
      if (slot) this.connect(func.body, slot);
      if (!family) this.addUnknownCallers(func);
      this.add(func.body, func.body, !isOwn);
    }
  }

  private connect(from: Vertex, to: Vertex): void {
    addTo(this.edges, from, to);
  }

  /** A value may be converted between function types of one arity, so those share their pools. */
  private mix(type: Type): void {
    if (type.kind === 'function') {
      this.connect(type.key, `arity ${type.params.length}`);
      this.connect(`arity ${type.params.length}`, type.key);
    }
    if (type.kind !== 'named') for (const part of componentsOf(type)) this.mix(part);
  }

  private addUnknownCallers({ params }: { params: readonly Local[] }): void {
    for (const param of params) if (param.type.kind === 'function') this.connect(param.type.key, param);
  }

  /** `into` is where the expression's value goes, if it is a function: by default its pool. */
  private add(expr: Expr, caller: Expr, isLibrary: boolean, into: Vertex[] = [expr.type.key]): void {
    if (expr.type.kind === 'function') for (const each of into) this.connect(originOf(expr), each);
    const add = (child: Expr, to?: Vertex[]): void => this.add(child, caller, isLibrary, to);
    switch (expr.kind) {
      case 'lambda':
      case 'declareFunction':
        if (expr.kind === 'declareFunction') this.connect(expr.func.body, expr.local);
        this.addUnknownCallers(expr.func);
        return this.add(expr.func.body, expr.func.body, isLibrary);
      case 'declare':
        if (!expr.value || expr.local.mutable) break;
        return add(expr.value, [expr.local]);
      case 'invoke':
        this.addCall(expr, originOf(expr.target), caller);
        add(expr.target, []);
        return expr.args.forEach((arg) => add(arg));
      case 'call':
      case 'construct':
      case 'delegate': {
        const funcs = this.addLinkedCall(expr, caller);
        if (expr.kind !== 'construct' && expr.receiver) add(expr.receiver);
        return expr.args.forEach((arg, i) =>
          add(
            arg,
            funcs.map(({ params }) => params[i]),
          ),
        );
      }
      case 'runtimeCall':
        if (isWaitingPrimitive(expr.name)) this.sources.waits.push(caller);
        // The runtime calls a task in a thread of its own.
        return expr.args.forEach((arg) => add(arg, expr.name === 'startThread' ? [] : undefined));
      case 'intrinsic':
        if (expr.name === 'varrayGenerate') this.addCall(expr, expr.args[0].type.key, caller);
        break;
      case 'loop':
      case 'count':
        if (isLibrary || !(this.force || mayPoll(expr))) break;
        this.pollingLoops.add(expr);
        this.sources.polls.push(caller);
        break;
      case 'upcast':
        this.mix(expr.operand.type);
        this.mix(expr.type);
        break;
    }
    const patterns = patternsOf(expr);
    for (const pattern of patterns) {
      if (pattern.kind === 'type') this.mix(pattern.target);
      patterns.push(...subpatternsOf(pattern));
    }
    this.addUnknownCallers({ params: expr.kind === 'applyDefault' ? [expr.local] : localsDeclaredBy(expr) });
    for (const child of childrenOf(expr)) add(child);
  }

  private addCall(call: Expr, callee: Vertex, caller: Expr): void {
    this.callees.set(call, callee);
    this.connect(callee, caller);
  }

  private addLinkedCall(call: Call, caller: Expr): FunctionBody[] {
    const target = this.linked.targets.get(call.callee)!;
    this.addCall(call, target.kind === 'direct' ? target.instance.func.body : target.slot, caller);
    return this.calleesOf(call);
  }
}

function originOf(value: Expr): Vertex {
  return value.kind === 'lambda' ? value.func.body : value.kind === 'local' ? value.local : value.type.key;
}

function spread({ sources, edges }: WaitGraph): Map<Vertex, WaitLevel> {
  const levels = new Map<Vertex, WaitLevel>();
  for (const level of ['waits', 'polls'] as const) {
    // The list grows while it is walked.
    for (const vertex of sources[level]) {
      if (levels.has(vertex)) continue;
      levels.set(vertex, level);
      for (const next of edges.get(vertex) ?? []) sources[level].push(next);
    }
  }
  return levels;
}

/** Without a second thread, a wait holds up the whole host, which a library or a page must not do even to sleep. */
function needsScheduler({ instances }: Linked, sharesHost: boolean): boolean {
  return [...instances.values()].some(
    ({ symbol: { file, name, owner } }) =>
      file.package.isLibrary &&
      (name === 'spawnThread' || (name === 'await' && owner?.name === 'JsValue') || (name === 'sleep' && sharesHost)),
  );
}

/**
 * Gives nothing for a program that has no use for generators. `force` is for tests: any program then has the scheduler, and
 * every loop outside the library yields.
 */
export function findWaiting(linked: Linked, sharesHost: boolean, force?: 'all'): Waiting | undefined {
  if (!force && !needsScheduler(linked, sharesHost)) return undefined;
  const graph = new WaitGraph(linked, codeOf(linked), force);
  const levels = spread(graph);
  const isCertain = (call: Expr): boolean => {
    if (call.kind === 'invoke') return call.target.kind === 'local' && call.target.local.role === 'function';
    return 'callee' in call && graph.calleesOf(call).every(({ body }) => levels.has(body));
  };
  const calls: Waiting['calls'] = new Map();
  for (const [call, callee] of graph.callees)
    if (levels.has(callee)) calls.set(call, isCertain(call) ? 'always' : 'sometimes');
  return { levels, calls, pollingLoops: graph.pollingLoops };
}
