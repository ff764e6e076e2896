// The compiler's entry points, bound to Node.
import { compileWith } from '../driver/compile.ts';
import { fixWith } from '../driver/fix.ts';
import type {
  CompileOptions,
  CompileResult,
  FixResult,
  SharedCompiler,
  SharedOptions,
  SharedResult,
} from '../driver/options.ts';
import { createCompilerWith } from '../driver/rebuild.ts';
import type { ParseCache } from '../syntax/ast.ts';
import { nodeHost } from './node-host.ts';

export const compileShared = (options: SharedOptions): Promise<SharedResult> => compileWith(nodeHost, options);

export const compile = (options: CompileOptions): Promise<CompileResult> => compileShared(options);

export const createSharedCompiler = (cache?: ParseCache): SharedCompiler => createCompilerWith(nodeHost, cache);

/** A `compile` for one build after another of the same program, which does again only what an edit may have changed. */
export const createCompiler = (): typeof compile => createSharedCompiler();

/** Rewrites the dialect as standard Cangjie. A rewriting may span files, so an error in any leaves all as they are. */
export const fix = (options: Pick<CompileOptions, 'sources'>): Promise<FixResult> => fixWith(nodeHost, options);
