import { problems } from '../../diagnostics/catalogue.ts';
import { assign, block, declare, literal, read, temporary, when } from '../../ir/build.ts';
import type { Expr, Local } from '../../ir/nodes.ts';
import { mapChildren } from '../../ir/map-children.ts';
import { isClosure } from '../../ir/traverse.ts';
import { memoized } from '../../model/program.ts';
import { BOOL, hasInvalid, INVALID, NOTHING, showType, UNIT } from '../../model/types.ts';
import { instancesOf } from '../../resolve/subtyping.ts';
import type * as ast from '../../syntax/ast.ts';
import { declareLocal, fail, nested, type Context } from '../context.ts';
import { check, infer } from '../expression.ts';
import { inferBlock, inferStatements } from './blocks.ts';
import { checkCondition } from './branches.ts';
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

type Relays = Map<'break' | 'continue', Local>;

/** A jump in a `where` means the enclosing loop, but the guard runs in the body. It sets a flag and leaves, to jump after. */
function relayJumps(expr: Expr, relays: Relays): Expr {
  const { span } = expr;
  if (expr.kind === 'loop') return { ...expr, condition: relayJumps(expr.condition, relays) };
  if (expr.kind === 'for') return { ...expr, items: relayJumps(expr.items, relays) };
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
  const loop: Expr = { kind: 'for', items, iterable, pattern, body, type: UNIT, span: node };
  if (relays.size === 0) return loop;
  const flags = [...relays.values()].map((flag) => declare(flag, literal(false, BOOL, node)));
  return block(
    [...flags, loop, ...[...relays].map(([kind, flag]) => when(read(flag), { kind, type: NOTHING, span: node }))],
    node,
  );
}
