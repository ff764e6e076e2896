// Overload resolution: the nearest scope with a fitting candidate wins, and within it the most specific one.
//
//   func show(value: ToString) {}      show(1) fits both, and the second wins: whatever it takes, the first takes too.
//   func show(value: Int64) {}         show("a") fits only the first.
//
// Each candidate is tried with its findings held back, so only the winner's are reported.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Finding } from '../../diagnostics/diagnostic.ts';
import { invalid } from '../../ir/build.ts';
import type { Expr } from '../../ir/nodes.ts';
import { isConstructor } from '../../model/symbols.ts';
import {
  argumentOf,
  hasInvalid,
  incompleteType,
  sameTypes,
  showType,
  substitute,
  type Type,
} from '../../model/types.ts';
import { hasLost, hasLostConstructor } from '../../resolve/gaps.ts';
import { completeType, isConvertible } from '../coercion.ts';
import { addFinding, checked, commit, fail, note, speculate, type Attempt, type Context } from '../context.ts';
import { attempt, check } from '../expression.ts';
import { meaningOf } from '../expressions/names.ts';
import { mentionCall } from '../mentions.ts';
import { applyCandidate, refusal, type Match, type Mismatch } from './applicability.ts';
import { isPlainDefault, pairArguments, type CallSite, type Pairing } from './arguments.ts';
import { describeCandidate, type Candidate } from './candidates.ts';
import { readingsOf } from './function-values.ts';
import { mostSpecific } from './specificity.ts';

/** `pairs` tells a candidate that the call was plainly meant for from one with other parameters altogether. */
type Rejection = Mismatch & { pairs: boolean };

function canBeVariadic(cx: Context, { params, bound, symbol }: Candidate): boolean {
  const last = params.findLast((param) => !param.named);
  return symbol?.kind !== 'case' && !!last && !!argumentOf(substitute(last.type, bound), cx.program.core.Array);
}

function tryCandidate(cx: Context, site: CallSite, candidate: Candidate, variadic: boolean): Match | Rejection {
  const { typeParams, params, receiver } = candidate;
  if (site.typeArgs.length > 0 && site.typeArgs.length !== typeParams.length) {
    return {
      errors: refusal(cx, site.span, problems.typeArgumentCount(site.name, typeParams.length)).errors,
      pairs: false,
    };
  }
  const inout = !candidate.takesInout && site.args.find(({ value }) => value.kind === 'inout');
  if (inout) return { ...refusal(cx, inout.value, problems.misplacedInout()), pairs: false };
  const pairing = pairArguments(site, params, variadic);
  if (!Array.isArray(pairing)) return { errors: refusal(cx, pairing.span, pairing.problem).errors, pairs: false };
  const guided = applyCandidate(cx, site, candidate, pairing, site.hint);
  if ('candidate' in guided) return guided;
  // The result may reach the expected type by a conversion that the hint did not foresee.
  const infers = typeParams.length > site.typeArgs.length || receiver?.open.length;
  const free = site.hint && infers ? applyCandidate(cx, site, candidate, pairing) : guided;
  if ('candidate' in free) return free;
  const [only, ...others] = infers ? matchReadings(cx, site, candidate, pairing, guided) : [];
  return only && others.length === 0
    ? { ...only, pairing }
    : { errors: guided.errors, known: guided.known, pairs: true };
}

/** In `compose(parse, show)`, the arguments may be overloaded, and fit each other in only one way. */
function matchReadings(
  cx: Context,
  site: CallSite,
  candidate: Candidate,
  pairing: Pairing,
  { errors }: Mismatch,
): Match[] {
  const [{ problem, span }] = errors;
  const node = pairing.find((each) => each === span);
  if (problem.code !== problems.ambiguousCall.code || (node?.kind !== 'name' && node?.kind !== 'member')) return [];
  const meaning = meaningOf({ ...cx, findings: [] }, node);
  return (meaning.kind === 'overloads' ? readingsOf(cx, meaning, node) : []).flatMap((reading) => {
    const chosen = pairing.map((each) => (each === node ? checked(reading.expr) : each));
    const outcome = applyCandidate(cx, site, candidate, chosen, site.hint);
    const matches = 'candidate' in outcome ? [outcome] : matchReadings(cx, site, candidate, chosen, outcome);
    for (const { findings } of matches) findings.push(...reading.findings);
    return matches;
  });
}

/** A function hides one with the same parameter types that is further out, even if only that has the wanted result. */
function hides(nearer: Candidate, further: Candidate): boolean {
  const typesOf = ({ params, bound }: Candidate): Type[] => params.map(({ type }) => substitute(type, bound));
  const isPlain = ({ symbol, typeParams }: Candidate): boolean =>
    symbol?.kind === 'function' && typeParams.length === 0;
  return isPlain(nearer) && isPlain(further) && sameTypes(typesOf(nearer), typesOf(further));
}

/** The function that a call means may be one that did not parse. */
function mayHaveLostRival({ program, where }: Context, { symbol, receiver }: Candidate): boolean {
  if (symbol?.kind !== 'function') return false;
  const { owner, name, file } = symbol;
  if (owner && isConstructor(symbol)) return hasLostConstructor(owner);
  const ownType = receiver?.type.kind === 'named' ? receiver.type.symbol : undefined;
  const places = owner ? [owner, ownType ?? owner] : [file.package, where.file.package];
  return places.some((within) => hasLost(program, within, name));
}

export function resultOf({ candidate, bound }: Match): Type | undefined {
  const result = candidate.result();
  return result && substitute(result, bound);
}

/** Returns nothing if the call has an error, which is then reported. Adds to `rejections` why candidates do not fit. */
export function chooseOverload(
  cx: Context,
  site: CallSite,
  tiers: Candidate[][],
  rejections: Rejection[] = [],
): Match | undefined {
  if (cx.program.gaps && tiers.flat().some((each) => mayHaveLostRival(cx, each))) return undefined;
  const expected = completeType(site.hint);
  const isOverloaded = tiers.reduce((count, tier) => count + tier.length, 0) > 1;
  let misfit: Match[] | undefined;
  for (const variadic of site.allowsVariadic ? [false, true] : [false]) {
    for (const tier of tiers) {
      const matches: Match[] = [];
      for (const candidate of tier) {
        if (misfit?.some((nearer) => hides(nearer.candidate, candidate))) continue;
        if (variadic && !canBeVariadic(cx, candidate)) continue;
        const outcome = tryCandidate(cx, site, candidate, variadic);
        if ('candidate' in outcome) matches.push(outcome);
        else if (!variadic || !rejections.some(({ pairs }) => pairs)) rejections.push(outcome);
      }
      const fitting = matches.filter(
        (match) => !expected || !isOverloaded || isConvertible(cx.program, resultOf(match) ?? expected, expected),
      );
      if (fitting.length > 0) return pickBest(cx, site, fitting);
      if (matches.length > 0) misfit ??= matches;
    }
  }
  if (misfit) return pickBest(cx, site, misfit);
  // The expected type would have told the type arguments, but for an error that is reported already.
  const lacksHint = ({ errors }: Rejection): boolean => errors[0].problem.code === problems.cannotInfer.code;
  if (site.hint && hasInvalid(site.hint) && rejections.some(lacksHint)) return undefined;
  note(cx, site.span, { kind: 'failedCall', site, candidates: tiers.flat() });
  explainRejections(cx, site, tiers.flat(), rejections);
  return undefined;
}

function pickBest(cx: Context, site: CallSite, matches: Match[]): Match | undefined {
  const best = site.needsSoleMatch && matches.length > 1 ? undefined : mostSpecific(cx.program, site, matches);
  if (!best && !matches[0].args.some((arg) => arg && hasInvalid(arg.type))) {
    fail(
      cx,
      site.span,
      problems.ambiguousCall(
        site.name,
        matches.map(({ candidate }) => describeCandidate(site.name, candidate)),
      ),
    );
  }
  return best;
}

function explainRejections(cx: Context, site: CallSite, candidates: Candidate[], rejections: Rejection[]): void {
  const meant =
    candidates.length === 1 && !rejections.some(({ pairs }) => pairs)
      ? rejections.slice(0, 1)
      : rejections.filter(({ pairs }) => pairs);
  const identity = ({ span, problem }: Finding): string => `${span.start} ${problem.message}`;
  // An argument of the wrong type may well be meant for another overload.
  const isMisfit = ({ errors: [{ span, problem }] }: Rejection): boolean =>
    problem.code === 'type-mismatch' && site.args.some(({ value }) => value === span);
  const blamesOne = meant.length > 0 && (candidates.length === 1 || !isMisfit(meant[0]));
  if (blamesOne && meant.every((each) => identity(each.errors[0]) === identity(meant[0].errors[0]))) {
    // An error that only some candidates cause may be none under the one that was meant.
    const isShared = (error: Finding): boolean =>
      meant.every(({ errors }) => errors.some((other) => identity(other) === identity(error)));
    cx.findings.push(...meant[0].errors.filter(isShared));
    return;
  }
  // A label that no candidate has is the mistake, whichever was meant.
  const names = candidates.flatMap(({ params }) => params.map(({ name }) => name));
  const stray = site.args.find(({ label }) => label && !names.includes(label.text))?.label;
  if (stray) return addFinding(cx, stray, problems.unknownLabel(stray.text, site.name, names));
  const isUnknown = ({ ok, expr }: Attempt): boolean => ok && hasInvalid(expr.type);
  const isRecovered = cx.program.gaps || cx.where.file.tree.damage;
  if (isRecovered && site.args.some(({ value }) => isUnknown(attempt(cx, value)))) return;
  const shown = [...site.args, ...(site.trailing ? [{ label: null, value: site.trailing }] : [])].map(
    ({ label, value }) => `${label ? `${label.text}: ` : ''}${showType(attempt(cx, value).expr.type)}`,
  );
  fail(
    cx,
    site.span,
    problems.noMatchingCall(
      site.name,
      shown,
      candidates.map((each) => describeCandidate(site.name, each)),
    ),
  );
}

/** Builds the call, with the defaults of the arguments that it leaves out. */
export function finishCall(cx: Context, site: CallSite, match: Match): Expr {
  const { candidate, bound, open } = match;
  const { span } = site;
  cx.findings.push(...match.findings);
  const type = resultOf(match);
  if (cx.where.file.isIndexed) mentionCall(cx, site, candidate, bound, type);
  if (!type) return fail(cx, span, problems.recursiveInference(site.name));
  const args = candidate.params.map((param, i): Expr => {
    const given = match.args[i];
    if (given) return given;
    const omitted: Expr = { kind: 'omitted', type: substitute(param.type, bound), span };
    if (!isPlainDefault(param.defaultValue!)) return omitted;
    // A default of the wrong type is reported where it is declared.
    const outcome = speculate(cx, (inner) =>
      check(inner, { ...param.defaultValue!, start: span.start, end: span.end }, omitted.type),
    );
    return outcome.ok ? commit(cx, outcome) : omitted;
  });
  return candidate.build(cx, { args, bound, open, type, span });
}

export function resolveCall(cx: Context, site: CallSite, tiers: Candidate[][]): Expr {
  const rejections: Rejection[] = [];
  const match = chooseOverload(cx, site, tiers, rejections);
  if (match) return finishCall(cx, site, match);
  const [only, another] = cx.where.file.isIndexed ? tiers.flat() : [];
  if (only && !another) mentionCall(cx, site, only, only.bound);
  const known = rejections.find((each) => each.known)?.known;
  return known ? { ...invalid(site.span), type: incompleteType(known) } : invalid(site.span);
}
