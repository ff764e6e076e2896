import { problems } from '../../diagnostics/catalogue.ts';
import { after, saved } from '../../ir/build.ts';
import type { Expr } from '../../ir/nodes.ts';
import { libraryFunction, libraryType } from '../../model/library-names.ts';
import { hasInvalid, isNothing, namedType, showType, type Type } from '../../model/types.ts';
import { isSubtype } from '../../resolve/subtyping.ts';
import type * as ast from '../../syntax/ast.ts';
import { unlabelled } from '../calls/arguments.ts';
import { callInterfaceMember } from '../calls/calls.ts';
import { functionCandidate } from '../calls/candidates.ts';
import { resolveCall } from '../calls/overloads.ts';
import { fail, type Context } from '../context.ts';
import { infer, type Wanted } from '../expression.ts';
import { inferBlock } from './blocks.ts';

export function inferSpawn(cx: Context, node: ast.ExprOf<'spawn'>, hint?: Type): Expr {
  if (node.context && !hasInvalid(infer(cx, node.context).type)) fail(cx, node.context, problems.threadContext());
  if (node.task.kind === 'lambda' && node.task.params.length > 0)
    return fail(cx, node.task, problems.lambdaArity(0, node.task.params.length));
  const symbol = libraryFunction(cx.program, 'spawnThread')!;
  const site = { name: 'spawn', span: node, args: unlabelled([node.task]), typeArgs: [], hint };
  return resolveCall(cx, site, [[functionCandidate(cx, symbol, new Map())]]);
}

export function inferSynchronized(cx: Context, node: ast.ExprOf<'synchronized'>, wanted: Wanted): Expr {
  const setup: Expr[] = [];
  const lock = saved(infer(cx, node.lock), 'lock', setup);
  const body = inferBlock(cx, node.body, wanted);
  if (hasInvalid(lock.type) || isNothing(lock.type)) return after(setup, body);
  const kind = (['Lock', 'IReentrantMutex'] as const)
    .flatMap((name) => libraryType(cx.program, name) ?? [])
    .map((symbol) => namedType(symbol))
    .find((type) => isSubtype(cx.program, lock.type, type));
  if (!kind) return after([fail(cx, node.lock, problems.notALock(showType(lock.type)))], body);
  const call = (member: 'lock' | 'unlock'): Expr => ({
    ...callInterfaceMember(cx, lock, kind, member),
    span: node.lock,
  });
  return after([...setup, call('lock')], {
    kind: 'try',
    body,
    handlers: [],
    finalizer: call('unlock'),
    type: body.type,
    span: node,
  });
}
