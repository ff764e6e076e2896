import { error } from '../wording.ts';

export const generalMessages = {
  invalidEncoding: error('invalid-encoding', 'A source file is not UTF-8 or marked UTF-16.', (likely: string) => ({
    message: `this text is not UTF-8; it looks like ${likely}`,
    hint: 'save the file as UTF-8',
  })),
  fileTooLarge: error('file-too-large', 'A source file is larger than cjts takes.', (limit: number) => ({
    message: `this file has more than ${limit} characters`,
    hint: 'divide it into several files of the same package',
  })),
  nestingTooDeep: error('nesting-too-deep', 'Code is nested deeper than cjts takes.', (limit: number) => ({
    message: `the code is nested more than ${limit} levels deep`,
    hint: 'move the inner parts into variables or functions of their own',
  })),
  chainTooLong: error(
    'chain-too-long',
    'A chain of operators, calls or `else if`s is longer than cjts takes.',
    (limit: number) => ({
      message: `this chain has more than ${limit} links`,
      hint: 'divide it into several statements',
    }),
  ),
  tooComplex: error('too-complex', 'Chains and nesting together go deeper than the compiler can follow.', () => ({
    message: 'the program is too deeply nested to compile',
    hint: 'divide its longest expressions, and give types to long series of declarations that depend on each other',
  })),
  tooManyOverloadChoices: error(
    'too-many-overload-choices',
    'Lambdas are nested in so many overloaded calls that their types cannot be worked out in reasonable time.',
    () => ({
      message: 'the overloaded calls around this lambda leave too many ways to type it',
      hint: 'write the types of the parameters of these lambdas, or move some of them into variables',
    }),
  ),
  invalidCondition: error(
    'invalid-condition',
    'A `@When` condition is malformed.',
    (reason: string) => `invalid @When condition: ${reason}`,
  ),
  missingMain: error('missing-main', 'An executable has no entry point.', () => ({
    message: "the program has no 'main'",
    hint: "add 'main() { … }' to the package of the first file",
  })),
  infiniteInstantiation: error(
    'infinite-instantiation',
    'A generic declaration uses itself with ever larger type arguments.',
    (name: string) => `'${name}' is instantiated with ever larger type arguments`,
  ),
  unsupportedFeature: error(
    'unsupported-feature',
    'Valid Cangjie that cjts cannot translate.',
    (feature: string) => `cjts does not support ${feature}`,
  ),
  unsupportedLibrary: error(
    'unsupported-library',
    'A part of the standard library that cjts lacks.',
    (name: string, reason?: string) => `cjts does not have '${name}'${reason ? `: ${reason}` : ''}`,
  ),
  internalError: error('internal-error', 'A bug in cjts.', (cause: Error) => ({
    message: `cjts failed on this program: ${cause.message}`,
    hint: "this is a bug in cjts; please report it, with the output of '--diagnostic-format json'",
    stack: cause.stack,
  })),
};
