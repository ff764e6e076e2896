// The types and functions that C shares with Cangjie.
import { isNumeric } from './numbers.ts';
import type { Program } from './program.ts';
import { annotationOf, jsBinding, type AnySymbol, type FunctionSymbol } from './symbols.ts';
import { argumentOf, isUnit, type Type, type TypeOf } from './types.ts';

/** A function whose code is in a C library. */
export const isImportedFromC = (symbol: FunctionSymbol): boolean =>
  symbol.modifiers.has('foreign') && !jsBinding(symbol);

/** Such a function is called only in `unsafe`, and as a value is a CFunc. */
export function isCFunction(symbol: AnySymbol | undefined): boolean {
  return symbol?.kind === 'function' && !symbol.owner && (isImportedFromC(symbol) || !!annotationOf(symbol.node, 'C'));
}

export function isCStruct(type: Type): boolean {
  return type.kind === 'named' && type.symbol.form === 'struct' && !!annotationOf(type.symbol.node, 'C');
}

/** CPointer, CString and CFunc are structs to the checker, and at run time just the address. */
export function isAddress({ core }: Program, type: Type): boolean {
  return (
    type.kind === 'named' &&
    (type.symbol === core.CPointer || type.symbol === core.CString || type.symbol === core.CFunc)
  );
}

/** Whether C has the type, which is no array. */
export function hasCForm(program: Program, type: Type): boolean {
  if (type.kind !== 'primitive') return isAddress(program, type) || isCStruct(type);
  return isUnit(type) || type.name === 'Bool' || (isNumeric(type) && type.name !== 'Float16');
}

/** The function type inside a CFunc. */
export function cSignatureOf({ core }: Program, type: Type | undefined): TypeOf<'function'> | undefined {
  const signature = argumentOf(type, core.CFunc);
  return signature?.kind === 'function' ? signature : undefined;
}
