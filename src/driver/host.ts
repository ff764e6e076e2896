// All that the compiler needs of the place where it runs. src/node-host/ provides it for Node, and
// test/driver/browser-host.js shows how little a browser needs.
import type { MacroOutcome, MacroRequest } from '../../common/macro-protocol.ts';
import type { EmitHost } from '../emit/emit.ts';
import type { SharedOptions, SharedResult } from './options.ts';

export interface Host extends EmitHost {
  paths: Paths;
  /** Equal only for equal texts. */
  digest(text: string): Promise<string>;
  /** For one compilation, in which a call may take so many seconds. */
  startMacros(seconds: number): Promise<MacroRunner>;
  /** A second attempt at a program that is too deep for this stack. Without it, such a program is `too-complex`. */
  compileOnLargeStack?(options: SharedOptions): Promise<SharedResult>;
}

/** The compiler never opens a path. It only writes some into its output. */
export interface Paths {
  absolute(path: string): string;
  /** How the output must import the module that the source at `importer` names by a relative path. */
  specifier(relative: string, importer: string, output: Pick<SharedOptions, 'format' | 'outputFolder'>): string;
}

/** A compiled macro package: a library that exports `expand`, which calls its macros by number. */
export interface MacroModule {
  code: string;
  /** The modules that the code imports are found from here. */
  path: string;
}

export interface MacroCall {
  /** Names a loaded copy of a package, which has global variables of its own. */
  instance: string;
  module: MacroModule;
  index: number;
  request: MacroRequest;
}

/** Runs macros, best where they can be stopped. `MacroInstances` does the part that is the same everywhere. */
export interface MacroRunner {
  /** The kind of module that it loads. Only `esm` can be made without the host's `transform`. */
  format: 'esm' | 'cjs';
  /** A call will follow, once its package is compiled. */
  prepare?(): void;
  call(call: MacroCall): Promise<MacroOutcome>;
  /** The compilation has ended. */
  release(): void;
}
