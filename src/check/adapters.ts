// Variance does not box: `(Int64) -> Unit` is not above `(ToString) -> Unit`. Yet cjc lets a type parameter stand for its
// bound anywhere, so with `T <: ToString`, a `(ToString) -> Unit` is a `(T) -> Unit`. T may turn out to be Int64, and so
// such a function is wrapped in one that converts its arguments, and such a tuple is rebuilt.
import { after, saved, wrapper } from '../ir/build.ts';
import type { Expr } from '../ir/nodes.ts';
import type { Program } from '../model/program.ts';
import { hasParams, sameShape, type Type } from '../model/types.ts';
import { isSubtype, isUnboxedSubtype } from '../resolve/subtyping.ts';

function isPartAdaptable(program: Program, from: Type, to: Type): boolean {
  const reachesBound =
    from.kind === 'param' && to.kind === 'named' && to.symbol !== program.core.Any && isSubtype(program, from, to);
  return reachesBound || isUnboxedSubtype(program, from, to) || isAdaptable(program, from, to);
}

export function isAdaptable(program: Program, from: Type, to: Type): boolean {
  if ((from.kind !== 'function' && from.kind !== 'tuple') || !sameShape(from, to)) return false;
  if (!hasParams(from) && !hasParams(to)) return false;
  if (from.kind === 'tuple')
    return (
      to.kind === 'tuple' && from.elements.every((element, i) => isPartAdaptable(program, element, to.elements[i]))
    );
  return (
    to.kind === 'function' &&
    from.params.every((param, i) => isPartAdaptable(program, to.params[i], param)) &&
    isPartAdaptable(program, from.result, to.result)
  );
}

/** The value must be adaptable to the type. */
export function adapt(value: Expr, to: Type, convert: (part: Expr, type: Type) => Expr): Expr {
  const { type: from, span } = value;
  const setup: Expr[] = [];
  const target = saved(value, 'original', setup);
  if (from.kind === 'tuple' && to.kind === 'tuple') {
    const elements = from.elements.map((type, index) =>
      convert({ kind: 'tupleElement', target, index, type, span }, to.elements[index]),
    );
    return after(setup, { kind: 'tuple', elements, type: to, span });
  }
  if (from.kind !== 'function' || to.kind !== 'function') return value;
  const adapter = wrapper(to.params, span, (given) => {
    const args = given.map((arg, i) => convert(arg, from.params[i]));
    return convert({ kind: 'invoke', target, args, type: from.result, span }, to.result);
  });
  return after(setup, convert(adapter, to));
}
