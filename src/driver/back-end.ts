// The phases from a checked program to JavaScript, each with the settings of one compilation. compile.ts has their order.
import type { Checker } from '../check/context.ts';
import { problems } from '../diagnostics/catalogue.ts';
import { FatalProblem, toDiagnostics, type Finding } from '../diagnostics/diagnostic.ts';
import { isTypeOnly, writeDeclarations } from '../emit/declarations.ts';
import type { Emitted } from '../emit/emit.ts';
import { describeFunctions } from '../emit/function-ranges.ts';
import type { PrintMemory } from '../emit/memory.ts';
import type { PackageExports } from '../link/border/border.ts';
import { findNodeNeeds, isNodeModule } from '../link/border/node-needs.ts';
import { link } from '../link/link.ts';
import type { Linked, Use } from '../link/linked.ts';
import type { LinkMemory } from '../link/memory.ts';
import type { Arranged } from '../lower/layout.ts';
import { lowerProgram, type CLibraries } from '../lower/lower.ts';
import { packagesRunBy, type Package } from '../model/program.ts';
import type { FunctionSymbol } from '../model/symbols.ts';
import type { Facts } from '../optimize/facts.ts';
import { optimize } from '../optimize/optimize.ts';
import type { Host, Paths } from './host.ts';
import type { Products, SharedOptions, SharedPackage } from './options.ts';

/** What the output must import, for a module that a source names. */
function specifierOf(
  paths: Paths,
  written: string,
  { file, span }: FunctionSymbol,
  { format, target, outputFolder }: SharedOptions,
): string | undefined {
  // Whatever would call it has an error, and a bundler must not go looking for it.
  if (target === 'browser' && isNodeModule(written)) return undefined;
  if (format === 'iife')
    throw new FatalProblem({ source: file.source, span, problem: problems.importInScript(written) });
  return /^\.\.?\//.test(written) ? paths.specifier(written, file.source.path, { format, outputFolder }) : written;
}

function cLibrariesOf(paths: Paths, options: SharedOptions): CLibraries {
  const settings = [options, ...options.sources];
  return {
    names: [...new Set(settings.flatMap(({ libraries = [] }) => libraries))],
    folders: [
      ...new Set(settings.flatMap(({ libraryPaths = [] }) => libraryPaths.map((each) => paths.absolute(each)))),
    ],
  };
}

function nodeNeeds(linked: Linked, { target }: SharedOptions, start: Package, roots: Use[]): Finding[] {
  if (target !== 'browser') return [];
  const used = packagesRunBy(start);
  const initializers = linked.initializers.filter(
    ({ symbol }) => !symbol.file.package.isBundled && used.has(symbol.file.package),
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

export class BackEnd {
  constructor(
    private readonly host: Host,
    private readonly checker: Checker,
    private readonly options: SharedOptions,
    private readonly memory?: BackEndMemory,
  ) {}

  /** Adds what it finds wrong to the program's findings. */
  link(): Linked {
    const { checker, options, memory } = this;
    const { output, isShared = false, target, int64 } = options;
    const { entry, ordered, findings } = checker.program;
    const exporters = isShared
      ? ordered.filter(({ module, isBundled }) => module === entry.module && !isBundled)
      : [entry];
    const hasExports = output === 'library';
    const linked = link(checker, {
      exporters: hasExports ? exporters : undefined,
      int64,
      target,
      mayErase: options.optimize ?? true,
      forced: options.forced,
      memory: memory?.link,
    });
    const { packages } = linked.border;
    if (!isShared)
      findings.push(
        ...nodeNeeds(linked, options, entry, hasExports ? [...packages[0].uses] : [linked.entryPoints.main!]),
      );
    return linked;
  }

  optimize(linked: Linked): Facts {
    return optimize(linked, this.options.optimize ?? true);
  }

  lower(linked: Linked, facts: Facts): ReturnType<typeof lowerProgram> {
    const { host, options } = this;
    return lowerProgram(linked, {
      facts,
      withLocations: options.sourcemap ?? false,
      isShared: options.isShared ?? false,
      cLibraries: cLibrariesOf(host.paths, options),
      specifierOf: (written, importer) => specifierOf(host.paths, written, importer, options),
    });
  }

  /** The variable that holds the exports, if the output is a library in a script. */
  private globalName(): string | undefined {
    const { output, format, globalName } = this.options;
    const { name } = this.checker.program.entry;
    if (output !== 'library' || format !== 'iife') return undefined;
    return globalName ?? (name === 'default' ? 'cangjie' : name.replace(/\.|::/g, '_'));
  }

  async emit(program: Arranged): Promise<Emitted> {
    const { sourcemap, minify, format, target } = this.options;
    const { ordered } = this.checker.program;
    const mappedSources = sourcemap
      ? ordered.flatMap((each) => each.files.map(({ source }) => source.origin({ start: 0, end: 0 }).source))
      : undefined;
    // Babel takes a while to load, which a check has no use for.
    const { emit } = await import('../emit/emit.ts');
    const settings = { minify, mappedSources, format, target, globalName: this.globalName() };
    return emit(this.host, program, { ...settings, memory: this.memory?.print });
  }

  /** What goes with the code. */
  describe(linked: Linked): Products {
    const { options } = this;
    const { output, isShared = false, sourcemap } = options;
    const globalName = this.globalName();
    const namespace = globalName === undefined ? '' : `\nexport as namespace ${globalName};\n`;
    return {
      ...(sourcemap && { functions: describeFunctions(linked) }),
      ...(output === 'library' && { declarations: writeDeclarations(linked, isShared) + namespace }),
      ...(isShared && { packages: linked.border.packages.map((each) => sharedPackage(linked, options, each)) }),
    };
  }
}
