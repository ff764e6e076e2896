import type { Problem } from '../diagnostic.ts';
import { error } from '../wording.ts';

type Related = Problem['related'];

const codePoint = (character: string): string =>
  `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;

/** What to write instead of a word or an operator from another language. */
const foreignForms = new Map([
  ...['fn', 'fun', 'def', 'function'].map((word) => [word, "a function is declared with 'func'"] as const),
  ['val', "a variable is declared with 'let' or 'var'"],
  ['new', "an object is created by calling its type, without 'new'"],
  ['elif', "write 'else if'"],
  ['switch', "write 'match'"],
  ['extends', "supertypes follow '<:'"],
  ['implements', "supertypes follow '<:'"],
  ['->', "a result type follows ':', and the body of a lambda or a case follows '=>'"],
  ['++', "'++' can only follow a variable"],
  ['--', "'--' can only follow a variable"],
  ['?', "there is no '?:' operator; 'if (…) { … } else { … }' has a value"],
  ['#', "a comment starts with '//'"],
]);

export const syntaxMessages = {
  syntax: error(
    'syntax',
    'The text does not follow the grammar.',
    (wanted: string | undefined, found: string, nearby: string[] = []) => ({
      message: wanted ? `expected ${wanted}, found ${found}` : `did not expect ${found} here`,
      hint: nearby.map((token) => foreignForms.get(token)).find((hint) => hint),
    }),
  ),
  fromImport: error('from-import', 'An import is written as before Cangjie 1.0, with `from`.', (path: string) => ({
    message: "an import does not start with 'from'",
    hint: `since Cangjie 1.0 this is 'import ${path}'`,
  })),
  unclosedBracket: error(
    'unclosed-bracket',
    'A bracket is opened and not closed.',
    (closing: string, found: string, opening: Related) => ({
      message: `'${closing}' is missing before ${found}`,
      related: opening,
    }),
  ),
  unopenedBracket: error(
    'unopened-bracket',
    'A closing bracket has no opening one.',
    (bracket: string) => `this '${bracket}' closes nothing`,
  ),
  keywordAsName: error('keyword-as-name', 'A keyword stands where a name is needed.', (word: string) => ({
    message: `'${word}' is a keyword, so it cannot be a name`,
    hint: `choose another name, or put it in backticks: \`${word}\``,
  })),
  missingParentheses: error(
    'missing-parentheses',
    'The head of an `if`, a loop, a `match` or a `catch` is not in parentheses.',
    (keyword: string) => ({
      message: `what follows '${keyword}' must be in parentheses`,
      hint: `write '${keyword} (…) { … }'`,
    }),
  ),
  missingBraces: error(
    'missing-braces',
    'A body is not in braces.',
    (keyword: string) => `the body of '${keyword}' must be in braces, even if it is one statement`,
  ),
  missingParameterType: error('missing-parameter-type', 'A parameter has no type.', (name: string) => ({
    message: `the parameter '${name}' needs a type`,
    hint: "a parameter is written 'name: Type'",
  })),
  typeBeforeName: error('type-before-name', 'A type is written before its name.', (name: string, type: string) => ({
    message: 'a type comes after the name',
    hint: `write '${name}: ${type}'`,
  })),
  mainWithFunc: error('main-with-func', '`main` is declared with `func`.', () => ({
    message: "'main' must be declared without 'func'",
    hint: "write 'main() { … }'",
  })),
  misplacedStatement: error(
    'misplaced-statement',
    'A statement stands where only declarations can.',
    (isTopLevel: boolean) => ({
      message: `only declarations can stand ${isTopLevel ? 'at the top level of a file' : 'in the body of a type'}`,
      hint: `move this into ${isTopLevel ? "'main' or another function" : 'a function or a constructor'}`,
    }),
  ),
  misplacedDeclaration: error(
    'misplaced-declaration',
    'A declaration stands where its kind is not allowed.',
    (keyword: string) => {
      if (keyword === 'package') return "the 'package' line must come first in the file, and only once";
      if (keyword === 'import') return "an 'import' must come before the declarations of the file";
      const isMember = keyword === 'prop' || keyword === 'init';
      return `'${keyword}' can only be declared ${isMember ? 'in the body of a type' : 'at the top level of a file'}`;
    },
  ),
  strayCharacter: error(
    'stray-character',
    'A character that Cangjie does not use, such as full-width punctuation or a no-break space.',
    (character: string, meant: string | undefined) => {
      const kind = /\p{Zs}/u.test(character) ? 'space' : 'character';
      const shown = /[\p{C}\p{Z}]/u.test(character) ? `the invisible ${kind}` : `the character '${character}'`;
      const remedy = meant === ' ' ? 'an ordinary space' : `'${meant}'`;
      return {
        message: `${shown} (${codePoint(character)}) can only stand in a string or a comment`,
        hint: meant ? `write ${remedy} instead` : 'remove it',
      };
    },
  ),
  unclosedComment: error('unclosed-comment', 'A block comment does not end.', () => ({
    message: "this comment has no closing '*/'",
    hint: "comments nest, so each '/*' needs its own '*/'",
  })),
  unclosedString: error('unclosed-string', 'A string literal does not end.', (kind: 'line' | 'multi-line' | 'raw') =>
    kind === 'line' ? 'this string is not closed on its line' : `this ${kind} string is never closed`,
  ),
  textAfterTripleQuote: error(
    'text-after-triple-quote',
    'A multi-line string has text on its first line.',
    () => 'the text of a multi-line string must start on a new line',
  ),
  emptyInterpolation: error('empty-interpolation', 'A string has `${}` with nothing inside.', () => ({
    message: 'this interpolation is empty',
    hint: "write '\\$' for a dollar sign",
  })),
  invalidEscape: error('invalid-escape', 'A backslash starts no escape sequence.', (written: string) => ({
    message: written.startsWith('\\u{')
      ? `'${written}' is not a Unicode scalar value`
      : `'${written}' is not an escape sequence here`,
    hint: written.startsWith('\\u') ? "a code point is written like '\\u{4e2d}'" : "write '\\\\' for a backslash",
  })),
  invalidCharacterLiteral: error(
    'invalid-character-literal',
    'A rune or byte literal does not hold one character of its kind.',
    (kind: 'rune' | 'byte') =>
      kind === 'rune'
        ? 'this literal must hold exactly one character'
        : 'a byte literal holds an ASCII character, or an escape of two digits',
  ),
  invalidNumber: error('invalid-number', 'A number literal is malformed.', (rest: string) => ({
    message: `a number cannot go on with '${rest}'`,
    hint: /^[eEpP]\+/.test(rest) ? "write a positive exponent without '+'" : undefined,
  })),
  detachedOperator: error(
    'detached-operator',
    'A line ends between a prefix operator and its operand.',
    (operator: string) => `the operand of '${operator}' must start on the same line`,
  ),
  chainedOperator: error('chained-operator', 'Comparisons, ranges or assignments are chained.', (operator: string) => ({
    message: `'${operator}' cannot be chained`,
    hint: 'use parentheses, or separate expressions',
  })),
  stepWithoutRange: error(
    'step-without-range',
    'A `:` follows an expression that is not a range.',
    () => "':' gives a step, and can only follow a range",
  ),
  closedRangeWithoutEnd: error('closed-range-without-end', '`..=` has no end.', () => "'..=' needs an end"),
  strayTrailingLambda: error(
    'stray-trailing-lambda',
    'A trailing lambda follows something other than a function name or a call of one.',
    () => 'a trailing lambda can only follow a function name or a call of one',
  ),
  emptyCase: error('empty-case', 'A case of a `match` has no body.', () => ({
    message: 'this case has no body',
    hint: "write '()' to do nothing",
  })),
  bareTry: error('bare-try', 'A `try` handles nothing.', () => "a 'try' needs a 'catch' or a 'finally'"),
  untypedCatch: error('untyped-catch', 'A `catch` names its exception without a type.', (name: string) => ({
    message: `'${name}' needs the type of exception to catch`,
    hint: `write '${name}: Exception', or '_' to catch any exception`,
  })),
  interpolationInPattern: error(
    'interpolation-in-pattern',
    'A pattern is an interpolated string.',
    () => 'a pattern cannot hold an interpolated string',
  ),
  invalidTypeLabels: error(
    'invalid-type-labels',
    'The names in a tuple or function type are incomplete or repeated.',
    (fault: 'partial' | 'repeated' | 'single') =>
      ({
        partial: 'name all of these types or none of them',
        repeated: 'a name appears twice in this type',
        single: 'a single type in parentheses cannot have a name',
      })[fault],
  ),
  repeatedConstraint: error('repeated-constraint', 'A `where` names a type parameter twice.', (name: string) => ({
    message: `'${name}' is already constrained`,
    hint: `join its bounds with '&': '${name} <: A & B'`,
  })),
  bareImportStar: error(
    'bare-import-star',
    'An import has `*` and no package.',
    () => "'*' must follow a package name",
  ),
  packageNameTooLong: error(
    'package-name-too-long',
    'The name of a package is longer than cjc allows.',
    (limit: number) => `the name of a package can have at most ${limit} characters`,
  ),
};
