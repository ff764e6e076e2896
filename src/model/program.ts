import type { Finding, Problem } from '../diagnostics/diagnostic.ts';
import type { Source, Span } from '../diagnostics/source.ts';
import type * as ast from '../syntax/ast.ts';
import type { BundledModule, PackageTraits } from './bundled-modules.ts';
import type { CoreTypeName } from './library-names.ts';
import type {
  Access,
  AnySymbol,
  Container,
  EnumCase,
  Extension,
  FunctionSymbol,
  MemberSymbol,
  TopLevelSymbol,
  TypeSymbol,
  VariableSymbol,
} from './symbols.ts';
import type { NamedType, Substitution, Type } from './types.ts';

export interface ImportedSymbol {
  symbol: TopLevelSymbol;
  access: Access;
}

export interface FileScope {
  source: Source;
  tree: ast.File;
  package: Package;
  symbols: (TopLevelSymbol | Extension)[];
  /** Global and static variables and static initialisers, in the order in which they run. */
  initializers: (VariableSymbol | FunctionSymbol)[];
  imports: Map<string, ImportedSymbol[]>;
  importedPackages: Map<string, Package[]>;
  /** The names that each private import brings into the file. */
  bindings: { item: ast.ImportItem; from: Package; names: string[] }[];
  /** Whether what its names mean is noted; see mentions.ts. */
  isIndexed: boolean;
  /** Memos of `enumCasesNamed`, `lookupTopLevel` and `declarationsIn`. */
  importedCases?: Map<string, EnumCase[]>;
  lookups?: Map<string, TopLevelSymbol[][]>;
  declared?: AnySymbol[];
}

export interface Package extends PackageTraits {
  name: string;
  module: string;
  program: Program;
  /** Its code runs while its importers are compiled. */
  isMacro: boolean;
  access: Access;
  files: FileScope[];
  declarations: Map<string, TopLevelSymbol[]>;
  /** What the package imports with a modifier other than `private`. */
  reexports: Map<string, ImportedSymbol[]>;
  dependencies: Set<Package>;
  mains: FunctionSymbol[];
  /** Memos of `enumCasesNamed`. */
  cases?: Map<string, EnumCase[]>;
  importedCases?: Map<string, EnumCase[]>;
}

/** A member as a type has it. */
export interface Member {
  symbol: MemberSymbol;
  /** The values of the type parameters of the member's owner. */
  bound: Substitution;
  /** The extension that brings the member to the type, by declaring it or through an interface. */
  extension?: Extension;
}

/** A declaration or an extension that gives members to a type. */
export interface Contributor {
  owner: Container;
  bound: Substitution;
  extension?: Extension;
}

/** The files of the library's packages that a program imports, by the name of each. */
export type Library = ReadonlyMap<string, { module: BundledModule; files: { source: Source; tree: ast.File }[] }>;

/** What is lost to broken declarations and failed imports; see resolve/gaps.ts. */
export interface Gaps {
  /** Every word of the broken declarations. */
  words: Set<string>;
  declarations: { name: string; within: Package | Container }[];
  imports: { file: FileScope; name: string | undefined; isPassedOn: boolean }[];
}

export interface Program {
  library: Library;
  packages: Map<string, Package>;
  /** Every package after those that it imports. */
  ordered: Package[];
  entry: Package;
  corePackage: Package;
  core: Record<CoreTypeName, TypeSymbol>;
  /** By the symbol of a named type, or the name of a primitive one. */
  extensions: Map<TypeSymbol | string, Extension[]>;
  findings: Finding[];
  gaps?: Gaps;
  /** Written types, whose constraints can be checked only once every declaration is known. */
  writtenTypes: { type: Type; span: Span; file: FileScope }[];
  lastId: number;
  supertypeMemo: Map<string, NamedType[]>;
  contributorMemo: Map<string, Contributor[]>;
  memberMemo: Map<string, Map<string, Member[]>>;
}

/** Every declaration of the file, members included. */
export function declarationsIn(file: FileScope): AnySymbol[] {
  if (file.declared) return file.declared;
  const declared: AnySymbol[] = (file.declared = []);
  for (const symbol of file.symbols) {
    declared.push(symbol);
    if (symbol.kind !== 'type' && symbol.kind !== 'extension') continue;
    if (symbol.kind === 'type') for (const each of symbol.cases) declared.push(each);
    for (const namesakes of symbol.members.values())
      for (const member of namesakes) if (member.kind !== 'function') declared.push(member);
    for (const each of symbol.functions) declared.push(each);
  }
  return declared;
}

/** `flatMap` is many times slower than `concat`. */
export const declarationsAmong = (files: FileScope[]): AnySymbol[] =>
  ([] as AnySymbol[]).concat(...files.map(declarationsIn));

/** The package itself, then all that it imports, however indirectly. */
export function packagesUsedBy(entry: Package): Set<Package> {
  const used = new Set([entry]);
  for (const each of used) for (const dependency of each.dependencies) used.add(dependency);
  return used;
}

/** The same, without the macro packages and what only they need, unless one is the very thing that is run. */
export function packagesRunBy(entry: Package): Set<Package> {
  // The entries that cjts writes, to call a package's macros or its tests, are ordinary subpackages of it.
  const isEntered = (each: Package): boolean =>
    each === entry ? entry.mains.length > 0 : !entry.isMacro && entry.name.startsWith(`${each.name}.`);
  const runs = (each: Package): boolean => !each.isMacro || isEntered(each);
  const passedOnBy = ({ reexports }: Package): Package[] =>
    [...reexports.values()].flat().map(({ symbol }) => symbol.file.package);
  const used = new Set([entry]);
  for (const each of used) for (const next of runs(each) ? each.dependencies : passedOnBy(each)) used.add(next);
  return new Set([...used].filter(runs));
}

export function report(file: FileScope, span: Span, problem: Problem): void {
  file.package.program.findings.push({ source: file.source, span, problem });
}

export function addTo<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}

export function memoized<Key, Value>(map: Map<Key, Value>, key: Key, compute: () => Value): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = compute()));
  return value;
}
