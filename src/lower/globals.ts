// JavaScript's globals that generated code may name. No name of the program is allowed to hide one.
export const GLOBALS = [
  'Array',
  'Float32Array',
  'Float64Array',
  'Infinity',
  'Int8Array',
  'Int16Array',
  'Int32Array',
  'Math',
  'NaN',
  'Number',
  'Object',
  'String',
  'Uint8Array',
  'Uint16Array',
  'Uint32Array',
  'globalThis',
  'undefined',
] as const;

export type GlobalName = (typeof GLOBALS)[number];

/** The class of an array, by the key of its element type. */
export const TYPED_ARRAYS: Record<string, GlobalName> = {
  Int8: 'Int8Array',
  Int16: 'Int16Array',
  Int32: 'Int32Array',
  UInt8: 'Uint8Array',
  UInt16: 'Uint16Array',
  UInt32: 'Uint32Array',
  Float32: 'Float32Array',
  Float64: 'Float64Array',
  Rune: 'Uint32Array',
  Bool: 'Uint8Array',
};
