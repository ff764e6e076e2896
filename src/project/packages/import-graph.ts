// Which package imports which: the order of compilation, and what cjpm refuses before it compiles anything.
import path from 'node:path';
import { problems } from '../../diagnostics/catalogue.ts';
import { BUNDLED_MODULES } from '../../model/bundled-modules.ts';
import { shown, visibleEntries } from '../../files/paths.ts';
import { UserError } from '../../files/user-error.ts';
import type { GivenSource } from '../../driver/options.ts';
import type { ParseCache } from '../../syntax/ast.ts';
import { moduleOf } from '../config/module-names.ts';
import type { Project } from '../project.ts';
import { failWith } from '../reporter.ts';
import { BUILD_SCRIPT, isTestFile } from './folders.ts';
import { readHeader, type Header } from './header.ts';
import type { Package } from './packages.ts';

/** Each package with those that it imports, and after them. */
export type ImportGraph = Map<Package, Package[]>;

const builtInModules = [...Object.keys(BUNDLED_MODULES), 'js'];

interface Missing {
  name: string;
  importer: Package;
  given: GivenSource;
  place: string;
}

const parentOf = (dotted: string): string => dotted.replace(/\.[^.]*$/, '');

/** The package that an import names, if it is among them. */
export function importedPackage<Found>(byName: Map<string, Found>, imported: string): Found | undefined {
  return byName.get(imported) ?? byName.get(parentOf(imported));
}

function binaryCause(project: Project, { name, importer }: Missing): string | undefined {
  const binaries = project.sectionsFor(importer.manifest).map((section) => section.binaries);
  const folders = binaries
    .flatMap((each) => each.folders)
    .map((field) => visibleEntries(field.path(() => 'unset') ?? ''));
  const known = [...binaries.flatMap((each) => each.packages), ...folders.flat().map((file) => path.basename(file))];
  const cause = 'cjts cannot load compiled packages; depend on the sources instead';
  if (known.some((each) => moduleOf(each) === moduleOf(name))) return `it is among the bin-dependencies, and ${cause}`;
  return folders.some((files) => files.length === 0) ? `it may be among the bin-dependencies, but ${cause}` : undefined;
}

function causeOf(project: Project, missing: Missing): string {
  const { name, importer, given } = missing;
  const module = moduleOf(name);
  if (module === moduleOf(importer.name) || given.mayImport?.includes(module))
    return `the module '${module}' has no such package`;
  const isScript = path.resolve(given.path) === path.join(importer.manifest.folder, BUILD_SCRIPT);
  const isForTests = project
    .sectionsFor(importer.manifest)
    .some(({ dependencies }) => dependencies['test-dependencies'].some((each) => each.name === module));
  if (isForTests && !isScript && !isTestFile(given.path))
    return `'${module}' is a test dependency, which only _test.cj files may import`;
  const table = isScript ? 'script-dependencies' : 'dependencies';
  return binaryCause(project, missing) ?? `'${module}' is not in [${table}] of ${shown(importer.manifest.file)}`;
}

function refuseMissing(project: Project, missing: Missing[]): never {
  const firsts = missing.filter(({ name }, i) => missing.findIndex((each) => each.name === name) === i);
  const notes = firsts.map((each) => `Note: ${each.place} imports ${each.name}: ${causeOf(project, each)}.`);
  throw new UserError(
    ['can not find the following dependencies', ...firsts.map(({ name }) => `    ${name}`), ...notes].join('\n'),
  );
}

function checkPackageLines({ name }: Package, headers: Header[]): void {
  const wrong = headers.filter(({ isExact, packageName }) => isExact && packageName !== name);
  if (wrong.length === 0) return;
  failWith(
    ...wrong.map(({ source, packageName, packageSpan }) => ({
      source,
      span: packageSpan,
      problem: problems.misplacedPackage(packageName === 'default' ? undefined : packageName, name),
    })),
  );
}

/** Of the starts and all that they import. */
export function importGraph(project: Project, packages: Package[], starts: Package[], cache: ParseCache): ImportGraph {
  const byName = new Map(packages.map((each) => [each.name, each]));
  const graph: ImportGraph = new Map();
  const missing: Missing[] = [];

  function importsOf(importer: Package): Package[] {
    const headers = importer.sources.map((given) => readHeader(given, cache));
    // A lone package that nothing can import does without a name.
    const isLone = starts.length === 1 && starts[0] === importer && !importer.name.includes('.');
    if (!isLone || headers.some(({ packageName }) => packageName !== 'default')) checkPackageLines(importer, headers);
    return importer.sources.flatMap((given, i) => {
      const { source, imports, isExact } = headers[i];
      const allowed = [moduleOf(importer.name), ...(given.mayImport ?? [])];
      return imports.flatMap(({ path: imported, start }) => {
        const found = importedPackage(byName, imported);
        if (found && allowed.includes(moduleOf(imported))) return isExact || found !== importer ? found : [];
        const place = `${given.path}:${source.positionOf(start).line}`;
        if (isExact && !builtInModules.includes(moduleOf(imported)))
          missing.push({ name: found?.name ?? parentOf(imported), importer, given, place });
        return [];
      });
    });
  }

  function visit(each: Package, importers: Package[]): void {
    if (graph.has(each)) return;
    if (importers.includes(each)) {
      const cycle = [...importers.slice(importers.indexOf(each)), each].map(({ name }) => name);
      throw new UserError(
        ['cyclic dependency', ...cycle.slice(1).map((name, i) => `${cycle[i]} -> ${name}`)].join('\n'),
      );
    }
    const imported = [...new Set(importsOf(each))];
    for (const other of imported) visit(other, [...importers, each]);
    graph.set(each, imported);
  }

  for (const start of starts) visit(start, []);
  if (missing.length > 0) refuseMissing(project, missing);
  return graph;
}
