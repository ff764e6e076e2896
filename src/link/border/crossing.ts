// What each type is to JavaScript, and why some are nothing to it.
import type { Obstacle } from '../../diagnostics/messages/border.ts';
import { isLibraryName } from '../../model/library-names.ts';
import { isFloat, integerFormat, type IntegerFormat } from '../../model/numbers.ts';
import type { Program } from '../../model/program.ts';
import { argumentOf, componentsOf, isUnit, showType, type NamedType, type Type } from '../../model/types.ts';
import { payloadIn } from '../../resolve/signatures.ts';
import { isThrowable } from '../../resolve/subtyping.ts';
import { limitGrowth } from '../specialize/growth.ts';

export type Crossing =
  | { kind: 'unit' | 'nothing' | 'bool' | 'string' | 'rune' | 'float' | 'bytes' }
  | { kind: 'integer'; format: IntegerFormat }
  | { kind: 'option' | 'array'; element: Type }
  | { kind: 'tuple'; elements: Type[] }
  | { kind: 'varray'; element: Type; size: number }
  | { kind: 'function'; params: Type[]; result: Type }
  /** `dynamic` is js.JsValue; an `object` is a class, a struct or an interface. */
  | { kind: 'dynamic' | 'enum' | 'object'; type: NamedType }
  /** Only in the declarations of a generic enum. */
  | { kind: 'param'; name: string }
  | { kind: 'blocked'; obstacle: Obstacle };

const plainKinds = { Unit: 'unit', Nothing: 'nothing', Bool: 'bool', Rune: 'rune' } as const;
const blocked = (reason: string, hint?: string): Crossing => ({ kind: 'blocked', obstacle: { reason, hint } });

function namedCrossing(program: Program, type: NamedType): Crossing {
  const { core } = program;
  const { symbol, args } = type;
  const [element] = args;
  if (symbol === core.String) return { kind: 'string' };
  if (symbol === core.Array) return element.key === 'UInt8' ? { kind: 'bytes' } : { kind: 'array', element };
  if (symbol === core.Option) {
    const isAmbiguous = isUnit(element) || argumentOf(element, core.Option);
    return isAmbiguous
      ? blocked(`two values of '${showType(type)}' would both be undefined`, 'use an enum of your own')
      : { kind: 'option', element };
  }
  if (!symbol.file.package.isBundled) return { kind: symbol.form === 'enum' ? 'enum' : 'object', type };
  if (isLibraryName(symbol, 'JsValue')) return { kind: 'dynamic', type };
  if (isThrowable(program, type)) return { kind: 'object', type };
  const isCollection = symbol.file.package.name === 'std.collection';
  const hint = isCollection
    ? "use an Array, which 'toArray()' gives"
    : symbol === core.Any
      ? "use 'js.JsValue'"
      : 'wrap it in a class of your own';
  return blocked(`'${showType(type)}' has no form in JavaScript`, hint);
}

export function crossingOf(program: Program, type: Type): Crossing {
  switch (type.kind) {
    case 'primitive': {
      const format = integerFormat(type);
      if (format) return { kind: 'integer', format };
      return { kind: isFloat(type) ? 'float' : plainKinds[type.name as keyof typeof plainKinds] };
    }
    case 'named':
      return namedCrossing(program, type);
    case 'tuple':
    case 'varray':
    case 'function':
      return type;
    case 'param':
      return { kind: 'param', name: type.symbol.name };
    case 'hole':
    case 'invalid':
      throw new Error('an unchecked type reached the border');
  }
}

/** The types of the values that are converted along with one of this type. An object's stay inside it. */
export function convertedParts(program: Program, type: Type): Type[] {
  const crossing = crossingOf(program, type);
  if (crossing.kind !== 'enum') return crossing.kind === 'object' ? [] : componentsOf(type);
  limitGrowth(crossing.type.symbol, crossing.type.args);
  return [...crossing.type.args, ...crossing.type.symbol.cases.flatMap((each) => payloadIn(each, type))];
}

export function obstacleIn(program: Program, types: Type[]): Obstacle | undefined {
  const reached = new Map(types.map((type) => [type.key, type]));
  for (const type of reached.values()) {
    const crossing = crossingOf(program, type);
    if (crossing.kind === 'blocked') return crossing.obstacle;
    for (const part of convertedParts(program, type)) reached.set(part.key, part);
  }
  return undefined;
}
