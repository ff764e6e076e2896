// The grammar reads operators as a flat chain, which never backtracks; this file gives the chain its shape.
import { problems } from '../diagnostics/catalogue.ts';
import type { Span } from '../diagnostics/source.ts';
import type { Argument, Block, Expr, Name, Pattern, TypeNode } from './ast.ts';
import { limitChain, refuse } from './syntax-problem.ts';

/** An operand, after the `let pattern <-` that may lead it. */
interface Operand {
  binder: (Span & { pattern: Pattern }) | null;
  value: Expr;
}

interface Link {
  operator: Name;
  /** Missing after `is` and `as`, and at the open end of a range. */
  operand?: Operand;
  type?: TypeNode;
}

const levels = [
  ['=', '**=', '*=', '/=', '%=', '+=', '-=', '<<=', '>>=', '&=', '^=', '|=', '&&=', '||='],
  ['|>', '~>'],
  ['??'],
  ['||'],
  ['&&'],
  ['|'],
  ['^'],
  ['&'],
  ['==', '!='],
  ['<', '<=', '>', '>=', 'is', 'as'],
  ['..', '..='],
  ['<<', '>>'],
  ['+', '-'],
  ['*', '/', '%'],
  ['**'],
];
const precedence = new Map(levels.flatMap((operators, level) => operators.map((text) => [text, level] as const)));
const levelOf = (operator: string): number => precedence.get(operator) ?? -1;
const ASSIGNMENT = levelOf('=');
const RANGE = levelOf('..');
const nonAssociative = [ASSIGNMENT, levelOf('=='), levelOf('<'), RANGE];

export function foldOperators(first: Operand, links: Link[]): Expr {
  limitChain(links, (link) => link.operator);
  let next = 0;

  function climb({ binder, value }: Operand, minimum: number): Expr {
    let left = value;
    if (binder) {
      const subject = climb({ binder: null, value }, RANGE);
      left = { kind: 'letCondition', pattern: binder.pattern, value: subject, start: binder.start, end: subject.end };
    }
    for (let previous = -1; next < links.length;) {
      const link = links[next];
      const level = levelOf(link.operator.text);
      if (level < minimum) break;
      if (level === previous && nonAssociative.includes(level)) {
        refuse(problems.chainedOperator(link.operator.text), link.operator);
      }
      next++;
      left = combine(left, link, level);
      previous = level;
    }
    return left;
  }

  function combine(left: Expr, { operator, operand, type }: Link, level: number): Expr {
    const { text } = operator;
    const { start } = left;
    if (type)
      return { kind: 'typeTest', operator: text === 'is' ? 'is' : 'as', operand: left, type, start, end: type.end };
    const right = operand ? climb(operand, text === '**' || text === '??' ? level : level + 1) : null;
    if (level === RANGE || !right) {
      const step = links[next]?.operator.text === ':' ? climb(links[next++].operand!, level + 1) : null;
      const { end } = step ?? right ?? operator;
      return { kind: 'range', from: left, to: right, step, closed: text === '..=', start, end };
    }
    if (level !== ASSIGNMENT) {
      const node = {
        kind: 'binary',
        operator: text,
        operatorSpan: operator,
        left,
        right,
        start,
        end: right.end,
      } as const;
      return takesTypeOfBareNumbers(text, left, right) ? { ...node, isBare: true } : node;
    }
    return insideChain(left, (target) => ({
      kind: 'assign',
      operator: text.slice(0, -1) || null,
      target,
      value: right,
      start,
      end: right.end,
    }));
  }

  const folded = climb(first, 0);
  return next < links.length ? refuse(problems.stepWithoutRange(), links[next].operator) : folded;
}

function takesTypeOfBareNumbers(operator: string, left: Expr, right: Expr): boolean {
  if (operator === '<<' || operator === '>>') return isMadeOfBareNumbers(left);
  return /^([-+*/%&|^]|\*\*)$/.test(operator) && isMadeOfBareNumbers(right) && isMadeOfBareNumbers(left);
}

/** Whether only numbers without a suffix decide the type of the expression. */
export function isMadeOfBareNumbers(node: Expr): boolean {
  if (node.kind === 'integer' || node.kind === 'float') return node.suffixType === null;
  if (node.kind === 'paren') return isMadeOfBareNumbers(node.inner);
  if (node.kind === 'unary') return isMadeOfBareNumbers(node.operand);
  return node.kind === 'binary' && node.isBare === true;
}

/** `a?.b = c` assigns only where `a` has a value, so the assignment belongs inside the chain. */
function insideChain(target: Expr, build: (target: Expr) => Expr): Expr {
  if (target.kind !== 'optionalChain') return build(target);
  const inner = build(target.inner);
  return { ...target, inner, end: inner.end };
}

type Suffix = Span &
  (
    | { kind: 'member'; name: Name; typeArgs: TypeNode[] }
    | { kind: 'call'; args: Argument[] }
    | { kind: 'index'; indices: Expr[] }
    | { kind: 'trailing'; lambda: Expr }
    | { kind: 'unwrap' }
  );

const namedCallees: Expr['kind'][] = ['name', 'member', 'unwrap', 'typeExpr', 'this', 'super'];

function applySuffix(target: Expr, suffix: Suffix): Expr {
  const { start } = target;
  const { end } = suffix;
  switch (suffix.kind) {
    case 'member':
      return { kind: 'member', target, name: suffix.name, typeArgs: suffix.typeArgs, start, end };
    case 'call':
      return { kind: 'call', callee: target, args: suffix.args, trailing: null, start, end };
    case 'index':
      return { kind: 'index', target, indices: suffix.indices, start, end };
    case 'unwrap':
      return { kind: 'unwrap', target, start, end };
    case 'trailing': {
      const { callee, args } = target.kind === 'call' && !target.trailing ? target : { callee: target, args: [] };
      if (!namedCallees.includes(callee.kind)) refuse(problems.strayTrailingLambda(), { start, end });
      return { kind: 'call', callee, args, trailing: suffix.lambda, start, end };
    }
  }
}

export function foldSuffixes(head: Expr, suffixes: Suffix[], increment: Name | null): Expr {
  limitChain(suffixes, (suffix) => suffix);
  let expr = suffixes.reduce(applySuffix, head);
  const { start } = head;
  if (suffixes.some(({ kind }) => kind === 'unwrap'))
    expr = { kind: 'optionalChain', inner: expr, start, end: expr.end };
  if (!increment) return expr;
  const operator = increment.text === '++' ? '+' : '-';
  return insideChain(expr, (target) => ({ kind: 'increment', operator, target, start, end: increment.end }));
}

/** Each `else if` becomes the only statement of the `else` before it. */
export function foldBranches(branches: (Span & { condition: Expr; then: Block })[], last: Block | null): Expr {
  const { end } = last ?? branches.at(-1)!;
  const nested = branches.reduceRight(
    (otherwise: Block | null, branch): Block => ({
      statements: [{ kind: 'if', ...branch, otherwise, end }],
      start: branch.start,
      end,
    }),
    last,
  );
  return nested!.statements[0] as Expr;
}

/** A minus sign is part of a number, or the least value of each integer type could not be written. */
export function unaryNode(operator: '-' | '!', operand: Expr, start: number): Expr {
  const isNumber = operand.kind === 'integer' || operand.kind === 'float';
  if (operator === '-' && isNumber && !operand.negative) return { ...operand, negative: true, start };
  return { kind: 'unary', operator, operand, start, end: operand.end };
}
