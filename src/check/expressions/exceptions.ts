import { problems } from '../../diagnostics/catalogue.ts';
import type { Span } from '../../diagnostics/source.ts';
import { assign, block, declare, literal, not, read, temporary, when } from '../../ir/build.ts';
import type { Expr, Handler } from '../../ir/nodes.ts';
import {
  BOOL,
  INVALID,
  isNothing,
  namedType,
  noteConstraint,
  NOTHING,
  showType,
  UNIT,
  type Type,
} from '../../model/types.ts';
import { classChain } from '../../resolve/signatures.ts';
import { isSubtype, isThrowable, supertypesOf } from '../../resolve/subtyping.ts';
import { resolveType } from '../../resolve/type-annotations.ts';
import type * as ast from '../../syntax/ast.ts';
import { between } from '../../syntax/edits.ts';
import { callInterfaceMember } from '../calls/calls.ts';
import { declareLocal, fail, nested, note, type Context } from '../context.ts';
import { check, infer, type Wanted } from '../expression.ts';
import { inferBlock } from './blocks.ts';
import { unifyBranches, type Branch } from './branches.ts';

function refuseType(cx: Context, span: Span, type: Type, clause?: ast.CatchClause): Type {
  note(cx, span, { kind: 'notAnException', type, clause });
  return fail(cx, span, problems.notAnException(showType(type))).type;
}

export function inferThrow(cx: Context, node: ast.ExprOf<'throw'>): Expr {
  const value = infer(cx, node.value);
  noteConstraint(value.type, namedType(cx.program.core.Exception));
  if (isNothing(value.type) || !isThrowable(cx.program, value.type)) refuseType(cx, node.value, value.type);
  return { kind: 'throw', value, type: NOTHING, span: node };
}

function checkCatch(cx: Context, node: ast.CatchClause): Omit<Handler, 'body'> & Branch {
  const { program } = cx;
  const { Exception } = program.core;
  const types = node.types.map((written) => {
    const type = resolveType(cx.where, written);
    if (isThrowable(program, type) && !isNothing(type)) return type;
    return refuseType(cx, written, type, node);
  });
  if (types.length === 0) types.push(namedType(Exception));
  const [nearest] = supertypesOf(program, types[0]);
  const common =
    types.length === 1
      ? types[0]
      : nearest && classChain(nearest).find((each) => types.every((type) => isSubtype(program, type, each)));
  const inner = nested(cx);
  return {
    types,
    local: node.name && declareLocal(inner, node.name, common ?? INVALID, 'binding'),
    cx: inner,
    body: node.body,
  };
}

/** Declares a resource, and returns what wraps the code that uses it so that it is closed afterwards. */
function acquire(cx: Context, { name, type, value }: ast.ExprOf<'try'>['resources'][number]): (body: Expr) => Expr {
  const written = type && resolveType(cx.where, type);
  const opened = written ? check(cx, value, written) : infer(cx, value);
  const local = declareLocal(cx, name, written ?? opened.type, 'binding');
  const resource = namedType(cx.program.core.Resource);
  if (isNothing(local.type) || !isSubtype(cx.program, local.type, resource))
    fail(cx, value, problems.notAResource(showType(local.type)));
  const call = (member: 'isClosed' | 'close'): Expr => callInterfaceMember(cx, read(local), resource, member);
  const close = when(not(call('isClosed')), call('close'));
  return (body) => block([declare(local, opened), closeAfter(cx, body, close)], body.span);
}

/** Of an exception in the body and one in closing, the first is thrown. */
function closeAfter(cx: Context, body: Expr, close: Expr): Expr {
  const { span } = body;
  const failed = { ...temporary('failed', BOOL, span), mutable: true };
  const guarded = (attempted: Expr, handle: (rethrow: Expr) => Expr, finalizer: Expr | null): Expr => {
    const local = temporary('exception', namedType(cx.program.core.Exception), span);
    const handler = {
      local,
      types: [local.type],
      body: handle({ kind: 'throw', value: read(local), type: NOTHING, span }),
    };
    return { kind: 'try', body: attempted, handlers: [handler], finalizer, type: UNIT, span };
  };
  const closing = guarded(close, (rethrow) => when(not(read(failed)), rethrow), null);
  const noteFailure = assign(read(failed), literal(true, BOOL, span), span);
  return block(
    [
      declare(failed, literal(false, BOOL, span)),
      guarded(body, (rethrow) => block([noteFailure, rethrow], span), closing),
    ],
    span,
  );
}

export function inferTry(cx: Context, node: ast.ExprOf<'try'>, wanted: Wanted): Expr {
  const inner = nested(cx);
  const resources = node.resources.map((resource) => acquire(inner, resource));
  const clauses = node.catches.map((clause) => checkCatch(cx, clause));
  const branches = [{ cx: inner, body: node.body }, ...clauses];
  const { bodies, type } = unifyBranches(cx, branches, resources.length > 0 ? 'discard' : wanted, node);
  const body = resources.reduceRight((using, wrap) => wrap(using), bodies[0]);
  const handlers = clauses.map(({ local, types }, i) => {
    const written = node.catches[i].types;
    const span = written.length > 0 ? between(written[0].start, written.at(-1)!.end) : undefined;
    return { span, local, types, body: bodies[i + 1] };
  });
  const finalizer = node.finalizer && inferBlock(cx, node.finalizer, 'discard');
  if (handlers.length === 0 && !finalizer) return body;
  return { kind: 'try', body, handlers, finalizer, type: resources.length > 0 ? UNIT : type, span: node };
}
