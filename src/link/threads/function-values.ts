// Which closures may a call of a function value run?
//
// A closure is followed through parameters and immutable variables. If it goes anywhere else, such as into a field, a tuple or
// a result, it has escaped, and a value of unknown origin may be any escaped closure whose own type is a subtype of the
// value's. So it does not matter by which conversions, overrides or casts the closure got there:
//
//     func maker(): () -> Sub { { => sleep(pause); Sub() } }    // overrides `maker(): () -> Base`; the lambda escapes
//     factory.maker()()                                         // a `() -> Base` of unknown origin, so it may sleep
import type { Local } from '../../ir/nodes.ts';
import { memoized } from '../../model/program.ts';
import { componentsOf, hasForm, isNothing, sameShape, sameType, type Type } from '../../model/types.ts';
import { superclassOf } from '../../resolve/signatures.ts';
import { isStandIn } from '../erasure/erasure.ts';
import { Procedure } from './call-graph.ts';

function inherits(type: Type | undefined, ancestor: Type): boolean {
  return type?.kind === 'named' && (sameShape(type, ancestor) || inherits(superclassOf(type), ancestor));
}

/** Errs towards true, since erasure may have replaced a part of either type. */
function mayBeSubtype(sub: Type, type: Type): boolean {
  if (sameType(sub, type) || isNothing(sub) || hasForm(type, 'interface')) return true;
  if (isStandIn(sub) || isStandIn(type)) return sub.kind === 'named' && type.kind === 'named';
  if (sub.kind === 'named')
    return hasForm(type, 'class') ? !hasForm(sub, 'class') || inherits(sub, type) : sameShape(sub, type);
  if (!sameShape(sub, type)) return false;
  const parameters = type.kind === 'function' ? type.params.length : 0;
  const parts = componentsOf(type);
  return componentsOf(sub).every((part, i) =>
    i < parameters ? mayBeSubtype(parts[i], part) : mayBeSubtype(part, parts[i]),
  );
}

export class FunctionValues {
  /** Stands for every place that is not followed. */
  readonly elsewhere = new Procedure('choice');
  readonly pools = new Map<string, Procedure>();
  private readonly poolTypes = new Map<Procedure, Type>();
  private readonly variables = new Map<Local, Procedure>();
  private readonly closureTypes = new Map<Procedure, Type>();
  private readonly exposed = new Set<string>();

  addClosure(closure: Procedure, type: Type): void {
    this.closureTypes.set(closure, type);
  }

  heldBy(local: Local): Procedure {
    return memoized(this.variables, local, () => new Procedure('choice'));
  }

  /** A value of unknown origin. */
  poolOf(type: Type): Procedure {
    return memoized(this.pools, type.key, () => {
      const pool = new Procedure('choice');
      this.poolTypes.set(pool, type);
      return pool;
    });
  }

  /** Notes that any function within a value of the type may be one of JavaScript or C, which may read anything. */
  expose(type: Type): void {
    if (type.kind === 'primitive' || this.exposed.has(type.key)) return;
    this.exposed.add(type.key);
    if (type.kind === 'function') this.poolOf(type).steps.push({ kind: 'observe' });
    for (const part of componentsOf(type)) this.expose(part);
  }

  /** Fills the pools, once all code has been seen. Gives the closures that escape. */
  finish(): Procedure[] {
    const reached = new Set([this.elsewhere]);
    for (const { form, steps } of reached)
      if (form === 'choice') for (const step of steps) if (step.kind === 'call') reached.add(step.callee);
    const escaped = [...reached].filter((each) => this.closureTypes.has(each));
    const compatible = new Map<string, Procedure[]>();
    for (const closure of escaped) {
      const own = this.closureTypes.get(closure)!;
      const pools = memoized(compatible, own.key, () =>
        [...this.poolTypes].flatMap(([pool, type]) => (mayBeSubtype(own, type) ? pool : [])),
      );
      for (const pool of pools) pool.addCall(closure);
    }
    return escaped;
  }

  get choices(): Procedure[] {
    return [...this.variables.values(), ...this.pools.values()];
  }
}
