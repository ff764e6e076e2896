// Compiles each Cangjie module once, for all the files that are imported from it, and again only when a source changes.
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { createSharedCompiler } from '../node-host/compiler.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { CompileOptions, SharedCompiler, SharedResult } from '../driver/options.ts';
import type { ParseCache } from '../syntax/ast.ts';
import { moduleOf } from '../project/config/module-names.ts';
import type { ModuleSources, SourceFile } from './find-sources.ts';

export type BuildOptions = Pick<
  CompileOptions,
  'strict' | 'intOverflow' | 'int64' | 'target' | 'cfg' | 'debug' | 'macroTimeout'
>;

export interface BuiltModule extends SharedResult {
  /** The packages that were left out, each with the errors that it or one that it imports has. */
  failures: Map<string, Diagnostic[]>;
}

/** The file under whose path the compiled module is known. */
export const anchorOf = ({ files }: ModuleSources): string => files[0].path;

function recordFailures(files: SourceFile[], errors: Diagnostic[], failures: BuiltModule['failures']): void {
  const names = new Set(files.map(({ packageName }) => packageName));
  const importsPackage = ({ imports }: SourceFile, name: string): boolean =>
    imports.some((item) => (names.has(item) ? item : item.replace(/\.[^.]*$/, '')) === name);
  for (const error of errors) {
    const home = files.find((file) => file.path === error.file)?.packageName;
    // The set grows while it is walked.
    const spoilt = new Set(home === undefined ? names : [home]);
    for (const name of spoilt) {
      failures.set(name, [...(failures.get(name) ?? []), error]);
      for (const file of files) if (importsPackage(file, name)) spoilt.add(file.packageName);
    }
  }
}

/** An error in one package does not keep the others from being imported. */
async function build(module: ModuleSources, options: BuildOptions, compile: SharedCompiler): Promise<BuiltModule> {
  const failures: BuiltModule['failures'] = new Map();
  const outputFolder = path.dirname(anchorOf(module));
  for (;;) {
    const sources = module.files.filter(({ packageName }) => !failures.has(packageName));
    if (!sources.some(({ packageName }) => moduleOf(packageName) === module.name)) return { diagnostics: [], failures };
    const result = await compile({
      ...options,
      sources,
      output: 'library',
      isShared: true,
      sourcemap: true,
      outputFolder,
    });
    const errors = result.diagnostics.filter(({ severity }) => severity === 'error');
    if (errors.length === 0) return { ...result, failures };
    recordFailures(sources, errors, failures);
  }
}

export class ModuleBuilder {
  private readonly trees: ParseCache = new Map();
  private readonly builds = new Map<
    string,
    { files: SourceFile[]; built: Promise<BuiltModule>; compile: SharedCompiler }
  >();

  build(module: ModuleSources, options: BuildOptions): Promise<BuiltModule> {
    const key = JSON.stringify([module.root, module.name, options]);
    const last = this.builds.get(key);
    if (last && isDeepStrictEqual(last.files, module.files)) return last.built;
    const compile = last?.compile ?? createSharedCompiler(this.trees);
    const built = build(module, options, compile);
    this.builds.set(key, { files: module.files, built, compile });
    return built;
  }
}
