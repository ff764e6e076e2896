// The types of a lambda's parameters, where only its body tells them: `{a => a + 1}`. The body is checked once with each
// such parameter a probe, which fits everywhere and notes what it is asked to be. The notes are then tried for real.
import type { Expr } from '../../ir/nodes.ts';
import { probeType, type Type } from '../../model/types.ts';
import { speculate, type Attempt, type Context } from '../context.ts';

const MAX_TRIES = 16;

function combinations(choices: Type[][]): Type[][] {
  return choices.reduce<Type[][]>(
    (heads, types) => heads.flatMap((head) => types.map((type) => [...head, type])).slice(0, MAX_TRIES),
    [[]],
  );
}

/** Returns nothing if the body leaves some parameter open, or asks contradictory things of it. */
export function inferParameters(
  cx: Context,
  known: (Type | undefined)[],
  checkWith: (cx: Context, types: Type[]) => Expr,
): Attempt | undefined {
  const constraints = known.map(() => new Map<string, Type>());
  const probes = known.map(
    (type, i) => type ?? probeType((constraint) => constraints[i].set(constraint.key, constraint)),
  );
  speculate(cx, (inner) => checkWith(inner, probes));
  const choices = known.map((type, i) => (type ? [type] : [...constraints[i].values()]));
  for (const types of combinations(choices)) {
    const outcome = speculate(cx, (inner) => checkWith(inner, types));
    if (outcome.ok) return outcome;
  }
  return undefined;
}
