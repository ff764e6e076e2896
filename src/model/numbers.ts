import { INT64, primitive, type Type } from './types.ts';

export type OverflowMode = 'throwing' | 'wrapping' | 'saturating';

export interface IntegerFormat {
  bits: number;
  signed: boolean;
  min: bigint;
  max: bigint;
}

function format(bits: number, signed: boolean): IntegerFormat {
  const count = 1n << BigInt(bits);
  return { bits, signed, min: signed ? -count / 2n : 0n, max: (signed ? count / 2n : count) - 1n };
}

const widths = { '8': 8, '16': 16, '32': 32, '64': 64, Native: 64 };
const integerFormats: ReadonlyMap<string, IntegerFormat> = new Map(
  Object.entries(widths).flatMap(([name, bits]) => [
    [`Int${name}`, format(bits, true)],
    [`UInt${name}`, format(bits, false)],
  ]),
);

export const numberTypes: readonly Type[] = [...integerFormats.keys(), 'Float16', 'Float32', 'Float64'].map(primitive);

export const integerFormat = (type: Type): IntegerFormat | undefined =>
  type.kind === 'primitive' ? integerFormats.get(type.key) : undefined;
export const isInteger = (type: Type): boolean =>
  type === INT64 || (type.kind === 'primitive' && integerFormats.has(type.key));
export const isFloat = (type: Type): boolean => type.kind === 'primitive' && type.name.startsWith('Float');
export const isNumeric = (type: Type): boolean => isInteger(type) || isFloat(type);
