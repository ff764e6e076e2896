// Tries one candidate against the arguments of a call.
// For a generic one, the arguments that can be typed by themselves go first, and tell the others what to expect: in
// `apply({ x => x + 1 }, 2)`, for `apply<T>(f: (T) -> T, value: T)`, the `2` settles `T`, which gives `x` its type.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Finding, Problem } from '../../diagnostics/diagnostic.ts';
import type { Span } from '../../diagnostics/source.ts';
import type { Expr } from '../../ir/nodes.ts';
import { isMention } from '../../model/mentions.ts';
import {
  bindParams,
  functionType,
  hasHole,
  hasInvalid,
  namedType,
  NO_BINDINGS,
  showType,
  substitute,
  type Substitution,
  type Type,
} from '../../model/types.ts';
import { unmetBound } from '../../resolve/subtyping.ts';
import { convert, isConvertible, expectedFunction, mismatch } from '../coercion.ts';
import type { Attempt, Context, Operand } from '../context.ts';
import { attempt } from '../expression.ts';
import { isUntypedNumber } from '../expressions/literals.ts';
import { lacksType } from '../joins.ts';
import type { CallSite, Pairing } from './arguments.ts';
import type { Candidate } from './candidates.ts';
import { Solver } from './solver.ts';

export interface Instantiation {
  bound: Substitution;
  open: Substitution;
}

export interface Match extends Instantiation {
  candidate: Candidate;
  pairing: Pairing;
  args: (Expr | undefined)[];
  /** Warnings from the arguments. */
  findings: Finding[];
}

export interface Mismatch {
  errors: Finding[];
  /** What is known of the result, if only some type arguments could be inferred. */
  known?: Type;
}

export function refusal(cx: Context, span: Span, problem: Problem): Mismatch {
  return { errors: [{ source: cx.where.file.source, span, problem }] };
}

/** Whether the candidate has no type parameter to find or to check. */
const isSettled = ({ typeParams, receiver }: Candidate): boolean => typeParams.length === 0 && !receiver?.open.length;

/** Gives the candidate's type parameters their written arguments, or unknowns. */
export function instantiate(solver: Solver, candidate: Candidate, typeArgs: Type[]): Instantiation {
  if (isSettled(candidate)) return { open: NO_BINDINGS, bound: candidate.bound };
  const open = solver.unknownsFor(candidate.receiver?.open ?? [], new Map());
  const outer = new Map([...candidate.bound].map(([param, type]) => [param, substitute(type, open)]));
  const { typeParams } = candidate;
  return {
    open,
    bound: typeArgs.length > 0 ? bindParams(typeParams, typeArgs, outer) : solver.unknownsFor(typeParams, outer),
  };
}

/** Arguments that know their type go first, then those that adapt to it, and last lambdas that need it. */
function turnOf(node: Operand): number {
  if (node.kind === 'lambda') return node.params.every((param) => param.type) ? 0 : 2;
  if (node.kind === 'paren') return turnOf(node.inner);
  if (node.kind === 'array' || node.kind === 'variadic') return Math.min(1, ...new Set(node.elements.map(turnOf)));
  if (node.kind === 'tuple') return Math.max(...node.elements.map(turnOf));
  if (node.kind === 'range') return [node.from, node.to].every((end) => end && isUntypedNumber(end)) ? 1 : 0;
  const isWrapped =
    node.kind === 'call' && node.args.length === 1 && node.callee.kind === 'name' && node.callee.name.text === 'Some';
  return isWrapped ? Math.min(1, turnOf(node.args[0].value)) : Number(isUntypedNumber(node));
}

function attemptOpen(cx: Context, solver: Solver, node: Operand, type: Type, eager: boolean): Attempt {
  const cautious = solver.partial(type, false);
  const bold = solver.partial(type, true);
  const bound = bold.kind === 'hole' && type.kind === 'param' && isUntypedNumber(node) && solver.soleBound(type.symbol);
  if (bound) return attempt(cx, node, bound);
  // A lambda needs its parameters' types, but its result is better left for its body to tell.
  const mixed =
    bold.kind === 'function' && cautious.kind === 'function' ? functionType(bold.params, cautious.result) : bold;
  let first: Attempt | undefined;
  for (const hint of eager
    ? node.kind === 'lambda' && hasHole(bold)
      ? [mixed]
      : [bold, mixed, cautious]
    : [cautious]) {
    const outcome = attempt(cx, node, hint.kind === 'hole' ? undefined : hint);
    if (outcome.ok) return outcome;
    first ??= outcome;
  }
  return first!;
}

/** Feeds the arguments to the solver. Returns each one's outcome, which the final check can often reuse. */
function gather(cx: Context, solver: Solver, pairing: Pairing, types: Type[]): (Attempt | undefined)[] {
  const outcomes: (Attempt | undefined)[] = [];
  const open = pairing.flatMap((node, i) => (node && solver.isOpen(types[i]) ? { node, i, turn: turnOf(node) } : []));
  let waiting = open.sort((a, b) => a.turn - b.turn);
  for (let round = 0; waiting.length > 0; round++) {
    const failed = waiting.filter(({ node, i, turn }) => {
      const outcome = (outcomes[i] = attemptOpen(cx, solver, node, types[i], round > 0 || turn > 0));
      if (outcome.ok) solver.constrain(outcome.expr.type, types[i]);
      return !outcome.ok;
    });
    if (round > 0 && failed.length === waiting.length) break;
    waiting = failed;
    if (waiting.length > 0) solver.applyBounds();
  }
  // Nothing else tells these lambdas their parameters: their bodies may, and else they take anything.
  for (const { node, i } of waiting) {
    const shape = solver.partial(types[i], true);
    if (node.kind !== 'lambda' || shape.kind !== 'function' || !shape.params.some(hasHole)) continue;
    const any = namedType(cx.program.core.Any);
    const own = attempt(cx, node);
    const outcome = own.ok
      ? own
      : attempt(
          cx,
          node,
          functionType(
            shape.params.map((param) => (hasHole(param) ? any : param)),
            shape.result,
          ),
        );
    if (outcome.ok) solver.constrain((outcomes[i] = outcome).expr.type, types[i]);
  }
  return outcomes;
}

export function applyCandidate(
  cx: Context,
  site: CallSite,
  candidate: Candidate,
  pairing: Pairing,
  hint?: Type,
): Match | Mismatch {
  const { program } = cx;
  if (isSettled(candidate))
    return checkArguments(
      cx,
      site,
      { candidate, pairing, bound: candidate.bound, open: NO_BINDINGS, args: [], findings: [] },
      [],
    );
  const solver = new Solver(program);
  let { bound, open } = instantiate(solver, candidate, site.typeArgs);
  let outcomes: (Attempt | undefined)[] = [];

  if (open.size > 0 || candidate.typeParams.length > site.typeArgs.length) {
    const result = hint && candidate.result();
    if (hint && result) solver.constrain(substitute(result, bound), hint);
    outcomes = gather(
      cx,
      solver,
      pairing,
      candidate.params.map((param) => substitute(param.type, bound)),
    );
    const solution = solver.solve();
    if ('name' in solution) {
      const failed = outcomes.find((outcome) => outcome && !outcome.ok);
      const { errors } = failed
        ? mismatchOf(failed)
        : refusal(cx, site.span, problems.cannotInfer(`the type argument '${solution.name}' of '${site.name}'`));
      return { errors, known: result && solver.partial(substitute(result, bound), true) };
    }
    const solved = (map: Substitution): Substitution =>
      new Map([...map].map(([param, type]) => [param, substitute(type, solution)]));
    [bound, open] = [solved(bound), solved(open)];
  }
  const unmet = unmetBound(program, candidate.typeParams, bound) ?? unmetBound(program, [...open.keys()], open);
  const failed = unmet && outcomes.find((outcome) => outcome && !outcome.ok && !lacksType(outcome.findings));
  if (failed) return mismatchOf(failed);
  if (unmet)
    return refusal(cx, site.span, problems.unmetConstraint(showType(unmet.argument), showType(unmet.required)));

  return checkArguments(cx, site, { candidate, pairing, bound, open, args: [], findings: [] }, outcomes);
}

const mismatchOf = ({ findings }: Attempt): Mismatch => ({ errors: findings.filter((each) => !isMention(each)) });

/** Fills in the match, whose type arguments are known. `outcomes` are those of inferring them. */
function checkArguments(
  cx: Context,
  site: CallSite,
  match: Match,
  outcomes: (Attempt | undefined)[],
): Match | Mismatch {
  const { program } = cx;
  const { candidate, pairing, bound } = match;
  for (let i = 0; i < pairing.length; i++) {
    const node = pairing[i];
    if (!node) continue;
    const type = substitute(candidate.params[i].type, bound);
    if (node === site.trailing && !expectedFunction(program, type) && !hasInvalid(type)) {
      return refusal(cx, node, problems.misplacedTrailingLambda(showType(type)));
    }
    const earlier = outcomes[i];
    const outcome = earlier?.ok && isConvertible(program, earlier.expr.type, type) ? earlier : attempt(cx, node, type);
    if (!outcome.ok) return mismatchOf(outcome);
    if (!isConvertible(program, outcome.expr.type, type))
      return refusal(cx, node, mismatch(program, outcome.expr.type, type));
    match.args[i] = convert(program, outcome.expr, type);
    match.findings.push(...outcome.findings);
  }
  return match;
}
