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
