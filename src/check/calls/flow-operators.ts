// `value |> f` and `f ~> g`.
import { problems } from '../../diagnostics/catalogue.ts';
import { after, invalid, saved, wrapper } from '../../ir/build.ts';
import type { Expr } from '../../ir/nodes.ts';
import { functionType, hasInvalid, HOLE, isNothing, showType, type Type, type TypeOf } from '../../model/types.ts';
import type * as ast from '../../syntax/ast.ts';
import { withoutOptions } from '../coercion.ts';
import { checked, commit, fail, speculate, type Context, type Operand } from '../context.ts';
import { attempt, infer } from '../expression.ts';
import { findMembers, memberOf, receiverOf } from '../expressions/members.ts';
import { meaningOf, valueMeaning, valueOf, type Meaning } from '../expressions/names.ts';
import { unlabelled, type CallSite } from './arguments.ts';
import { callMeaning } from './calls.ts';
import { readingsOf } from './function-values.ts';

type Flow = ast.ExprOf<'binary'>;

function siteFor(node: Flow, argument: Operand, hint?: Type): CallSite {
  const name = node.right.kind === 'name' || node.right.kind === 'member' ? node.right.name.text : 'this function';
  return { name, span: node, args: unlabelled([argument]), typeArgs: [], hint, allowsVariadic: node.operator === '|>' };
}

/** The right side, which can learn its parameter's type from the left. A call such as `fold(0, f)` learns its result too. */
function stageOf(cx: Context, node: ast.Expr, input: Type | undefined, output?: Type): Meaning {
  if (node.kind === 'name' || node.kind === 'member') return meaningOf(cx, node);
  if (node.kind === 'this') return valueMeaning(fail(cx, node, problems.misplacedDelegation('this')));
  const guided = output && node.kind === 'call' ? attempt(cx, node, functionType([input ?? HOLE], output)) : undefined;
  if (guided?.ok) return valueMeaning(commit(cx, guided));
  return valueMeaning(infer(cx, node, functionType([input ?? HOLE], HOLE)));
}

function inferPipeline(cx: Context, node: Flow, hint?: Type): Expr {
  const input = attempt(cx, node.left);
  const stage = stageOf(cx, node.right, input.ok ? input.expr.type : undefined, hint);
  const call = callMeaning(cx, stage, node.right, siteFor(node, node.left, hint));
  if (hasInvalid(call.type) && !input.ok && stage.kind === 'value' && hasInvalid(stage.expr.type)) commit(cx, input);
  const calleeRunsCode = node.right.kind !== 'name' && node.right.kind !== 'lambda';
  if (!calleeRunsCode || (call.kind !== 'invoke' && call.kind !== 'call')) return call;
  const setup: Expr[] = [];
  const args = [saved(call.args[0], 'input', setup), ...call.args.slice(1)];
  return after(setup, { ...call, args });
}

/** The left side of `~>`: a function, or the `()` operators of a value. */
function firstStage(cx: Context, node: ast.Expr, shape: TypeOf<'function'>): Meaning {
  const meaning = node.kind === 'name' || node.kind === 'member' ? meaningOf(cx, node) : undefined;
  if (meaning?.kind === 'overloads' && meaning.tiers[0][0].symbol?.kind === 'function') return meaning;
  const hint = node.kind === 'lambda' && shape.params[0].kind === 'hole' ? undefined : shape;
  const value = meaning ? valueOf(cx, meaning, node, hint) : infer(cx, node, hint);
  if (findMembers(cx, value.type, '()').usable.length === 0) return valueMeaning(value);
  return memberOf(cx, receiverOf(value), { ...value.span, text: '()' });
}

function inferComposition(cx: Context, node: Flow, hint?: Type): Expr {
  const wanted = withoutOptions(cx.program, hint);
  const expected = wanted?.kind === 'function' && wanted.params.length === 1 ? wanted : functionType([HOLE], HOLE);
  const shape = functionType(expected.params, HOLE);
  const left = firstStage(cx, node.left, shape);
  const plain = speculate(cx, (inner) => valueOf(inner, left, node.left, shape));
  // Of several functions on the left, the right side may accept the result of only one.
  const fitting = (plain.ok || left.kind !== 'overloads' ? [] : readingsOf(cx, left, node.left))
    .map((reading) => speculate(cx, (inner) => compose(inner, node, commit(inner, reading), expected)))
    .filter(({ ok }) => ok);
  return fitting.length === 1 ? commit(cx, fitting[0]) : compose(cx, node, commit(cx, plain), expected);
}

function compose(cx: Context, node: Flow, left: Expr, expected: TypeOf<'function'>): Expr {
  const setup: Expr[] = [];
  const first = saved(left, 'first', setup);
  const { type } = first;
  if (hasInvalid(type)) return invalid(node);
  if (type.kind !== 'function' || type.params.length !== 1)
    return fail(cx, node.left, problems.notComposable(showType(type)));

  const stage = stageOf(cx, node.right, type.result);
  if (stage.kind === 'value' && isNothing(stage.expr.type))
    return fail(cx, node.right, problems.notComposable('Nothing'));
  const isPlainFunction = stage.kind === 'overloads' && node.right.kind === 'name';
  const second = isPlainFunction
    ? stage
    : valueMeaning(
        saved(valueOf(cx, stage, node.right, functionType([type.result], expected.result)), 'second', setup),
      );
  const composed = wrapper(type.params, node, (args) => {
    const between: Expr = { kind: 'invoke', target: first, args, type: type.result, span: node.left };
    return callMeaning(cx, second, node.right, siteFor(node, checked(between), expected.result));
  });
  return after(setup, composed);
}

export function inferFlow(cx: Context, node: Flow, hint?: Type): Expr {
  return node.operator === '|>' ? inferPipeline(cx, node, hint) : inferComposition(cx, node, hint);
}
