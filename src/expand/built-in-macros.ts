// The macros of the standard library, which the compiler expands itself.
import type { Source } from '../diagnostics/source.ts';

export const assertionMacros = [
  'Assert',
  'Expect',
  'PowerAssert',
  'AssertThrows',
  'ExpectThrows',
  'Fail',
  'FailExpect',
];
export const hookMacros = ['BeforeAll', 'BeforeEach', 'AfterEach', 'AfterAll'];
export const TEST_MACROS = 'std.unittest.testmacro';
export const MOCK_MACROS = 'std.unittest.mock.mockmacro';

export const macroPackages: Record<string, string[]> = {
  'std.deriving': ['Derive', 'DeriveExclude', 'DeriveInclude', 'DeriveOrder'],
  [MOCK_MACROS]: ['On', 'Called'],
  [TEST_MACROS]: [
    ...assertionMacros,
    ...hookMacros,
    ...['Test', 'TestCase', 'TestBuilder', 'TestTemplate', 'Bench', 'Strategy', 'CustomAssertion', 'UnittestOption'],
    ...['Configure', 'Measure', 'Parallel', 'Skip', 'Tag', 'Timeout', 'Types'],
  ],
};

const mention = new RegExp(
  `\\b(testmacro|mockmacro|deriving)\\b|@(${Object.values(macroPackages).flat().join('|')})\\b`,
);

/** A quick look at the text, so that other programs never load the macros. */
export const mayUseMacros = ({ text }: Source): boolean => mention.test(text);
