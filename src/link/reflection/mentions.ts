// What the program's own code says that it may ask about. The library is too large to link whole, and generic code has no
// end of instances, so these decide which are linked.
import type { Expr, ExprOf, Local } from '../../ir/nodes.ts';
import { walk } from '../../ir/traverse.ts';
import { REFLECT_PACKAGE } from '../../model/library-names.ts';
import { memoized } from '../../model/program.ts';
import type { FunctionSymbol } from '../../model/symbols.ts';
import { componentsOf, isReference, keysOf, type Type } from '../../model/types.ts';
import type { Initializer, Instance } from '../linked.ts';
import type { Linker } from '../linker.ts';
import { typeArgsOf } from '../methods.ts';
import { typesNamedBy } from './type-names.ts';

const isReflective = ({ file }: FunctionSymbol): boolean => file.package.name === REFLECT_PACKAGE;

/** What is known while one body is read. */
interface Reading {
  linker: Linker;
  /** The values of its immutable variables. */
  values: Map<Local, Expr>;
  parameterLists: Set<Expr>;
}

/** The type that `TypeInfo.of<T>()` or `TypeInfo.get("T")` gives, perhaps by way of a variable. */
function typeAskedBy(reading: Reading, expr: Expr | undefined): Type | undefined {
  if (expr?.kind === 'upcast') return typeAskedBy(reading, expr.operand);
  if (expr?.kind === 'local') return typeAskedBy(reading, reading.values.get(expr.local));
  if (expr?.kind !== 'call' || !isReflective(expr.callee.symbol)) return undefined;
  const { name } = expr.callee.symbol;
  const [text] = expr.args;
  if (name === 'of') return typeArgsOf(expr.callee)[0];
  if (name !== 'get' || text?.kind !== 'literal' || typeof text.value !== 'string') return undefined;
  return typesNamedBy(reading.linker.program, reading.linker.packages, text.value).at(-1);
}

export class Mentions {
  /** The string literals. */
  readonly texts = new Set<string>();
  /** Keys of the types that the code names to reflection, turns into an interface, or has in a reflected signature. */
  readonly types = new Set<string>();
  /** By their keys, the lists such as `[TypeInfo.of<A>(), TypeInfo.of<B>()]`, and each such type by itself. */
  private readonly typeLists = new Map<string, Type[]>();
  private readonly typeArgsOfCalls = new Map<FunctionSymbol, Map<string, Type[]>>();
  private readonly scanned = new Set<Instance | Initializer>();

  addType(type: Type): void {
    if (this.types.has(type.key)) return;
    this.types.add(type.key);
    for (const part of componentsOf(type)) this.addType(part);
  }

  /** The type arguments that the program calls a generic function with, or may apply it to. */
  typeArgumentsFor(symbol: FunctionSymbol): Type[][] {
    const lists = [...(this.typeArgsOfCalls.get(symbol)?.values() ?? []), ...this.typeLists.values()];
    return lists.filter(({ length }) => length === symbol.typeParams.length);
  }

  /** Reads the code that was linked since the last time. */
  scan(linker: Linker): void {
    for (const code of [...linker.instances.values(), ...linker.initializersBySymbol.values()]) {
      if (code.symbol.file.package.isBundled || this.scanned.has(code)) continue;
      this.scanned.add(code);
      const reading: Reading = { linker, values: new Map(), parameterLists: new Set() };
      walk(code.kind === 'instance' ? code.func.body : code.code, (node) => this.note(reading, node));
    }
  }

  private note(reading: Reading, node: Expr): void {
    if (node.kind === 'literal' && typeof node.value === 'string') this.texts.add(node.value);
    else if (node.kind === 'upcast' && isReference(node.type)) this.addType(node.operand.type);
    else if (node.kind === 'declare' && node.value && !node.local.mutable) reading.values.set(node.local, node.value);
    else if (node.kind === 'array' && !reading.parameterLists.has(node)) this.noteList(reading, node.elements);
    else if (node.kind === 'call') this.noteCall(reading, node);
  }

  private noteList(reading: Reading, elements: Expr[]): void {
    const types = elements.flatMap((element) => typeAskedBy(reading, element) ?? []);
    if (types.length > 0 && types.length === elements.length) this.typeLists.set(keysOf(types), types);
  }

  private noteCall(reading: Reading, call: ExprOf<'call'>): void {
    const { symbol } = call.callee;
    if (isReflective(symbol)) {
      this.noteList(reading, [call]);
      // What `getInstanceFunction` and its like are given are the types of parameters.
      if (symbol.name !== 'apply') for (const arg of call.args) reading.parameterLists.add(arg);
    }
    if (symbol.typeParams.length === 0) return;
    const typeArgs = typeArgsOf(call.callee);
    memoized(this.typeArgsOfCalls, symbol, () => new Map<string, Type[]>()).set(keysOf(typeArgs), typeArgs);
  }
}
