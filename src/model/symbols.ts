// What names refer to. Optional fields marked "memo" are filled on first use by the function that is named.
import type { Span } from '../diagnostics/source.ts';
import type * as ast from '../syntax/ast.ts';
import type { FileScope } from './program.ts';
import type { NamedType, Type } from './types.ts';

export const accessLevels = ['private', 'internal', 'protected', 'public'] as const;
export type Access = (typeof accessLevels)[number];

/** Where a type annotation stands. */
export interface TypeScope {
  file: FileScope;
  /** Outermost first. */
  typeParams: TypeParam[];
  owner?: Container;
}

export interface TypeParam {
  id: number;
  name: string;
  span: Span;
  declaredBy?: TypeSymbol | Extension | FunctionSymbol | AliasSymbol;
  /** Memo of `boundsOf`. */
  bounds?: Type[];
}

interface Declared<Node> {
  id: number;
  name: string;
  span: Span;
  node: Node;
  file: FileScope;
  owner?: Container;
  access: Access;
  modifiers: ReadonlySet<string>;
}

interface Parameterized {
  typeParams: TypeParam[];
  /** The scope inside the declaration, its own type parameters included. */
  scope: TypeScope;
}

interface Body extends Parameterized {
  members: Map<string, MemberSymbol[]>;
  /** Every function, constructor and accessor. */
  functions: FunctionSymbol[];
  /** Memo of `declaredSupertypes`. */
  supertypes?: NamedType[];
  /** Set with `supertypes`, if one of those written is in a gap of the program. */
  hasUnknownSupertype?: boolean;
  /** Memo of `ownerType`. */
  target?: Type;
}

export interface TypeSymbol extends Declared<ast.TypeDecl>, Body {
  kind: 'type';
  form: ast.TypeDecl['form'];
  constructors: FunctionSymbol[];
  /** Instance variables, in the order of their declarations. */
  fields: VariableSymbol[];
  cases: EnumCase[];
  /**
   * In an interface, the type that implements it; in a class, the subclass that a static function is called on. Members
   * that depend on it are specialised for each.
   */
  self?: TypeParam;
  /** Memo of `calledClassOf`. */
  hasRedefinedStatics?: boolean;
  /** Memo of `namedType` without arguments. */
  plainType?: NamedType;
  /** Memo of `isChangeableStruct`. */
  isChangeable?: boolean;
}

export interface Extension extends Declared<ast.ExtendDecl>, Body {
  kind: 'extension';
}

export type Container = TypeSymbol | Extension;

export interface AliasSymbol extends Declared<ast.AliasDecl>, Parameterized {
  kind: 'alias';
  /** Memo of `aliasedType`. */
  aliased?: Type | 'resolving';
}

export interface Parameter {
  name: string;
  type: Type;
  named: boolean;
  defaultValue: ast.Expr | null;
}

export interface FunctionSymbol extends Declared<ast.FunctionDecl>, Parameterized {
  kind: 'function';
  property?: PropertySymbol;
  /** Memo of `parametersOf`. */
  parameters?: Parameter[];
}

export interface VariableSymbol extends Declared<ast.VariableDecl> {
  kind: 'variable';
  scope: TypeScope;
  /** The variables that the same pattern declares, this one included. */
  siblings: VariableSymbol[];
  /** Declared by a parameter of the primary constructor. */
  fromParameter: boolean;
}

export interface PropertySymbol extends Declared<ast.PropertyDecl> {
  kind: 'property';
  getter: FunctionSymbol;
  setter?: FunctionSymbol;
}

export interface EnumCase extends Declared<ast.EnumCaseDecl> {
  kind: 'case';
  owner: TypeSymbol;
  /** Memo of `payloadOf`. */
  payload?: Type[];
}

export type MemberSymbol = FunctionSymbol | VariableSymbol | PropertySymbol;
export type TopLevelSymbol = TypeSymbol | AliasSymbol | FunctionSymbol | VariableSymbol;
export type AnySymbol = TopLevelSymbol | PropertySymbol | EnumCase | Extension;

export const isStatic = (symbol: AnySymbol): boolean => symbol.modifiers.has('static');
export const isInstanceMember = (symbol: AnySymbol): boolean => symbol.owner !== undefined && !isStatic(symbol);
export const formOf = (owner: Container | undefined): string | undefined =>
  owner?.kind === 'type' ? owner.form : owner?.kind;

export function isConstructor(symbol: FunctionSymbol): boolean {
  return (symbol.node.form === 'init' || symbol.node.form === 'primaryInit') && !isStatic(symbol);
}

export function isConst(symbol: FunctionSymbol | VariableSymbol): boolean {
  return symbol.kind === 'variable' ? symbol.node.keyword === 'const' : symbol.modifiers.has('const');
}

export function isStaticInitializer(symbol: FunctionSymbol): boolean {
  return symbol.node.form === 'init' && isStatic(symbol);
}

export function annotationOf(node: Pick<ast.Head, 'annotations'>, name: string): ast.Annotation | undefined {
  return node.annotations.find((annotation) => annotation.name.text === name);
}

/** How the library binds a function without a body to JavaScript. */
export function nativeBinding(symbol: FunctionSymbol): { kind: 'intrinsic' | 'runtime'; name: string } | undefined {
  if (!symbol.file.package.isPrivileged || symbol.node.body) return undefined;
  const intrinsic = annotationOf(symbol.node, 'Intrinsic');
  const annotation = intrinsic ?? annotationOf(symbol.node, 'Runtime');
  const argument = annotation?.args?.[0]?.value;
  const name = argument?.kind === 'string' ? argument.value : symbol.name;
  return annotation && { kind: intrinsic ? 'intrinsic' : 'runtime', name };
}

export function qualifiedName({ owner, name }: FunctionSymbol | VariableSymbol): string {
  return owner?.kind === 'type' ? `${owner.name}.${name}` : name;
}

/** Why cjts lacks a member that the library declares. */
export function unsupportedReason(symbol: Pick<FunctionSymbol, 'file'> & { node: ast.Head }): string | undefined {
  const argument = symbol.file.package.isPrivileged && annotationOf(symbol.node, 'Unsupported')?.args?.[0].value;
  return argument && argument.kind === 'string' ? argument.value : undefined;
}

/** What `@Js[from: "module", name: "a.b"]` says of a foreign function. Without a module it is a global. */
export function jsBinding(symbol: FunctionSymbol): { module?: string; name: string } | undefined {
  const annotation = symbol.modifiers.has('foreign') ? annotationOf(symbol.node, 'Js') : undefined;
  const text = (label: string): string | undefined => {
    const value = annotation?.args?.find((each) => each.label?.text === label)?.value;
    return value?.kind === 'string' ? value.value : undefined;
  };
  return annotation && { module: text('from'), name: text('name') ?? symbol.name };
}

export function isFactory(symbol: FunctionSymbol): boolean {
  return symbol.file.package.isPrivileged && annotationOf(symbol.node, 'Factory') !== undefined;
}

export function isAbstract(symbol: MemberSymbol): boolean {
  if (symbol.kind === 'property') return isAbstract(symbol.getter);
  if (symbol.kind !== 'function' || symbol.node.body) return false;
  return !nativeBinding(symbol) && !unsupportedReason(symbol) && !symbol.modifiers.has('foreign');
}

/** Whether a subtype may give the member another implementation. */
export function isOverridable(symbol: MemberSymbol): boolean {
  return formOf(symbol.owner) === 'interface' || symbol.modifiers.has('open') || isAbstract(symbol);
}

export function isInheritable(symbol: TypeSymbol): boolean {
  return symbol.form === 'interface' || ['open', 'abstract', 'sealed'].some((word) => symbol.modifiers.has(word));
}

/** Whether the function may change the struct that it is called on. */
/** Whether it matters which storage holds the struct. A `mut` function sees an assignment to its variable, even with no `var` field. */
export function isChangeableStruct(symbol: TypeSymbol): boolean {
  if (symbol.form !== 'struct') return false;
  return (symbol.isChangeable ??=
    symbol.fields.some(({ node }) => node.keyword === 'var') ||
    (symbol.fields.length > 0 && symbol.functions.some(isMutating)));
}

export function isMutating(symbol: FunctionSymbol): boolean {
  return symbol.property ? symbol.node.form === 'setter' : symbol.modifiers.has('mut');
}
