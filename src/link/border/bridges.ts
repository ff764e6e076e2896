// Writes the functions through which JavaScript calls, constructs, reads and assigns.
import { contextFor, resultTypeOf } from '../../check/bodies.ts';
import { isPlainDefault } from '../../check/calls/arguments.ts';
import { check } from '../../check/expression.ts';
import { variableType } from '../../check/variables.ts';
import { assign, block, read, temporary } from '../../ir/build.ts';
import type { Expr, Local } from '../../ir/nodes.ts';
import {
  isConstructor,
  isStatic,
  type AnySymbol,
  type FunctionSymbol,
  type VariableSymbol,
} from '../../model/symbols.ts';
import { hasForm, substitute, UNIT, type Substitution, type Type } from '../../model/types.ts';
import { parametersOf } from '../../resolve/signatures.ts';
import { linkCode, type Caller } from '../linker.ts';
import type { BorderParameter, Bridge, Overload } from './border.ts';

/** A declaration as one type has it, or as it stands at the top level. */
export interface Subject<Symbol extends AnySymbol> {
  symbol: Symbol;
  bound: Substitution;
  selfType?: Type;
}

export function bridge(from: Caller, { file }: AnySymbol, params: Local[], body: Expr, self?: Local): Bridge {
  const func = { self, params, result: body.type, body };
  const made = { func: linkCode({ ...from, file }, func), file };
  from.linker.border.bridges.push(made);
  return made;
}

/** A wrapper owns its struct, as a `var` does. */
function selfOf({ symbol, selfType }: Subject<AnySymbol>): Local | undefined {
  if (!selfType || isStatic(symbol)) return undefined;
  return {
    name: 'this',
    span: symbol.span,
    type: selfType,
    role: 'this',
    mutable: hasForm(selfType, 'struct'),
  };
}

export function signatureOf(
  { linker }: Caller,
  { symbol, bound, selfType }: Subject<FunctionSymbol>,
): Pick<Overload, 'params' | 'result'> {
  const params = parametersOf(symbol).map(({ name, type, named, defaultValue }): BorderParameter => ({
    name,
    type: substitute(type, bound),
    // The value of `a[i] = value` is named only in its declaration.
    mode: defaultValue ? 'optional' : named && symbol.name !== '[]' ? 'named' : undefined,
  }));
  return {
    params,
    result: isConstructor(symbol) ? selfType! : substitute(resultTypeOf(linker.checker, symbol)!, bound),
  };
}

export const typesIn = ({ params, result }: Pick<Overload, 'params' | 'result'>): Type[] => [
  ...params.map(({ type }) => type),
  result,
];

export function callBridge(from: Caller, subject: Subject<FunctionSymbol>): Overload {
  const { symbol, bound, selfType } = subject;
  const { span } = symbol;
  const { params, result: type } = signatureOf(from, subject);
  const locals = params.map((param) => temporary(param.name, param.type, span));
  // A default that is a literal is the caller's to supply.
  const defaults = parametersOf(symbol).flatMap(({ defaultValue }, i): Expr[] => {
    if (!defaultValue || !isPlainDefault(defaultValue)) return [];
    const value = check(contextFor(from.linker.checker, symbol), defaultValue, locals[i].type);
    return [{ kind: 'applyDefault', local: locals[i], value, type: UNIT, span }];
  });
  const self = isConstructor(symbol) ? undefined : selfOf(subject);
  const call = { callee: { symbol, bound, selfType }, args: locals.map((local) => read(local)), type, span };
  const body: Expr = isConstructor(symbol)
    ? { kind: 'construct', ...call }
    : { kind: 'call', receiver: self ? read(self) : null, ...call };
  return { symbol, params, result: type, bridge: bridge(from, symbol, locals, block([...defaults, body], span), self) };
}

export function variableBridges(
  from: Caller,
  subject: Subject<VariableSymbol>,
): { type: Type; get: Bridge; set?: Bridge } {
  const { symbol, bound } = subject;
  const { span } = symbol;
  const type = substitute(variableType(from.linker.checker, symbol), bound);
  const self = selfOf(subject);
  const place: Expr = self
    ? { kind: 'field', target: read(self), symbol, type, span }
    : { kind: 'global', symbol, type, span };
  const value = temporary('value', type, span);
  const set =
    symbol.node.keyword === 'var' ? bridge(from, symbol, [value], assign(place, read(value), span), self) : undefined;
  return { type, get: bridge(from, symbol, [], place, self), set };
}
