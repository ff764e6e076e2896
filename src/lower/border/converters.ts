// Builds, for each type that crosses, the `BorderType` of runtime/border that converts its values.
import type { BorderMember, BorderObject, BorderParameter, Bridge, Overload } from '../../link/border/border.ts';
import { crossingOf } from '../../link/border/crossing.ts';
import type { WaitLevel } from '../../link/linked.ts';
import type { IntegerFormat } from '../../model/numbers.ts';
import { hasForm, showType, type NamedType, type Type } from '../../model/types.ts';
import { payloadIn } from '../../resolve/signatures.ts';
import { isThrowable } from '../../resolve/subtyping.ts';
import { lowerFunction } from '../calls.ts';
import type { Module } from '../context.ts';
import * as js from '../js.ts';
import { roundFloat } from '../operators.ts';
import { completed, waitLevelOf } from '../threads.ts';
import { arrayFrom, layoutOf, tagOf } from '../values.ts';

type Fields = [string, js.Expression | false | undefined][];

const presentFields = (fields: Fields): js.Expression =>
  js.object(fields.filter((field): field is [string, js.Expression] => !!field[1]));

/** Declares a value that a bundler may drop if nothing uses it. */
export function declareBorderValue(module: Module, stem: string, value: js.Expression): js.Identifier {
  const name = js.id(module.names.fresh(stem));
  module.border.declarations.push({ name, statement: js.declare('const', name, js.pure(value)) });
  return name;
}

/** With `staysGenerator`, one that waits is left for the converter of its result to run. */
export function lowerBridge(module: Module, { func, file }: Bridge, staysGenerator = false): js.Expression {
  const { params, body, isGenerator } = lowerFunction(module, file.source, func);
  if (!isGenerator) return js.arrow(params, body);
  return staysGenerator ? js.generator(params, body) : js.arrow(params, completed(body));
}

function resultConverter(module: Module, result: Type, level: WaitLevel | undefined): js.Expression {
  const converter = converterOf(module, result);
  return level ? js.pure(js.helper(level === 'waits' ? 'promisedType' : 'completedType', converter)) : converter;
}

export function lowerParameters(module: Module, params: BorderParameter[]): js.Expression {
  return js.array(
    params.map(({ name, type, mode }) =>
      js.array([js.string(name), converterOf(module, type), ...(mode ? [js.string(mode)] : [])]),
    ),
  );
}

export function lowerOverloads(module: Module, overloads: Overload[]): js.Expression {
  return js.array(
    overloads.map(({ params, result, bridge }) =>
      js.array([
        lowerParameters(module, params),
        resultConverter(module, result, waitLevelOf(module, bridge.func)),
        lowerBridge(module, bridge, true),
      ]),
    ),
  );
}

function lowerMember(module: Module, member: BorderMember): js.Expression {
  const common: Fields = [
    ['name', js.string(member.name)],
    ['isStatic', member.isStatic && js.boolean(true)],
  ];
  if (member.kind === 'method')
    return presentFields([...common, ['overloads', lowerOverloads(module, member.overloads)]]);
  return presentFields([
    ...common,
    ['isField', member.symbol.kind === 'variable' && !member.isStatic && js.boolean(true)],
    ['type', converterOf(module, member.type)],
    ['get', lowerBridge(module, member.get)],
    ['set', member.set && lowerBridge(module, member.set)],
  ]);
}

const depthOf = ({ parent }: BorderObject): number => (parent ? 1 + depthOf(parent) : 0);

function objectDefinition(
  module: Module,
  { parent, subtypes, constructors, fromFields, members }: BorderObject,
): js.Expression {
  const list = <Item>(items: Item[], lower: (item: Item) => js.Expression): js.Expression | false =>
    items.length > 0 && js.array(items.map(lower));
  const lowerSubtype = ({ object, box }: BorderObject['subtypes'][number]): js.Expression =>
    presentFields([
      ['type', converterOf(module, object.type)],
      ['shape', object.shape && module.identifiers.get(object.shape)],
      ['box', box && lowerBridge(module, box)],
    ]);
  return presentFields([
    ['parent', parent && converterOf(module, parent.type)],
    [
      'subtypes',
      list(
        subtypes.toSorted((a, b) => depthOf(b.object) - depthOf(a.object)),
        lowerSubtype,
      ),
    ],
    [
      'constructors',
      list(constructors, ({ params, bridge }) =>
        js.array([lowerParameters(module, params), lowerBridge(module, bridge)]),
      ),
    ],
    ['fromFields', fromFields && js.number(constructors.indexOf(fromFields))],
    ['members', list(members, (member) => lowerMember(module, member))],
  ]);
}

function enumCases(module: Module, type: NamedType): js.Expression {
  return js.array(
    type.symbol.cases.map((each) =>
      js.array([js.string(tagOf(each)), js.array(payloadIn(each, type).map((part) => converterOf(module, part)))]),
    ),
  );
}

function integerConverter(module: Module, { bits, min, max }: IntegerFormat): js.Expression {
  if (bits < 64) return js.helper('integerType', js.integer(min), js.integer(max));
  if (module.linked.border.int64 === 'bigint') return js.helper('bigintType', js.integer(min), js.integer(max));
  return js.helper(
    'integerType',
    js.number(min < 0n ? Number.MIN_SAFE_INTEGER : 0),
    js.number(Number.MAX_SAFE_INTEGER),
  );
}

/** `later` builds a part that may mention the type itself, once that is declared. */
function build(module: Module, type: Type, later: (part: () => js.Expression) => js.Expression): js.Expression {
  const { program, border } = module.linked;
  const crossing = crossingOf(program, type);
  const all = (types: Type[]): js.Expression => js.array(types.map((each) => converterOf(module, each)));
  const value = js.id('value');
  switch (crossing.kind) {
    case 'unit':
    case 'nothing':
    case 'bool':
    case 'string':
    case 'rune':
    case 'bytes':
      return js.runtime(`${crossing.kind}Type`);
    case 'float':
      return js.helper('floatType', js.arrow([value], roundFloat(value, type)));
    case 'integer':
      return integerConverter(module, crossing.format);
    case 'option':
      return js.helper('optionType', converterOf(module, crossing.element));
    case 'array': {
      const { element } = crossing;
      const store =
        layoutOf(module, element).kind === 'plain' ? [] : [js.arrow([value], arrayFrom(module, element, value))];
      return js.helper('arrayType', converterOf(module, element), ...store);
    }
    case 'tuple':
      return js.helper('fixedArrayType', js.number(crossing.elements.length), all(crossing.elements));
    case 'varray':
      return js.helper('fixedArrayType', js.number(crossing.size), all([crossing.element]));
    case 'function':
      return js.helper(
        'functionType',
        all(crossing.params),
        resultConverter(module, crossing.result, module.linked.waiting?.levels.get(type.key)),
      );
    case 'enum':
      return js.helper(
        'enumType',
        js.string(showType(type)),
        later(() => enumCases(module, crossing.type)),
      );
    case 'dynamic':
    case 'object': {
      const described = border.types.get(type.key)!;
      if (described.kind === 'dynamic')
        return js.helper('dynamicType', lowerBridge(module, described.wrap), lowerBridge(module, described.unwrap));
      const form = hasForm(type, 'struct')
        ? 'struct'
        : hasForm(type, 'class') && isThrowable(program, type)
          ? 'throwable'
          : 'reference';
      return js.construct(
        js.runtime('ObjectType'),
        js.string(showType(type)),
        js.string(form),
        later(() => objectDefinition(module, described as BorderObject)),
      );
    }
    case 'param':
    case 'blocked':
      throw new Error(`${showType(type)} was let through to the border`);
  }
}

export function converterOf(module: Module, type: Type): js.Expression {
  const { converters } = module.border;
  if (converters.has(type.key)) return converters.get(type.key)!;
  const deferred: (() => void)[] = [];
  const value = build(module, type, (part) => {
    const arrow = js.arrow([], js.undefinedValue());
    deferred.push(() => Object.assign(arrow, { body: part() }));
    return arrow;
  });
  const stem =
    type.kind === 'named' || type.kind === 'primitive' ? showType(type).replace(/\P{XID_Continue}/gu, '') : type.kind;
  converters.set(type.key, value.type === 'Identifier' ? value : declareBorderValue(module, `${stem}$type`, value));
  for (const fill of deferred) fill();
  return converters.get(type.key)!;
}
