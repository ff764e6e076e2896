import { problems } from '../../diagnostics/catalogue.ts';
import type { Span } from '../../diagnostics/source.ts';
import { invalid } from '../../ir/build.ts';
import type { Expr } from '../../ir/nodes.ts';
import type { LibraryMemberName } from '../../model/library-names.ts';
import { cSignatureOf } from '../../model/c-types.ts';
import type { FunctionSymbol } from '../../model/symbols.ts';
import {
  argumentOf,
  argumentProbe,
  bindingsIn,
  functionType,
  hasInvalid,
  HOLE,
  INT64,
  isNothing,
  showType,
  substitute,
  type NamedType,
  type Type,
} from '../../model/types.ts';
import { isAccessible } from '../../resolve/access.ts';
import type * as ast from '../../syntax/ast.ts';
import { resultTypeOf } from '../bodies.ts';
import { takingAddress } from '../c/addresses.ts';
import { cFuncCandidate, withFurtherParameters } from '../c/calls.ts';
import { commit, fail, speculate, type Context, type Operand } from '../context.ts';
import { attempt, check } from '../expression.ts';
import { findMembers, memberOf, noteTypesWith, receiverOf } from '../expressions/members.ts';
import { meaningOf, valueMeaning, valueOf, type Meaning } from '../expressions/names.ts';
import { withTokenPosition } from '../expressions/quotes.ts';
import { lacksType } from '../joins.ts';
import { mentionArguments } from '../mentions.ts';
import { unlabelled, type CallSite } from './arguments.ts';
import { constructorCandidate, valueCandidate, type Candidate, type Receiver } from './candidates.ts';
import { constructVArray, convertNumber } from './conversions.ts';
import { resolveCall } from './overloads.ts';

export function siteOf(node: ast.ExprOf<'call'>, name: string, hint?: Type): CallSite {
  const args = node.args.map(({ label, inout, value, start, end }): CallSite['args'][number] => ({
    label,
    value: inout ? { kind: 'inout', place: value, start, end } : value,
  }));
  const callee = node.callee.kind === 'name' || node.callee.kind === 'member' ? node.callee.name : undefined;
  return { name, span: node, callee, args, trailing: node.trailing, typeArgs: [], hint, allowsVariadic: true };
}

/** The `f(a)` of `f(a)(b)`, whose type arguments may follow only from `b` or from the expected result. */
function inferCurried(cx: Context, callee: ast.Expr, node: ast.ExprOf<'call'>, hint?: Type): Expr {
  const alone = attempt(cx, callee);
  if (!lacksType(alone.findings)) return commit(cx, alone);
  const args = [...node.args.map(({ value }) => value), ...(node.trailing ? [node.trailing] : [])];
  const params = args.map((arg) => attempt(cx, arg)).map(({ ok, expr }) => (ok ? expr.type : HOLE));
  const guided = attempt(cx, callee, functionType(params, hint ?? HOLE));
  return commit(cx, guided.ok ? guided : alone);
}

export function inferCall(cx: Context, node: ast.ExprOf<'call'>, hint?: Type): Expr {
  const call = inferCallOf(cx, node, hint);
  if (call.kind === 'invalid' && cx.where.file.isIndexed) mentionArguments(cx, node);
  return call;
}

function inferCallOf(cx: Context, node: ast.ExprOf<'call'>, hint?: Type): Expr {
  let { callee } = node;
  if (callee.kind === 'this' || callee.kind === 'super')
    return fail(cx, node, problems.misplacedDelegation(callee.kind));
  while (callee.kind === 'paren' && callee.inner.kind === 'paren') callee = callee.inner;
  const meaning = ['call', 'paren', 'lambda'].includes(callee.kind)
    ? valueMeaning(inferCurried(cx, callee, node, hint))
    : meaningOf(cx, callee);
  const name = callee.kind === 'name' || callee.kind === 'member' ? callee.name.text : 'this function';
  const site = siteOf(node, name, hint);
  if (meaning.kind !== 'type') return callMeaning(cx, meaning, callee, site);

  const { type, open } = meaning;
  if (hasInvalid(type)) return invalid(node);
  const inout = node.args.find((arg) => arg.inout);
  if (inout && !argumentOf(type, cx.program.core.CPointer)) return fail(cx, inout, problems.misplacedInout());
  if (type.kind === 'varray') return constructVArray(cx, type, { ...site, name: 'VArray' });
  if (type.kind === 'primitive' && callee.kind === 'typeExpr') return convertNumber(cx, type, node);
  const isConcrete =
    type.kind === 'named' && type.symbol.constructors.length > 0 && !type.symbol.modifiers.has('abstract');
  return isConcrete
    ? withTokenPosition(cx, callConstructor(cx, { value: null, type, open }, site))
    : fail(cx, callee, problems.notConstructible(showType(type)));
}

/** With a value in the receiver, the constructor runs on that instance: `this(…)` or `super(…)`. */
export function callConstructor(cx: Context, receiver: Receiver, site: CallSite): Expr {
  const { constructors } = (receiver.type as NamedType).symbol;
  const accessible = constructors.filter((symbol) => isAccessible(symbol, cx.where));
  if (accessible.length === 0)
    return fail(
      cx,
      site.span,
      problems.inaccessible(site.name, constructors[0].access, constructors[0], 'constructor'),
    );
  const candidateFor = (symbol: FunctionSymbol): Candidate => {
    const candidate = constructorCandidate(symbol, receiver);
    return symbol.owner === cx.program.core.CPointer ? takingAddress(candidate, site) : candidate;
  };
  return resolveCall(cx, site, [accessible.map((symbol) => candidateFor(symbol))]);
}

export function callMeaning(cx: Context, meaning: Meaning, callee: Span, site: CallSite): Expr {
  if (meaning.kind !== 'overloads') return callValue(cx, valueOf(cx, meaning, callee), site);
  const isAsWritten = meaning.typeArgs.length === 0 && site.callee === meaning.name;
  const typed = isAsWritten ? site : { ...site, callee: meaning.name, typeArgs: meaning.typeArgs };
  if (meaning.tiers[0][0].symbol?.kind !== 'case') {
    const tiers = meaning.tiers.map((tier) => tier.map((each) => withFurtherParameters(cx, each, site)));
    return resolveCall(cx, typed, tiers);
  }

  // `Case(x)` is a case with a payload if there is one, and else the `()` operator of a case without.
  const withPayload = meaning.tiers.map((tier) => tier.filter((each) => each.params.length > 0));
  const asOperator = (inner: Context): Expr => callValue(inner, valueOf(inner, meaning, callee), site);
  if (withPayload.every((tier) => tier.length === 0)) return asOperator(cx);
  const asCase = speculate(cx, (inner) => resolveCall(inner, { needsSoleMatch: true, ...typed }, withPayload));
  const fallback = asCase.ok ? asCase : speculate(cx, asOperator);
  return commit(cx, fallback.ok ? fallback : asCase);
}

export function callValue(cx: Context, target: Expr, site: CallSite): Expr {
  if (isNothing(target.type)) return target;
  if (target.type.kind === 'function') return resolveCall(cx, site, [[valueCandidate(target, target.type)]]);
  const signature = cSignatureOf(cx.program, target.type);
  if (signature) return resolveCall(cx, site, [[cFuncCandidate(site.name, target, signature)]]);
  return callOperator(cx, target, '()', site) ?? fail(cx, target.span, problems.notCallable(showType(target.type)));
}

/** Returns nothing if the type has no operator function of that name. */
export function callOperator(cx: Context, target: Expr, operator: string, site: CallSite): Expr | undefined {
  noteTypesWith(cx, operator, target.type);
  if (hasInvalid(target.type)) return invalid(site.span);
  const receiver = receiverOf(target);
  const { usable, hidden } = findMembers(cx, receiver.type, operator);
  if (usable.length + hidden.length === 0) return undefined;
  const meaning = memberOf(cx, receiver, { text: operator, start: site.span.start, end: site.span.end });
  return meaning.kind === 'overloads'
    ? resolveCall(cx, { ...site, name: operator, callee: undefined }, meaning.tiers)
    : invalid(site.span);
}

/** `target[indices]`, or with `value`, an assignment to it through the `[]` operator. */
export function inferIndex(
  cx: Context,
  target: Expr,
  indices: Operand[],
  span: Span,
  hint?: Type,
  value?: Operand,
): Expr {
  const { type } = target;
  const [index] = indices;
  if (type.kind === 'invalid') {
    noteTypesWith(cx, '[]', type);
    return { ...invalid(span), type: argumentProbe(type, cx.program.core.Array) };
  }
  if (type.kind === 'tuple') {
    const position =
      indices.length === 1 && index.kind === 'integer' && !index.negative && (index.suffixType ?? 'Int64') === 'Int64'
        ? Number(index.digits)
        : -1;
    if (!type.elements[position]) return fail(cx, index, problems.tupleIndex(type.elements.length));
    return { kind: 'tupleElement', target, index: position, type: type.elements[position], span };
  }
  if (type.kind === 'varray') {
    if (indices.length > 1) return fail(cx, span, problems.argumentCount('[]', 1, indices.length));
    return { kind: 'varrayElement', target, index: check(cx, index, INT64), type: type.element, span };
  }
  const assigned = value ? [{ label: { text: 'value', start: value.start, end: value.end }, value }] : [];
  const site = {
    name: '[]',
    span,
    args: [...unlabelled(indices), ...assigned],
    typeArgs: [],
    hint,
    allowsVariadic: true,
  };
  return callOperator(cx, target, '[]', site) ?? fail(cx, span, problems.noOperator('[]', [showType(type)]));
}

/** A call that the language makes by itself, such as `toString` in an interpolation. */
export function callInterfaceMember(
  cx: Context,
  receiver: Expr,
  owner: NamedType,
  name: LibraryMemberName,
  args: Expr[] = [],
): Expr {
  const symbol = owner.symbol.members.get(name)![0] as FunctionSymbol;
  const bound = bindingsIn(owner);
  const type = substitute(resultTypeOf(cx.checker, symbol)!, bound);
  return {
    kind: 'call',
    callee: { symbol, bound, selfType: receiver.type },
    receiver,
    args,
    type,
    span: receiver.span,
  };
}
