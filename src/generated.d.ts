// Modules that the build generates.

declare module '#generated/parser' {
  export interface Expectation {
    description?: string;
    text?: string;
  }
  export class SyntaxError extends Error {
    location: { start: { offset: number } };
    expected: Expectation[];
  }
  export function parse(text: string, options: { startRule: 'File' | 'Remainder' }): import('./syntax/ast.ts').File;
  export function parse<Result>(
    text: string,
    options: { startRule: 'MacroPart'; part: string; found?: (target: import('./diagnostics/source.ts').Span) => void },
  ): Result;
}

declare module '#generated/dialect-parser' {
  export * from '#generated/parser';
}

declare module '#generated/fragment-parser' {
  export { SyntaxError } from '#generated/parser';
  export function parse(text: string, options: { startRule: 'Lexemes' }): import('./syntax/ast.ts').Lexeme[];
  export function parse(text: string, options: { fragment: string }): { tree: unknown; end: number };
}

declare module '#generated/library' {
  export const libraryIndex: ReadonlyMap<string, import('./resolve/stored-trees.ts').PackageSummary>;
}

declare module '#generated/runtime' {
  /** Each entry file of runtime/ast/ as a script of its own, with the names and the code of the functions that call it. */
  export const runtimeBundles: { scope: string; names: string[]; exports: string }[];
  /** Every name that the runtime declares, or takes from its host. */
  export const runtimeNames: string[];
  /** Those that generated code and the library may use. `RuntimeName`, in #generated/runtime-names, is their type. */
  export const runtimeExports: string[];
  /** The exports of runtime/node/. */
  export const nodeOnlyNames: string[];
  /** Those that deal with what every thread can reach: the clock, the scheduler, the system or JavaScript. */
  export const outsideStateNames: string[];
  /** The modules of Node that can be imported without `node:`. */
  export const nodeModules: string[];
}
