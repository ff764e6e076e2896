// Where Cangjie meets C.
import { error } from '../wording.ts';

const cCounterparts = new Map([
  ['String', "use 'CString', which 'LibC.mallocCString' makes"],
  ['Array', "use a 'CPointer', which 'acquireArrayRawData' gives"],
  ['Rune', "use 'UInt32'"],
  ['function', "wrap the type in 'CFunc<…>'"],
  ['struct', "mark the struct '@C'"],
]);

export const cMessages = {
  notACType: error(
    'not-a-c-type',
    'A C function or struct has a type that C lacks.',
    (type: string, role: string, kind: string) => ({
      message: `'${type}' cannot be the type of ${role}`,
      hint: cCounterparts.get(kind),
    }),
  ),
  invalidCFunction: error(
    'invalid-c-function',
    'A `foreign` or `@C` function has something that C functions lack.',
    (name: string, rule: string) => `the C function '${name}' ${rule}`,
  ),
  invalidCStruct: error(
    'invalid-c-struct',
    'A `@C` struct is generic, has an interface, is a payload or is captured.',
    (name: string, rule: string) => `the '@C' struct '${name}' ${rule}`,
  ),
  misplacedForeign: error(
    'misplaced-foreign',
    'Something other than a function is `foreign`.',
    () => "only a function can be 'foreign'",
  ),
  misplacedEllipsis: error('misplaced-ellipsis', 'A function that is not from C has `...`.', () => ({
    message: "only a 'foreign' function of C takes '...'",
    hint: 'a last parameter of an Array type takes any number of arguments',
  })),
  invalidCFuncArgument: error(
    'invalid-cfunc-argument',
    'The type argument of `CFunc` is no function type.',
    (type: string) => `'CFunc' takes a function type, not '${type}'`,
  ),
  variadicFunctionValue: error(
    'variadic-function-value',
    'A C function with `...` is used as a value.',
    (name: string) => `'${name}' takes '...', so it can only be called`,
  ),
  capturingCFunc: error('capturing-cfunc', 'A `CFunc` lambda captures something.', (name: string) => ({
    message: `a CFunc lambda cannot capture '${name}'`,
    hint: 'C calls it by its address alone; use a parameter or a global variable',
  })),
  invalidInout: error(
    'invalid-inout',
    'C cannot be given the address of this `inout` argument.',
    (what: string, hint?: string) => ({ message: `'inout' cannot be applied to ${what}`, hint }),
  ),
  missingInout: error('missing-inout', 'A VArray is passed to a C function without `inout`.', () => ({
    message: 'a C function takes a VArray by its address',
    hint: "keep it in a 'var', and write 'inout' before that",
  })),
};
