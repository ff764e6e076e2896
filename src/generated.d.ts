// Modules that scripts/build.js generates.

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
  export function parse(text: string, options: { fragment: string; isWhole: boolean }): { tree: unknown; end: number };
}

declare module '#generated/library' {
  /** For each package, the JSON of its files' paths, texts and syntax trees, deflated and in Base64. */
  export const libraryPackages: Record<string, string>;
}

declare module '#generated/runtime' {
  /** All of runtime/ as one script, for each target. */
  export const runtimeCode: Record<'node' | 'browser', string>;
  /** Each entry file of runtime/ast/ as a script of its own, with the names and the code of the functions that call it. */
  export const runtimePieces: { names: string[]; script: string; exports: string }[];
  export const runtimeNames: string[];
  /** The exports of runtime/node/. */
  export const nodeOnlyNames: string[];
}
