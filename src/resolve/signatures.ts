// The types that declarations state, each resolved when it is first needed.
import { problems } from '../diagnostics/catalogue.ts';
import { report } from '../model/program.ts';
import type { Container, EnumCase, FunctionSymbol, Parameter, TypeParam, TypeSymbol } from '../model/symbols.ts';
import {
  bindingsIn,
  bindParams,
  componentsOf,
  hasForm,
  hasInvalid,
  isReference,
  namedType,
  paramType,
  showType,
  substitute,
  substituteAll,
  type NamedType,
  type Type,
} from '../model/types.ts';
import { resolveType } from './type-annotations.ts';

/** The type that a declaration or an extension gives members to, over its own type parameters. */
export function ownerType(owner: Container): Type {
  return (owner.target ??=
    owner.kind === 'type'
      ? namedType(owner, owner.typeParams.map(paramType))
      : resolveType(owner.scope, owner.node.target));
}

export function parametersOf(symbol: FunctionSymbol): Parameter[] {
  return (symbol.parameters ??= symbol.node.params.map(({ name, type, named, defaultValue }) => ({
    name: name.text,
    type: resolveType(symbol.scope, type),
    named,
    defaultValue,
  })));
}

export function payloadOf(each: EnumCase): Type[] {
  return (each.payload ??= each.node.payload.map((node) => resolveType(each.owner.scope, node)));
}

export function payloadIn(each: EnumCase, type: Type): Type[] {
  const { typeParams } = each.owner;
  return typeParams.length > 0
    ? substituteAll(payloadOf(each), bindParams(typeParams, componentsOf(type)))
    : payloadOf(each);
}

function inheritsFrom(symbol: TypeSymbol, ancestor: Container): boolean {
  // The set grows while it is walked; interfaces may reach one ancestor along very many paths.
  const reached = new Set<Container>([symbol]);
  for (const each of reached) for (const parent of declaredSupertypes(each)) reached.add(parent.symbol);
  return reached.has(ancestor);
}

/** The superclass, if there is one, comes first. A supertype that would close a cycle is left out. */
export function declaredSupertypes(owner: Container): NamedType[] {
  if (owner.supertypes) return owner.supertypes;
  const supertypes: NamedType[] = (owner.supertypes = []);
  const isClass = owner.kind === 'type' && owner.form === 'class';
  for (const node of owner.node.supertypes) {
    const type = resolveType(owner.scope, node);
    if (type.kind !== 'named' || !(isClass ? isReference(type) : hasForm(type, 'interface'))) {
      if (!hasInvalid(type)) report(owner.file, node, problems.invalidSupertype(showType(type), isClass));
      else if (owner.file.package.program.gaps) owner.hasUnknownSupertype = true;
      continue;
    }
    if (hasForm(type, 'class') && supertypes.length > 0) {
      report(owner.file, node, problems.misplacedSuperclass(showType(type)));
      continue;
    }
    // Listed before the search, so that the other end of a cycle finds its way back here.
    supertypes.push(type);
    if (inheritsFrom(type.symbol, owner)) {
      supertypes.pop();
      report(owner.file, owner.span, problems.inheritanceCycle(owner.name));
    }
  }
  const { Object } = owner.file.package.program.core;
  if (isClass && owner !== Object && !supertypes.some((type) => hasForm(type, 'class'))) {
    supertypes.unshift(namedType(Object));
  }
  return supertypes;
}

export function superclassOf(type: Type): NamedType | undefined {
  if (type.kind !== 'named') return undefined;
  const [first] = declaredSupertypes(type.symbol);
  if (!first || !hasForm(first, 'class')) return undefined;
  return substitute(first, bindingsIn(type)) as NamedType;
}

/** The class itself, then its superclasses. */
export function classChain(type: NamedType): NamedType[] {
  const parent = superclassOf(type);
  return parent ? [type, ...classChain(parent)] : [type];
}

/** What must hold of `param` for `type`, which mentions it, to be well formed. */
function impliedBounds(param: TypeParam, type: Type): Type[] {
  const nested = componentsOf(type).flatMap((part) => impliedBounds(param, part));
  if (type.kind !== 'named') return nested;
  const { typeParams } = type.symbol;
  const bound = bindParams(typeParams, type.args);
  const direct = type.args.flatMap((arg, i) =>
    arg.kind === 'param' && arg.symbol === param ? boundsOf(typeParams[i]) : [],
  );
  return [...direct.map((each) => substitute(each, bound)), ...nested];
}

export function boundsOf(param: TypeParam): Type[] {
  if (param.bounds) return param.bounds;
  const bounds: Type[] = (param.bounds = []);
  const declaration = param.declaredBy;
  if (!declaration) return bounds;
  if (declaration.kind === 'type' && declaration.self === param) return (param.bounds = [ownerType(declaration)]);
  if (declaration.kind === 'alias')
    return (param.bounds = impliedBounds(param, resolveType(declaration.scope, declaration.node.type)));

  const sources = declaration.kind === 'extension' ? [ownerType(declaration)] : [];
  for (const constraint of declaration.node.constraints) {
    const types = constraint.bounds.map((node) => resolveType(declaration.scope, node));
    if (constraint.name.text === param.name) bounds.push(...types);
    sources.push(...types);
  }
  for (const implied of sources.flatMap((type) => impliedBounds(param, type))) {
    if (!bounds.some((known) => known.key === implied.key)) bounds.push(implied);
  }
  return bounds;
}
