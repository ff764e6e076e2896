import { error, quoted, warning } from '../wording.ts';

export const macroMessages = {
  macroNotImported: error(
    'macro-not-imported',
    'A macro of the library is used without its import.',
    (name: string, from: string) => ({
      message: `'@${name}' is not imported`,
      hint: `add 'import ${from}.*'${from === 'std.deriving' ? '' : ", or compile with 'cjts test'"}`,
    }),
  ),
  misplacedMacro: error(
    'misplaced-macro',
    'A macro does not apply to this declaration.',
    (name: string, target: string) => `'@${name}' applies only to ${target}`,
  ),
  repeatedMacro: error(
    'repeated-macro',
    'A macro that may be used once is repeated.',
    (name: string) => `'@${name}' is written twice`,
  ),
  conflictingMacros: error(
    'conflicting-macros',
    'Two macros cannot be on one declaration.',
    (name: string, other: string) => `'@${name}' cannot be used together with '@${other}'`,
  ),
  macroArguments: error(
    'macro-arguments',
    'A macro is not given what it takes.',
    (name: string, wanted: string, example: string) => ({
      message: `'@${name}' takes ${wanted}`,
      hint: `as in '@${name}${example}'`,
    }),
  ),
  invalidTest: error(
    'invalid-test',
    'A test class, test function or hook has a form that cannot be run.',
    (name: string, rule: string) => `'${name}' ${rule}`,
  ),
  localTestCase: warning(
    'local-test-case',
    "A function inside a test function is marked '@TestCase'.",
    (name: string) => ({
      message: `'${name}' is a local function, so it is not run as a test case`,
      hint: "move it into a class that is marked '@Test'",
    }),
  ),
  testParameters: error(
    'test-parameters',
    'The parameters of a test and the values listed for them do not match.',
    (name: string, macro: string, isListed: boolean) =>
      isListed
        ? `the function has no parameter '${name}', or its values are listed twice`
        : {
            message: `nothing gives values to the parameter '${name}'`,
            hint: `as in '@${macro}[${name} in random()]'`,
          },
  ),
  testTypes: error(
    'test-types',
    "The type parameters of a test and its '@Types' do not match.",
    (name: string, isListed: boolean) =>
      isListed
        ? `'${name}' is not a type parameter of this declaration, or is listed twice`
        : { message: `nothing gives types to '${name}'`, hint: `as in '@Types[${name} in <Int64, String>]'` },
  ),
  underivable: error('underivable', "'@Derive' does not know this interface.", (name: string, known: string[]) => ({
    message: `'${name}' cannot be derived`,
    hint: `these can: ${quoted(known)}`,
  })),
  invalidDerivation: error(
    'invalid-derivation',
    "A type or member has a form that '@Derive' cannot work with.",
    (name: string, rule: string, hint?: string) => ({ message: `'${name}' ${rule}`, hint }),
  ),
};
