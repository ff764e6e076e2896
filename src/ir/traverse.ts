import type { Expr, ExprOf, Local, Pattern } from './nodes.ts';

function someOf(children: Expr[], test: (child: Expr) => boolean | void): boolean {
  for (let i = 0; i < children.length; i++) if (test(children[i])) return true;
  return false;
}

/** A closure in `someChild` itself would make each of its calls allocate a context. */
function someInArms(arms: { guard?: Expr | null; body: Expr }[], test: (child: Expr) => boolean | void): boolean {
  return arms.some(({ guard, body }) => (guard && test(guard)) || test(body));
}

/**
 * Tests each direct subexpression, in the order of evaluation. Stops, and gives true, when `test` does. The
 * commonest kinds come first, since the engine compares them one by one.
 */
export function someChild(expr: Expr, test: (child: Expr) => boolean | void): boolean {
  switch (expr.kind) {
    case 'local':
    case 'literal':
      return false;
    case 'block':
      return someOf(expr.statements, test);
    case 'call':
    case 'delegate':
      return (expr.receiver && test(expr.receiver)) || someOf(expr.args, test);
    case 'binary':
    case 'logical':
      return !!(test(expr.left) || test(expr.right));
    case 'field':
    case 'tupleElement':
      return !!test(expr.target);
    case 'assign':
      return !!(test(expr.value) || test(expr.target));
    case 'varrayElement':
      return !!(test(expr.target) || test(expr.index));
    case 'tuple':
    case 'array':
      return someOf(expr.elements, test);
    case 'enumValue':
    case 'construct':
    case 'intrinsic':
    case 'runtimeCall':
      return someOf(expr.args, test);
    case 'concat':
      return someOf(expr.parts, test);
    case 'lambda':
    case 'declareFunction':
      return !!test(expr.func.body);
    case 'invoke':
      return test(expr.target) || someOf(expr.args, test);
    case 'unary':
    case 'numericCast':
    case 'upcast':
      return !!test(expr.operand);
    case 'matches':
      return !!test(expr.subject);
    case 'declare':
    case 'destructure':
    case 'applyDefault':
    case 'throw':
    case 'return':
      return !!(expr.value && test(expr.value));
    case 'if':
      return !!(test(expr.condition) || test(expr.then) || (expr.otherwise && test(expr.otherwise)));
    case 'match':
      return test(expr.subject) || someInArms(expr.arms, test);
    case 'loop':
      return !!(test(expr.condition) || test(expr.body));
    case 'for':
      return !!(test(expr.items) || test(expr.body));
    case 'count':
      return !!(test(expr.from) || test(expr.to) || test(expr.step) || test(expr.body));
    case 'try':
      return !!(test(expr.body) || someInArms(expr.handlers, test) || (expr.finalizer && test(expr.finalizer)));
    case 'global':
    case 'zero':
    case 'omitted':
    case 'invalid':
    case 'jsFunction':
    case 'break':
    case 'continue':
      return false;
  }
}

export function forEachChild(expr: Expr, visit: (child: Expr) => unknown): void {
  someChild(expr, (child) => void visit(child));
}

export function childrenOf(expr: Expr): Expr[] {
  const children: Expr[] = [];
  someChild(expr, (child) => void children.push(child));
  return children;
}

/** Visits the expression and all below it, parents first. */
export function walk(expr: Expr, visit: (node: Expr) => void): void {
  const descend = (node: Expr): void => {
    visit(node);
    someChild(node, descend);
  };
  descend(expr);
}

export function contains(expr: Expr, test: (node: Expr) => boolean): boolean {
  const search = (node: Expr): boolean => test(node) || someChild(node, search);
  return search(expr);
}

export const assigns = (expr: Expr, local: Local): boolean =>
  contains(expr, (node) => node.kind === 'assign' && node.target.kind === 'local' && node.target.local === local);

/** The variables from outside the expression that it assigns. */
export function assignedLocals(expr: Expr): Set<Local> {
  const assigned = new Set<Local>();
  const own = new Set<Local>();
  const visit = (node: Expr): void => {
    const { kind } = node;
    if (kind === 'declare') own.add(node.local);
    else if (kind === 'assign' && node.target.kind === 'local' && !own.has(node.target.local))
      assigned.add(node.target.local);
    if (kind !== 'local') someChild(node, visit);
  };
  visit(expr);
  return assigned;
}

export function isClosure(expr: Expr): expr is ExprOf<'lambda' | 'declareFunction'> {
  return expr.kind === 'lambda' || expr.kind === 'declareFunction';
}

export function subpatternsOf(pattern: Pattern): Pattern[] {
  switch (pattern.kind) {
    case 'tuple':
      return pattern.elements;
    case 'case':
      return pattern.payload;
    case 'type':
      return [pattern.inner];
    case 'or':
      return pattern.options;
    case 'any':
    case 'bind':
    case 'constant':
      return [];
  }
}

export function bindingsOf(pattern: Pattern, found: Local[] = []): Local[] {
  if (pattern.kind === 'bind') found.push(pattern.local);
  else for (const part of subpatternsOf(pattern)) bindingsOf(part, found);
  return found;
}

export function patternsOf(expr: Expr): Pattern[] {
  if (expr.kind === 'match') return expr.arms.map((arm) => arm.pattern);
  return expr.kind === 'matches' || expr.kind === 'destructure' || expr.kind === 'for' ? [expr.pattern] : [];
}

const NO_LOCALS: readonly Local[] = [];

/** The locals that this very node introduces. */
export function localsDeclaredBy(expr: Expr): readonly Local[] {
  switch (expr.kind) {
    case 'declare':
    case 'count':
      return [expr.local];
    case 'lambda':
      return expr.func.params;
    case 'declareFunction':
      return [expr.local, ...expr.func.params];
    case 'try':
      return expr.handlers.flatMap((handler) => handler.local ?? []);
    case 'matches':
    case 'destructure':
    case 'for':
      return bindingsOf(expr.pattern);
    case 'match':
      return expr.arms.reduce((found: Local[], { pattern }) => bindingsOf(pattern, found), []);
    default:
      return NO_LOCALS;
  }
}
