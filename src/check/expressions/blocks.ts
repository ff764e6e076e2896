import { problems } from '../../diagnostics/catalogue.ts';
import { block, declare, unit } from '../../ir/build.ts';
import type { Expr } from '../../ir/nodes.ts';
import { bindingsOf } from '../../ir/traverse.ts';
import { INVALID, isNothing, isUnit, NOTHING, UNIT, withoutThis } from '../../model/types.ts';
import { resolveType } from '../../resolve/type-annotations.ts';
import type * as ast from '../../syntax/ast.ts';
import { checkLocalHead } from '../declarations/modifiers.ts';
import { declareLocal, fail, nested, type Context } from '../context.ts';
import { infer, type Wanted } from '../expression.ts';
import { mayJump } from './errors.ts';
import { declareFunction } from './functions.ts';
import { checkStored } from './literals.ts';
import { checkIrrefutable } from './patterns.ts';

function declareVariable(cx: Context, node: ast.VariableDecl): Expr {
  const written = node.type && resolveType(cx.where, node.type);
  const value = node.value && (written ? checkStored(cx, node.value, written) : infer(cx, node.value));
  const mutable = node.keyword === 'var';
  const role = node.keyword === 'const' ? 'constant' : 'variable';
  const type = written ?? (value && (mutable ? withoutThis(value.type) : value.type)) ?? INVALID;
  const { pattern } = node;
  if (!value && (!written || role === 'constant')) fail(cx, node, problems.missingInitializer());
  if (pattern.kind !== 'namePattern') {
    const binder = checkIrrefutable(cx, pattern, type, (name, part) => declareLocal(cx, name, part, role, mutable));
    if (value) return { kind: 'destructure', pattern: binder, value, type: UNIT, span: node };
    return block(
      bindingsOf(binder).map((local) => declare(Object.assign(local, { deferred: true }), null)),
      node,
    );
  }
  const local = declareLocal(cx, pattern.name, type, role, mutable);
  local.deferred = !value;
  return declare(local, value);
}

/** Checks statements in the current scope, which a function's parameters or a pattern's variables share with them. */
export function inferStatements(cx: Context, { statements, start, end }: ast.Block, wanted?: Wanted): Expr {
  const span = { start, end };
  const body = statements.map((node, i) => {
    if (node.kind !== 'variable' && node.kind !== 'function')
      return infer(cx, node, i === statements.length - 1 ? wanted : 'discard');
    checkLocalHead(cx, node);
    return node.kind === 'variable' ? declareVariable(cx, node) : declareFunction(cx, node);
  });
  const last = body.at(-1);
  if (wanted === 'discard' && last && !isUnit(last.type) && !isNothing(last.type)) body.push(unit(span));
  const whole = block(body, span);
  if (wanted !== 'discard' && statements.some(mayJump)) return { ...whole, type: INVALID };
  // What follows a jump never runs, so it need not have the block's type.
  const jumps = wanted !== undefined && wanted !== 'discard' && body.slice(0, -1).some((each) => isNothing(each.type));
  return jumps && isUnit(whole.type) ? { ...whole, type: NOTHING } : whole;
}

export function inferBlock(cx: Context, node: ast.Block, wanted?: Wanted): Expr {
  return inferStatements(nested(cx), node, wanted);
}
