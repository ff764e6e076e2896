// Where an object is unfinished, dying or being changed in place, its code may use only parts of it.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Problem } from '../../diagnostics/diagnostic.ts';
import type { Span } from '../../diagnostics/source.ts';
import type { Expr } from '../../ir/nodes.ts';
import { childrenOf } from '../../ir/traverse.ts';
import { report } from '../../model/program.ts';
import { isConstructor, isInheritable, isMutating, type Container, type FunctionSymbol } from '../../model/symbols.ts';
import { hasForm } from '../../model/types.ts';
import { ownerType } from '../../resolve/signatures.ts';
import { isThis, isWithin, type Code } from './code.ts';

/** A use of `this`: for one of its fields, to call a function or accessor on, or as a value. */
export interface ThisUse {
  kind: 'field' | 'call' | 'whole';
  name: string;
  span: Span;
  /** The `this` or `super`, which for a member named alone is that name. */
  receiver: Expr;
  declaredIn?: Container;
}

export function thisUseIn(expr: Expr): ThisUse | undefined {
  const { span } = expr;
  if (expr.kind === 'field' && isThis(expr.target))
    return { kind: 'field', name: expr.symbol.name, span, receiver: expr.target, declaredIn: expr.symbol.owner };
  if (expr.kind === 'call' && expr.receiver && isThis(expr.receiver)) {
    const { symbol } = expr.callee;
    return {
      kind: 'call',
      name: (symbol.property ?? symbol).name,
      span,
      receiver: expr.receiver,
      declaredIn: symbol.owner,
    };
  }
  // A member function used as a value keeps its receiver in a temporary.
  if (expr.kind === 'declare' && expr.local.role === 'temporary' && expr.value && isThis(expr.value))
    return { kind: 'call', name: 'this', span, receiver: expr.value };
  return isThis(expr) ? { kind: 'whole', name: 'this', span, receiver: expr } : undefined;
}

/** The operands of a node that uses `this` or delegates to another constructor, without that `this`. */
export function operandsBesideThis(expr: Expr): Expr[] | undefined {
  if (expr.kind !== 'delegate' && !thisUseIn(expr)) return undefined;
  return 'args' in expr ? expr.args : [];
}

function receiverText({ file }: Code, { receiver }: ThisUse): string {
  return file.source.text.slice(receiver.span.start, receiver.span.end);
}

function inFieldInitializer(code: Code, use: ThisUse): Problem | undefined {
  const written = receiverText(code, use);
  const isForbiddenWord = written === 'super' || (written === 'this' && !hasForm(use.receiver.type, 'class'));
  if (isForbiddenWord) return problems.restrictedThis(written, 'fieldInitializer');
  return use.declaredIn === code.symbol.owner ? undefined : problems.restrictedThis(use.name, 'fieldInitializer');
}

function inConstructor(code: Code, symbol: FunctionSymbol, use: ThisUse, isCaptured: boolean): Problem | undefined {
  const { node, owner } = symbol;
  if (owner?.kind !== 'type') return undefined;
  if (owner.fields.some((field) => isWithin(use.span, field.node.value))) return inFieldInitializer(code, use);
  if (node.params.some((param) => isWithin(use.span, param.defaultValue)))
    return problems.restrictedThis(use.name, 'defaultArgument');
  const first = node.body?.statements[0];
  if (first?.kind === 'call' && ['this', 'super'].includes(first.callee.kind) && isWithin(use.span, first)) {
    // The type's own members may be named here, as long as the fields that they need have values.
    const isOwn = use.declaredIn === owner && receiverText(code, use) !== 'super';
    if (isOwn && use.kind === 'field' && receiverText(code, use) === use.name) return undefined;
    if (first.callee.kind === 'this' || !(isOwn || use.kind === 'whole'))
      return problems.restrictedThis(use.name, 'delegation');
  }
  if (owner.form === 'struct') return isCaptured ? problems.capturedThis(use.name) : undefined;
  return isInheritable(owner) && (isCaptured || use.kind !== 'field')
    ? problems.restrictedThis(use.name, 'inheritableConstructor')
    : undefined;
}

function changesInPlace(symbol: FunctionSymbol): boolean {
  return symbol.owner !== undefined && isMutating(symbol) && hasForm(ownerType(symbol.owner), 'struct');
}

/** Why this use is never allowed where it stands, whichever fields have values. */
export function restrictsThis(code: Code, use: ThisUse, isCaptured: boolean): Problem | undefined {
  const { symbol } = code;
  if (symbol.kind !== 'function') return undefined;
  if (isConstructor(symbol)) return inConstructor(code, symbol, use, isCaptured);
  if (symbol.node.form === 'finalizer')
    return use.kind === 'field' ? undefined : problems.restrictedThis(use.name, 'finalizer');
  if (!changesInPlace(symbol)) return undefined;
  if (isCaptured) return problems.capturedThis(use.name);
  return use.kind === 'whole' ? problems.restrictedThis('this', 'mutFunction') : undefined;
}

export function checkThisUses(code: Code): void {
  const { symbol } = code;
  if (symbol.kind !== 'function') return;
  if (!isConstructor(symbol) && symbol.node.form !== 'finalizer' && !changesInPlace(symbol)) return;
  const visit = (expr: Expr, isCaptured: boolean): void => {
    const use = thisUseIn(expr);
    const problem = use && restrictsThis(code, use, isCaptured);
    if (problem) report(code.file, use.span, problem);
    const operands = operandsBesideThis(expr) ?? childrenOf(expr);
    for (const operand of operands) visit(operand, isCaptured || 'func' in expr);
  };
  visit(code.body, false);
}
