// Which places may be changed. A struct is part of the place that holds it, so that place must be changeable too.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Problem } from '../../diagnostics/diagnostic.ts';
import type { Expr } from '../../ir/nodes.ts';
import { isConstructor, isStaticInitializer, type FunctionSymbol, type VariableSymbol } from '../../model/symbols.ts';
import { hasForm, hasInvalid, type Type } from '../../model/types.ts';
import { isBoundedByClass } from '../../resolve/subtyping.ts';
import type { Context } from '../context.ts';

const isSelf = (expr: Expr): boolean => expr.kind === 'local' && expr.local.role === 'this';

/** Whether a value of this type may be a struct. */
function mayBeHeldInPlace(type: Type): boolean {
  if (type.kind === 'param') return !isBoundedByClass(type);
  return hasForm(type, 'struct') || type.kind === 'varray';
}

/** A `let` without a value gets one from its type's constructor or static initialiser; flow analysis sees that it is once. */
function initializes(cx: Context, symbol: VariableSymbol, isRightFunction: (func: FunctionSymbol) => boolean): boolean {
  const { declaration } = cx;
  return (
    !symbol.node.value &&
    declaration.kind === 'function' &&
    declaration.owner === symbol.owner &&
    isRightFunction(declaration)
  );
}

function placeProblem(cx: Context, place: Expr, isWhole: boolean): Problem | undefined {
  if (hasInvalid(place.type)) return undefined;
  const fixed = (symbol: VariableSymbol): Problem => problems.immutable(symbol.name, symbol.node.keyword, symbol);
  switch (place.kind) {
    case 'local': {
      const { local } = place;
      if (local.role === 'this')
        return isWhole ? problems.notAssignable() : local.mutable ? undefined : problems.needsMut();
      if (local.mutable || (isWhole && local.deferred)) return undefined;
      const how = local.role === 'variable' ? 'let' : local.role === 'constant' ? 'const' : local.role;
      return local.role === 'temporary'
        ? problems.notAssignable()
        : problems.immutable(local.name, how, { file: cx.where.file, span: local.span });
    }
    case 'global':
      return place.symbol.node.keyword === 'var' || (isWhole && initializes(cx, place.symbol, isStaticInitializer))
        ? undefined
        : fixed(place.symbol);
    case 'field':
      if (isWhole && isSelf(place.target) && initializes(cx, place.symbol, isConstructor)) return undefined;
      if (place.symbol.node.keyword !== 'var') return fixed(place.symbol);
      return mayBeHeldInPlace(place.target.type) ? placeProblem(cx, place.target, false) : undefined;
    case 'varrayElement':
      return placeProblem(cx, place.target, false);
    default:
      return problems.notAssignable();
  }
}

export function assignmentProblem(cx: Context, place: Expr): Problem | undefined {
  return placeProblem(cx, place, true);
}

/** Why a `mut` function or a setter cannot be called on this receiver. */
export function mutationProblem(cx: Context, receiver: Expr, symbol: FunctionSymbol): Problem | undefined {
  const isGenericSetter = receiver.type.kind === 'param' && symbol.property !== undefined;
  return mayBeHeldInPlace(receiver.type) && !isGenericSetter ? placeProblem(cx, receiver, false) : undefined;
}
