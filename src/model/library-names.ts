// The declarations of the library that the compiler knows by name. The build fails if the library lacks one.
import type { Program } from './program.ts';
import type { AnySymbol, FunctionSymbol, TopLevelSymbol, TypeSymbol } from './symbols.ts';

export const CORE_PACKAGE = 'std.core';

/** Every program has these at hand, in `program.core`. */
export const CORE_TYPES = [
  'Any',
  'Object',
  'String',
  'Array',
  'Option',
  'Range',
  'Iterable',
  'Iterator',
  'ToString',
  'Exception',
  'Error',
  'Resource',
  'CType',
  'CPointer',
  'CString',
  'CFunc',
] as const;

export type CoreTypeName = (typeof CORE_TYPES)[number];

export const REFLECT_PACKAGE = 'std.reflect';

/** The functions of std.reflect that the linker adds rows to; see src/link/reflection/. */
export const REFLECTION_TABLES = [
  ...(['typeIdOf', 'typeIdOfValue', 'typeNamed', 'packageNamed', 'instanceNamed', 'inheritedStaticNamed'] as const),
  ...(['headOf', 'componentsOf', 'supertypesOf', 'superclassOf', 'interfacesOf', 'sealedSubtypesOf'] as const),
  ...(['signatureOf', 'modifiersOf', 'annotationsOf', 'parametersOf', 'typeParametersOf'] as const),
  ...(['constructorsOf', 'casesOf', 'instanceFunctionsOf', 'instancePropertiesOf', 'instanceVariablesOf'] as const),
  ...(['staticFunctionsOf', 'staticPropertiesOf', 'staticVariablesOf'] as const),
  ...(['typesIn', 'functionsIn', 'variablesIn', 'subpackagesOf'] as const),
  ...(['constructorCode', 'instanceFunctionCode', 'staticFunctionCode', 'globalFunctionCode'] as const),
  ...(['instanceVariableGetter', 'instancePropertyGetter', 'staticVariableGetter', 'staticPropertyGetter'] as const),
  ...(['instanceVariableSetter', 'instancePropertySetter', 'staticVariableSetter', 'staticPropertySetter'] as const),
  ...(['globalVariableGetter', 'globalVariableSetter', 'closureCode'] as const),
  ...(['caseCode', 'payloadReader', 'tupleCode', 'elementsReader'] as const),
];

export type ReflectionTableName = (typeof REFLECTION_TABLES)[number];

const inPackage = <const Name extends string>(home: string, names: readonly Name[]): Record<Name, string> =>
  Object.fromEntries(names.map((name) => [name, home])) as Record<Name, string>;

const TYPES = {
  ...inPackage(CORE_PACKAGE, [...CORE_TYPES, 'AnnotationKind']),
  ...inPackage('std.sync', ['Lock', 'IReentrantMutex']),
  ...inPackage('std.ast', ['Token', 'Tokens', 'ToTokens']),
  ...inPackage(REFLECT_PACKAGE, ['ModifierInfo', 'TypeKind', 'Identified']),
  ...inPackage('js', ['JsValue']),
};

const FUNCTIONS = {
  ...inPackage(CORE_PACKAGE, ['min', 'max', 'sleep', 'spawnThread']),
  ...inPackage(CORE_PACKAGE, ['exceptionFromFault', 'reportUncaught', 'messageOfThrown', 'traceOfThrown']),
  ...inPackage(CORE_PACKAGE, [
    'addressOf',
    'pointerAt',
    'readWhole',
    'writeWhole',
    'lendToC',
    'takeBackFromC',
    'cFree',
  ]),
  ...inPackage('std.ast', ['quotedTokens', 'joinedTokens', 'placedToken']),
  ...inPackage(REFLECT_PACKAGE, [...REFLECTION_TABLES, 'valueAs', 'argumentAs']),
  ...inPackage('js', ['exceptionFromJs']),
};

export type LibraryTypeName = keyof typeof TYPES;
export type LibraryFunctionName = keyof typeof FUNCTIONS;
type LibraryName = LibraryTypeName | LibraryFunctionName;

/** Each with its package. */
export const KNOWN_NAMES: Record<LibraryName, string> = { ...TYPES, ...FUNCTIONS };

/** The members that the language calls by itself, each with the types that declare it. */
export const KNOWN_MEMBERS = {
  toString: ['ToString'],
  iterator: ['Iterable'],
  next: ['Iterator'],
  isClosed: ['Resource'],
  close: ['Resource'],
  lock: ['Lock', 'IReentrantMutex'],
  unlock: ['Lock', 'IReentrantMutex'],
  toTokens: ['ToTokens'],
  typeId: ['Identified'],
  // A `for` counts through the positions of these collections.
  currentVersion: ['ArrayList', 'HashMap', 'HashSet'],
  positionsSince: ['ArrayList', 'HashMap', 'HashSet'],
  itemAt: ['ArrayList', 'HashMap', 'HashSet'],
  hasItemAt: ['HashMap', 'HashSet'],
};

export type LibraryMemberName = keyof typeof KNOWN_MEMBERS;

export const homeOf = (name: LibraryName): string => KNOWN_NAMES[name];

function declarationOf({ packages }: Program, name: LibraryName): TopLevelSymbol | undefined {
  const home = packages.get(homeOf(name));
  // A program may have a `js` of its own.
  return home?.isBundled ? home.declarations.get(name)![0] : undefined;
}

/** Nothing if the program does not import its package. */
export const libraryType = (program: Program, name: LibraryTypeName): TypeSymbol | undefined =>
  declarationOf(program, name) as TypeSymbol | undefined;

export const libraryFunction = (program: Program, name: LibraryFunctionName): FunctionSymbol | undefined =>
  declarationOf(program, name) as FunctionSymbol | undefined;

/** Whether the symbol is that top-level declaration, or one of its overloads. */
export function isLibraryName(
  symbol: Pick<AnySymbol, 'file'> & { name: string; owner?: unknown },
  name: LibraryName,
): boolean {
  const { package: home } = symbol.file;
  return symbol.name === name && !symbol.owner && home.isBundled && home.name === homeOf(name);
}
