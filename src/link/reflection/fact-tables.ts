// The tables that describe types, packages and members, and link none of their code.
import { annotationInstances } from '../../check/declarations/annotations.ts';
import type { Expr } from '../../ir/nodes.ts';
import { libraryType } from '../../model/library-names.ts';
import type { FileScope, Package } from '../../model/program.ts';
import type { TypeSymbol } from '../../model/symbols.ts';
import {
  componentsOf,
  hasForm,
  matchType,
  namedType,
  paramType,
  sameType,
  substitute,
  type NamedType,
  type Type,
} from '../../model/types.ts';
import { declaredSupertypes, ownerType, superclassOf } from '../../resolve/signatures.ts';
import { applyExtension, extensionKey, instancesOf, isSubtype, supertypesOf } from '../../resolve/subtyping.ts';
import type * as ast from '../../syntax/ast.ts';
import { typeEntity, type Entity, type MemberRole } from './entities.ts';
import { isAssignable, membersOfPackage, membersOfType, modifiersOf, signatureOf } from './members.ts';
import type { RowContext, Table } from './table.ts';
import { qualifiedNameOf, typesDeclaredIn } from './type-names.ts';

const numbersOf = ({ code, registry }: RowContext, entities: Entity[]): Expr =>
  code.numbers(entities.map((each) => registry.idOf(each)));

const listing = (list: (cx: RowContext, entity: Entity) => Entity[]): Table => ({
  over: 'described',
  valueOf(cx, entity) {
    const entities = list(cx, entity);
    return entities.length > 0 ? numbersOf(cx, entities) : undefined;
  },
});

const relatedTypes = (list: (cx: RowContext, type: Type) => Type[]): Table =>
  listing((cx, entity) => (entity.kind === 'type' ? list(cx, entity.type).map(typeEntity) : []));

const contents = (list: (cx: RowContext, home: Package) => Entity[]): Table =>
  listing((cx, entity) => (entity.kind === 'package' ? list(cx, entity.package) : []));

/** An empty list has a row too, which tells it from one that was not linked. */
const openedListing = (list: (cx: RowContext, type: Type) => Entity[]): Table => ({
  over: 'opened',
  valueOf: (cx, entity) => (entity.kind === 'type' ? cx.code.some(numbersOf(cx, list(cx, entity.type))) : undefined),
});

const members = (role: MemberRole): Table =>
  openedListing(({ linker }, type) => membersOfType(linker.program, type, role));

function kindOf(type: Type): string {
  return type.kind === 'named' ? type.symbol.form : type.kind === 'varray' ? 'struct' : type.kind;
}

/** These only answer whether one type is a subtype of another, so those that have no number are left out. */
function describedSupertypes({ linker: { program }, registry }: RowContext, type: Type): Type[] {
  const cType = namedType(program.core.CType);
  const all = [...supertypesOf(program, type), ...(isSubtype(program, type, cType) ? [cType] : [])];
  return all.filter((each) => !sameType(each, type) && registry.has(typeEntity(each)));
}

function directInterfaces({ linker: { program } }: RowContext, type: Type): Type[] {
  const any = namedType(program.core.Any);
  const owners = [
    ...(type.kind === 'named' ? [type.symbol] : []),
    ...(program.extensions.get(extensionKey(type)) ?? []),
  ];
  const declared = owners.flatMap((owner) => {
    const bound =
      owner.kind === 'type'
        ? matchType(ownerType(owner), type, owner.typeParams)
        : applyExtension(program, owner, type);
    return bound ? declaredSupertypes(owner).map((parent) => substitute(parent, bound)) : [];
  });
  const interfaces = [...declared, any].filter((each) => hasForm(each, 'interface') && !sameType(each, type));
  return [...new Map(interfaces.map((each) => [each.key, each])).values()];
}

/** A generic subtype is among them if the sealed type's arguments decide all of its own. */
function sealedSubtypes({ linker: { program } }: RowContext, type: Type): Type[] {
  if (type.kind !== 'named' || !type.symbol.modifiers.has('sealed')) return [];
  const asSubtype = (symbol: TypeSymbol): Type[] =>
    instancesOf(program, ownerType(symbol), type.symbol).flatMap((parent) => {
      const bound = matchType(parent, type, symbol.typeParams);
      return bound?.size === symbol.typeParams.length ? [substitute(ownerType(symbol), bound)] : [];
    });
  const others = typesDeclaredIn(type.symbol.file.package).filter((symbol) => symbol !== type.symbol);
  return [type, ...others.flatMap(asSubtype)];
}

function signatureRow({ linker, registry, mentions, code }: RowContext, entity: Entity): Expr | undefined {
  const row = (name: string, type: Type, params: Type[] = [], assignable = false): Expr =>
    code.tuple(
      code.text(name),
      code.number(registry.idOfType(type)),
      code.numbers(params.map((param) => registry.idOfType(param))),
      code.flag(assignable),
    );
  if (entity.kind === 'parameter') {
    const { name } = entity.symbol.node.params[entity.index];
    return row(name.text, signatureOf(linker.checker, entity.of).params[entity.index]);
  }
  if (entity.kind !== 'member') return undefined;
  const { symbol } = entity;
  const { type, params } = signatureOf(linker.checker, entity);
  if (!symbol.file.package.isBundled) for (const each of [type, ...params]) mentions.addType(each);
  return row(symbol.name, type, params, isAssignable(entity));
}

function declarationOf(entity: Entity): { file: FileScope; node: ast.Head } | undefined {
  switch (entity.kind) {
    case 'type':
      return entity.type.kind === 'named' ? entity.type.symbol : undefined;
    case 'member':
      return entity.symbol;
    case 'parameter':
      return { file: entity.symbol.file, node: entity.symbol.node.params[entity.index] };
    case 'package':
      return undefined;
  }
}

function annotationsRow({ linker, code }: RowContext, entity: Entity): Expr | undefined {
  const declaration = declarationOf(entity);
  if (!declaration || declaration.file.package.isBundled) return undefined;
  const object = namedType(linker.program.core.Object);
  const instances = annotationInstances(linker.checker, declaration.file, declaration.node);
  const objects = instances.map((each) => code.upcast(each, object));
  return objects.length > 0 ? code.array(object, objects) : undefined;
}

function modifiersRow({ linker, code }: RowContext, entity: Entity): Expr | undefined {
  const symbol =
    entity.kind === 'member'
      ? entity.symbol
      : entity.kind === 'type' && entity.type.kind === 'named' && entity.type.symbol;
  const type: NamedType = namedType(libraryType(linker.program, 'ModifierInfo')!);
  const values = symbol && symbol.kind !== 'case' ? modifiersOf(symbol).map((word) => code.enumValue(type, word)) : [];
  return values.length > 0 ? code.array(type, values) : undefined;
}

export const FACT_TABLES = {
  headOf: {
    over: 'described',
    valueOf({ linker, code }, entity) {
      const head = (kind: string, name: string): Expr =>
        code.tuple(code.enumValue(namedType(libraryType(linker.program, 'TypeKind')!), kind), code.text(name));
      if (entity.kind === 'package') return head('package', entity.package.name);
      return entity.kind === 'type' ? head(kindOf(entity.type), qualifiedNameOf(entity.type)) : undefined;
    },
  },
  componentsOf: relatedTypes((_, type) =>
    type.kind === 'tuple' || type.kind === 'function' ? componentsOf(type) : [],
  ),
  supertypesOf: { ...relatedTypes(describedSupertypes), isFilledLast: true },
  superclassOf: relatedTypes((_, type) => [superclassOf(type) ?? []].flat()),
  interfacesOf: relatedTypes(directInterfaces),
  sealedSubtypesOf: openedListing((cx, type) => sealedSubtypes(cx, type).map(typeEntity)),

  constructorsOf: members('constructor'),
  casesOf: members('case'),
  instanceFunctionsOf: members('instance function'),
  instancePropertiesOf: members('instance property'),
  instanceVariablesOf: members('instance variable'),
  staticFunctionsOf: members('static function'),
  staticPropertiesOf: members('static property'),
  staticVariablesOf: members('static variable'),

  typesIn: contents((_, home) =>
    typesDeclaredIn(home)
      .filter(({ access, typeParams }) => access === 'public' && typeParams.length === 0)
      .map((symbol) => typeEntity(namedType(symbol))),
  ),
  functionsIn: contents((_, home) => membersOfPackage(home, 'global function')),
  variablesIn: contents((_, home) => membersOfPackage(home, 'global variable')),
  subpackagesOf: contents(({ linker }, home) =>
    [...linker.packages]
      .filter(({ name }) => name.slice(0, Math.max(0, name.lastIndexOf('.'))) === home.name)
      .map((each) => ({ kind: 'package', package: each })),
  ),

  signatureOf: { over: 'described', valueOf: signatureRow },
  modifiersOf: { over: 'described', valueOf: modifiersRow },
  annotationsOf: { over: 'described', valueOf: annotationsRow },
  parametersOf: listing((_, entity) => {
    if (entity.kind !== 'member' || entity.symbol.kind !== 'function') return [];
    const { symbol } = entity;
    return symbol.node.params.map((_param, index) => ({ kind: 'parameter', of: entity, symbol, index }));
  }),
  typeParametersOf: listing((_, entity) =>
    entity.kind === 'member' && entity.symbol.kind === 'function'
      ? entity.symbol.typeParams.map((param) => typeEntity(paramType(param)))
      : [],
  ),
} satisfies Record<string, Table>;
