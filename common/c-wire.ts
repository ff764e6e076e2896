// How compiled code describes a C function to the runtime, and calls it.

/** A scalar by koffi's name, an array in a struct, or a struct with the alignment of each field. */
export type WireType = string | { element: WireType; length: number } | { fields: [number, WireType][] };

/** `further` has the types that one call passes for `...`. */
export type WireSignature = [result: WireType, params: WireType[], further?: WireType[]];

/** Takes and gives scalars. A struct is passed as its address; for one that is the result, an address comes first. */
export type WireFunction = (...args: unknown[]) => unknown;
