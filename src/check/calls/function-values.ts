// A function or an enum case that is named but not called.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Span } from '../../diagnostics/source.ts';
import { after, invalid, read, saved, temporary, wrapper } from '../../ir/build.ts';
import type { Expr } from '../../ir/nodes.ts';
import { isCFunction } from '../../model/c-types.ts';
import { memoized } from '../../model/program.ts';
import { bindParams, hasHole, keysOf, sameTypes, substitute, type Type } from '../../model/types.ts';
import { cFunctionAsValue } from '../c/calls.ts';
import { expectedFunction } from '../coercion.ts';
import { checked, fail, speculate, type Attempt, type Context } from '../context.ts';
import type { Overloads } from '../expressions/names.ts';
import { unlabelled, type CallSite } from './arguments.ts';
import { describeCandidate, isMutatingOnStruct, positional, type Candidate } from './candidates.ts';
import { chooseOverload, finishCall, resolveCall } from './overloads.ts';

/** The parameter types of the one function that the name can mean, if the expected type does not tell them. */
function soleSignature(
  cx: Context,
  { name, typeArgs }: Overloads,
  candidates: Candidate[],
  span: Span,
): Type[] | undefined {
  const settled = candidates.filter(
    (each) => each.typeParams.length === typeArgs.length && !each.receiver?.open.length,
  );
  const signatures = settled.map((each) =>
    each.params.map(({ type }) => substitute(type, bindParams(each.typeParams, typeArgs, each.bound))),
  );
  if (settled.length === 0) {
    const count = candidates[0].typeParams.length;
    fail(
      cx,
      span,
      typeArgs.length > 0
        ? problems.typeArgumentCount(name.text, count)
        : problems.cannotInfer(`the type arguments of '${name.text}'`),
    );
  } else if (signatures.some((each) => !sameTypes(each, signatures[0]))) {
    fail(
      cx,
      span,
      problems.ambiguousCall(
        name.text,
        settled.map((each) => describeCandidate(name.text, each)),
      ),
    );
  } else return signatures[0];
  return undefined;
}

/** Each function that an overloaded name may mean, for where only trying them in turn tells which. */
export function readingsOf(cx: Context, overloads: Overloads, span: Span): Attempt[] {
  const readings = new Map<string, Attempt>();
  for (const candidate of overloads.tiers.flat()) {
    const reading = speculate(cx, (inner) => overloadsAsValue(inner, { ...overloads, tiers: [[candidate]] }, span));
    const { ok, expr } = reading;
    // A nearer function hides one with the same parameters.
    if (ok && expr.type.kind === 'function') memoized(readings, keysOf(expr.type.params), () => reading);
  }
  return [...readings.values()];
}

/** A function as a value is a lambda that calls it; lowering removes the lambda where it adds nothing. */
export function overloadsAsValue(cx: Context, overloads: Overloads, span: Span, hint?: Type): Expr {
  const { name, typeArgs } = overloads;
  const site: CallSite = { name: name.text, span, callee: name, args: [], typeArgs, hint };
  if (overloads.tiers[0][0].symbol?.kind === 'case') {
    const bare = overloads.tiers.map((tier) => tier.filter((each) => each.params.length === 0));
    return bare.some((tier) => tier.length > 0)
      ? resolveCall(cx, { needsSoleMatch: true, ...site }, bare)
      : fail(cx, span, problems.caseNeedsArguments(name.text));
  }

  const expected = expectedFunction(cx.program, hint);
  const hasArity = (each: Candidate): boolean => each.params.length === expected?.params.length;
  const narrows = overloads.tiers.flat().some(hasArity);
  const tiers = overloads.tiers.map((tier) =>
    tier
      .filter((each) => !narrows || hasArity(each))
      .map((each) => ({ ...each, params: positional(each.params.map(({ type }) => type)) })),
  );
  const candidates = tiers.flat();
  const isPlain =
    candidates.length === 1 &&
    candidates[0].typeParams.length === typeArgs.length &&
    !candidates[0].receiver?.open.length;
  const isTold = expected && narrows && !isPlain && !expected.params.some(hasHole);
  const argumentTypes = isTold ? expected.params : soleSignature(cx, overloads, candidates, span);
  if (!argumentTypes) return invalid(span);

  const samples = argumentTypes.map((type) => checked(read(temporary('argument', type, span))));
  const match = chooseOverload(
    cx,
    {
      ...site,
      args: unlabelled(samples),
      hint: expected?.result,
      needsSoleMatch: tiers.flat().every(({ typeParams }) => typeParams.length === 0),
    },
    tiers,
  );
  if (!match) return invalid(span);
  const { symbol } = match.candidate;
  if (symbol?.kind === 'function' && isCFunction(symbol)) return cFunctionAsValue(cx, symbol, span);
  if (isMutatingOnStruct(match.candidate)) return fail(cx, span, problems.mutFunctionValue(name.text));

  if (match.candidate.symbol?.modifiers.has('unsafe')) return fail(cx, span, problems.unsafeFunctionValue(name.text));

  const setup: Expr[] = [];
  const paramTypes = match.candidate.params.map(({ type }) => substitute(type, match.bound));
  const value = wrapper(paramTypes, span, (args) => {
    const call = finishCall(cx, site, { ...match, args });
    return call.kind === 'call' && call.receiver
      ? { ...call, receiver: saved(call.receiver, 'receiver', setup) }
      : call;
  });
  if (value.kind !== 'lambda') return value;
  const { body } = value.func;
  if (body.kind === 'invalid') return body;
  const isDirect =
    body.kind === 'invoke' &&
    !(match.candidate.symbol?.kind === 'function' && match.candidate.symbol.node.params.some((p) => p.defaultValue));
  return isDirect ? { ...body.target, type: value.type } : after(setup, value);
}
