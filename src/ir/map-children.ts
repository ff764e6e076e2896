import type { Complete } from '../model/complete.ts';
import type { Expr, FunctionBody } from './nodes.ts';

/**
 * A copy of the node with each direct subexpression replaced, in the order of evaluation. The fields are spelt out, so that
 * to the engine all copies of one kind have one layout: that makes every later pass over them faster.
 */
export function mapChildren(expr: Expr, map: (child: Expr) => Expr): Complete<Expr> {
  const { kind, type, span } = expr;
  switch (kind) {
    case 'zero':
    case 'omitted':
    case 'invalid':
    case 'break':
    case 'continue':
      return { kind, type, span };
    case 'literal':
      return { kind, type, span, value: expr.value };
    case 'local':
      return { kind, type, span, local: expr.local, typeArgs: expr.typeArgs };
    case 'global':
      return { kind, type, span, symbol: expr.symbol };
    case 'jsFunction':
      return { kind, type, span, symbol: expr.symbol };
    case 'field':
      return { kind, type, span, target: map(expr.target), symbol: expr.symbol };
    case 'tupleElement':
      return { kind, type, span, target: map(expr.target), index: expr.index };
    case 'varrayElement':
      return { kind, type, span, target: map(expr.target), index: map(expr.index) };
    case 'tuple':
    case 'array':
      return { kind, type, span, elements: expr.elements.map(map) };
    case 'enumValue':
      return { kind, type, span, symbol: expr.symbol, args: expr.args.map(map) };
    case 'construct':
      return { kind, type, span, callee: expr.callee, args: expr.args.map(map) };
    case 'intrinsic':
      return { kind, type, span, name: expr.name, args: expr.args.map(map) };
    case 'runtimeCall':
      return { kind, type, span, name: expr.name, args: expr.args.map(map), declared: expr.declared };
    case 'concat':
      return { kind, type, span, parts: expr.parts.map(map) };
    case 'lambda':
      return { kind, type, span, func: mapBody(expr.func, map) };
    case 'declareFunction':
      return { kind, type, span, func: mapBody(expr.func, map), local: expr.local, typeParams: expr.typeParams };
    case 'call': {
      const receiver = expr.receiver && map(expr.receiver);
      return { kind, type, span, callee: expr.callee, receiver, args: expr.args.map(map) };
    }
    case 'delegate':
      return {
        kind,
        type,
        span,
        callee: expr.callee,
        receiver: map(expr.receiver),
        args: expr.args.map(map),
        to: expr.to,
      };
    case 'invoke':
      return { kind, type, span, target: map(expr.target), args: expr.args.map(map) };
    case 'unary':
      return { kind, type, span, operand: map(expr.operand), operator: expr.operator, overflow: expr.overflow };
    case 'numericCast':
      return { kind, type, span, operand: map(expr.operand), overflow: expr.overflow };
    case 'upcast':
      return { kind, type, span, operand: map(expr.operand) };
    case 'binary': {
      const { operator, overflow, isStep } = expr;
      return { kind, type, span, operator, left: map(expr.left), right: map(expr.right), overflow, isStep };
    }
    case 'logical':
      return { kind, type, span, operator: expr.operator, left: map(expr.left), right: map(expr.right) };
    case 'matches':
      return { kind, type, span, subject: map(expr.subject), pattern: expr.pattern };
    case 'block':
      return { kind, type, span, statements: expr.statements.map(map) };
    case 'declare':
      return { kind, type, span, value: expr.value && map(expr.value), local: expr.local };
    case 'applyDefault':
      return { kind, type, span, value: map(expr.value), local: expr.local };
    case 'destructure':
      return { kind, type, span, value: map(expr.value), pattern: expr.pattern };
    case 'throw':
    case 'return':
      return { kind, type, span, value: map(expr.value) };
    case 'assign':
      return { kind, type, span, value: map(expr.value), target: map(expr.target) };
    case 'if': {
      const condition = map(expr.condition);
      const then = map(expr.then);
      return { kind, type, span, condition, then, otherwise: expr.otherwise && map(expr.otherwise) };
    }
    case 'match': {
      const subject = map(expr.subject);
      const arms = expr.arms.map(({ span, pattern, guard, body }) => ({
        span,
        pattern,
        guard: guard && map(guard),
        body: map(body),
      }));
      return { kind, type, span, subject, arms };
    }
    case 'loop': {
      const { testsFirst, isIteration } = expr;
      return { kind, type, span, condition: map(expr.condition), body: map(expr.body), testsFirst, isIteration };
    }
    case 'for': {
      const { iterable, pattern } = expr;
      return { kind, type, span, items: map(expr.items), iterable, pattern, body: map(expr.body) };
    }
    case 'count': {
      const { local, closed, rereadsEnd } = expr;
      const [from, to, step] = [map(expr.from), map(expr.to), map(expr.step)];
      return { kind, type, span, local, from, to, step, closed, rereadsEnd, body: map(expr.body) };
    }
    case 'try': {
      const body = map(expr.body);
      const handlers = expr.handlers.map((handler) => ({ ...handler, body: map(handler.body) }));
      return { kind, type, span, body, handlers, finalizer: expr.finalizer && map(expr.finalizer) };
    }
  }
}

function mapBody({ self, params, result, body }: FunctionBody, map: (child: Expr) => Expr): FunctionBody {
  return { self, params, result, body: map(body) };
}
