// The exports of a library.
import type { BorderMember, Export, Overload } from '../../link/border/border.ts';
import { initializerName, sharedName } from '../../link/border/shared-names.ts';
import { floats } from '../../link/initialization/order.ts';
import type { Initializer } from '../../link/linked.ts';
import { addTo, type Package } from '../../model/program.ts';
import type { EnumCase } from '../../model/symbols.ts';
import type { NamedType } from '../../model/types.ts';
import type { Module } from '../context.ts';
import * as js from '../js.ts';
import { tagOf } from '../values.ts';
import { converterOf, lowerBridge, lowerOverloads } from './converters.ts';

function exportedFunction(module: Module, name: string, overloads: Overload[]): js.Expression {
  return js.pure(js.helper('exportFunction', js.string(name), lowerOverloads(module, overloads)));
}

function caseValue(cases: EnumCase[]): js.Expression {
  const tagged = cases.map((each): [string, js.Expression] => [
    String(each.node.payload.length),
    js.string(tagOf(each)),
  ]);
  if (cases.some(({ node }) => node.payload.length > 0)) return js.pure(js.helper('caseMaker', js.object(tagged)));
  return js.pure(js.method(js.global('Object'), 'freeze', js.object([['tag', tagged[0][1]]])));
}

/** The values of an enum are plain data, so its cases and members are gathered in an object of its name. */
function enumNamespace(module: Module, type: NamedType, members: BorderMember[]): js.Expression {
  const cases = new Map<string, EnumCase[]>();
  for (const each of type.symbol.cases) addTo(cases, each.name, each);
  const functions = members.flatMap((member): [string, js.Expression][] => {
    if (member.kind !== 'method') return [];
    const self = member.isStatic ? [] : [{ name: 'self', type }];
    const overloads = member.overloads.map((each) => ({ ...each, params: [...self, ...each.params] }));
    return [[member.name, exportedFunction(module, `${type.symbol.name}.${member.name}`, overloads)]];
  });
  return js.object([
    ...[...cases].map(([name, group]): [string, js.Expression] => [name, caseValue(group)]),
    ...functions,
  ]);
}

function valueOf(module: Module, entry: Export): js.Expression | undefined {
  switch (entry.kind) {
    case 'function':
      return exportedFunction(module, entry.name, entry.overloads);
    case 'constant':
      return js.method(
        converterOf(module, entry.type),
        'give',
        js.call(lowerBridge(module, entry.get)),
        js.string(entry.name),
      );
    case 'object':
      return entry.object.type.symbol.form === 'interface'
        ? undefined
        : js.pure(js.method(converterOf(module, entry.object.type), 'wrapperClass'));
    case 'enum':
      return enumNamespace(module, entry.type, entry.members);
    case 'alias':
      return undefined;
  }
}

export type Initialization = Map<Initializer, js.Statement[]>;

function entering(initialization: Initialization, isChosen: (initializer: Initializer) => boolean): js.Statement[] {
  const code = [...initialization].flatMap(([initializer, statements]) => (isChosen(initializer) ? statements : []));
  return code.length > 0 ? [js.statement(js.helper('enterCangjie', js.arrow([], code)))] : [];
}

/** In a module that several imports share, each package has a function that initialises it and those that it imports. */
function packageInitializers(
  module: Module,
  initialization: Initialization,
  exported: [js.Identifier, string][],
): js.Statement[] {
  const names = new Map<Package, js.Identifier>();
  return module.linked.program.ordered.flatMap((each) => {
    if (each.isBundled) return [];
    const before = [...each.dependencies].flatMap((dependency) =>
      names.has(dependency) ? js.statement(js.call(names.get(dependency)!)) : [],
    );
    const own = [...initialization].flatMap(([initializer, code]) =>
      !floats(initializer) && initializer.symbol.file.package === each ? code : [],
    );
    const name = js.id(module.names.fresh(initializerName(each.name)));
    names.set(each, name);
    exported.push([name, initializerName(each.name)]);
    return js.declare('const', name, js.pure(js.helper('initializerOnce', js.arrow([], [...before, ...own]))));
  });
}

export function lowerExports(module: Module, initialization: Initialization, isShared: boolean): js.Statement[] {
  const exported: [js.Identifier, string][] = [];
  const statements = entering(initialization, (initializer) => !isShared || floats(initializer));
  if (isShared) statements.push(...packageInitializers(module, initialization, exported));
  for (const { package: exporter, exports } of module.linked.border.packages) {
    for (const entry of exports) {
      const value = valueOf(module, entry);
      if (!value) continue;
      const name = js.id(module.names.fresh(`${entry.name}$export`));
      // A constant of a shared module has no value until its package is initialised.
      statements.push(js.declare('const', name, isShared && entry.kind === 'constant' ? js.arrow([], value) : value));
      exported.push([name, isShared ? sharedName(exporter.name, entry.name) : entry.name]);
    }
  }
  return [...statements, js.exportAs(exported)];
}
