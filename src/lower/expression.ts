// Lowers an expression to a JavaScript expression. What needs statements puts them in the emitter's list first, and then
// the operands before it must be saved, or they would run too late:
//
//   f(g(), match (x) { … })      const t = g();
//                                let result;
//                                switch (x.tag) { … }
//                                f(t, result)
import { isOwner } from '../optimize/copies/places.ts';
import type * as t from '@babel/types';
import type { Expr, ExprOf } from '../ir/nodes.ts';
import { assigns } from '../ir/traverse.ts';
import { isFloat } from '../model/numbers.ts';
import { checkedIndex } from './arrays.ts';
import { lowerJsFunction } from './border/imports.ts';
import { lowerCall, lowerConstruct, lowerDelegate, lowerLambda } from './calls.ts';
import { lowerCoalescing, lowerLogical, lowerMatches } from './conditions.ts';
import { MAX_CHAIN_DEPTH, DISCARD, locate, spill, type Emitter } from './context.ts';
import { lowerOwned, lowerValue } from './copies.ts';
import { lowerIntrinsic } from './intrinsics.ts';
import * as js from './js.ts';
import { lowerBinary, lowerNumericCast, lowerUnary, roundFloat } from './operators.ts';
import { lowerRuntimeCall } from './runtime-calls.ts';
import { lowerInto, lowerToVariable } from './statements.ts';
import { resultOfCall } from './threads.ts';
import { arrayFrom, convertValue, elementOf, enumValue, stringValue, vacantValue } from './values.ts';
import { halvesOf, isSplit, joinHalves, lowerInHalves } from './words/halves.ts';

/** Whether the operand has the same value after the `later` ones have run. */
function survives(em: Emitter, value: js.Expression, later: Expr[]): boolean {
  if (!js.isSimple(value)) return value.type === 'ArrowFunctionExpression';
  const variable = value.type === 'Identifier' ? em.module.variables.get(value) : undefined;
  if (!variable) return true;
  if ('kind' in variable) return false;

  return !em.sharedVariables.has(variable) && !later.some((each) => assigns(each, variable));
}

/**
 * Lowers operands that run from left to right. If one needs statements, those before it are saved first. So is a variable
 * that a later call may change, which leaves the caller free to move a simple operand past the others.
 */
export function lowerOperands(
  em: Emitter,
  exprs: Expr[],
  lower: (em: Emitter, expr: Expr, index: number) => js.Expression = lowerValue,
): js.Expression[] {
  if (exprs.length === 1) return [lower(em, exprs[0], 0)];
  const { out } = em;
  const start = out.length;
  const before: js.Statement[][] = [];
  const values: js.Expression[] = [];
  let lastWithCode = -1;
  for (let i = 0; i < exprs.length; i++) {
    values.push(lower(em, exprs[i], i));
    if (out.length > start) before[i] = out.splice(start);
    if (!js.isPath(values[i])) lastWithCode = i;
  }
  if (before.length === 0 && lastWithCode <= 0) return values;
  const lastWithStatements = before.length - 1;

  return values.map((value, i) => {
    if (i <= lastWithStatements) for (const statement of before[i] ?? []) em.out.push(statement);
    const isAtRisk = i < lastWithStatements || (i < lastWithCode && js.isSimple(value));
    return isAtRisk && !survives(em, value, exprs.slice(i + 1, lastWithStatements + 1)) ? spill(em, value) : value;
  });
}

export function lowerLiteral(em: Emitter, { value, type }: ExprOf<'literal'>): js.Expression {
  if (typeof value === 'bigint') return js.integer(value);
  if (typeof value === 'number') return isFloat(type) ? roundFloat(js.number(value), type) : js.number(value);
  if (typeof value === 'string') return stringValue(em.module, value);
  return value === undefined ? js.undefinedValue() : js.boolean(value);
}

function lowerConcat(em: Emitter, { parts }: ExprOf<'concat'>): js.Expression {
  const texts = [''];
  const expressions: js.Expression[] = [];
  for (const value of lowerOperands(em, parts)) {
    if (value.type === 'StringLiteral') texts[texts.length - 1] += value.value;
    else {
      const isConversion =
        value.type === 'CallExpression' && value.callee.type === 'Identifier' && value.callee.name === 'String';
      expressions.push(isConversion ? (value.arguments[0] as js.Expression) : value);
      texts.push('');
    }
  }
  const quasis = texts.map((text, i): t.TemplateElement => {
    const raw = JSON.stringify(text)
      .slice(1, -1)
      .replace(/\\.|`|\$(?=\{)/g, (found) => (found === '\\"' ? '"' : found.length > 1 ? found : `\\${found}`));
    return { type: 'TemplateElement', value: { raw }, tail: i === texts.length - 1 };
  });
  return { type: 'TemplateLiteral', quasis, expressions };
}

function lowerArray(em: Emitter, { elements, type }: ExprOf<'array'>): js.Expression {
  const element = elementOf(em.module, type);
  return element
    ? arrayFrom(
        em.module,
        element,
        js.array(
          lowerOperands(em, elements, em.module.facts.copies.owningElements.has(element.key) ? lowerOwned : lowerValue),
        ),
      )
    : js.array(lowerOperands(em, elements, lowerOwned));
}

function lowerVArrayElement(em: Emitter, { target, index }: ExprOf<'varrayElement'>): js.Expression {
  const [array, at] = lowerOperands(em, [target, index], lowerPlace);
  return js.index(array, checkedIndex(em, at, index, js.number(target.type.kind === 'varray' ? target.type.size : 0)));
}

function lowerNode(em: Emitter, expr: Expr): js.Expression {
  const { module } = em;
  if (isSplit(em, expr)) return joinHalves(halvesOf(em, expr), expr.type);
  switch (expr.kind) {
    case 'local':
      return em.locals.get(expr.local)!;
    case 'call':
      return resultOfCall(em, expr, lowerCall(em, expr));
    case 'binary':
      return lowerInHalves(em, expr) ?? lowerBinary(em, expr);
    case 'literal':
      return lowerLiteral(em, expr);
    case 'zero':
      return vacantValue(module, expr.type);
    case 'omitted':
      return js.nullValue();
    case 'global':
      return module.identifiers.get(expr.symbol)!;
    case 'field':
      // Without a shape the program never makes such an object, and the name does not matter.
      return js.member(lowerPlace(em, expr.target), module.members.fields.get(expr.symbol) ?? expr.symbol.name);
    case 'tupleElement':
      return js.index(lowerPlace(em, expr.target), js.number(expr.index));
    case 'varrayElement':
      return lowerVArrayElement(em, expr);
    case 'tuple':
      return js.array(lowerOperands(em, expr.elements));
    case 'array':
      return lowerArray(em, expr);
    case 'enumValue':
      return enumValue(module, expr.symbol, expr.type, lowerOperands(em, expr.args));
    case 'concat':
      return lowerConcat(em, expr);
    case 'lambda':
      return lowerLambda(em, expr.func);
    case 'construct':
      return resultOfCall(em, expr, lowerConstruct(em, expr));
    case 'delegate':
      return resultOfCall(em, expr, lowerDelegate(em, expr));
    case 'invoke': {
      const [callee, ...args] = lowerOperands(em, [expr.target, ...expr.args]);
      return resultOfCall(em, expr, js.call(callee, ...args));
    }
    case 'intrinsic':
      return lowerIntrinsic(em, expr);
    case 'runtimeCall':
      return lowerRuntimeCall(em, expr);
    case 'jsFunction':
      return lowerJsFunction(module, expr.symbol);
    case 'unary':
      return lowerInHalves(em, expr) ?? lowerUnary(em, expr);
    case 'logical':
      return lowerLogical(em, expr);
    case 'numericCast':
      return lowerInHalves(em, expr) ?? lowerNumericCast(em, expr);
    case 'upcast':
      return convertValue(em, lowerValue(em, expr.operand), expr.operand.type, expr.type);
    case 'matches':
      return lowerMatches(em, expr);
    case 'block':
      for (const statement of expr.statements.slice(0, -1)) lowerInto(em, statement, DISCARD);
      return expr.statements.length > 0 ? lowerValue(em, expr.statements.at(-1)!) : js.undefinedValue();
    case 'match':
      return lowerCoalescing(em, expr) ?? lowerToVariable(em, expr);
    case 'if':
    case 'try':
      return lowerToVariable(em, expr);
    case 'declare':
    case 'destructure':
    case 'declareFunction':
    case 'applyDefault':
    case 'assign':
    case 'loop':
    case 'count':
    case 'throw':
    case 'return':
    case 'break':
    case 'continue':
      lowerInto(em, expr, DISCARD);
      return js.undefinedValue();
    case 'for':
    case 'invalid':
      throw new Error(`'${expr.kind}' reached lowering`);
  }
}

/** The expression itself, with no copy: to read a part of it, call a method on it, or assign to it. */
export function lowerPlace(em: Emitter, expr: Expr): js.Expression {
  const depth = ++em.frame.depth;
  const value = locate(em, lowerNode(em, expr), expr.span);
  em.frame.depth--;
  return depth % MAX_CHAIN_DEPTH === 0 && !isOwner(expr) && !js.isPath(value) ? spill(em, value) : value;
}
