import { counted, error, pointAt, quoted, type Place } from '../wording.ts';

const UNWRAP_HINT = "unwrap the Option with '?? fallback', '.getOrThrow()' or 'if (let Some(x) <- …)'";

const immutableReasons: Record<string, string> = {
  let: "is declared with 'let'",
  const: 'is a constant',
  prop: "is a property without 'mut'",
  parameter: 'is a parameter',
  binding: 'is bound by a pattern',
  function: 'is a function',
};

export const expressionMessages = {
  typeMismatch: error(
    'type-mismatch',
    'A value does not have the type that its place needs.',
    (expected: string, found: string, remedy?: 'unwrap' | 'convert') => ({
      message: `expected '${expected}', found '${found}'`,
      hint:
        remedy &&
        {
          unwrap: UNWRAP_HINT,
          convert: `numbers are not converted implicitly: write '${expected}(…)'`,
        }[remedy],
    }),
  ),
  cannotInfer: error('cannot-infer', 'A type is neither written nor implied.', (what: string) => ({
    message: `cannot infer ${what}`,
    hint: 'write the type',
  })),
  recursiveInference: error('recursive-inference', 'A type would have to be inferred from itself.', (name: string) => ({
    message: `the type of '${name}' depends on itself`,
    hint: 'write the type in its declaration',
  })),
  noCommonType: error(
    'no-common-type',
    'Branches or elements have no least common supertype.',
    (what: string, types: string[]) => `these ${what} have no common type: ${quoted([...new Set(types)])}`,
  ),
  literalOutOfRange: error(
    'literal-out-of-range',
    'A number does not fit its type.',
    (value: bigint, type: string, min: bigint, max: bigint) =>
      `${value} does not fit '${type}', which holds ${min} to ${max}`,
  ),
  notPrintable: error(
    'not-printable',
    'An interpolated value is not `ToString`.',
    (type: string) => `'${type}' does not implement 'ToString', so it cannot be interpolated`,
  ),
  varraySize: error(
    'varray-size',
    'A VArray literal has the wrong length.',
    (expected: number, found: number) => `expected ${counted(expected, 'element')}, found ${found}`,
  ),
  zeroStep: error('zero-step', 'A range has a step of 0.', () => 'the step of a range cannot be 0'),
  openRangeStep: error(
    'open-range-step',
    'A range without a start or an end has a step.',
    () => 'a range with an open end cannot have a step',
  ),
  tupleIndex: error(
    'tuple-index',
    'A tuple index is not a literal within the tuple.',
    (size: number) => `the index of this tuple must be a literal from 0 to ${size - 1}`,
  ),
  noOperator: error(
    'no-operator',
    'An operator is not defined for its operands.',
    (operator: string, types: string[], areNumbers?: boolean) => ({
      message: `'${operator}' is not defined for ${types.map((type) => `'${type}'`).join(' and ')}`,
      hint: areNumbers
        ? `numbers are not converted implicitly: write '${types[0]}(…)' or '${types[1]}(…)' around one side`
        : types.filter((type) => type.startsWith('Option<')).length === 1
          ? UNWRAP_HINT
          : undefined,
    }),
  ),
  invalidConversion: error(
    'invalid-conversion',
    'No conversion exists between two types.',
    (from: string, to: string) => `'${from}' cannot be converted to '${to}'`,
  ),
  notAnOption: error(
    'not-an-option',
    '`?` or `??` follows something that is not an Option.',
    (operator: string, type: string) => `'${operator}' needs an Option, found '${type}'`,
  ),
  notIterable: error('not-iterable', '`for` runs over something that is not `Iterable`.', (type: string) => ({
    message: `'${type}' does not implement 'Iterable'`,
    hint: type.startsWith('Option<') ? UNWRAP_HINT : undefined,
  })),
  notAnException: error(
    'not-an-exception',
    '`throw` or `catch` names something that is no exception.',
    (type: string) => `'${type}' is not an Exception or an Error`,
  ),
  notALock: error('not-a-lock', 'What `synchronized` is given is not a `Lock`.', (type: string) => ({
    message: `'${type}' does not implement 'Lock'`,
    hint: "give it a 'Mutex' of std.sync",
  })),
  threadContext: error('thread-context', '`spawn` is given a thread context.', () => ({
    message: 'only a framework of the platform can provide a thread context, and there is none here',
    hint: "write 'spawn { … }' without an argument",
  })),
  notAResource: error(
    'not-a-resource',
    'A resource of a `try` is not a `Resource`.',
    (type: string) => `'${type}' does not implement 'Resource'`,
  ),
  immutable: error('immutable', 'Something immutable is changed.', (name: string, how: string, place: Place) => ({
    message: `'${name}' ${immutableReasons[how]}, and cannot be changed`,
    hint: how === 'let' ? "declare it with 'var'" : undefined,
    related: pointAt(place),
  })),
  notAssignable: error(
    'not-assignable',
    'The left of an assignment is not a variable, a property or an element.',
    () => 'this is not a place that can be changed',
  ),
  needsMut: error('needs-mut', 'A function that is not `mut` changes its struct.', () => ({
    message: "only a 'mut' function can change its own instance",
    hint: "declare the function with 'mut'",
  })),
  missingInitializer: error(
    'missing-initializer',
    'A variable needs a value.',
    () => 'this declaration needs an initial value',
  ),
  outsideLoop: error(
    'outside-loop',
    '`break` or `continue` outside a loop body.',
    (keyword: string) => `'${keyword}' must be directly inside the body of a loop`,
  ),
  misplacedReturn: error(
    'misplaced-return',
    '`return` outside a function body.',
    () => "'return' must be inside the body of a function",
  ),
  misplacedLetPattern: error(
    'misplaced-let-pattern',
    '`let … <-` outside a condition.',
    () => "'let … <-' can only be a condition of 'if' or 'while', joined by '&&' or '||'",
  ),
  unknownCase: error(
    'unknown-case',
    "A pattern names a case that its subject's type lacks.",
    (name: string, count: number, type: string) =>
      `'${type}' has no case '${name}'${count > 0 ? ` with ${counted(count, 'value')}` : ''}`,
  ),
  patternMismatch: error(
    'pattern-mismatch',
    "A pattern cannot match its subject's type.",
    (pattern: string, type: string) => `${pattern} cannot match '${type}'`,
  ),
  bindingInAlternative: error(
    'binding-in-alternative',
    'A variable is bound on one side of `|` or `||`.',
    (name: string) => `'${name}' cannot be bound in one of several alternatives`,
  ),
  mixedAlternatives: error(
    'mixed-alternatives',
    'Patterns of different kinds are joined by `|`.',
    () => "patterns joined by '|' must be of one kind",
  ),
  refutablePattern: error('refutable-pattern', 'The pattern of a declaration or a `for` can fail.', () => ({
    message: 'this pattern may not match',
    hint: "use 'match' or 'if (let … <- …)'",
  })),
  nonExhaustive: error('non-exhaustive', 'A `match` lacks cases.', (missing: string[]) => ({
    message: 'this match does not cover every value',
    hint: `add ${quoted(missing.map((pattern) => `case ${pattern}`))}`,
  })),
};
