import { currentLabel } from '../renamed-members.ts';
import { nearestSpelling } from '../spelling.ts';
import { counted, didYouMean, error } from '../wording.ts';

const listed = (candidates: string[]): string => `the candidates are:\n${candidates.join('\n')}`;

export const callMessages = {
  argumentCount: error(
    'argument-count',
    'A call has too few or too many arguments.',
    (name: string, expected: number, found: number) =>
      `'${name}' takes ${counted(expected, 'positional argument')}, but got ${found}`,
  ),
  missingArgument: error(
    'missing-argument',
    'A named argument without a default is left out.',
    (label: string, name: string) => `'${name}' needs the argument '${label}:'`,
  ),
  missingLabel: error('missing-label', 'A named argument is passed without its name.', (label: string) => ({
    message: `this argument must be named`,
    hint: `write '${label}: ' before it`,
  })),
  unknownLabel: error(
    'unknown-label',
    'An argument has a name that no named parameter has.',
    (label: string, name: string, known: string[]) => {
      const current = currentLabel(label, known);
      const hint = current ? `since Cangjie 1.0 this is '${current}:'` : didYouMean(nearestSpelling(label, known));
      return {
        message: `'${name}' has no named parameter '${label}'`,
        hint: known.includes(label) ? `leave out '${label}:', or declare the parameter as '${label}!'` : hint,
      };
    },
  ),
  repeatedArgument: error(
    'repeated-argument',
    'A named argument is passed twice.',
    (label: string) => `the argument '${label}' is given twice`,
  ),
  positionalAfterNamed: error(
    'positional-after-named',
    'A positional argument follows a named one.',
    () => 'positional arguments must come before named ones',
  ),
  noMatchingCall: error(
    'no-matching-call',
    'No overload accepts the arguments.',
    (name: string, args: string[], candidates: string[]) => ({
      message: `no '${name}' accepts (${args.join(', ')})`,
      hint: listed(candidates),
    }),
  ),
  ambiguousCall: error(
    'ambiguous-call',
    'Several overloads fit equally well.',
    (name: string, candidates: string[]) => ({
      message: `this use of '${name}' is ambiguous`,
      hint: listed(candidates),
    }),
  ),
  notCallable: error(
    'not-callable',
    'Something that is no function is called.',
    (type: string) => `a value of type '${type}' cannot be called`,
  ),
  notConstructible: error(
    'not-constructible',
    'A type without a usable constructor is called.',
    (type: string) => `'${type}' cannot be constructed`,
  ),
  notComposable: error(
    'not-composable',
    '`~>` joins something other than functions of one parameter.',
    (type: string) => `'~>' needs a function of one parameter, found '${type}'`,
  ),
  caseNeedsArguments: error(
    'case-needs-arguments',
    'An enum case is named without its payload.',
    (name: string) => `the case '${name}' needs its values in parentheses`,
  ),
  lambdaArity: error(
    'lambda-arity',
    'A lambda has the wrong number of parameters.',
    (expected: number, found: number) => `expected a lambda with ${counted(expected, 'parameter')}, found ${found}`,
  ),
  misplacedTrailingLambda: error(
    'misplaced-trailing-lambda',
    'A trailing lambda goes to a parameter that is not a function.',
    (type: string) => `a trailing lambda needs a last parameter of function type, not '${type}'`,
  ),
  abstractCall: error(
    'abstract-call',
    'A member without an implementation is called directly.',
    (name: string, type: string) => `'${name}' has no implementation in '${type}'`,
  ),
  unsafeCall: error('unsafe-call', 'An unsafe function is called outside `unsafe`.', (name: string) => ({
    message: `'${name}' is unsafe`,
    hint: "call it inside 'unsafe { … }'",
  })),
  unsafeFunctionValue: error(
    'unsafe-function-value',
    'An unsafe function is used as a value.',
    (name: string) => `the unsafe function '${name}' can only be called`,
  ),
  mutFunctionValue: error(
    'mut-function-value',
    'A `mut` function of a struct is used as a value.',
    (name: string) => `the 'mut' function '${name}' can only be called`,
  ),
  misplacedInout: error(
    'misplaced-inout',
    '`inout` in a call of a Cangjie function.',
    () => "'inout' is only for arguments of C functions",
  ),
  misplacedDelegation: error(
    'misplaced-delegation',
    '`this(…)` or `super(…)` is not the start of a constructor.',
    (keyword: string) =>
      `'${keyword}(…)' can only be the first expression of ${keyword === 'this' ? "an 'init'" : 'a constructor'}`,
  ),
  missingSuperCall: error(
    'missing-super-call',
    'A superclass has no constructor without arguments.',
    (type: string, hasConstructor: boolean) => ({
      message: `'${type}' has no accessible constructor without arguments`,
      hint: hasConstructor
        ? "start the constructor with 'super(…)'"
        : "give this class a constructor that calls one, as in 'init() { super(…) }'",
    }),
  ),
};
