// Chooses among candidates that all fit the arguments.
import { isFloat, isInteger } from '../../model/numbers.ts';
import type { Program } from '../../model/program.ts';
import { substitute, type Type } from '../../model/types.ts';
import { unmetBound } from '../../resolve/subtyping.ts';
import { isConvertible, withoutOptions } from '../coercion.ts';
import type { Operand } from '../context.ts';
import { instantiate, type Match } from './applicability.ts';
import type { CallSite } from './arguments.ts';
import { Solver } from './solver.ts';

/** The declared type of the parameter that an argument goes to. */
function parameterFor({ candidate, pairing }: Match, arg: Operand): Type {
  const index = pairing.indexOf(arg);
  if (index >= 0) return candidate.params[index].type;
  const rest = candidate.params[pairing.findIndex((each) => each?.kind === 'variadic')].type;
  return rest.kind === 'named' ? rest.args[0] : rest;
}

/** A literal fits many number types, and prefers its default one. */
function compareNumbers(program: Program, mine: Type, theirs: Type): boolean | undefined {
  const [a, b] = [withoutOptions(program, mine)!, withoutOptions(program, theirs)!];
  const comparable = a.key !== b.key && ((isInteger(a) && isInteger(b)) || (isFloat(a) && isFloat(b)));
  return comparable ? b.key !== 'Int64' && b.key !== 'Float64' : undefined;
}

/** Whether `other` accepts whatever `match` does. */
function isAsSpecific(program: Program, args: Operand[], match: Match, other: Match): boolean {
  const solver = new Solver(program);
  const { bound } = instantiate(solver, other.candidate, []);
  const mine = args.map((arg) => substitute(parameterFor(match, arg), match.candidate.bound));
  const theirs = args.map((arg) => substitute(parameterFor(other, arg), bound));
  mine.forEach((type, i) => solver.constrain(type, theirs[i]));
  const solution = solver.solve();
  const settle = (type: Type): Type => ('name' in solution ? solver.partial(type, true) : substitute(type, solution));
  const fits = mine.every(
    (type, i) => compareNumbers(program, type, settle(theirs[i])) ?? isConvertible(program, type, settle(theirs[i])),
  );
  if (!fits || 'name' in solution) return fits;
  return !unmetBound(
    program,
    other.candidate.typeParams,
    new Map([...bound].map(([param, type]) => [param, settle(type)])),
  );
}

export function mostSpecific(program: Program, site: CallSite, matches: Match[]): Match | undefined {
  if (matches.length === 1) return matches[0];
  const args = [...site.args.map((arg) => arg.value), ...(site.trailing ? [site.trailing] : [])];
  const best = matches.filter((match) =>
    matches.every((other) => other === match || isAsSpecific(program, args, match, other)),
  );
  return best.length === 1 ? best[0] : undefined;
}
