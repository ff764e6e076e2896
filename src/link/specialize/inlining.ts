// Calls that are replaced by what they do. Engines inline small functions too, but only up to a budget for each caller, and
// the range analysis sees more when the code is in place.
import { after, intrinsic, saved } from '../../ir/build.ts';
import type { Expr, ExprOf, FunctionRef } from '../../ir/nodes.ts';
import { INTRINSICS, isIntrinsicName } from '../../ir/intrinsics.ts';
import { isLibraryName } from '../../model/library-names.ts';
import { isInteger } from '../../model/numbers.ts';
import { nativeBinding, unsupportedReason } from '../../model/symbols.ts';
import { BOOL, hasForm, type Type } from '../../model/types.ts';
import type { SpecializationContext } from './context.ts';

function soleExpression(body: Expr): Expr {
  if (body.kind === 'block' && body.statements.length === 1) return soleExpression(body.statements[0]);
  return body.kind === 'return' ? soleExpression(body.value) : body;
}

/** An accessor gives a field of its receiver, or the size of one, or compares that with a literal. */
export function inlineAccessor(
  cx: SpecializationContext,
  { symbol, bound }: FunctionRef,
  { receiver, args, type, span }: ExprOf<'call'>,
): Expr | undefined {
  // A struct would have to be copied.
  if (
    !receiver ||
    args.length > 0 ||
    !symbol.node.body ||
    unsupportedReason(symbol) ||
    type.kind === 'varray' ||
    hasForm(type, 'struct')
  )
    return undefined;
  const { self, body } = cx.bodyOf(symbol);
  const rebuild = (expr: Expr): Expr | undefined => {
    const own = (): { type: Type; span: typeof span } => ({ type: cx.erasure.typeIn(expr.type, bound), span });
    if (expr.kind === 'local') return expr.local === self ? receiver : undefined;
    if (expr.kind === 'field') {
      const target = rebuild(expr.target);
      return target && { ...expr, target, ...own() };
    }
    if (expr.kind === 'binary' && expr.type.key === BOOL.key && expr.right.kind === 'literal') {
      const left = rebuild(expr.left);
      return left && { ...expr, left, right: { ...expr.right, span }, span };
    }
    if (expr.kind !== 'call') return undefined;
    const name = nativeBinding(expr.callee.symbol)?.name;
    if (!name || !isIntrinsicName(name) || INTRINSICS[name].sequence?.action !== 'measure') return undefined;
    const sized = rebuild(expr.receiver!);
    return sized && intrinsic(name, [sized], expr.type, span);
  };
  const inlined = rebuild(soleExpression(body));
  if (!inlined || inlined === receiver) return undefined;
  return cx.erasure.whole(inlined.type).key === cx.erasure.whole(type).key ? inlined : undefined;
}

/** `min` and `max` of two integers, which would otherwise make an array for the further ones. */
export function inlineExtreme({ callee: { symbol }, args, type, span }: ExprOf<'call'>): Expr | undefined {
  const isExtreme = isLibraryName(symbol, 'min') || isLibraryName(symbol, 'max');
  if (!isExtreme || !isInteger(type) || args[2].kind !== 'array' || args[2].elements.length > 0) return undefined;
  const setup: Expr[] = [];
  const [a, b] = [saved(args[0], 'a', setup), saved(args[1], 'b', setup)];
  const operator = symbol.name === 'min' ? '<' : '>';
  // Each node has facts of its own, so none may stand twice.
  const condition: Expr = {
    kind: 'binary',
    operator,
    left: { ...a },
    right: { ...b },
    overflow: 'throwing',
    type: BOOL,
    span,
  };
  return after(setup, { kind: 'if', condition, then: a, otherwise: b, type, span });
}
