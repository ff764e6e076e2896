// Calls of the built-in types: `Int32(x)` and `VArray<T, $N>(…)`.
import { problems } from '../../diagnostics/catalogue.ts';
import { intrinsic, invalid } from '../../ir/build.ts';
import type { Expr } from '../../ir/nodes.ts';
import { isInteger, isNumeric } from '../../model/numbers.ts';
import type { Parameter } from '../../model/symbols.ts';
import { functionType, hasInvalid, INT64, isNothing, showType, type Type, type TypeOf } from '../../model/types.ts';
import type * as ast from '../../syntax/ast.ts';
import { fail, type Context } from '../context.ts';
import { infer } from '../expression.ts';
import type { CallSite } from './arguments.ts';
import { positional, type Candidate } from './candidates.ts';
import { resolveCall } from './overloads.ts';

function isAllowed(from: Type, to: Type): boolean {
  if (from.key === 'Rune') return to.key === 'UInt32' || to.key === 'Rune';
  return to.key === 'Rune' ? isInteger(from) : isNumeric(to) && isNumeric(from);
}

export function convertNumber(cx: Context, type: Type, node: ast.ExprOf<'call'>): Expr {
  const [arg] = node.args;
  if (node.args.length !== 1 || arg.label || node.trailing)
    return fail(cx, node, problems.argumentCount(showType(type), 1, node.args.length));
  const operand = infer(cx, arg.value);
  if (hasInvalid(operand.type)) return { ...invalid(node), type };
  if (isNothing(operand.type) && (isNumeric(type) || type.key === 'Rune')) return operand;
  if (!isAllowed(operand.type, type))
    return fail(cx, node, problems.invalidConversion(showType(operand.type), showType(type)));
  return { kind: 'numericCast', operand, overflow: cx.overflow, type, span: node };
}

export function constructVArray(cx: Context, type: TypeOf<'varray'>, site: CallSite): Expr {
  const form = (name: 'varrayRepeat' | 'varrayGenerate', params: Parameter[]): Candidate => ({
    params,
    typeParams: [],
    bound: new Map(),
    result: () => type,
    build: (_, { args, span }) => intrinsic(name, args, type, span),
  });
  const repeated = form('varrayRepeat', [{ name: 'repeat', type: type.element, named: true, defaultValue: null }]);
  const generated = form('varrayGenerate', positional([functionType([INT64], type.element)]));
  return resolveCall(cx, site, [[repeated, generated]]);
}
