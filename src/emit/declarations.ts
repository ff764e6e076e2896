// The TypeScript declarations of a library.
import type { Border, BorderMember, BorderObject, BorderParameter, Export, Overload } from '../link/border/border.ts';
import { crossingOf } from '../link/border/crossing.ts';
import { sharedName } from '../link/border/shared-names.ts';
import type { Linked, Waiting } from '../link/linked.ts';
import { NameScope } from '../lower/names.ts';
import { tagOf } from '../lower/values.ts';
import type { Program } from '../model/program.ts';
import type { AnySymbol, EnumCase, TypeSymbol } from '../model/symbols.ts';
import { showType, type NamedType, type Type } from '../model/types.ts';
import { payloadOf } from '../resolve/signatures.ts';
import { isThrowable } from '../resolve/subtyping.ts';

interface Writer {
  program: Program;
  border: Border;
  waiting?: Waiting;
  names: NameScope;
  /** Of each enum, and each object by its type's key. */
  typeNames: Map<TypeSymbol | string, string>;
  declarations: string[];
}

const typeKeywords =
  'any bigint boolean never number object string symbol unknown keyof readonly infer unique is asserts Readonly'.split(
    ' ',
  );
const plainTypes = {
  unit: 'void',
  nothing: 'never',
  bool: 'boolean',
  string: 'string',
  rune: 'string',
  float: 'number',
  bytes: 'Uint8Array',
  dynamic: 'unknown',
};

const indented = (lines: string[]): string => lines.map((line) => `${line.replace(/^/gm, '  ')}\n`).join('');
const generics = (items: string[]): string => (items.length > 0 ? `<${items.join(', ')}>` : '');

/** The comment that documents a declaration, with a line break after it. */
function docOf({ file, node }: AnySymbol): string {
  const { text } = file.source;
  const start = text.lastIndexOf('/**', node.start);
  const comment = start < 0 ? '' : text.slice(start, node.start).trimEnd();
  return comment.indexOf('*/') === comment.length - 2
    ? `${comment.replace(/\r/g, '').replace(/^[ \t]+/gm, ' ')}\n`
    : '';
}

function typeOf(writer: Writer, type: Type): string {
  const crossing = crossingOf(writer.program, type);
  const operand = (part: Type): string =>
    ['option', 'function'].includes(crossingOf(writer.program, part).kind)
      ? `(${typeOf(writer, part)})`
      : typeOf(writer, part);
  switch (crossing.kind) {
    case 'integer':
      return crossing.format.bits === 64 ? writer.border.int64 : 'number';
    case 'option':
      return `${operand(crossing.element)} | undefined`;
    case 'array':
    case 'varray':
      return `${operand(crossing.element)}[]`;
    case 'tuple':
      return `[${crossing.elements.map((part) => typeOf(writer, part)).join(', ')}]`;
    case 'function': {
      const params = crossing.params.map((part, i) => `arg${i + 1}: ${typeOf(writer, part)}`);
      const { result } = crossing;
      const mayWait = writer.waiting?.levels.get(type.key) === 'waits';
      return `(${params.join(', ')}) => ${mayWait ? `${operand(result)} | Promise<${typeOf(writer, result)}>` : typeOf(writer, result)}`;
    }
    case 'enum':
      return enumName(writer, crossing.type.symbol) + generics(crossing.type.args.map((arg) => typeOf(writer, arg)));
    case 'object':
      return objectName(writer, crossing.type);
    case 'param':
      return crossing.name;
    case 'blocked':
      return 'never';
    default:
      return plainTypes[crossing.kind];
  }
}

function parameterList(writer: Writer, params: BorderParameter[]): string {
  const names = new NameScope();
  const list = params
    .filter(({ mode }) => !mode)
    .map(({ name, type }) => `${names.fresh(name)}: ${typeOf(writer, type)}`);
  const named = params.filter(({ mode }) => mode);
  const options = named.map(
    ({ name, type, mode }) => `${name}${mode === 'optional' ? '?' : ''}: ${typeOf(writer, type)}`,
  );
  if (named.length > 0)
    list.push(
      `${names.fresh('options')}${named.every(({ mode }) => mode === 'optional') ? '?' : ''}: { ${options.join('; ')} }`,
    );
  return `(${list.join(', ')})`;
}

function signatures(writer: Writer, head: string, overloads: Overload[], first: BorderParameter[] = []): string[] {
  return overloads.map(({ symbol, params, result, bridge }) => {
    const type = typeOf(writer, result);
    const given = writer.waiting?.levels.get(bridge.func.body) === 'waits' ? `Promise<${type}>` : type;
    return `${docOf(symbol)}${head}${parameterList(writer, [...first, ...params])}: ${given};`;
  });
}

/** In a type literal, a bare `new` would declare a constructor. */
const propertyName = (name: string): string => (name === 'new' ? '"new"' : name);

function memberLines(writer: Writer, member: BorderMember): string[] {
  const place = member.isStatic ? 'static ' : '';
  if (member.kind === 'method') return signatures(writer, place + propertyName(member.name), member.overloads);
  return [
    `${docOf(member.symbol)}${place}${member.set ? '' : 'readonly '}${member.name}: ${typeOf(writer, member.type)};`,
  ];
}

function declareObject(
  writer: Writer,
  name: string,
  { type, parent, constructors, members, fromFields }: BorderObject,
): string {
  const lines = members.flatMap((member) => memberLines(writer, member));
  if (type.symbol.form === 'interface') return `interface ${name} {\n${indented(lines)}}`;
  const made = constructors.map(({ symbol, params }) => `${docOf(symbol)}constructor${parameterList(writer, params)};`);
  // A private member keeps an object that only looks alike from passing for an instance.
  const head = [
    ...(fromFields ? [] : [`private $${name};`]),
    ...(made.length > 0 ? made : ['protected constructor();']),
  ];
  return `declare class ${name}${parent ? ` extends ${objectName(writer, parent.type)}` : ''} {\n${indented([...head, ...lines])}}`;
}

function objectName(writer: Writer, type: NamedType): string {
  if (type.symbol.file.package.isBundled && isThrowable(writer.program, type)) return 'Error';
  const object = writer.border.types.get(type.key);
  if (object?.kind !== 'object') return 'unknown';
  if (!writer.typeNames.has(type.key)) {
    const name = writer.names.fresh(
      showType(type)
        .match(/\p{XID_Continue}+/gu)!
        .join('_'),
    );
    writer.typeNames.set(type.key, name);
    writer.declarations.push(docOf(type.symbol) + declareObject(writer, name, object));
  }
  return writer.typeNames.get(type.key)!;
}

const payloadFields = (writer: Writer, each: EnumCase): string[] =>
  payloadOf(each).map((part, i) => `_${i}: ${typeOf(writer, part)}`);

function enumName(writer: Writer, symbol: TypeSymbol): string {
  if (!writer.typeNames.has(symbol)) {
    const name = writer.names.fresh(symbol.name);
    writer.typeNames.set(symbol, name);
    const cases = symbol.cases.map(
      (each) => `\n  | { ${[`tag: ${JSON.stringify(tagOf(each))}`, ...payloadFields(writer, each)].join('; ')} }`,
    );
    writer.declarations.push(
      `${docOf(symbol)}type ${name}${generics(symbol.typeParams.map((param) => param.name))} =${cases.join('')};`,
    );
  }
  return writer.typeNames.get(symbol)!;
}

function declareEnumNamespace(writer: Writer, { type, members }: Export & { kind: 'enum' }): string {
  const { symbol } = type;
  const name = enumName(writer, symbol);
  const params = symbol.typeParams.map((param) => param.name);
  const cases = symbol.cases.map((each) => {
    const isFunction = symbol.cases.some((other) => other.name === each.name && other.node.payload.length > 0);
    if (!isFunction) return `readonly ${each.name}: { tag: ${JSON.stringify(tagOf(each))} };`;
    return `${propertyName(each.name)}${generics(params.map((param) => `${param} = never`))}(${payloadFields(writer, each).join(', ')}): ${name}${generics(params)};`;
  });
  const functions = members.flatMap((member) =>
    member.kind === 'method'
      ? signatures(writer, propertyName(member.name), member.overloads, member.isStatic ? [] : [{ name: 'self', type }])
      : [],
  );
  const declaration = `declare const ${name}: {\n${indented([...cases, ...functions])}};`;
  // Several packages may export one enum.
  if (!writer.declarations.includes(declaration)) writer.declarations.push(declaration);
  return name;
}

/** Returns the name under which it is declared. */
function declareExport(writer: Writer, entry: Export): string {
  if (entry.kind === 'object') return objectName(writer, entry.object.type);
  if (entry.kind === 'enum') return declareEnumNamespace(writer, entry);
  const name = writer.names.fresh(entry.name);
  if (entry.kind === 'function')
    writer.declarations.push(signatures(writer, `declare function ${name}`, entry.overloads).join('\n'));
  else {
    const head = entry.kind === 'alias' ? `type ${name} =` : `declare const ${name}:`;
    writer.declarations.push(`${docOf(entry.symbol)}${head} ${typeOf(writer, entry.type)};`);
  }
  return name;
}

export const isTypeOnly = (entry: Export): boolean =>
  entry.kind === 'alias' || (entry.kind === 'object' && entry.object.type.symbol.form === 'interface');

export function writeDeclarations({ program, border, waiting }: Linked, isShared: boolean): string {
  const writer: Writer = { program, border, waiting, names: new NameScope(), typeNames: new Map(), declarations: [] };
  for (const keyword of typeKeywords) writer.names.fresh(keyword);
  const specifiers = border.packages.flatMap(({ package: exporter, exports }) =>
    exports.map((entry) => {
      const [local, name] = [
        declareExport(writer, entry),
        isShared ? sharedName(exporter.name, entry.name) : entry.name,
      ];
      return `${isTypeOnly(entry) ? 'type ' : ''}${local === name ? name : `${local} as ${name}`},`;
    }),
  );
  return `${[...writer.declarations, `export {\n${indented(specifiers)}};`].join('\n\n')}\n`;
}
