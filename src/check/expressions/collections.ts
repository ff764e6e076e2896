// Tuple, array and range literals.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Span } from '../../diagnostics/source.ts';
import { invalid, literal } from '../../ir/build.ts';
import type { Expr } from '../../ir/nodes.ts';
import type { TypeSymbol } from '../../model/symbols.ts';
import {
  bindParams,
  BOOL,
  hasInvalid,
  INT64,
  isNothing,
  matchType,
  namedType,
  noteConstraint,
  showType,
  tupleType,
  withoutThis,
  type Type,
} from '../../model/types.ts';
import { ownerType } from '../../resolve/signatures.ts';
import { instancesOf, unmetBound } from '../../resolve/subtyping.ts';
import type * as ast from '../../syntax/ast.ts';
import { coerce, completeType, withoutOptions } from '../coercion.ts';
import { commit, fail, type Context, type Operand } from '../context.ts';
import { attempt, check, infer } from '../expression.ts';
import { commonType, guideFrom } from '../joins.ts';
import { isUntypedNumber } from './literals.ts';

export function inferTuple(cx: Context, node: ast.ExprOf<'tuple'>, hint?: Type): Expr {
  const wanted = withoutOptions(cx.program, hint);
  const hints = wanted?.kind === 'tuple' && wanted.elements.length === node.elements.length ? wanted.elements : [];
  const elements = node.elements.map((element, i) =>
    completeType(hints[i]) ? check(cx, element, hints[i]) : infer(cx, element, hints[i]),
  );
  const types = elements.map((element, i) => completeType(hints[i]) ?? withoutThis(element.type));
  return { kind: 'tuple', elements, type: tupleType(types), span: node };
}

/** The element type that makes an Array or a Range fit the hint, which may be an interface such as `Iterable<T>`. */
function elementHint(cx: Context, collection: TypeSymbol, hint: Type | undefined): Type | undefined {
  if (hint?.kind !== 'named') return undefined;
  const [view] = instancesOf(cx.program, ownerType(collection), hint.symbol);
  return view && matchType(view, hint, collection.typeParams)?.get(collection.typeParams[0]);
}

/** Operands that must share a type. Those that cannot tell their own take that of the rest. */
function inferAlike(cx: Context, nodes: Operand[], hint?: Type): Expr[] {
  const first = nodes.map((node) => attempt(cx, node, hint));
  const settled = first.filter(({ ok }, i) => ok && !isUntypedNumber(nodes[i]));
  const guides = settled.length > 0 ? settled : first.filter(({ ok }) => ok);
  const types = [...guides, ...first.filter(({ ok }) => !ok)].map(({ expr }) => expr.type);
  const guide = guideFrom(cx, types, hint);
  return first.map((outcome, i) => {
    const adapts = !outcome.ok || (settled.length > 0 && isUntypedNumber(nodes[i]));
    return commit(cx, guide && adapts ? attempt(cx, nodes[i], guide) : outcome);
  });
}

export function inferArray(cx: Context, nodes: Operand[], span: Span, hint?: Type): Expr {
  const { program } = cx;
  const wanted = withoutOptions(program, hint);
  const build = (elements: Expr[], type: Type): Expr => ({ kind: 'array', elements, type, span });
  if (wanted?.kind === 'varray' && completeType(wanted)) {
    if (wanted.size !== nodes.length) return fail(cx, span, problems.varraySize(wanted.size, nodes.length));
    return build(
      nodes.map((node) => check(cx, node, wanted.element)),
      wanted,
    );
  }
  const elementType = elementHint(cx, program.core.Array, wanted);
  if (elementType && completeType(elementType)) {
    return build(
      nodes.map((node) => check(cx, node, elementType)),
      namedType(program.core.Array, [elementType]),
    );
  }
  if (nodes.length === 0) return fail(cx, span, problems.cannotInfer('the element type of this empty array'));
  const elements = inferAlike(cx, nodes, elementType);
  const types = elements.map((element) => element.type);
  const joined = commonType(cx, types);
  if (!joined) return fail(cx, span, problems.noCommonType('elements', types.map(showType)));
  const type = namedType(program.core.Array, [withoutThis(joined)]);
  return build(
    elements.map((element) => coerce(cx, element, joined)),
    type,
  );
}

export function inferRange(cx: Context, node: ast.ExprOf<'range'>, hint?: Type): Expr {
  const { Range } = cx.program.core;
  const ends = [node.from, node.to].filter((end) => end !== null);
  const wanted =
    completeType(elementHint(cx, Range, withoutOptions(cx.program, hint))) ?? (ends.length < 2 ? INT64 : undefined);
  const values = wanted ? ends.map((end) => check(cx, end, wanted)) : inferAlike(cx, ends);
  const element = wanted ?? values.find(({ type }) => !isNothing(type) && !hasInvalid(type))?.type ?? INT64;
  for (const { type } of values) noteConstraint(type, element);
  if (values.some(({ type }) => hasInvalid(type))) return invalid(node);
  const bound = bindParams(Range.typeParams, [element]);
  const unmet = unmetBound(cx.program, Range.typeParams, bound);
  if (unmet) return fail(cx, node, problems.unmetConstraint(showType(element), showType(unmet.required)));

  const [from, to] = [node.from, node.to].map((end): Expr =>
    end ? coerce(cx, values[ends.indexOf(end)], element) : { kind: 'zero', type: element, span: node },
  );
  const step = node.step ? check(cx, node.step, INT64) : literal(1n, INT64, node);
  if (step.kind === 'literal' && step.value === 0n) return fail(cx, step.span, problems.zeroStep());
  if (node.step && ends.length < 2) return fail(cx, node.step, problems.openRangeStep());
  if (node.closed && !node.to) return fail(cx, node, problems.closedRangeWithoutEnd());
  const flags = [node.from !== null, node.to !== null, node.closed].map((flag) => literal(flag, BOOL, node));
  const type = namedType(Range, [element]);
  const symbol = Range.constructors.find((each) => each.node.params.length === 6)!;
  return {
    kind: 'construct',
    callee: { symbol, bound, selfType: type },
    args: [from, to, step, ...flags],
    type,
    span: node,
  };
}
