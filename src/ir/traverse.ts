import type { Expr, ExprOf, Local, Pattern } from './nodes.ts';

/** A copy of the node with each direct subexpression replaced, in the order of evaluation. */
export function mapChildren(expr: Expr, map: (child: Expr) => Expr): Expr {
  const all = (children: Expr[]): Expr[] => children.map((child) => map(child));
  const optional = (child: Expr | null): Expr | null => child && map(child);
  switch (expr.kind) {
    case 'literal':
    case 'zero':
    case 'omitted':
    case 'invalid':
    case 'local':
    case 'global':
    case 'jsFunction':
    case 'break':
    case 'continue':
      return { ...expr };
    case 'field':
    case 'tupleElement':
      return { ...expr, target: map(expr.target) };
    case 'varrayElement':
      return { ...expr, target: map(expr.target), index: map(expr.index) };
    case 'tuple':
    case 'array':
      return { ...expr, elements: all(expr.elements) };
    case 'enumValue':
    case 'construct':
    case 'intrinsic':
    case 'runtimeCall':
      return { ...expr, args: all(expr.args) };
    case 'concat':
      return { ...expr, parts: all(expr.parts) };
    case 'lambda':
    case 'declareFunction':
      return { ...expr, func: { ...expr.func, body: map(expr.func.body) } };
    case 'call':
      return { ...expr, receiver: optional(expr.receiver), args: all(expr.args) };
    case 'delegate':
      return { ...expr, receiver: map(expr.receiver), args: all(expr.args) };
    case 'invoke':
      return { ...expr, target: map(expr.target), args: all(expr.args) };
    case 'unary':
    case 'numericCast':
    case 'upcast':
      return { ...expr, operand: map(expr.operand) };
    case 'binary':
    case 'logical':
      return { ...expr, left: map(expr.left), right: map(expr.right) };
    case 'matches':
      return { ...expr, subject: map(expr.subject) };
    case 'block':
      return { ...expr, statements: all(expr.statements) };
    case 'declare':
      return { ...expr, value: optional(expr.value) };
    case 'destructure':
    case 'applyDefault':
    case 'throw':
    case 'return':
      return { ...expr, value: map(expr.value) };
    case 'assign':
      return { ...expr, value: map(expr.value), target: map(expr.target) };
    case 'if':
      return { ...expr, condition: map(expr.condition), then: map(expr.then), otherwise: optional(expr.otherwise) };
    case 'match':
      return {
        ...expr,
        subject: map(expr.subject),
        arms: expr.arms.map((arm) => ({ ...arm, guard: optional(arm.guard), body: map(arm.body) })),
      };
    case 'loop':
      return { ...expr, condition: map(expr.condition), body: map(expr.body) };
    case 'count':
      return { ...expr, from: map(expr.from), to: map(expr.to), step: map(expr.step), body: map(expr.body) };
    case 'try':
      return {
        ...expr,
        body: map(expr.body),
        handlers: expr.handlers.map((handler) => ({ ...handler, body: map(handler.body) })),
        finalizer: optional(expr.finalizer),
      };
  }
}

/** Like `mapChildren`, without the copy. Stops, and gives true, when `test` does. */
export function someChild(expr: Expr, test: (child: Expr) => boolean | void): boolean {
  switch (expr.kind) {
    case 'literal':
    case 'zero':
    case 'omitted':
    case 'invalid':
    case 'local':
    case 'global':
    case 'jsFunction':
    case 'break':
    case 'continue':
      return false;
    case 'field':
    case 'tupleElement':
      return !!test(expr.target);
    case 'varrayElement':
      return !!(test(expr.target) || test(expr.index));
    case 'tuple':
    case 'array':
      return expr.elements.some((each) => test(each));
    case 'enumValue':
    case 'construct':
    case 'intrinsic':
    case 'runtimeCall':
      return expr.args.some((each) => test(each));
    case 'concat':
      return expr.parts.some((each) => test(each));
    case 'lambda':
    case 'declareFunction':
      return !!test(expr.func.body);
    case 'call':
    case 'delegate':
      return (expr.receiver && test(expr.receiver)) || expr.args.some((each) => test(each));
    case 'invoke':
      return test(expr.target) || expr.args.some((each) => test(each));
    case 'unary':
    case 'numericCast':
    case 'upcast':
      return !!test(expr.operand);
    case 'binary':
    case 'logical':
      return !!(test(expr.left) || test(expr.right));
    case 'matches':
      return !!test(expr.subject);
    case 'block':
      return expr.statements.some((each) => test(each));
    case 'declare':
    case 'destructure':
    case 'applyDefault':
    case 'throw':
    case 'return':
      return !!(expr.value && test(expr.value));
    case 'assign':
      return !!(test(expr.value) || test(expr.target));
    case 'if':
      return !!(test(expr.condition) || test(expr.then) || (expr.otherwise && test(expr.otherwise)));
    case 'match':
      return test(expr.subject) || expr.arms.some(({ guard, body }) => (guard && test(guard)) || test(body));
    case 'loop':
      return !!(test(expr.condition) || test(expr.body));
    case 'count':
      return !!(test(expr.from) || test(expr.to) || test(expr.step) || test(expr.body));
    case 'try':
      return !!(
        test(expr.body) ||
        expr.handlers.some(({ body }) => test(body)) ||
        (expr.finalizer && test(expr.finalizer))
      );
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

/** The variables from outside the expression that it assigns. */
export function assignedLocals(expr: Expr): Set<Local> {
  const assigned = new Set<Local>();
  const own = new Set<Local>();
  walk(expr, (node) => {
    if (node.kind === 'declare') own.add(node.local);
    if (node.kind === 'assign' && node.target.kind === 'local' && !own.has(node.target.local))
      assigned.add(node.target.local);
  });
  return assigned;
}

/** The variables that a closure assigns, and any call may therefore change. */
export function sharedVariablesOf(body: Expr): Set<Local> {
  const shared = new Set<Local>();
  walk(body, (node) => isClosure(node) && assignedLocals(node).forEach((local) => shared.add(local)));
  return shared;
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

export function bindingsOf(pattern: Pattern): Local[] {
  return pattern.kind === 'bind' ? [pattern.local] : subpatternsOf(pattern).flatMap(bindingsOf);
}

export function patternsOf(expr: Expr): Pattern[] {
  if (expr.kind === 'match') return expr.arms.map((arm) => arm.pattern);
  return expr.kind === 'matches' || expr.kind === 'destructure' ? [expr.pattern] : [];
}

/** The locals that this very node introduces. */
export function localsDeclaredBy(expr: Expr): Local[] {
  if (expr.kind === 'declare' || expr.kind === 'count') return [expr.local];
  if (expr.kind === 'lambda') return expr.func.params;
  if (expr.kind === 'declareFunction') return [expr.local, ...expr.func.params];
  if (expr.kind === 'try') return expr.handlers.flatMap((handler) => handler.local ?? []);
  return patternsOf(expr).flatMap(bindingsOf);
}
