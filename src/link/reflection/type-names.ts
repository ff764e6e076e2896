// The names that std.reflect gives to types, such as `shop.Cart<Tuple<Int64, String>>`, and the types that such names stand for.
import { CORE_PACKAGE } from '../../model/library-names.ts';
import type { Package, Program } from '../../model/program.ts';
import type { TypeSymbol } from '../../model/symbols.ts';
import {
  bindParams,
  functionType,
  namedType,
  primitive,
  showType,
  tupleType,
  varrayType,
  type Type,
} from '../../model/types.ts';
import { unmetBound } from '../../resolve/subtyping.ts';

const INTEGERS = ['8', '16', '32', '64', 'Native'].flatMap((width) => [`Int${width}`, `UInt${width}`]);
export const PRIMITIVE_NAMES = [...INTEGERS, 'Float16', 'Float32', 'Float64', 'Bool', 'Rune', 'Unit', 'Nothing'];

export function qualifiedNameOf(type: Type): string {
  const list = (types: Type[]): string => types.map(qualifiedNameOf).join(', ');
  switch (type.kind) {
    case 'named': {
      const { name, file } = type.symbol;
      const qualified = file.package.name === CORE_PACKAGE ? name : `${file.package.name}.${name}`;
      return type.args.length > 0 ? `${qualified}<${list(type.args)}>` : qualified;
    }
    case 'tuple':
      return `Tuple<${list(type.elements)}>`;
    case 'function':
      return `Closure<(${list(type.params)})->${qualifiedNameOf(type.result)}>`;
    case 'varray':
      return `VArray<${qualifiedNameOf(type.element)}, $${type.size}>`;
    case 'primitive':
    case 'param':
    case 'hole':
    case 'invalid':
      return showType(type);
  }
}

export function typesDeclaredIn({ files }: Package): TypeSymbol[] {
  return files.flatMap(({ symbols }) => symbols.filter((symbol) => symbol.kind === 'type'));
}

const NAME = /^[\p{XID_Start}_][\p{XID_Continue}.:]*$/u;
const TOKEN = /[\p{XID_Continue}.:$]+|->|\S/gu;
/** Longer text is not taken for a name, which also bounds the depth of the parser. */
const MAX_NAME_LENGTH = 2000;

/** Reads a list of type names, and keeps each type that it has read in full. */
class NameParser {
  readonly found: Type[] = [];
  private readonly tokens: string[];
  private position = 0;

  constructor(
    private readonly program: Program,
    private readonly packages: Set<Package>,
    text: string,
  ) {
    this.tokens = text.match(TOKEN) ?? [];
  }

  list(): Type[] | undefined {
    const types: Type[] = [];
    do {
      const type = this.type();
      if (!type) return undefined;
      this.found.push(type);
      types.push(type);
    } while (this.take(','));
    return types;
  }

  private take(token: string): boolean {
    if (this.tokens[this.position] !== token) return false;
    this.position++;
    return true;
  }

  private type(): Type | undefined {
    const name = this.tokens[this.position++] ?? '';
    if (!NAME.test(name)) return undefined;
    if (!this.take('<')) return PRIMITIVE_NAMES.includes(name) ? primitive(name) : this.declared(name, []);
    const type = name === 'Closure' ? this.closure() : name === 'VArray' ? this.varray() : this.applied(name);
    return this.take('>') ? type : undefined;
  }

  private closure(): Type | undefined {
    if (!this.take('(')) return undefined;
    const params = this.tokens[this.position] === ')' ? [] : this.list();
    const result = params && this.take(')') && this.take('->') && this.type();
    return result ? functionType(params, result) : undefined;
  }

  private varray(): Type | undefined {
    const element = this.type();
    const size = element && this.take(',') && /^\$(\d+)$/.exec(this.tokens[this.position++] ?? '');
    return size ? varrayType(element, Number(size[1])) : undefined;
  }

  private applied(name: string): Type | undefined {
    const args = this.list();
    if (!args) return undefined;
    return name === 'Tuple' && args.length > 1 ? tupleType(args) : this.declared(name, args);
  }

  private declared(name: string, args: Type[]): Type | undefined {
    const dot = name.lastIndexOf('.');
    const home = this.program.packages.get(dot < 0 ? CORE_PACKAGE : name.slice(0, dot));
    if (!home || !this.packages.has(home)) return undefined;
    const symbol = home.declarations.get(name.slice(dot + 1))?.find((each) => each.kind === 'type');
    if (symbol?.typeParams.length !== args.length || (home.isBundled && symbol.access !== 'public')) return undefined;
    const isAllowed = !unmetBound(this.program, symbol.typeParams, bindParams(symbol.typeParams, args));
    return isAllowed ? namedType(symbol, args) : undefined;
  }
}

/** The types that the text starts by naming, with their type arguments. Most text names none. */
export function typesNamedBy(program: Program, packages: Set<Package>, text: string): Type[] {
  if (text.length > MAX_NAME_LENGTH) return [];
  const parser = new NameParser(program, packages, text);
  parser.list();
  return parser.found;
}
