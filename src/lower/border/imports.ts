// The calls that leave for JavaScript, and the way back for what they throw.
import type { ExprOf } from '../../ir/nodes.ts';
import { memoized } from '../../model/program.ts';
import type { FunctionSymbol } from '../../model/symbols.ts';
import { namedType, showType, type Type } from '../../model/types.ts';
import { isThrowable } from '../../resolve/subtyping.ts';
import type { Module } from '../context.ts';
import * as js from '../js.ts';
import { forHost } from '../threads.ts';
import { converterOf, declareBorderValue, lowerParameters } from './converters.ts';

function namespaceOf(module: Module, written: string, importer: FunctionSymbol): js.Expression {
  const specifier = module.border.specifierOf(written, importer);
  if (specifier === undefined) return js.undefinedValue();
  const stem =
    written
      .replace(/\.\w+$/, '')
      .match(/[a-z]\w*/gi)
      ?.at(-1) ?? 'imported';
  return memoized(module.border.namespaces, specifier, () => js.id(module.names.fresh(`${stem}$module`)));
}

/** The function is looked up at each call, and called as a method of what holds it. */
export function lowerJsFunction(module: Module, symbol: FunctionSymbol): js.Expression {
  const { module: written, path, params, result } = module.linked.border.imports.get(symbol)!;
  const holder = written === undefined ? js.global('globalThis') : namespaceOf(module, written, symbol);
  const count = Math.min(params.length, params.filter(({ mode }) => !mode).length + 1);
  const args = params.slice(0, count).map((_, i) => js.id(`_${i}`));
  const call = js.call(
    path.reduce((target, name) => js.index(target, js.string(name)), holder),
    ...args,
  );
  const overload = js.array([lowerParameters(module, params), converterOf(module, result), js.arrow(args, call)]);
  return declareBorderValue(module, `${symbol.name}$js`, js.helper('importFunction', js.string(symbol.name), overload));
}

/** `JsValue.from` and `to`. */
export function lowerConversion(
  module: Module,
  { name, args, type }: ExprOf<'intrinsic'>,
  value: js.Expression,
): js.Expression {
  const convert = (from: Type, to: Type, place: string): js.Expression => {
    const given = js.method(converterOf(module, from), 'give', value, js.string(place));
    return js.method(converterOf(module, to), 'take', given, js.string(place));
  };
  const place = name === 'toJs' ? 'the value of JsValue.from' : `the value of to<${showType(type)}>()`;
  // The operand is computed first, since only what the conversion throws is JavaScript's.
  return js.helper('leaveCangjie', js.arrow([], convert(args[0].type, type, place)));
}

/** Tells the runtime how to turn a Cangjie exception into an Error. */
export function lowerThrowables(module: Module): js.Statement[] {
  const { identifiers, linked } = module;
  const { program, entryPoints, shapes } = linked;
  if (!entryPoints.messageOfThrown) return [];
  const names = [...shapes.values()].flatMap((shape) =>
    shape.isInstantiated && shape.form === 'class' && shape.type.kind === 'named' && isThrowable(program, shape.type)
      ? js.array([identifiers.get(shape)!, js.string(shape.type.symbol.name)])
      : [],
  );
  const parts = js.object([
    ['names', js.array(names)],
    ['message', forHost(module, entryPoints.messageOfThrown)],
    ['trace', forHost(module, entryPoints.traceOfThrown!)],
  ]);
  const roots = [program.core.Exception, program.core.Error].map((symbol) => {
    const type = namedType(symbol);
    return js.array([identifiers.get(shapes.get(type.key)!)!, converterOf(module, type)]);
  });
  return [js.statement(js.helper('convertThrowables', parts, js.array(roots)))];
}
