// The one type of several values: the branches of an `if`, the results of a body, the elements of an array.
//
// Some values cannot tell their own type. `None` is an `Option<_>`, and `Ok(1)` a `Result<Int64, _>`. Such a value is
// checked again with a guide, which is put together from the others and from the hint:
//
//     attempt({ => if (ready) { return "done" }; None })     // hint `?_`, and a String: the guide is `?String`
import type { Finding } from '../diagnostics/diagnostic.ts';
import { problems } from '../diagnostics/catalogue.ts';
import { hasInvalid, incompleteType, INVALID, isNothing, withoutThis, type Type } from '../model/types.ts';
import { isImported } from '../resolve/access.ts';
import { isSubtype, joinTypes } from '../resolve/subtyping.ts';
import { Solver } from './calls/solver.ts';
import { completeType, isConvertible, optionDepth } from './coercion.ts';
import type { Context } from './context.ts';

/** The least common supertype, where `T` counts as below `?T`. Nothing if there are several. */
export function commonType({ program, where }: Context, types: Type[]): Type | undefined {
  const wraps = (outer: Type): boolean =>
    optionDepth(program, outer) > 0 &&
    types.every(
      (type) => isConvertible(program, type, outer) && (type.key === outer.key || !isSubtype(program, outer, type)),
    );
  const option = types.some(hasInvalid) ? undefined : types.find(wraps);
  return option ?? joinTypes(program, types, ({ symbol }) => isImported(symbol, where.file));
}

export const lacksType = (findings: Finding[]): boolean =>
  findings.some(({ problem }) => problem.code === problems.cannotInfer.code);

/** The hint, with those of its holes filled that the types tell. */
function fillHoles({ program }: Context, hint: Type, types: Type[]): Type {
  const parts = types.flatMap((type) => (type.kind === 'invalid' ? (type.known ?? []) : type));
  const informative = parts.filter((type) => !isNothing(type) && !hasInvalid(type));
  const solver = new Solver(program);
  const shape = solver.unknownsForHoles(
    hint.kind === 'hole' ? (informative.find((type) => !completeType(type)) ?? hint) : hint,
  );
  for (const type of informative) solver.constrain(type, shape);
  return solver.partial(shape, true);
}

/** The type to expect of the values that could not tell their own. `types` are those of all the values. */
export function guideFrom(cx: Context, types: Type[], hint: Type | undefined): Type | undefined {
  const filled = hint && completeType(fillHoles(cx, hint, types));
  if (filled) return filled;
  const known = types.filter((type) => !isNothing(type) && !hasInvalid(type));
  const common = known.length > 0 ? commonType(cx, known) : undefined;
  return common && withoutThis(common);
}

/** The type of a join with an error in it. What its values did tell may still guide a join around it. */
export function failedJoin(cx: Context, types: Type[], hint: Type | undefined): Type {
  return hint ? incompleteType(fillHoles(cx, hint, types)) : INVALID;
}
