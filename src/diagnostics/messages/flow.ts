import { error, pointAt, quoted, unusedWarning, warning, type Place } from '../wording.ts';

const restrictedPlaces = {
  fieldInitializer: ['in the initial value of a field', 'set the field in a constructor'],
  defaultArgument: ["in a default value of a constructor's parameter", 'the object does not exist yet'],
  delegation: ["in the arguments of 'this(…)' or 'super(…)'", 'the object does not exist yet'],
  inheritableConstructor: [
    'in a constructor of a class that can be inherited',
    "a subclass's fields have no values yet, so only fields may be used here, and not in a closure",
  ],
  finalizer: ['in a finalizer', 'the object is being destroyed, so only its fields may be used here'],
  mutFunction: ["as a value in a 'mut' function", "use its members instead, as in 'this.name'"],
} as const;

/** Where the object that `this` names may be used only in part, or not at all. */
export type RestrictedPlace = keyof typeof restrictedPlaces;

const through = (route: string[]): string => (route.length > 0 ? `, through ${quoted(route)}` : '');

export const flowMessages = {
  usedBeforeInitialization: error(
    'used-before-initialization',
    'A variable is read or captured where it may not have a value yet.',
    (name: string, place: Place, isCaptured: boolean) => ({
      message: `'${name}' is ${isCaptured ? 'captured' : 'used'} before it is sure to have a value`,
      hint: 'give it a value in its declaration, or on every path that leads here',
      related: pointAt(place),
    }),
  ),
  initializedTwice: error(
    'initialized-twice',
    'A `let` declared without a value may be assigned more than once.',
    (name: string, place: Place, how: 'again' | 'loop' | 'closure') => ({
      message: `'${name}' can be assigned only once, ${
        { again: 'and may already have a value', loop: 'so not in a loop', closure: 'so not in a closure' }[how]
      }`,
      hint: "declare it with 'var'",
      related: pointAt(place),
    }),
  ),
  uninitializedField: error(
    'uninitialized-field',
    'A constructor can finish without giving a field a value.',
    (name: string, place: Place) => ({
      message: `the field '${name}' can be left without a value`,
      hint: 'give it a value in its declaration, or on every path through each constructor',
      related: pointAt(place),
    }),
  ),
  uninitializedStatic: error('uninitialized-static', 'A static variable never gets a value.', (name: string) => ({
    message: `the static variable '${name}' can be left without a value`,
    hint: "give it a value in its declaration, or on every path through 'static init()'",
  })),
  returnInStaticInit: error(
    'return-in-static-init',
    'A static initialiser holds a `return`.',
    () => "'static init()' cannot use 'return'",
  ),
  usedBeforeDeclaration: error(
    'used-before-declaration',
    'A global variable is used above its declaration.',
    (name: string, place: Place) => ({
      message: `'${name}' is used above its declaration`,
      hint: 'in its own file a global variable can be used only below it, even in functions; move it up',
      related: pointAt(place),
    }),
  ),
  initializationOrder: error(
    'initialization-order',
    'The initial value of a global or static variable needs one that is initialised later.',
    (name: string, place: Place, route: string[]) => ({
      message: `'${name}' is used before it is initialised${through(route)}`,
      hint: 'the global and static variables of a file get their values from top to bottom',
      related: pointAt(place),
    }),
  ),
  initializationCycle: error(
    'initialization-cycle',
    'The global variables of several files need one another.',
    (name: string, place: Place) => ({
      message: `this needs '${name}', but the variables of its file need those of this one`,
      hint: 'files are initialised one at a time; move these variables into one file',
      related: pointAt(place),
    }),
  ),
  incompleteObject: error(
    'incomplete-object',
    '`this` or a member function is used before every field has a value.',
    (name: string, field: string, place: Place) => ({
      message: `'${name}' cannot be used until every field has a value`,
      related: pointAt(place, `'${field}' may have none yet`),
    }),
  ),
  restrictedThis: error(
    'restricted-this',
    '`this`, `super` or an instance member is used where the object is not available as a whole.',
    (name: string, where: RestrictedPlace) => ({
      message: `'${name}' cannot be used ${restrictedPlaces[where][0]}`,
      hint: restrictedPlaces[where][1],
    }),
  ),
  capturedThis: error(
    'captured-this',
    "A closure in a struct's constructor or `mut` function captures `this` or a member.",
    (name: string) => ({
      message: `a closure cannot capture '${name}' while the struct is being built or changed`,
      hint: "copy what the closure needs into a 'let' first",
    }),
  ),
  escapingClosure: error(
    'escaping-closure',
    'A closure that captures a `var` is used as a value.',
    (name: string | undefined, variable: string, place: Place) => ({
      message: `${name ? `'${name}'` : 'this lambda'} captures the 'var' '${variable}', so it can only be called directly`,
      hint: `copy '${variable}' into a 'let', or keep it in an object such as a Box`,
      related: pointAt(place),
    }),
  ),
  recursiveConstructor: error(
    'recursive-constructor',
    'A constructor calls itself, directly or through other constructors.',
    (type: string, isDelegation: boolean) => ({
      message: `a constructor of '${type}' leads back to itself`,
      hint: isDelegation
        ? "a chain of 'this(…)' calls must end in a constructor that does not start with one"
        : 'build recursive structures in a function, and pass the parts to the constructor',
    }),
  ),
  notConstant: error(
    'not-constant',
    'A `const` variable or function holds something that cannot be evaluated at compile time.',
    (what: string, place?: Place) => ({
      message: `${what} cannot be part of a constant expression`,
      related: place && pointAt(place, "declared here, without 'const'"),
    }),
  ),
  constNeedsConstInit: error(
    'const-needs-const-init',
    'A class or struct has a `const` member function but no `const` constructor.',
    (name: string, type: string) => ({
      message: `'${name}' cannot be 'const', because '${type}' has no 'const' constructor`,
      hint: "add a 'const init'",
    }),
  ),
  constInitWithVar: error(
    'const-init-with-var',
    'A class with a `var` field has a `const` constructor.',
    (field: string, place: Place) => ({
      message: `a class with the 'var' field '${field}' cannot have a 'const' constructor`,
      related: pointAt(place),
    }),
  ),
  constantOverflow: error(
    'constant-overflow',
    'Arithmetic or a conversion on known values always overflows.',
    (operation: string, type: string, min: bigint, max: bigint) => ({
      message: `${operation} overflows '${type}'`,
      hint: `'${type}' holds ${min} to ${max}`,
    }),
  ),
  divisionByZero: error('division-by-zero', 'An integer is divided by a known 0.', () => 'the divisor is always 0'),
  shiftCount: error(
    'shift-count',
    'A known shift count is negative, or not less than the width of the type.',
    (count: bigint, type: string, bits: number) => ({
      message: `'${type}' cannot be shifted by ${count}`,
      hint: `the count must be from 0 to ${bits - 1}`,
    }),
  ),
  indexOutOfBounds: error(
    'index-out-of-bounds',
    'A known index is outside an array.',
    (index: bigint, size: bigint | undefined) =>
      size === undefined ? `the index ${index} is negative` : `the index ${index} is outside an array of size ${size}`,
  ),
  unusedVariable: unusedWarning('unused-variable', 'A local variable is never read.', (name: string) => ({
    message: `the variable '${name}' is never read`,
    hint: "remove it, or name it '_'",
  })),
  endlessLoop: warning(
    'endless-loop',
    'Nothing can make the condition of a while-let false.',
    (alwaysMatches: boolean) => ({
      message: alwaysMatches
        ? 'this pattern always matches, so the loop never ends'
        : 'nothing changes this value, so a loop that starts never ends',
      hint: alwaysMatches ? "'for (item in items)' goes through a collection" : "'if (let …)' tests it once",
    }),
  ),
  unreachableCode: unusedWarning('unreachable-code', 'Code follows something that never finishes.', (jump: Place) => ({
    message: 'this code never runs',
    related: pointAt(jump, 'control never gets past this'),
  })),
  unreachablePattern: unusedWarning(
    'unreachable-pattern',
    'Earlier cases of a `match` take every value that a case could match.',
    () => 'this case never matches, because earlier cases take all of its values',
  ),
  unreachableCatch: unusedWarning(
    'unreachable-catch',
    'Earlier `catch` clauses take every exception that a clause could catch.',
    (type: string) => `this clause never runs, because an earlier one already catches '${type}'`,
  ),
};
