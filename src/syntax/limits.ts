/** The largest programs that cjts takes; docs/limits.md explains each figure. */
export const limits = {
  /** Characters in one file. */
  fileSize: 8_000_000,
  /** Expressions, types, patterns or local functions inside one another. */
  nesting: 500,
  /** Operators, suffixes or `else if`s in one chain. */
  chain: 10_000,
  /** Ways in which the overloaded calls around one lambda may ask for it to be typed. */
  lambdaChecks: 5_000,
  /** Characters in the name of a package, as in cjc. */
  packageName: 200,
  /** Calls of macros inside one another, those that macros give included. */
  macroDepth: 1_000,
  /** Tokens that macros give for one outermost call. */
  macroTokens: 1_000_000,
  /** Times that a file is expanded, for the calls that an expansion has in its strings. */
  macroRounds: 32,
  /** Syntax errors reported for one file. */
  syntaxErrors: 50,
  /** Repairs that are tried to get a tree of one file, and the characters that they may read in all. */
  repairs: 100,
  repairedText: 4_000_000,
};
