// Chooses the form of a `for`. In general it asks an iterator for an Option at each lap; where it can, it counts:
//
//   for (x in array) { … }        for (i in 0..array.size) { let x = array[i]; … }, with no bounds check
//
// The choice goes by the types as they were written, and the result is then specialised like any other code.
import { after, block, declare, intrinsic, literal, read, saved, temporary, when } from '../../ir/build.ts';
import type { Expr, ExprOf, Local, Pattern } from '../../ir/nodes.ts';
import type { LibraryMemberName } from '../../model/library-names.ts';
import { isInteger } from '../../model/numbers.ts';
import type { FunctionSymbol } from '../../model/symbols.ts';
import { argumentOf, bindingsIn, BOOL, INT64, substitute, UINT8, UNIT, type NamedType } from '../../model/types.ts';
import type { SpecializationContext } from './context.ts';

type For = ExprOf<'for'>;

function callMember(
  cx: SpecializationContext,
  receiver: Expr,
  owner: NamedType,
  name: LibraryMemberName,
  args: Expr[] = [],
): Expr {
  const symbol = owner.symbol.members.get(name)![0] as FunctionSymbol;
  const bound = bindingsIn(owner);
  const type = substitute(cx.resultTypeOf(symbol), bound);
  return {
    kind: 'call',
    callee: { symbol, bound, selfType: receiver.type },
    receiver,
    args,
    type,
    span: receiver.span,
  };
}

/** One lap, for this item. */
function lapWith({ pattern, body }: For, value: Expr): Expr {
  if (pattern.kind === 'any') return block([body], body.span);
  const binding: Expr =
    pattern.kind === 'bind'
      ? declare(pattern.local, value)
      : { kind: 'destructure', pattern, value, type: UNIT, span: value.span };
  return block([binding, body], body.span);
}

/** A range of integers that is made on the spot, with both its ends, needs no Range object. */
function countOverRange(cx: SpecializationContext, { items: range, pattern, body, span }: For): Expr | undefined {
  const element = argumentOf(range.type, cx.program.core.Range);
  if (range.kind !== 'construct' || !element || !isInteger(element)) return undefined;
  const flags = range.args.slice(3);
  const [hasStart, hasEnd, closed] = flags.map((flag) => (flag.kind === 'literal' ? flag.value : undefined));
  if (!hasStart || !hasEnd || typeof closed !== 'boolean') return undefined;
  let [from, to, step] = range.args;
  const setup: Expr[] = [];
  if (step.kind !== 'literal' || step.value === 0n) {
    [from, to, step] = [saved(from, 'start', setup), saved(to, 'end', setup), saved(step, 'step', setup)];
    // It is made only to refuse a step of 0.
    setup.push({ ...range, args: [from, to, step, ...flags] });
  }
  const local: Local = pattern.kind === 'bind' ? pattern.local : temporary('i', element, span);
  return after(setup, { kind: 'count', local, from, to, step, closed, body, type: UNIT, span });
}

function countUpTo(local: Local, to: Expr, body: Expr, rereadsEnd?: boolean): ExprOf<'count'> {
  const { span } = to;
  const [from, step] = [0n, 1n].map((value) => literal(value, INT64, span));
  return { kind: 'count', local, from, to, step, closed: false, rereadsEnd, body, type: UNIT, span };
}

/** Arrays and strings never change their size, so an index does what their iterator would. */
function countOverItems(cx: SpecializationContext, loop: For): Expr | undefined {
  const { core } = cx.program;
  const { type, span } = loop.items;
  const [element] = loop.iterable.args;
  const isString = type.kind === 'named' && type.symbol === core.String && element.key === UINT8.key;
  if (!isString && argumentOf(type, core.Array)?.key !== element.key) return undefined;
  const setup: Expr[] = [];
  const source = saved(loop.items, 'items', setup);
  const local = temporary('i', INT64, span);
  const to = intrinsic(isString ? 'stringSize' : 'arraySize', [source], INT64, span);
  const item = intrinsic(isString ? 'stringGetUnchecked' : 'arrayGetUnchecked', [source, read(local)], element, span);
  return after(setup, countUpTo(local, to, lapWith(loop, item)));
}

/** A collection of the library that numbers its elements needs neither an iterator nor an Option for each. */
function countOverPositions(cx: SpecializationContext, loop: For): Expr | undefined {
  const { type, span } = loop.items;
  if (type.kind !== 'named' || !type.symbol.file.package.isBundled || !type.symbol.members.has('positionsSince'))
    return undefined;
  const setup: Expr[] = [];
  const source = saved(loop.items, 'items', setup);
  const call = (name: LibraryMemberName, ...args: Expr[]): Expr => callMember(cx, source, type, name, args);
  const version = saved(call('currentVersion'), 'version', setup);
  const local = temporary('i', INT64, span);
  const each = lapWith(loop, call('itemAt', read(local)));
  const lap = type.symbol.members.has('hasItemAt') ? when(call('hasItemAt', read(local)), each) : each;
  return after(setup, countUpTo(local, call('positionsSince', version), lap, true));
}

function loopOverIterator(cx: SpecializationContext, { items, iterable, pattern, body }: For): Expr {
  const { span } = items;
  const setup: Expr[] = [];
  const iterator = saved(callMember(cx, items, iterable, 'iterator'), 'iterator', setup);
  const subject = callMember(cx, iterator, iterator.type as NamedType, 'next');
  const some: Pattern = { kind: 'case', symbol: cx.program.core.Option.cases[0], payload: [pattern] };
  const condition: Expr = { kind: 'matches', subject, pattern: some, type: BOOL, span };
  return after(setup, { kind: 'loop', condition, body, testsFirst: true, isIteration: true, type: UNIT, span });
}

export function expandFor(cx: SpecializationContext, loop: For): Expr {
  return (
    countOverRange(cx, loop) ?? countOverItems(cx, loop) ?? countOverPositions(cx, loop) ?? loopOverIterator(cx, loop)
  );
}
