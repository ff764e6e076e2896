// One walk over a function and its closures, which lists their steps, merges their regions and follows their function values.
//
//     func mark(job: Job, log: Log) { if (!job.done) { log.last = job; report(log) } }
//
// has three steps: a read of `done`, a write of `last`, and a call. The write merges the regions of `job` and `log`.
import type { Expr, ExprOf, FunctionBody, Local, Pattern } from '../../ir/nodes.ts';
import { operationOf } from '../../ir/intrinsics.ts';
import { bindingsOf, childrenOf, forEachChild } from '../../ir/traverse.ts';
import { memoized } from '../../model/program.ts';
import { argumentOf, isUnit, type Type } from '../../model/types.ts';
import type { Call } from '../code.ts';
import type { Linked } from '../linked.ts';
import { Procedure, SPAWNED, type CallGraph, type Location } from './call-graph.ts';
import type { FunctionValues } from './function-values.ts';
import { isSynchronization, leaksSelf, type Locations } from './locations.ts';
import { touchesOutside } from './outside-state.ts';
import { endsProgram, isWaitingPrimitive, waitingFormOf } from './primitives.ts';
import { Region } from './regions.ts';

/** What the walks of all functions have in common. */
export interface Surroundings {
  linked: Linked;
  graph: CallGraph;
  values: FunctionValues;
  locations: Locations;
  shared: Region;
  isMutable(type: Type): boolean;
  /** A dispatched call runs a choice, and passes its arguments to each of `funcs`. */
  targetOf(call: Call): { procedure: Procedure; funcs: FunctionBody[] };
}

/** The function or closure that the walk is in. */
interface Frame {
  procedure: Procedure;
  /** Of the result. A closure is like an object, in one region with what it captures, takes and gives. */
  region: Region | undefined;
}

const { merge } = Region;

export class StepFinder {
  private readonly frames: Frame[] = [];
  private readonly regions = new Map<Local, Region | undefined>();
  /** The index of the frame that declares each. */
  private readonly depths = new Map<Local, number>();
  /** The object under construction, if no other thread can have it yet. */
  private unpublished: Local | undefined;

  constructor(private readonly around: Surroundings) {}

  addFunction(procedure: Procedure, { self, params, result, body }: FunctionBody, isConstructor: boolean): void {
    if (isConstructor && self && !leaksSelf(body, self)) this.unpublished = self;
    const region = this.fresh(result);
    this.frames.push({ procedure, region });
    procedure.signature = [self && this.regionOf(self), region, ...params.map((param) => this.regionOf(param))];
    merge(region, this.visit(body));
  }

  private get procedure(): Procedure {
    return this.frames[this.frames.length - 1].procedure;
  }

  private fresh(type: Type): Region | undefined {
    return this.around.isMutable(type) ? new Region() : undefined;
  }

  private regionOf(local: Local): Region | undefined {
    return local.type.kind === 'primitive' ? undefined : memoized(this.regions, local, () => this.fresh(local.type));
  }

  /** Unless it `isFollowed`, a function that the variable holds is of unknown origin. */
  private declare(local: Local, region: Region | undefined, isFollowed = false): void {
    const { values } = this.around;
    this.depths.set(local, this.frames.length - 1);
    merge(this.regionOf(local), region);
    if (local.type.kind === 'function' && !isFollowed) values.heldBy(local).addCall(values.poolOf(local.type));
  }

  private bind(pattern: Pattern, region: Region | undefined): void {
    for (const local of bindingsOf(pattern)) this.declare(local, region);
  }

  private use(local: Local): Region | undefined {
    const region = this.regionOf(local);
    for (let depth = (this.depths.get(local) ?? 0) + 1; region && depth < this.frames.length; depth++)
      merge(this.frames[depth].region, region);
    return region;
  }

  private access(kind: 'read' | 'write', location: Location, region: Region | undefined): void {
    if (region) this.procedure.steps.push({ kind, location, region });
  }

  private closure({ params, body }: FunctionBody, type: Type): Region {
    const procedure = this.closureOf(body);
    const region = new Region();
    this.around.values.addClosure(procedure, type);
    this.frames.push({ procedure, region });
    for (const param of params) this.declare(param, region);
    merge(region, this.visit(body));
    this.frames.pop();
    return region;
  }

  private closureOf(body: Expr): Procedure {
    const { graph } = this.around;
    return memoized(graph.byBody, body, () => {
      const [owner, closure] = [this.frames[0].procedure, new Procedure('closure')];
      closure.isOwn = owner.isOwn;
      graph.owners.set(closure, owner);
      if (graph.atomic.has(owner)) graph.atomic.add(closure);
      graph.procedures.push(closure);
      return closure;
    });
  }

  /** What calling the value of an expression runs. */
  private originOf(value: Expr): Procedure {
    const { values } = this.around;
    if (value.kind === 'lambda') return this.closureOf(value.func.body);
    return value.kind === 'local' ? values.heldBy(value.local) : values.poolOf(value.type);
  }

  private invoke(call: Expr, target: Expr, args: Expr[]): Region | undefined {
    let region = this.visit(target, []);
    for (const arg of args) region = merge(region, this.visit(arg));
    const callee = this.originOf(target);
    this.procedure.addCall(callee);
    this.around.graph.callees.set(call, callee);
    return region;
  }

  private call(expr: Call): Region | undefined {
    const { values, graph } = this.around;
    const { procedure, funcs } = this.around.targetOf(expr);
    const result = this.fresh(expr.type);
    const self = expr.kind === 'construct' ? result : expr.receiver ? this.visit(expr.receiver) : undefined;
    const args = expr.args.map((arg, i) =>
      this.visit(arg, arg.type.kind === 'function' ? funcs.map(({ params }) => values.heldBy(params[i])) : []),
    );
    this.procedure.addCall(procedure, [self, result, ...args]);
    graph.callees.set(expr, procedure);
    return result;
  }

  /** Gives the region of the storage that the expression names. */
  private place(expr: Expr, kind: 'read' | 'write'): Region | undefined {
    const { locations, shared } = this.around;
    if (expr.kind === 'varrayElement') {
      const region = this.visit(expr.target);
      this.visit(expr.index);
      this.access(kind, locations.element(expr.type), region);
      return region;
    }
    if (expr.kind !== 'field' && expr.kind !== 'global') return this.visit(expr, []);
    const region = expr.kind === 'field' ? this.visit(expr.target) : shared;
    const isUnpublished =
      expr.kind === 'field' && expr.target.kind === 'local' && expr.target.local === this.unpublished;
    if (expr.symbol.node.keyword !== 'var') return region;
    if (isUnpublished) {
      this.access('read', locations.unpublished, region);
      return region;
    }
    // A store into an atomic is meant for another thread, which must get a turn to see it.
    if (kind === 'write' && isSynchronization(expr.symbol)) this.access('read', locations.variable(expr), region);
    this.access(kind, locations.variable(expr), region);
    return region;
  }

  private assign({ target, value }: ExprOf<'assign'>): void {
    const region = this.visit(value);
    merge(this.place(target, 'write'), region);
    if (target.kind === 'local' && (this.depths.get(target.local) ?? 0) < this.frames.length - 1)
      this.around.graph.assignedByClosures.add(target.local);
  }

  private sequenceOperation(expr: ExprOf<'intrinsic'>, action: string): Region | undefined {
    const regions = expr.args.map((arg) => this.visit(arg));
    const element = expr.args.length > 0 && argumentOf(expr.args[0].type, this.around.linked.program.core.Array);
    if (!element) return undefined;
    const location = this.around.locations.element(element);
    if (action === 'read' || action === 'copy') this.access('read', location, regions[0]);
    if (action === 'store' || action === 'fill') this.access('write', location, merge(regions[0], regions.at(-1)));
    if (action === 'copy') {
      this.access('write', location, regions[2]);
      if (this.around.isMutable(element)) merge(regions[0], regions[2]);
    }
    return regions[0];
  }

  private primitive({ name, args, type }: ExprOf<'intrinsic' | 'runtimeCall'>): Region | undefined {
    const { graph, linked, locations, shared } = this.around;
    const { procedure } = this;
    const isOutside = touchesOutside(name);
    let region = isOutside ? shared : undefined;
    for (const arg of args) {
      const own = this.visit(arg, name === 'startThread' ? [] : undefined);
      if (arg.type.kind === 'function' && isOutside)
        graph.entries.push({ procedure: this.originOf(arg), runners: SPAWNED });
      const element = argumentOf(arg.type, linked.program.core.Array);
      const location = element ? locations.element(element) : locations.hostValue;
      this.access('read', location, own);
      // Only a function that gives nothing, or that reads from outside into a buffer, changes its arguments.
      if (isOutside ? element : isUnit(type)) this.access('write', location, own);
      region = merge(region, own);
    }
    if (isOutside) procedure.steps.push({ kind: 'observe' });
    if (name === 'startThread') procedure.steps.push({ kind: 'spawn' });
    if (endsProgram(name)) procedure.steps.push({ kind: 'abort' });
    if (isWaitingPrimitive(name) || waitingFormOf(name, linked)) graph.blocking.push(procedure);
    if (isOutside && type.kind === 'function') this.around.values.expose(type);
    return region;
  }

  private loop(expr: ExprOf<'loop' | 'count'>): void {
    const { steps, loops } = this.procedure;
    if (expr.kind === 'count') for (const bound of [expr.from, expr.step]) this.visit(bound);
    if (expr.kind === 'count' && !expr.rereadsEnd) this.visit(expr.to);
    const start = steps.length;
    if (expr.kind === 'loop') this.visit(expr.condition);
    else if (expr.rereadsEnd) this.visit(expr.to);
    const bodyStart = steps.length;
    this.visit(expr.body);
    loops.push({ expr, start, bodyStart, end: steps.length });
  }

  /** Gives the region of the value. If that is a function, it goes `into` these choices: by default, it escapes. */
  private visit(expr: Expr, into?: Procedure[]): Region | undefined {
    const { type } = expr;
    if (type.kind === 'function')
      for (const choice of into ?? [this.around.values.elsewhere]) choice.addCall(this.originOf(expr));
    if (this.around.linked.border.isUsed) this.around.values.expose(type);
    const region = this.evaluate(expr);
    return this.around.isMutable(type) ? (region ?? new Region()) : undefined;
  }

  private mergeAll(parts: Expr[]): Region | undefined {
    let region: Region | undefined;
    for (const part of parts) region = merge(region, this.visit(part));
    return region;
  }

  private evaluate(expr: Expr): Region | undefined {
    const { values, shared } = this.around;
    switch (expr.kind) {
      case 'local':
        return this.use(expr.local);
      case 'global':
      case 'field':
      case 'varrayElement':
        return this.place(expr, 'read');
      case 'assign':
        return void this.assign(expr);
      case 'call':
      case 'construct':
      case 'delegate':
        return this.call(expr);
      case 'invoke':
        return this.invoke(expr, expr.target, expr.args);
      case 'lambda':
        return this.closure(expr.func, expr.type);
      case 'declareFunction':
        this.declare(expr.local, undefined, true);
        values.heldBy(expr.local).addCall(this.closureOf(expr.func.body));
        return void merge(this.regionOf(expr.local), this.closure(expr.func, expr.local.type));
      case 'declare': {
        const { local, value } = expr;
        const isFollowed = !!value && !local.mutable && value.type.kind === 'function';
        const region = value ? this.visit(value, isFollowed ? [values.heldBy(local)] : undefined) : undefined;
        return void this.declare(local, region, isFollowed);
      }
      case 'applyDefault':
        return void this.declare(expr.local, this.visit(expr.value));
      case 'destructure':
        return void this.bind(expr.pattern, this.visit(expr.value));
      case 'matches':
        return void this.bind(expr.pattern, this.visit(expr.subject));
      case 'match': {
        const subject = this.visit(expr.subject);
        for (const { pattern } of expr.arms) this.bind(pattern, subject);
        return this.mergeAll(expr.arms.flatMap(({ guard, body }) => (guard ? [guard, body] : body)));
      }
      case 'try':
        for (const { local } of expr.handlers) if (local) this.declare(local, shared);
        return this.mergeAll(childrenOf(expr));
      case 'throw':
        merge(shared, this.visit(expr.value));
        return void this.procedure.steps.push({ kind: 'abort' });
      case 'return':
        return void merge(this.frames[this.frames.length - 1].region, this.visit(expr.value));
      case 'block': {
        let region: Region | undefined;
        for (const statement of expr.statements) region = this.visit(statement);
        return region;
      }
      case 'loop':
      case 'count':
        return void this.loop(expr);
      case 'intrinsic': {
        if (expr.name === 'varrayGenerate') return this.invoke(expr, expr.args[0], expr.args.slice(1));
        const operation = operationOf(expr);
        if (operation) return this.sequenceOperation(expr, operation.action);
        if (touchesOutside(expr.name)) return this.primitive(expr);
        return this.mergeAll(expr.args);
      }
      case 'runtimeCall':
        return this.primitive(expr);
      case 'jsFunction':
        return shared;
      case 'if':
      case 'tuple':
      case 'tupleElement':
      case 'array':
      case 'enumValue':
      case 'upcast':
        return this.mergeAll(childrenOf(expr));
      case 'concat':
      case 'unary':
      case 'binary':
      case 'logical':
      case 'numericCast':
        return void forEachChild(expr, (child) => this.visit(child));
      case 'literal':
      case 'zero':
      case 'omitted':
      case 'for':
      case 'invalid':
      case 'break':
      case 'continue':
        return undefined;
    }
  }
}
