// What `compile()` and `fix()` take and give. Users' TypeScript reads these types, so they must not need a bundled library's.
import type { Diagnostic, WarningSwitch } from '../diagnostics/diagnostic.ts';
import type { ExportingPackage } from '../emit/facade.ts';
import type { FunctionRange } from '../../common/stack-frames.ts';
import type { ForcedChoices } from '../link/choices.ts';
import type { OverflowMode } from '../model/numbers.ts';
import type { ParseCache } from '../syntax/ast.ts';

/** What can be set for a whole compilation, and again for each source. */
export interface SourceSettings {
  /** The variables that `@When` compares, `os`, `arch` and `env` included. */
  cfg?: Record<string, string>;
  /** Whether `@When[debug]` holds. */
  debug?: boolean;
  /** Whether `@When[test]` holds and the tests are kept. By default, whether the output is `test`. */
  test?: boolean;
  intOverflow?: OverflowMode;
  /** A later switch overrides an earlier one. */
  warnings?: WarningSwitch[];
  /** The other modules among the sources that may be imported. By default, all. */
  mayImport?: string[];
  /** Whether the result has the file with its macros expanded. */
  debugMacro?: boolean;
  /** The C libraries that `foreign` functions may be in, as `-l` names them. Those of all sources are used together. */
  libraries?: string[];
  /** The folders in which the program looks for them. */
  libraryPaths?: string[];
}

/** Keeps the code of macro packages beyond the process. `digest` stands for all that the code was made from. */
export interface MacroStore {
  get(packageName: string, digest: string): string | undefined;
  set(packageName: string, digest: string, code: string): void;
}

export interface GivenSource extends SourceSettings {
  path: string;
  /** Bytes are decoded as a file's are. */
  text: string | Uint8Array;
}

export interface AnalysisOptions extends SourceSettings {
  /** An executable by default. Tests can only be checked. */
  output?: 'executable' | 'library' | 'test';
  /** Refuse the dialect of the articles, instead of warning of it. */
  strict?: boolean;
  /** Kept by the caller between compilations, so that a file is parsed again only if it has changed. */
  cache?: ParseCache & { macros?: MacroStore };
  /** The seconds that one call of a macro may take; 20 by default. */
  macroTimeout?: number;
}

export interface CompileOptions extends AnalysisOptions {
  /** Grouped by their `package` line; the first is in the entry package. */
  sources: GivenSource[];
  /** Every diagnostic, and no code. */
  checkOnly?: boolean;
  /** Also check every body of the library packages that the program imports, reached or not. */
  checkLibrary?: boolean;
  /** False keeps every check and copy that the optimiser would prove needless. */
  optimize?: boolean;
  minify?: boolean;
  sourcemap?: boolean;
  format?: 'esm' | 'cjs' | 'iife';
  /** The variable in which a library in the `iife` format leaves its exports. By default, its package's name. */
  globalName?: string;
  target?: 'node' | 'browser';
  /** What 64-bit integers are to JavaScript. */
  int64?: 'number' | 'bigint';
  /** Where the code will be, for the relative paths of `@Js`. Without it they are made absolute. */
  outputFolder?: string;
}

export interface CompileResult {
  /** In source order. */
  diagnostics: Diagnostic[];
  /** One module, which imports only what `@Js` names. Missing if there is an error. */
  code?: string;
  /** With `debugMacro`: each file that macros have changed, under its path with `.macrocall` added. */
  expansions?: { path: string; text: string }[];
  /** Of a library, for TypeScript. */
  declarations?: string;
  /** The modules that the code imports. */
  imports?: string[];
  /** With `sourcemap`: the map as JSON, and the Cangjie function that each range of the sources belongs to. */
  map?: string;
  functions?: FunctionRange[];
}

/** For a bundler: a library of every package of the entry's module, which the importers of each then share. */
export interface SharedOptions extends CompileOptions {
  isShared?: boolean;
  /** For tests of the compiler. */
  forced?: ForcedChoices;
}

export interface SharedPackage extends ExportingPackage {
  /** What is wrong only if this package is imported. */
  errors: Diagnostic[];
}

export interface SharedResult extends CompileResult {
  packages?: SharedPackage[];
}

export type SharedCompiler = (options: SharedOptions) => Promise<SharedResult>;

/** What the phases make, beside what they find wrong. */
export type Products = Omit<SharedResult, 'diagnostics'>;

export interface FixedFile {
  path: string;
  before: string;
  after: string;
  /** The new text in the encoding, and with the line ends, that the old had. */
  bytes: Uint8Array;
}

export interface FixResult {
  diagnostics: Diagnostic[];
  /** Those that changed. */
  files: FixedFile[];
}
