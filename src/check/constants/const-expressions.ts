// Which expressions may stand in the value of a `const` variable or the body of a `const` function.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Problem } from '../../diagnostics/diagnostic.ts';
import type { Expr, ExprOf, Local } from '../../ir/nodes.ts';
import { childrenOf, localsDeclaredBy } from '../../ir/traverse.ts';
import { report } from '../../model/program.ts';
import { isConst, isConstructor, isStatic, isStaticInitializer, type FunctionSymbol } from '../../model/symbols.ts';
import { hasForm } from '../../model/types.ts';
import { isThis, newCode, type Code } from '../flow/code.ts';
import { isRangeLiteral } from './folding.ts';

interface ConstContext {
  code: Code;
  /** The parameters and variables that belong to the constant code itself. */
  locals: Set<Local>;
  /** Set if that code is the whole of a member or top-level declaration. */
  declaration?: Code['symbol'];
  /** Whether a `return` stays within the constant code. */
  mayReturn?: boolean;
}

function calleeProblem(symbol: FunctionSymbol): Problem | undefined {
  if (symbol.property) return problems.notConstant(`the property '${symbol.property.name}'`);
  if (isConst(symbol)) return undefined;
  const what = isConstructor(symbol) ? `this constructor of '${symbol.owner!.name}'` : `the function '${symbol.name}'`;
  return problems.notConstant(what, symbol.file.package.isBundled ? undefined : symbol);
}

/** Only an initialiser stores values, and only in what it initialises. */
function isInitialStore({ declaration }: ConstContext, { target, value, span }: ExprOf<'assign'>): boolean {
  const isCompound = value.span === span && (value.kind === 'call' || (value.kind === 'binary' && !value.isStep));
  if (!declaration || isCompound) return false;
  if (declaration.kind === 'variable') return 'symbol' in target && target.span === target.symbol.span;
  if (isStaticInitializer(declaration)) return target.kind === 'global' && target.symbol.owner === declaration.owner;
  return isConstructor(declaration) && target.kind === 'field' && isThis(target.target);
}

/** `a?.b` has become a match, whose temporary stands for `a?`. */
function isOptionalChain({ code }: ConstContext, match: ExprOf<'match'>): boolean {
  const [unwrapped] = localsDeclaredBy(match);
  return unwrapped?.role === 'temporary' && code.file.source.text[unwrapped.span.end - 1] === '?';
}

/** What is wrong with this very node, whatever its operands. */
function problemWith(cx: ConstContext, expr: Expr): Problem | undefined {
  switch (expr.kind) {
    case 'local': {
      const { local } = expr;
      if (local.role === 'this')
        return cx.declaration || isConst(cx.code.symbol) ? undefined : problems.notConstant("'this'");
      if (local.role === 'constant' || local.isConstFunction || cx.locals.has(local)) return undefined;
      return problems.notConstant(`'${local.name}'`, { file: cx.code.file, span: local.span });
    }
    case 'global':
      return isConst(expr.symbol) ? undefined : problems.notConstant(`'${expr.symbol.name}'`, expr.symbol);
    case 'call':
      if (expr.receiver && hasForm(expr.receiver.type, 'interface'))
        return problems.notConstant('a call through an interface');
      return calleeProblem(expr.callee.symbol);
    case 'construct':
      return isRangeLiteral(cx.code.file.package.program, expr)
        ? problems.notConstant('a range')
        : calleeProblem(expr.callee.symbol);
    case 'delegate':
      return calleeProblem(expr.callee.symbol);
    case 'numericCast':
      return problems.notConstant('a conversion');
    case 'match':
      return isOptionalChain(cx, expr) ? problems.notConstant("'?.'") : undefined;
    case 'return':
    case 'break':
    case 'continue':
      return expr.kind === 'return' && cx.mayReturn ? undefined : problems.notConstant(`this '${expr.kind}'`);
    case 'array':
      return expr.type.kind === 'varray' ? undefined : problems.notConstant('an Array');
    case 'concat':
      return problems.notConstant('string interpolation');
    case 'declare':
    case 'destructure':
      return localsDeclaredBy(expr).some((local) => local.mutable) ? problems.notConstant("a 'var'") : undefined;
    case 'declareFunction':
      return expr.local.isConstFunction ? undefined : problems.notConstant("a function without 'const'");
    case 'assign':
      return isInitialStore(cx, expr) ? undefined : problems.notConstant('this assignment');
    case 'loop':
    case 'for':
      return problems.notConstant('a loop');
    case 'intrinsic':
    case 'runtimeCall':
      return problems.notConstant('this operation');
    default:
      return undefined;
  }
}

/** Reports the first part that is not constant, and returns whether there is none. */
function requireConstant(cx: ConstContext, expr: Expr): boolean {
  const problem = problemWith(cx, expr);
  if (problem) {
    report(cx.code.file, expr.span, problem);
    return false;
  }
  for (const local of localsDeclaredBy(expr)) cx.locals.add(local);
  const inner = 'func' in expr ? { ...cx, mayReturn: true } : cx;
  const operands = expr.kind === 'assign' ? [expr.value] : childrenOf(expr);
  return operands.every((operand) => requireConstant(inner, operand));
}

/** For an expression that stands outside any body, such as the argument of an annotation. */
export function checkConstant(symbol: Code['symbol'], file: Code['file'], body: Expr): void {
  requireConstant({ code: newCode(symbol, file, body), locals: new Set() }, body);
}

/** The value that this very node gives to local constants. */
export function constantValueIn(expr: Expr): Expr | null {
  if (expr.kind !== 'declare' && expr.kind !== 'destructure') return null;
  return localsDeclaredBy(expr).some((local) => local.role === 'constant') ? expr.value : null;
}

/** A `const` static initialiser answers for the initial values of its type's static variables too. */
function mustBeConstant(symbol: Code['symbol']): boolean {
  if (isConst(symbol) || symbol.kind === 'function' || !isStatic(symbol)) return isConst(symbol);
  return symbol.owner?.functions.some((each) => isStaticInitializer(each) && isConst(each)) ?? false;
}

export function checkConstExpressions(code: Code): void {
  const { symbol, body, params } = code;
  if (mustBeConstant(symbol)) {
    const whole = { code, locals: new Set(params), declaration: symbol, mayReturn: symbol.kind === 'function' };
    if (!requireConstant(whole, body)) return;
  }
  for (const node of code.declarations) {
    const constant = constantValueIn(node);
    if (constant) requireConstant({ code, locals: new Set() }, constant);
  }
  if (isConst(symbol)) return;
  for (const node of code.closures)
    if (node.kind === 'declareFunction' && node.local.isConstFunction)
      requireConstant({ code, locals: new Set() }, node);
  for (const node of symbol.kind === 'function' && isStaticInitializer(symbol) ? code.nodes : [])
    if (node.kind === 'assign' && node.target.kind === 'global' && isConst(node.target.symbol))
      report(code.file, node.span, problems.notConstant("an assignment in a 'static init' without 'const'"));
}
