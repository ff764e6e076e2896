// std.reflect is written in Cangjie, over tables that the linker fills in. A table is a function of library/std/reflect/tables.cj,
// whose body is the default, and each row becomes an arm of a `match` in front of that:
//
//     func instanceVariableGetter(id: Int64): ?Code {
//         match (id) {
//             case 7 => { point, _ => valueAs<Point>(point).x }      // added by the linker
//             case _ => None
//         }
//     }
//
// A table gets rows only if the program reaches it, so a program keeps only what it can ask about. A row is ordinary typed
// code, so every analysis sees the stores and calls that reflection can make. That code may reach more types, and those get
// rows in turn, until nothing is new.
import { ANY_PATTERN, read } from '../../ir/build.ts';
import type { Arm, Expr, FunctionBody, FunctionRef } from '../../ir/nodes.ts';
import {
  isLibraryName,
  libraryType,
  REFLECT_PACKAGE,
  REFLECTION_TABLES,
  type ReflectionTableName,
} from '../../model/library-names.ts';
import type { FunctionSymbol } from '../../model/symbols.ts';
import { INT64, namedType, NO_BINDINGS, type Substitution } from '../../model/types.ts';
import { dispatchedTarget } from '../dispatch.ts';
import { ErasureNoticed } from '../erasure/erasure.ts';
import { linkCode, type Caller, type Linker } from '../linker.ts';
import { meetRequirements } from '../reach.ts';
import { forEachSubtypeShape } from '../shapes.ts';
import type { Specialized } from '../specialize/context.ts';
import { AccessCode } from './code.ts';
import { CODE_TABLES } from './code-tables.ts';
import { Registry } from './entities.ts';
import { FACT_TABLES } from './fact-tables.ts';
import { Mentions } from './mentions.ts';
import { NAME_TABLES } from './name-tables.ts';
import { Opener } from './opening.ts';
import type { RowContext, Table } from './table.ts';

const TABLES: Record<Exclude<ReflectionTableName, 'typeIdOf' | 'typeIdOfValue'>, Table> = {
  ...FACT_TABLES,
  ...CODE_TABLES,
  ...NAME_TABLES,
};

/** As in tables.cj. */
const UNMET_CONSTRAINT = -2;

interface ReachedTable {
  table: Table;
  caller: Caller;
  cx: RowContext;
  /** The last is the default. */
  arms: Arm[];
  /** How many entities of its list it has seen, or which names. */
  seen: number;
  names: Set<string>;
}

export interface Reflection {
  linker: Linker;
  registry: Registry;
  mentions: Mentions;
  opener: Opener;
  tables: ReachedTable[];
}

export function isReflectionTable(symbol: FunctionSymbol): boolean {
  return symbol.file.package.name === REFLECT_PACKAGE && REFLECTION_TABLES.some((name) => isLibraryName(symbol, name));
}

function startReflection(linker: Linker): Reflection {
  // Reflection tells every type from every other.
  if (linker.erasure.erased.size > 0) throw new ErasureNoticed();
  const [registry, mentions] = [new Registry(), new Mentions()];
  return { linker, registry, mentions, opener: new Opener(linker, registry, mentions), tables: [] };
}

/** Gives every class and box the method of `Identified`, which returns the number of its type. */
function identifyShapes(caller: Caller, { linker, registry, code }: RowContext): void {
  const identified = libraryType(linker.program, 'Identified')!;
  const [symbol] = identified.functions;
  const callee: FunctionRef = { symbol, bound: NO_BINDINGS, selfType: namedType(identified) };
  const target = dispatchedTarget(caller, callee);
  if (target.kind !== 'method') throw new Error('a function of an interface is dispatched');
  forEachSubtypeShape(linker, 'type numbers', namedType(linker.program.core.Any), (shape) => {
    const func = { params: [], result: INT64, body: code.number(registry.idOfType(shape.type)) };
    target.slot.entries.set(shape, { kind: 'forward', func, file: caller.file });
  });
}

/** `specialized` must be the table's own copy, and not one that a watcher keeps. */
export function linkTable(
  caller: Caller,
  symbol: FunctionSymbol,
  bound: Substitution,
  specialized: Specialized,
): FunctionBody {
  const { linker } = caller;
  const { registry, mentions, tables } = (linker.reflection ??= startReflection(linker));
  const cx: RowContext = { linker, registry, mentions, code: new AccessCode(linker.program, symbol.span) };
  const func = meetRequirements(caller, specialized);
  const name = symbol.name as ReflectionTableName;
  if (name === 'typeIdOf') {
    const type = bound.get(symbol.typeParams[0])!;
    mentions.addType(type);
    return { ...func, body: cx.code.number(registry.idOfType(type)) };
  }
  if (name === 'typeIdOfValue') {
    identifyShapes(caller, cx);
    return func;
  }
  const arms: Arm[] = [{ pattern: ANY_PATTERN, guard: null, body: func.body }];
  tables.push({ table: TABLES[name], caller, cx, arms, seen: 0, names: new Set() });
  const [key] = func.params;
  key.isUnused = false;
  return { ...func, body: { kind: 'match', subject: read(key), arms, type: func.result, span: symbol.span } };
}

function addRow({ caller, arms }: ReachedTable, key: Expr & { kind: 'literal' }, value: Expr): void {
  const { body } = linkCode(caller, { params: [], result: value.type, body: value });
  arms.splice(-1, 0, { pattern: { kind: 'constant', value: key }, guard: null, body });
}

function fill(reached: ReachedTable): void {
  const { table, cx, names } = reached;
  const { registry, code } = cx;
  if (table.over === 'names') {
    for (const [name, entity] of table.entries(cx)) {
      if (names.has(name)) continue;
      names.add(name);
      const id = entity === 'unmet constraint' ? UNMET_CONSTRAINT : registry.idOf(entity);
      addRow(reached, code.text(name), code.number(id));
    }
    return;
  }
  // The list grows while it is walked.
  for (const entities = registry[table.over]; reached.seen < entities.length; reached.seen++) {
    const entity = entities[reached.seen];
    const value = table.valueOf(cx, entity);
    if (value) addRow(reached, code.number(registry.idOf(entity)), value);
  }
}

/** Adds the rows for what has been linked since the last time. Says if the linker must go on. */
export function extendTables({ linker, registry, mentions, opener, tables }: Reflection): boolean {
  const known = registry.described.length;
  mentions.scan(linker);
  for (const each of tables) if (!each.table.isFilledLast) fill(each);
  const hasOpened = opener.openPlain();
  return hasOpened || registry.described.length > known || linker.pending.length > 0 || opener.openGeneric();
}

export function finishTables({ tables }: Reflection): void {
  for (const each of tables) if (each.table.isFilledLast) fill(each);
}
