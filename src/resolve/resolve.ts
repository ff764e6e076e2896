import { problems } from '../diagnostics/catalogue.ts';
import { FatalProblem, type Finding } from '../diagnostics/diagnostic.ts';
import { CORE_PACKAGE, CORE_TYPES } from '../model/library-names.ts';
import { addTo, type Library, type Program } from '../model/program.ts';
import { packageNameOf, type ParsedFile } from '../syntax/parse.ts';
import { libraryPackageNames } from './library.ts';
import { addPackage, findPackage, resolveImports } from './packages.ts';
import { ownerType } from './signatures.ts';
import { extensionKey } from './subtyping.ts';

/** Groups files into packages, declares their symbols and binds their imports. */
export function resolveProgram(files: ParsedFile[], library: Library, findings: Finding[], isIndexed = false): Program {
  // Packages point back at the program, so its fields that hold packages come second.
  const program = {
    packages: new Map(),
    ordered: [],
    extensions: new Map(),
    library,
    findings,
    gaps: undefined,
    writtenTypes: [],
    lastId: 0,
    supertypeMemo: new Map(),
    contributorMemo: new Map(),
    memberMemo: new Map(),
  } as Partial<Program> as Program;
  program.corePackage = findPackage(program, CORE_PACKAGE)!;
  const coreTypes = CORE_TYPES.map((name) => [name, program.corePackage.declarations.get(name)![0]]);
  program.core = Object.fromEntries(coreTypes);

  const byPackage = new Map<string, ParsedFile[]>();
  for (const file of files) {
    const name = packageNameOf(file);
    // A program's own `js` hides that of cjts.
    if (name !== 'js' && libraryPackageNames().includes(name))
      throw new FatalProblem({
        source: file.source,
        span: file.tree.package!,
        problem: problems.libraryPackageName(name),
      });
    addTo(byPackage, name, file);
  }
  const packages = [...byPackage].map(([name, members]) => addPackage(program, name, members));
  for (const file of packages.flatMap((each) => each.files)) file.isIndexed = isIndexed;
  program.entry = packages[0];
  for (const each of [program.corePackage, ...packages]) resolveImports(each);

  for (const symbol of program.ordered.flatMap((each) => each.files).flatMap((file) => file.symbols)) {
    if (symbol.kind === 'extension') addTo(program.extensions, extensionKey(ownerType(symbol)), symbol);
  }
  return program;
}
