// The back end: links a checked program, lowers it and prints it.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Checker } from '../check/context.ts';
import { problems } from '../diagnostics/catalogue.ts';
import { FatalProblem, hasErrors, toDiagnostics, type Finding } from '../diagnostics/diagnostic.ts';
import { isTypeOnly, writeDeclarations } from '../emit/declarations.ts';
import { describeFunctions } from '../emit/function-ranges.ts';
import { asSpecifier } from '../emit/output-paths.ts';
import type { PrintMemory } from '../emit/memory.ts';
import type { PackageExports } from '../link/border/border.ts';
import { findNodeNeeds, isNodeModule } from '../link/border/node-needs.ts';
import { link } from '../link/link.ts';
import type { Linked, Use } from '../link/linked.ts';
import type { LinkMemory } from '../link/memory.ts';
import { lowerProgram, type CLibraries } from '../lower/lower.ts';
import { packagesRunBy, type Package } from '../model/program.ts';
import type { FunctionSymbol } from '../model/symbols.ts';
import { optimize } from '../optimize/optimize.ts';
import type { SharedOptions, SharedPackage, SharedResult } from './options.ts';

/** What the output must import, for a module that a source names. */
function specifierOf(
  written: string,
  { file, span }: FunctionSymbol,
  { format, target, outputFolder }: SharedOptions,
): string | undefined {
  // Whatever would call it has an error, and a bundler must not go looking for it.
  if (target === 'browser' && isNodeModule(written)) return undefined;
  if (format === 'iife')
    throw new FatalProblem({ source: file.source, span, problem: problems.importInScript(written) });
  if (!/^\.\.?\//.test(written)) return written;
  const absolute = path.resolve(path.dirname(file.source.path), written);
  const relative = outputFolder === undefined ? absolute : path.relative(outputFolder, absolute);
  // To `import`, the drive letter of an absolute path would be a protocol.
  if (path.isAbsolute(relative)) return format === 'cjs' ? absolute : pathToFileURL(absolute).href;
  return asSpecifier(relative);
}

function cLibrariesOf(options: SharedOptions): CLibraries {
  const settings = [options, ...options.sources];
  return {
    names: [...new Set(settings.flatMap(({ libraries = [] }) => libraries))],
    folders: [...new Set(settings.flatMap(({ libraryPaths = [] }) => libraryPaths.map((each) => path.resolve(each))))],
  };
}

function nodeNeeds(linked: Linked, { target }: SharedOptions, start: Package, roots: Use[]): Finding[] {
  if (target !== 'browser') return [];
  const used = packagesRunBy(start);
  const initializers = linked.initializers.filter(
    ({ symbol }) => !symbol.file.package.isLibrary && used.has(symbol.file.package),
  );
  return findNodeNeeds(linked, [...roots, ...initializers]);
}

function sharedPackage(
  linked: Linked,
  options: SharedOptions,
  { package: exporter, exports, uses }: PackageExports,
): SharedPackage {
  return {
    name: exporter.name,
    exports: exports.map((entry) => ({
      name: entry.name,
      kind: isTypeOnly(entry) ? 'type' : entry.kind === 'constant' ? 'constant' : 'value',
    })),
    errors: toDiagnostics(nodeNeeds(linked, options, exporter, [...uses]), []),
  };
}

/** What a watcher keeps of the back end's work. */
export interface BackEndMemory {
  link: LinkMemory;
  print: PrintMemory;
}

/** Adds what it finds wrong to the program's findings, and then gives nothing. */
export async function generate(
  checker: Checker,
  options: SharedOptions,
  memory?: BackEndMemory,
): Promise<Omit<SharedResult, 'diagnostics'>> {
  const { output, isShared = false, sourcemap = false, minify, format, target, int64 } = options;
  const { entry, ordered, findings } = checker.program;
  const exporters = isShared
    ? ordered.filter(({ module, isLibrary }) => module === entry.module && !isLibrary)
    : [entry];
  const isLibrary = output === 'library';
  const linked = link(checker, {
    exporters: isLibrary ? exporters : undefined,
    int64,
    target,
    mayErase: options.optimize ?? true,
    forced: options.forced,
    memory: memory?.link,
  });
  const { packages } = linked.border;
  if (!isShared)
    findings.push(...nodeNeeds(linked, options, entry, isLibrary ? [...packages[0].uses] : [linked.entryPoints.main!]));
  if (hasErrors(findings)) return {};

  const { statements, imports } = lowerProgram(linked, {
    facts: optimize(linked, options.optimize ?? true),
    withLocations: sourcemap,
    isShared,
    cLibraries: cLibrariesOf(options),
    specifierOf: (written, importer) => specifierOf(written, importer, options),
  });
  const mappedSources = sourcemap
    ? ordered.flatMap((each) => each.files.map(({ source }) => source.origin({ start: 0, end: 0 }).source))
    : undefined;
  const globalName = options.globalName ?? (entry.name === 'default' ? 'cangjie' : entry.name.replace(/\.|::/g, '_'));
  // Babel takes a while to load, which a check has no use for.
  const { emit } = await import('../emit/emit.ts');
  return {
    ...(await emit(statements, {
      minify,
      mappedSources,
      memory: memory?.print,
      format,
      target,
      globalName: isLibrary && format === 'iife' ? globalName : undefined,
    })),
    imports,
    ...(sourcemap && { functions: describeFunctions(linked) }),
    ...(isLibrary && {
      declarations:
        writeDeclarations(linked, isShared) + (format === 'iife' ? `\nexport as namespace ${globalName};\n` : ''),
    }),
    ...(isShared && { packages: packages.map((each) => sharedPackage(linked, options, each)) }),
  };
}
