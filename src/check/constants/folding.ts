// The value of a node, from those of its operands.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Expr, ExprOf, Pattern } from '../../ir/nodes.ts';
import type { Program } from '../../model/program.ts';
import { argumentOf } from '../../model/types.ts';
import {
  checkIndex,
  CertainFailure,
  isSameValue,
  foldBinary,
  foldConversion,
  foldUnary,
  type Known,
  type Outcome,
} from './arithmetic.ts';

type ValueOf = (operand: Expr) => Known;

export function elementOf(tuple: Known, index: number): Known {
  return typeof tuple === 'object' && 'elements' in tuple ? tuple.elements[index] : undefined;
}

/** Whether the pattern matches, if that is known. */
export function matchesValue(pattern: Pattern, value: Known): boolean | undefined {
  if (pattern.kind === 'any' || pattern.kind === 'bind') return true;
  if (pattern.kind === 'constant') return value === undefined ? undefined : value === pattern.value.value;
  if (pattern.kind === 'case') return value === undefined ? undefined : value === pattern.symbol;
  if (pattern.kind !== 'or') return undefined;
  const outcomes = pattern.options.map((option) => matchesValue(option, value));
  return outcomes.includes(true) || (outcomes.includes(undefined) ? undefined : false);
}

/** Unlike the arguments of a written call, the flags that a range literal passes have no text of their own. */
export function isRangeLiteral({ core }: Program, { callee, args, span }: ExprOf<'construct' | 'call'>): boolean {
  return callee.symbol.owner === core.Range && args.at(-1)?.span === span;
}

function foldConstruction(program: Program, call: ExprOf<'construct' | 'call'>, valueOf: ValueOf): Outcome {
  const { type, args } = call;
  if (isRangeLiteral(program, call))
    return valueOf(args[2]) === 0n ? new CertainFailure(problems.zeroStep()) : undefined;
  if (!argumentOf(type, program.core.Array)) return undefined;
  const size = args.length === 0 ? 0n : valueOf(args[0]);
  return typeof size === 'bigint' && size >= 0n ? { size } : undefined;
}

function foldCall(program: Program, call: ExprOf<'call'>, valueOf: ValueOf): Outcome {
  const { symbol } = call.callee;
  if (symbol.owner !== program.core.Array) return undefined;
  if (symbol.node.form === 'init') return foldConstruction(program, call, valueOf);
  const array = call.receiver && valueOf(call.receiver);
  const size = array && typeof array === 'object' && 'size' in array ? array.size : undefined;
  if (symbol.property?.name === 'size') return size;
  if (symbol.name === 'isEmpty') return size === undefined ? undefined : size === 0n;
  return symbol.name === '[]' || symbol.name === 'get' ? checkIndex(valueOf(call.args[0]), size) : undefined;
}

export function fold(program: Program, expr: Expr, valueOf: ValueOf): Outcome {
  switch (expr.kind) {
    case 'literal':
      return typeof expr.value === 'bigint' || typeof expr.value === 'boolean' ? expr.value : undefined;
    case 'unary':
      return foldUnary(expr, valueOf(expr.operand));
    case 'binary':
      return foldBinary(expr, valueOf(expr.left), valueOf(expr.right));
    case 'numericCast':
      return foldConversion(expr, valueOf(expr.operand));
    case 'logical': {
      const left = valueOf(expr.left);
      return left === undefined || left === (expr.operator === '||') ? left : valueOf(expr.right);
    }
    case 'enumValue':
      return expr.args.length === 0 ? expr.symbol : undefined;
    case 'tuple':
      // cjc does not look into nested tuples, and leaves what fails with their elements to run time.
      return { elements: expr.elements.map((each) => (each.type.kind === 'tuple' ? undefined : valueOf(each))) };
    case 'tupleElement':
      return elementOf(valueOf(expr.target), expr.index);
    case 'array':
      return { size: BigInt(expr.elements.length) };
    case 'varrayElement': {
      const { type } = expr.target;
      return type.kind === 'varray' ? checkIndex(valueOf(expr.index), BigInt(type.size)) : undefined;
    }
    case 'construct':
      return foldConstruction(program, expr, valueOf);
    case 'call':
      return foldCall(program, expr, valueOf);
    case 'block':
      return expr.statements.length > 0 ? valueOf(expr.statements.at(-1)!) : undefined;
    case 'if': {
      const condition = valueOf(expr.condition);
      if (!expr.otherwise) return undefined;
      const [then, otherwise] = [valueOf(expr.then), valueOf(expr.otherwise)];
      return condition === true || isSameValue(then, otherwise) ? then : condition === false ? otherwise : undefined;
    }
    case 'match': {
      const subject = valueOf(expr.subject);
      const arm = expr.arms.find(({ pattern }) => matchesValue(pattern, subject) !== false);
      return arm && !arm.guard && matchesValue(arm.pattern, subject) ? valueOf(arm.body) : undefined;
    }
    default:
      return undefined;
  }
}
