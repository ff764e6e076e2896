// Turns a linked program into JavaScript statements: a class for each shape, a function for each instance that is not a
// method, a variable for each global, and at the end the call of `main` or the library's exports.
import type { Expr } from '../ir/nodes.ts';
import { plainName } from '../link/plain-names.ts';

import type { Initializer, Instance, Linked, Shape } from '../link/linked.ts';

import type { VariableSymbol } from '../model/symbols.ts';
import { isUnit, UNIT, type Type } from '../model/types.ts';
import { lowerExports, type Initialization } from './border/exports.ts';
import { lowerThrowables } from './border/imports.ts';
import { lowerFunction, lowerInstance } from './calls.ts';
import { lowerSlotEntries, lowerShape } from './classes.ts';
import { locate, type Module } from './context.ts';
import * as js from './js.ts';
import { arrange, type Arranged, type Declaration } from './layout.ts';
import { nameMembers, NameScope } from './names.ts';

import { shareUnits, type Unit } from './sharing.ts';
import { completed, waitLevelOf } from './threads.ts';
import { arrayFrom, elementOf, vacantValue } from './values.ts';
import { halfNames } from './words/storage.ts';

function stemOf(type: Type): string {
  if (type.kind === 'named') return type.symbol.name;
  return type.kind === 'primitive' ? type.name : type.kind[0].toUpperCase() + type.kind.slice(1);
}

/** The program's own declarations choose their names before the library's. */
function nameTopLevel({ linked, names, identifiers, variables }: Module): void {
  const wishes: { key: Instance | Shape | VariableSymbol; stem: string; isBundled: boolean }[] = [];
  for (const shape of linked.shapes.values()) {
    const isBundled = shape.form === 'box' || shape.type.kind !== 'named' || shape.type.symbol.file.package.isBundled;
    wishes.push({ key: shape, stem: `${shape.form === 'box' ? 'Boxed' : ''}${stemOf(shape.type)}`, isBundled });
  }
  for (const instance of linked.instances.values()) {
    const { symbol, selfType, home } = instance;
    const stem = `${selfType ? `${stemOf(selfType)}_` : ''}${plainName(symbol)}`;
    if (!home) wishes.push({ key: instance, stem, isBundled: symbol.file.package.isBundled });
  }
  for (const symbol of linked.globals.keys()) {
    wishes.push({
      key: symbol,
      stem: `${symbol.owner ? `${symbol.owner.name}_` : ''}${symbol.name}`,
      isBundled: symbol.file.package.isBundled,
    });
  }
  for (const { key, stem } of wishes.sort((a, b) => Number(a.isBundled) - Number(b.isBundled)))
    identifiers.set(key, js.id(names.fresh(stem)));
  for (const symbol of linked.globals.keys())
    if (symbol.node.keyword === 'var') variables.set(identifiers.get(symbol)!, symbol);
}

const lowerCode = (module: Module, { symbol }: Initializer, body: Expr, result: Type): js.Statement[] =>
  lowerFunction(module, symbol.file.source, { params: [], result, body }).body;

/** A variable with a literal value is declared with it. The rest run where what they throw is handled. */
function lowerGlobals(module: Module): { declarations: Declaration[]; code: Initialization } {
  const literals = new Map<VariableSymbol, js.Expression>();
  const code: Initialization = new Map();
  for (const initializer of module.linked.initializers) {
    const assignment = initializer.code;
    if (assignment.kind === 'assign' && assignment.target.kind === 'global') {
      const { target, value } = assignment;

      if (target.symbol.node.keyword !== 'var' && value.kind === 'literal') module.literals.set(target.symbol, value);
      const [result] =
        value.kind === 'literal' && !module.facts.split.has(target.symbol)
          ? lowerCode(module, initializer, value, value.type)
          : [];
      if (result?.type === 'ReturnStatement') {
        literals.set(target.symbol, result.argument!);
        continue;
      }
    }
    const statements = lowerCode(module, initializer, assignment, UNIT);
    const declares = statements.some(({ type }) => type === 'VariableDeclaration' || type === 'LabeledStatement');
    // A module cannot wait while it loads.
    if (!module.linked.entryPoints.main && waitLevelOf(module, { body: assignment }))
      code.set(initializer, [js.statement(completed(statements))]);
    else code.set(initializer, declares ? [js.block(statements)] : statements);
  }
  const declarations = [...module.linked.globals].flatMap(([symbol, type]) => {
    const name = module.identifiers.get(symbol)!;
    const names = module.facts.split.has(symbol) ? halfNames(name.name).map(js.id) : [name];
    const kind = literals.has(symbol) && symbol.node.keyword !== 'var' ? 'const' : 'let';
    const value = literals.get(symbol) ?? vacantValue(module, type);
    return names.map((each) => ({ name: each, statement: js.declare(kind, each, value), origin: symbol }));
  });
  return { declarations, code };
}

function lowerUnits(module: Module): Unit[] {
  const { linked, identifiers } = module;
  const slotEntries = lowerSlotEntries(module);
  const classes = [...linked.shapes.values()].map((shape) => ({
    name: identifiers.get(shape)!,
    statement: lowerShape(module, shape, slotEntries.get(shape)!),
    origin: shape.type.kind === 'named' ? shape.type.symbol : undefined,
    family: shape.isTested || shape.type.kind !== 'named' ? undefined : shape.type.symbol,
  }));
  const functions = [...linked.instances.values()]
    .filter(({ home }) => !home)
    .map((instance) => {
      const { params, body, isGenerator } = lowerInstance(module, instance);
      const name = identifiers.get(instance)!;
      const { symbol } = instance;
      // A stack overflows as a function is entered, before any of its statements.
      const statement = locate(
        { module, source: symbol.file.source },
        js.func(name, params, body, isGenerator),
        symbol.span,
      );
      return { name, statement, origin: symbol, family: symbol };
    });
  return shareUnits([...classes, ...functions]);
}

function startProgram(module: Module, initialization: js.Statement[]): js.Statement {
  const { main, reportUncaught } = module.linked.entryPoints;
  const name = module.identifiers.get(main!)!;
  const args = main!.func.params.map(({ type }) =>
    arrayFrom(module, elementOf(module, type)!, js.helper('programArguments')),
  );
  const { waiting } = module.linked;
  const call = waitLevelOf(module, main!.func) ? js.yieldAll(js.call(name, ...args)) : js.call(name, ...args);
  const isPlain = initialization.length === 0 && args.length === 0;
  const start = isPlain
    ? name
    : (waiting ? js.generator : js.arrow)(
        [],
        [...initialization, js.unmapped(isUnit(main!.func.result) ? js.statement(call) : js.returns(call))],
      );
  return js.statement(
    js.helper(
      waiting ? 'runMainThread' : 'runMain',
      start,
      ...(reportUncaught ? [module.identifiers.get(reportUncaught)!] : []),
    ),
  );
}

export interface CLibraries {
  names: string[];
  folders: string[];
}

function useLibraries({ importsFromC }: Linked, { names, folders }: CLibraries): js.Statement[] {
  const lists = [names, folders].map((list) => js.array(list.map((each) => js.string(each))));
  return importsFromC && names.length > 0 ? [js.statement(js.helper('cUseLibraries', ...lists))] : [];
}

export interface LowerOptions extends Pick<Module, 'withLocations' | 'facts'>, Pick<Module['border'], 'specifierOf'> {
  /** For a library that exports several packages. */
  isShared: boolean;
  cLibraries: CLibraries;
}

/** The statements of the program, which expect those of the runtime before them. */
export function lowerProgram(
  linked: Linked,
  { facts, withLocations, isShared, cLibraries, specifierOf }: LowerOptions,
): Arranged & { imports: string[] } {
  const module: Module = {
    linked,
    members: nameMembers(linked),
    names: new NameScope(),
    identifiers: new Map(),
    constants: new Map(),
    variables: new Map(),

    literals: new Map(),
    facts,
    withLocations,
    border: { declarations: [], converters: new Map(), namespaces: new Map(), specifierOf },
  };
  nameTopLevel(module);
  const globals = lowerGlobals(module);
  const units = lowerUnits(module);
  const throwables = lowerThrowables(module);
  const ending = linked.entryPoints.main
    ? [js.unmapped(startProgram(module, [...globals.code.values()].flat()))]
    : lowerExports(module, globals.code, isShared);
  const { border, constants } = module;
  const shared = [...constants].map(([key, { name, value }]) => ({
    name,
    statement: js.declare('const', name, value),
    origin: typeof key === 'string' ? undefined : key.owner,
  }));
  const arranged = arrange(linked.program, {
    imports: [...border.namespaces].map(([specifier, name]) => js.importAll(name, specifier)),
    declarations: [...shared, ...globals.declarations, ...units],
    converters: border.declarations,
    ending: [...useLibraries(linked, cLibraries), ...throwables, ...ending],
  });
  return { ...arranged, imports: [...border.namespaces.keys()] };
}
