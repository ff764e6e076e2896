// The types of a lambda's parameters, where only its body tells them: `{a => a + 1}`. The body is checked once with each
// such parameter a probe, which fits everywhere and notes what it is asked to be. The notes are then tried for real.
import type { Expr } from '../../ir/nodes.ts';
import { probeType, type Type } from '../../model/types.ts';
import { speculate, type Attempt, type Context } from '../context.ts';

const MAX_TRIES = 16;

function combinations(choices: Type[][]): Type[][] {
  return choices.reduce<Type[][]>((heads, types) => heads.flatMap((head) => types.map((type) => [...head, type])).slice(0, MAX_TRIES), [[]]);
}

/** Returns nothing if the body leaves some parameter open, or asks contradictory things of it. */
export function inferParameters(cx: Context, known: (Type | undefined)[], checkWith: (cx: Context, types: Type[]) => Expr): Attempt | undefined {
  const probes = known.map((type) => type ?? probeType());
  speculate(cx, (inner) => checkWith(inner, probes));
  const choices = probes.map((type) => (type.kind === 'invalid' && type.demands ? [...type.demands.values()] : [type]));
  if (choices.every((types, i) => known[i] || types.length === 0)) return undefined;
  // Once some are known, they may tell the rest: `{a, b => a + 1 == b}`.
  if (choices.some((types) => types.length === 0)) return inferParameters(cx, choices.map(([first]) => first), checkWith);
  for (const types of combinations(choices)) {
    const outcome = speculate(cx, (inner) => checkWith(inner, types));
    if (outcome.ok) return outcome;
  }
  return undefined;
}
