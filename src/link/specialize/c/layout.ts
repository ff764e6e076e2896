// How C lays out a type on a 64-bit machine.
import { isCStruct } from '../../../model/c-types.ts';
import { integerFormat } from '../../../model/numbers.ts';
import type { VariableSymbol } from '../../../model/symbols.ts';
import { isUnit, type Type } from '../../../model/types.ts';
import type { WireType } from '../../../../common/c-wire.ts';
import type { SpecializationContext } from '../context.ts';

export interface CField {
  symbol: VariableSymbol;
  offset: number;
  layout: CLayout;
}

export type CLayout = { type: Type; size: number; alignment: number } & (
  | { kind: 'scalar'; name: string }
  | { kind: 'array'; element: CLayout; length: number }
  | { kind: 'struct'; fields: CField[] }
);

const roundedUp = (size: number, alignment: number): number => Math.ceil(size / alignment) * alignment;

function scalarOf(type: Type): { name: string; size: number } {
  const format = integerFormat(type);
  if (format) return { name: `${format.signed ? '' : 'u'}int${format.bits}`, size: format.bits / 8 };
  if (isUnit(type)) return { name: 'void', size: 0 };
  if (type.key === 'Bool') return { name: 'bool', size: 1 };
  if (type.key === 'Float32') return { name: 'float', size: 4 };
  return { name: type.key === 'Float64' ? 'double' : 'int64', size: 8 };
}

export function cLayoutOf(cx: SpecializationContext, type: Type): CLayout {
  if (type.kind === 'varray') {
    const element = cLayoutOf(cx, type.element);
    const { size, alignment } = element;
    return { kind: 'array', type, element, length: type.size, size: size * type.size, alignment };
  }
  if (type.kind !== 'named' || !isCStruct(type)) {
    const scalar = scalarOf(type);
    return { kind: 'scalar', type, ...scalar, alignment: Math.max(1, scalar.size) };
  }
  let end = 0;
  const fields = type.symbol.fields.map((symbol): CField => {
    const layout = cLayoutOf(cx, cx.typeOf(symbol));
    const offset = roundedUp(end, layout.alignment);
    end = offset + layout.size;
    return { symbol, offset, layout };
  });
  const alignment = Math.max(1, ...fields.map(({ layout }) => layout.alignment));
  return { kind: 'struct', type, fields, size: roundedUp(end, alignment), alignment };
}

/** What the runtime must know of a type to pass it by value. It has no place for anything of size 0. */
export function wireTypeOf(layout: CLayout): WireType {
  if (layout.size === 0) return 'void';
  if (layout.kind === 'scalar') return layout.name;
  if (layout.kind === 'array') return { element: wireTypeOf(layout.element), length: layout.length };
  // An empty array still aligns what follows it, and the struct.
  let alignment = layout.alignment;
  const fields = layout.fields.flatMap(({ layout: field }): [number, WireType][] => {
    const own = Math.max(alignment, field.alignment);
    alignment = field.size === 0 ? own : 1;
    return field.size === 0 ? [] : [[own, wireTypeOf(field)]];
  });
  return { fields };
}
