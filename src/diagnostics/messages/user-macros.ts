import { error, pointAt, quoted, warning, type Place } from '../wording.ts';

const reported = (message: string, hint: string): { message: string; hint?: string } =>
  hint ? { message, hint } : { message };

export const userMacroMessages = {
  invalidMacro: error(
    'invalid-macro',
    'The definition of a macro has the wrong form or place.',
    (name: string, rule: string) => ({
      message: `the macro '${name}' ${rule}`,
      hint: "as in 'public macro M(input: Tokens): Tokens { … }', in a macro package",
    }),
  ),
  publicInMacroPackage: error(
    'public-in-macro-package',
    'A macro package has a public declaration that is not a macro.',
    (name: string) => ({
      message: `'${name}' cannot be public, since it is in a macro package`,
      hint: "move it to an ordinary package, which the macro package can pass on with 'public import'",
    }),
  ),
  mixedMacroPackage: error(
    'mixed-macro-package',
    'Only some files of a package say `macro package`.',
    (name: string) => `the files of '${name}' disagree on whether it is a macro package`,
  ),
  macroReexport: error('macro-reexport', 'An ordinary package re-exports from a macro package.', (name: string) => ({
    message: `only a macro package can re-export from the macro package '${name}'`,
    hint: 'remove the modifier of this import',
  })),
  unknownMacro: error('unknown-macro', 'No macro of this name is imported.', (name: string) => ({
    message: `there is no macro '@${name}' here`,
    hint: 'a macro must be imported from its macro package',
  })),
  ownMacro: error('own-macro', 'A macro is called in the package that defines it.', (name: string, macro: Place) => ({
    message: `'@${name}' cannot be called in the package that defines it`,
    hint: "move it to another macro package, or put the call inside 'quote(…)'",
    related: pointAt(macro),
  })),
  ambiguousMacro: error(
    'ambiguous-macro',
    'Several imported macros have one name.',
    (name: string, packages: string[]) => ({
      message: `'@${name}' is imported from each of ${quoted(packages)}`,
      hint: "import only one, or rename one with 'import … as'",
    }),
  ),
  macroAttribute: error(
    'macro-attribute',
    'A call has square brackets and its macro takes no attribute, or the reverse.',
    (name: string, isGiven: boolean, macro: Place) => ({
      message: `'@${name}' ${isGiven ? 'takes no attribute' : 'needs an attribute'}`,
      hint: isGiven ? 'remove the square brackets' : `write '@${name}[…]'; the brackets may be empty`,
      related: pointAt(macro),
    }),
  ),
  macroInput: error(
    'macro-input',
    'What a macro is given is not a sequence of tokens, or not a declaration where it must be one.',
    (name: string, reason: string, hint?: string) => ({ message: `in the input of '@${name}': ${reason}`, hint }),
  ),
  invalidExpansion: error(
    'invalid-expansion',
    'A macro gives code that cannot stand in the place of its call.',
    (name: string, wanted: string, hint?: string) => ({ message: `'@${name}' must expand to ${wanted} here`, hint }),
  ),
  escapedCall: error(
    'escaped-call',
    'A macro gives a call of a macro whose `@` was escaped.',
    (name: string, called: string) => ({
      message: `'@${name}' gives '\\@${called}', which is not expanded`,
      hint: 'remove the backslash to make it a call',
    }),
  ),
  conditionalMacro: error('conditional-macro', '`@When` is in the input of a macro, or in what one gives.', () => ({
    message: "'@When' cannot be used inside a macro call or its expansion, since conditions are applied first",
    hint: 'put the condition before the call, or on a declaration that the expansion refers to',
  })),
  macroFailed: error(
    'macro-failed',
    'A macro throws, exits or runs out of memory.',
    (name: string, how: string, macro: Place) => ({ message: `the macro '@${name}' ${how}`, related: pointAt(macro) }),
  ),
  macroTimeout: error(
    'macro-timeout',
    'A macro runs for longer than it may.',
    (name: string, seconds: number, macro: Place) => ({
      message: `the macro '@${name}' did not finish in ${seconds} s`,
      hint: "look for an endless loop, or allow it more time with '--macro-timeout'",
      related: pointAt(macro),
    }),
  ),
  endlessExpansion: error(
    'endless-expansion',
    'Macros keep giving calls of macros.',
    (name: string, limit: string, macro: Place) => ({
      message: `'@${name}' expands without end`,
      hint: `cjts gave up after ${limit}`,
      related: pointAt(macro),
    }),
  ),
  macroContext: error(
    'macro-context',
    'A macro that calls `assertParentContext` is not inside the macro that it names.',
    (name: string, parent: string) => `'@${name}' can only be used inside '@${parent}'`,
  ),
  macroError: error('macro-error', 'A macro reports an error with `diagReport`.', reported),
  macroWarning: warning('macro-warning', 'A macro reports a warning with `diagReport`.', reported),
};
