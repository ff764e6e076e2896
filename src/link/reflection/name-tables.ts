// The tables that find an entity by a name. A name is only known at run time, so each takes in all that it could be.
import type { Package } from '../../model/program.ts';
import { bindParams, namedType, primitive, sameType, type Type } from '../../model/types.ts';
import { supertypesOf, unmetBound } from '../../resolve/subtyping.ts';
import { typeEntity } from './entities.ts';
import { isGeneric, membersOfType } from './members.ts';
import type { NameEntry, RowContext, Table } from './table.ts';
import { PRIMITIVE_NAMES, qualifiedNameOf, typesDeclaredIn, typesNamedBy } from './type-names.ts';

/** The program's own types, the instances that it creates, and whatever a string literal or another table names. */
function typesByName({ linker, registry, mentions }: RowContext): NameEntry[] {
  const { program, packages, shapes } = linker;
  const declared = [...packages]
    .flatMap((home) => (home.isBundled ? [] : typesDeclaredIn(home)))
    .flatMap((symbol) => (symbol.typeParams.length === 0 ? [namedType(symbol)] : []));
  const isOwn = (type: Type): boolean => type.kind === 'named' && !type.symbol.file.package.isBundled;
  const created = [...shapes.values()]
    .map(({ type }) => type)
    .filter((type) => isOwn(type) || mentions.types.has(type.key));
  const spelt = [...mentions.texts].flatMap((text) => typesNamedBy(program, packages, text));
  for (const type of spelt) mentions.addType(type);
  const described = registry.described.flatMap((each) =>
    each.kind === 'type' && each.type.kind !== 'param' ? [each.type] : [],
  );
  const basic = [
    ...PRIMITIVE_NAMES.map(primitive),
    ...[program.core.String, program.core.Object].map((each) => namedType(each)),
  ];
  return [...declared, ...created, ...spelt, ...basic, ...described].map((type) => [
    qualifiedNameOf(type).replaceAll(' ', ''),
    typeEntity(type),
  ]);
}

function packagesByName({ linker, registry, mentions }: RowContext): NameEntry[] {
  const isWanted = ({ isBundled, name }: Package): boolean => !isBundled || mentions.texts.has(name);
  const described = registry.described.flatMap((each) => (each.kind === 'package' ? [each.package] : []));
  const wanted = [...[...linker.packages].filter(isWanted), ...described];
  return wanted.map((each) => [each.name, { kind: 'package', package: each }]);
}

/** Under the numbers of the function and of its type arguments, as in `12 3 7`. */
function genericInstances({ linker, registry, mentions }: RowContext): NameEntry[] {
  const generic = registry.described.filter((each) => each.kind === 'member').filter(isGeneric);
  return generic.flatMap((member) => {
    const { symbol } = member;
    if (symbol.kind !== 'function' || (symbol.file.package.isBundled && !mentions.texts.has(symbol.name))) return [];
    return mentions.typeArgumentsFor(symbol).map((typeArgs): NameEntry => {
      const bound = bindParams(symbol.typeParams, typeArgs, member.bound);
      const isRefused = unmetBound(linker.program, symbol.typeParams, bound);
      const numbers = [registry.idOf(member), ...typeArgs.map((type) => registry.idOfType(type))];
      return [numbers.join(' '), isRefused ? 'unmet constraint' : { ...member, bound, typeArgs }];
    });
  });
}

/** A static function as a subtype has it, which may redefine it or what it calls. Under the numbers of the two. */
function inheritedStatics({ linker: { program }, registry }: RowContext): NameEntry[] {
  const types = registry.opened.flatMap((each) => (each.kind === 'type' ? [each.type] : []));
  const opened = new Set(types.map(({ key }) => key));
  return types.flatMap((selfType) =>
    supertypesOf(program, selfType)
      .filter((parent) => opened.has(parent.key) && !sameType(parent, selfType))
      .flatMap((parent) => membersOfType(program, parent, 'static function'))
      .map((member): NameEntry => [`${registry.idOf(member)} ${registry.idOfType(selfType)}`, { ...member, selfType }]),
  );
}

export const NAME_TABLES = {
  typeNamed: { over: 'names', entries: typesByName },
  packageNamed: { over: 'names', entries: packagesByName },
  instanceNamed: { over: 'names', entries: genericInstances },
  inheritedStaticNamed: { over: 'names', entries: inheritedStatics },
} satisfies Record<string, Table>;
