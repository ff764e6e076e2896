import { problems } from '../../diagnostics/catalogue.ts';
import { after, assign, block, declare, intrinsic, literal, read, saved, temporary, when } from '../../ir/build.ts';
import type { Expr, ExprOf, Local, Pattern } from '../../ir/nodes.ts';
import { mapChildren } from '../../ir/map-children.ts';
import { isClosure } from '../../ir/traverse.ts';
import type { LibraryMemberName } from '../../model/library-names.ts';
import { isInteger } from '../../model/numbers.ts';
import { memoized } from '../../model/program.ts';
import {
  argumentOf,
  BOOL,
  hasInvalid,
  INT64,
  INVALID,
  NOTHING,
  showType,
  UINT8,
  UNIT,
  type NamedType,
  type Type,
} from '../../model/types.ts';
import { instancesOf } from '../../resolve/subtyping.ts';
import type * as ast from '../../syntax/ast.ts';
import { callInterfaceMember } from '../calls/calls.ts';
import { declareLocal, fail, nested, type Context } from '../context.ts';
import { check, infer } from '../expression.ts';
import { inferBlock, inferStatements } from './blocks.ts';
import { checkCondition } from './branches.ts';
import { somePattern } from './options.ts';
import { checkIrrefutable } from './patterns.ts';

export function inferWhile(cx: Context, node: ast.ExprOf<'while' | 'doWhile'>): Expr {
  if (node.kind === 'doWhile') {
    const body = inferBlock({ ...cx, inLoop: true }, node.body, 'discard');
    return {
      kind: 'loop',
      condition: check(cx, node.condition, BOOL),
      body,
      testsFirst: false,
      type: UNIT,
      span: node,
    };
  }
  const inner = nested(cx);
  const condition = checkCondition(inner, node.condition);
  const body = inferStatements({ ...inner, inLoop: true }, node.body, 'discard');
  return { kind: 'loop', condition, body, testsFirst: true, type: UNIT, span: node };
}

function bindTo(pattern: Pattern, value: Expr): Expr[] {
  if (pattern.kind === 'any') return [];
  return [
    pattern.kind === 'bind'
      ? declare(pattern.local, value)
      : { kind: 'destructure', pattern, value, type: UNIT, span: value.span },
  ];
}

/** A range literal of integers needs no Range object. */
function countOverRange(range: Expr, node: ast.ExprOf<'for'>, pattern: Pattern, body: Expr): Expr | undefined {
  let written = node.iterable;
  while (written.kind === 'paren') written = written.inner;
  if (written.kind !== 'range' || range.kind !== 'construct' || !isInteger(range.args[0].type)) return undefined;
  let [from, to, step] = range.args;
  const setup: Expr[] = [];
  if (step.kind !== 'literal') {
    [from, to, step] = [saved(from, 'start', setup), saved(to, 'end', setup), saved(step, 'step', setup)];
    // It is made only to refuse a step of 0.
    setup.push({ ...range, args: [from, to, step, ...range.args.slice(3)] });
  }
  const local: Local = pattern.kind === 'bind' ? pattern.local : temporary('i', from.type, node.pattern);
  return after(setup, { kind: 'count', local, from, to, step, closed: written.closed, body, type: UNIT, span: node });
}

function countUpTo(local: Local, to: Expr, body: Expr, rereadsEnd?: boolean): ExprOf<'count'> {
  const { span } = to;
  const [from, step] = [0n, 1n].map((value) => literal(value, INT64, span));
  return { kind: 'count', local, from, to, step, closed: false, rereadsEnd, body, type: UNIT, span };
}

/** Arrays and strings never change their size, so an index does what their iterator would. */
function countOverItems(cx: Context, items: Expr, element: Type, pattern: Pattern, body: Expr): Expr | undefined {
  const { core } = cx.program;
  const isString = items.type.kind === 'named' && items.type.symbol === core.String && element.key === UINT8.key;
  if (!isString && argumentOf(items.type, core.Array)?.key !== element.key) return undefined;
  const { span } = items;
  const setup: Expr[] = [];
  const source = saved(items, 'items', setup);
  const local = temporary('i', INT64, span);
  const to = intrinsic(isString ? 'stringSize' : 'arraySize', [source], INT64, span);
  const item = intrinsic(isString ? 'stringGetUnchecked' : 'arrayGetUnchecked', [source, read(local)], element, span);
  const each = block([...bindTo(pattern, item), body], body.span);
  return after(setup, countUpTo(local, to, each));
}

/** A collection of the library that numbers its elements needs neither an iterator nor an Option for each. */
function countOverPositions(cx: Context, items: Expr, pattern: Pattern, body: Expr): Expr | undefined {
  const { type, span } = items;
  if (type.kind !== 'named' || !type.symbol.file.package.isBundled || !type.symbol.members.has('positionsSince'))
    return undefined;
  const setup: Expr[] = [];
  const source = saved(items, 'items', setup);
  const call = (name: LibraryMemberName, ...args: Expr[]): Expr => callInterfaceMember(cx, source, type, name, args);
  const version = saved(call('currentVersion'), 'version', setup);
  const local = temporary('i', INT64, span);
  const each = block([...bindTo(pattern, call('itemAt', read(local))), body], body.span);
  const lap = type.symbol.members.has('hasItemAt') ? when(call('hasItemAt', read(local)), each) : each;
  return after(setup, countUpTo(local, call('positionsSince', version), lap, true));
}

function loopOverIterator(cx: Context, items: Expr, iterable: NamedType, pattern: Pattern, body: Expr): Expr {
  const { span } = items;
  const setup: Expr[] = [];
  const iterator = saved(callInterfaceMember(cx, items, iterable, 'iterator'), 'iterator', setup);
  const subject = callInterfaceMember(cx, iterator, iterator.type as NamedType, 'next');
  const condition: Expr = { kind: 'matches', subject, pattern: somePattern(cx.program, pattern), type: BOOL, span };
  return after(setup, { kind: 'loop', condition, body, testsFirst: true, isIteration: true, type: UNIT, span });
}

type Relays = Map<'break' | 'continue', Local>;

/** A jump in a `where` means the enclosing loop, but the guard runs in the body. It sets a flag and leaves, to jump after. */
function relayJumps(expr: Expr, relays: Relays): Expr {
  const { span } = expr;
  if (expr.kind === 'loop') return { ...expr, condition: relayJumps(expr.condition, relays) };
  if (expr.kind === 'count') return { ...expr, from: relayJumps(expr.from, relays), to: relayJumps(expr.to, relays) };
  if (expr.kind === 'return' || isClosure(expr)) return expr;
  if (expr.kind !== 'break' && expr.kind !== 'continue') return mapChildren(expr, (child) => relayJumps(child, relays));
  const flag = memoized(relays, expr.kind, () => ({ ...temporary(`${expr.kind}s`, BOOL, span), mutable: true }));
  return block([assign(read(flag), literal(true, BOOL, span), span), { ...expr, kind: 'break' }], span);
}

export function inferFor(cx: Context, node: ast.ExprOf<'for'>): Expr {
  const items = infer(cx, node.iterable);
  const [iterable] = instancesOf(cx.program, items.type, cx.program.core.Iterable);
  if (!iterable && !hasInvalid(items.type)) fail(cx, node.iterable, problems.notIterable(showType(items.type)));
  const element = iterable?.args[0] ?? INVALID;

  const inner = nested(cx);
  const pattern = checkIrrefutable(inner, node.pattern, element, (name, type) =>
    declareLocal(inner, name, type, 'binding'),
  );
  const guard = node.guard && check(inner, node.guard, BOOL);
  const statements = inferStatements({ ...inner, inLoop: true }, node.body, 'discard');
  if (!iterable) return { kind: 'invalid', type: UNIT, span: node };
  const relays: Relays = new Map();
  const body = guard ? when(relayJumps(guard, relays), statements) : statements;
  const loop =
    countOverRange(items, node, pattern, body) ??
    countOverItems(cx, items, element, pattern, body) ??
    countOverPositions(cx, items, pattern, body) ??
    loopOverIterator(cx, items, iterable, pattern, body);
  if (relays.size === 0) return loop;
  const flags = [...relays.values()].map((flag) => declare(flag, literal(false, BOOL, node)));
  return block(
    [...flags, loop, ...[...relays].map(([kind, flag]) => when(read(flag), { kind, type: NOTHING, span: node }))],
    node,
  );
}
