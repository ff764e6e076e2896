// Reaches what converting a value of each type needs.
import { read, temporary } from '../../ir/build.ts';
import type { Expr } from '../../ir/nodes.ts';
import type { Member } from '../../model/program.ts';
import { bindParams, hasForm, namedType, withoutThis, type NamedType, type Type } from '../../model/types.ts';
import { allMembersNamed } from '../../resolve/members.ts';
import { superclassOf } from '../../resolve/signatures.ts';
import { isSubtype } from '../../resolve/subtyping.ts';
import { reachCoreFunction, type Linker, type Caller } from '../linker.ts';
import { shapeOf } from '../shapes.ts';
import type { BorderDynamic, BorderObject, BorderType } from './border.ts';
import { bridge } from './bridges.ts';
import { convertedParts, crossingOf } from './crossing.ts';
import { isShown, membersOf, overloadsOf } from './members.ts';

const callerOf = (linker: Linker, { type, uses }: Pick<BorderType, 'type' | 'uses'>): Caller => ({
  linker,
  file: type.symbol.file,
  uses,
});

function addSubtype(linker: Linker, holder: BorderObject, object: BorderObject): void {
  if (holder === object || !isSubtype(linker.program, object.type, holder.type)) return;
  const { symbol } = object.type;
  const value = temporary('value', object.type, symbol.span);
  const boxed: Expr = { kind: 'upcast', operand: read(value), type: holder.type, span: symbol.span };
  holder.subtypes.push({
    object,
    box: symbol.form === 'struct' ? bridge(callerOf(linker, object), symbol, [value], boxed) : undefined,
  });
}

function describeObject(linker: Linker, object: BorderObject): void {
  const { program, border } = linker;
  const { type } = object;
  const { symbol } = type;
  const from = callerOf(linker, object);
  for (const other of border.types.values()) {
    if (other.kind !== 'object') continue;
    addSubtype(linker, other, object);
    addSubtype(linker, object, other);
  }
  border.types.set(type.key, object);
  if (symbol.form === 'class') {
    // Its class tells which wrapper an instance gets, so no other type may share it.
    object.shape = Object.assign(shapeOf(linker, type), { isTested: true });
    const parent = superclassOf(type);
    if (parent && crossingOf(program, parent).kind === 'object') object.parent = reachObject(from, parent);
    if (symbol === program.core.Exception || symbol === program.core.Error) reachThrowables(from);
  }
  if (symbol.file.package.isBundled) return;

  const bound = bindParams(symbol.typeParams, type.args);
  const isConcrete = !symbol.modifiers.has('abstract') && !symbol.modifiers.has('sealed');
  const constructors = isConcrete ? symbol.constructors.filter((each) => isShown(each, type)) : [];
  object.constructors = overloadsOf(
    from,
    constructors.map((each) => ({ symbol: each, bound, selfType: type })),
  );
  const names = (items: { name: string }[]): string =>
    items
      .map(({ name }) => name)
      .sort()
      .join();
  if (hasForm(type, 'struct') && symbol.fields.length > 0 && symbol.fields.every((field) => isShown(field, type)))
    object.fromFields = object.constructors.find(({ params }) => names(params) === names(symbol.fields));
  const { parent } = object;
  const isInherited = ({ symbol: member }: Member): boolean =>
    !!parent &&
    !parent.type.symbol.file.package.isBundled &&
    allMembersNamed(program, parent.type, member.name).some((each) => each.symbol === member);
  object.members = membersOf(from, type, isInherited);
}

export function reachObject(from: Caller, type: NamedType): BorderObject {
  const known = from.linker.border.types.get(type.key);
  const object: BorderObject =
    known?.kind === 'object'
      ? known
      : { kind: 'object', type, uses: new Set(), subtypes: [], constructors: [], members: [] };
  from.uses.add(object);
  if (!known) describeObject(from.linker, object);
  return object;
}

/** What turns a Cangjie exception into an Error. */
export function reachThrowables(from: Caller): void {
  const { core } = from.linker.program;
  reachCoreFunction(from, 'messageOfThrown');
  reachCoreFunction(from, 'traceOfThrown');
  for (const root of [core.Exception, core.Error]) reachObject(from, namedType(root));
}

function describeDynamic(linker: Linker, type: NamedType): BorderDynamic {
  const { symbol } = type;
  const { span, constructors, fields } = symbol;
  const from = callerOf(linker, { type, uses: new Set() });
  const host = shapeOf(linker, type).fields[0].type;
  const [raw, wrapped] = [temporary('value', host, span), temporary('value', type, span)];
  const callee = { symbol: constructors[0], bound: new Map(), selfType: type };
  return {
    kind: 'dynamic',
    type,
    uses: from.uses,
    wrap: bridge(from, symbol, [raw], { kind: 'construct', callee, args: [read(raw)], type, span }),
    unwrap: bridge(from, symbol, [wrapped], {
      kind: 'field',
      target: read(wrapped),
      symbol: fields[0],
      type: host,
      span,
    }),
  };
}

/** The types must be free of obstacles. */
export function reachBorderTypes(from: Caller, types: Type[]): void {
  const { linker } = from;
  const { program, border } = linker;
  border.isUsed = true;
  for (const type of types.map(withoutThis)) {
    const crossing = crossingOf(program, type);
    const known = border.types.get(type.key);
    if (known) from.uses.add(known);
    else if (crossing.kind === 'object') reachObject(from, crossing.type);
    else if (crossing.kind === 'dynamic') border.types.set(type.key, describeDynamic(linker, crossing.type));
    else if (crossing.kind === 'enum') {
      const described: BorderType = { kind: 'enum', type: crossing.type, uses: new Set() };
      border.types.set(type.key, described);
      from.uses.add(described);
      reachBorderTypes(callerOf(linker, described), convertedParts(program, type));
    } else reachBorderTypes(from, convertedParts(program, type));
  }
}
