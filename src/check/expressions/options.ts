// `a?.b` and `a ?? b`, both of which are a match on an Option.
import { problems } from '../../diagnostics/catalogue.ts';
import { ANY_PATTERN, invalid, read, temporary, unit } from '../../ir/build.ts';
import type { Expr, Local, Pattern } from '../../ir/nodes.ts';
import type { Program } from '../../model/program.ts';
import { argumentOf, hasInvalid, isProbe, noteConstraint, showType, type Type } from '../../model/types.ts';
import type * as ast from '../../syntax/ast.ts';
import { coerce, completeType, isConvertible, none, optionOf, some } from '../coercion.ts';
import { commit, fail, type Context } from '../context.ts';
import { attempt, infer } from '../expression.ts';

export function somePattern(program: Program, payload: Pattern): Pattern {
  return { kind: 'case', symbol: program.core.Option.cases[0], payload: [payload] };
}

function matchOption(program: Program, subject: Expr, local: Local, ifSome: Expr, ifNone: Expr, type: Type): Expr {
  const arms = [
    { pattern: somePattern(program, { kind: 'bind', local }), guard: null, body: ifSome },
    { pattern: ANY_PATTERN, guard: null, body: ifNone },
  ];
  return { kind: 'match', subject, arms, type, span: { start: subject.span.start, end: ifNone.span.end } };
}

function payloadType(cx: Context, subject: Expr, operator: string): Type | undefined {
  const payload = argumentOf(subject.type, cx.program.core.Option);
  if (!payload && !hasInvalid(subject.type))
    fail(cx, subject.span, problems.notAnOption(operator, showType(subject.type)));
  return payload;
}

/** The `?`s of a chain, from left to right. */
function unwrapsIn(node: ast.Expr): ast.ExprOf<'unwrap'>[] {
  if (node.kind === 'unwrap') return [...unwrapsIn(node.target), node];
  if (node.kind === 'call') return unwrapsIn(node.callee);
  return 'target' in node && node.kind !== 'annotated' ? unwrapsIn(node.target) : [];
}

/** Follows the `?`s of `chain`, and runs `finish` where all have values. An assignment has no Option for a result. */
export function followChain(
  outer: Context,
  chain: ast.ExprOf<'optionalChain'>,
  assigns: boolean,
  finish: (cx: Context) => Expr,
): Expr {
  const { program } = outer;
  const follow = (cx: Context, [next, ...rest]: ast.ExprOf<'unwrap'>[]): Expr => {
    if (!next) return finish(cx);
    const subject = infer(cx, next.target);
    const payload = payloadType(cx, subject, '?');
    if (!payload) return invalid(chain);
    const local = temporary('value', payload, next);
    const body = follow({ ...cx, unwrapped: new Map(cx.unwrapped).set(next, read(local)) }, rest);
    return matchOption(
      program,
      subject,
      local,
      body,
      assigns ? unit(chain) : none(program, body.type, chain),
      body.type,
    );
  };
  return follow(outer, unwrapsIn(chain.inner));
}

export function inferOptionalChain(outer: Context, node: ast.ExprOf<'optionalChain'>, hint?: Type): Expr {
  const { program } = outer;
  const assigns = node.inner.kind === 'assign' || node.inner.kind === 'increment';
  return followChain(outer, node, assigns, (cx) => {
    const wanted = argumentOf(hint, program.core.Option);
    const value = infer(cx, node.inner, wanted);
    if (assigns || hasInvalid(value.type)) return value;
    const fits = wanted && completeType(wanted) && isConvertible(program, value.type, wanted);
    return some(program, fits ? coerce(cx, value, wanted) : value);
  });
}

export function inferCoalescing(cx: Context, node: ast.ExprOf<'binary'>, hint?: Type): Expr {
  const { program } = cx;
  const expected = completeType(hint);
  let left = attempt(cx, node.left, expected && optionOf(program, expected));
  if (!left.ok || !argumentOf(left.expr.type, program.core.Option)) left = attempt(cx, node.left);
  if (!left.ok) {
    const right = attempt(cx, node.right, hint);
    const guided = right.ok ? attempt(cx, node.left, optionOf(program, right.expr.type)) : left;
    if (guided.ok) left = guided;
  }
  const subject = commit(cx, left);
  const payload = payloadType(cx, subject, '??');
  if (!payload) {
    const { type } = attempt(cx, node.right).expr;
    noteConstraint(subject.type, optionOf(program, type));
    return isProbe(subject.type) ? { ...invalid(node), type } : invalid(node);
  }

  const wider = expected && isConvertible(program, payload, expected) ? expected : undefined;
  const narrow = attempt(cx, node.right, payload);
  const fits = narrow.ok && isConvertible(program, narrow.expr.type, payload);
  const fallback = commit(cx, fits ? narrow : attempt(cx, node.right, wider ?? payload));
  const type = fits ? payload : (wider ?? payload);
  const local = temporary('value', payload, node.left);
  return matchOption(program, subject, local, coerce(cx, read(local), type), coerce(cx, fallback, type), type);
}
