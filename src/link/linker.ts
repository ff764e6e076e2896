// The linker's state, and the work list that specialises each function when something first reaches it.
import type { Checker } from '../check/context.ts';
import { initializerOf, variableType } from '../check/variables.ts';
import { problems } from '../diagnostics/catalogue.ts';
import { FatalProblem } from '../diagnostics/diagnostic.ts';
import { unit } from '../ir/build.ts';
import type { Expr, FunctionBody, FunctionRef } from '../ir/nodes.ts';
import { memoized, type FileScope } from '../model/program.ts';
import { isStaticInitializer, type FunctionSymbol, type VariableSymbol } from '../model/symbols.ts';
import { componentsOf, keysOf, substitute, UNIT, type Substitution, type Type } from '../model/types.ts';
import { unsupportedUse } from '../resolve/library.ts';
import { ownerType } from '../resolve/signatures.ts';
import type { Erasure } from './erasure/erasure.ts';
import type { CoreFunction, Initializer, Instance, Linked, Shape, Use } from './linked.ts';
import { consultBody, type Journal, type Specializations } from './memory.ts';
import { specializeFunction, specializer } from './specialize.ts';

export interface Linker extends Linked {
  checker: Checker;
  pending: (() => void)[];
  initializersBySymbol: Map<VariableSymbol | FunctionSymbol, Initializer>;
  erasure: Erasure;
  specializations?: Specializations;
  /** Calls and tests that each shape must answer once the program can make one. */
  demands: Set<string>;
  /** These two are by the key of a supertype. */
  answerers: Map<string, ((shape: Shape) => void)[]>;
  instantiated: Map<string, Shape[]>;
  /** Whether a `throw` is reached. */
  throws: boolean;
}

/** Who is being specialised: what it reaches is recorded in `uses`. */
export interface Reacher {
  linker: Linker;
  file: FileScope;
  uses: Set<Use>;
  /** Only in a watcher. */
  journal?: Journal;
}

const MAX_TYPE_DEPTH = 64;
const MAX_TYPE_KEY = 20_000;

const depthOf = (type: Type): number => 1 + Math.max(0, ...componentsOf(type).map(depthOf));

const isOvergrown = (type: Type): boolean =>
  type.key.length > MAX_TYPE_KEY || (type.key.length > MAX_TYPE_DEPTH && depthOf(type) > MAX_TYPE_DEPTH);

/** A generic function or type that reaches itself with ever larger arguments has no end of instances. */
export function limitGrowth(symbol: Pick<FunctionSymbol, 'name' | 'file' | 'span'>, types: Type[]): void {
  if (types.some(isOvergrown)) {
    throw new FatalProblem({
      source: symbol.file.source,
      span: symbol.span,
      problem: problems.infiniteInstantiation(symbol.name),
    });
  }
}

export function reachInstance(
  from: Reacher,
  symbol: FunctionSymbol,
  bound: Substitution,
  place?: (instance: Instance) => void,
): Instance {
  const { linker } = from;
  const { owner } = symbol;
  const self = owner?.kind === 'type' && owner.self && bound.has(owner.self) ? [owner.self] : [];
  const args = [...self, ...symbol.scope.typeParams].map((param) => bound.get(param)!);
  const key = `${symbol.id} ${keysOf(args)}`;
  const instance = memoized(linker.instances, key, () => {
    limitGrowth(symbol, args);
    // The checker sees only the uses that name it, not those through an interface or a type parameter.
    const problem = unsupportedUse(symbol);
    if (problem)
      throw new FatalProblem({ source: linker.program.entry.files[0].source, span: { start: 0, end: 0 }, problem });
    const selfType = owner && (self.length > 0 ? args[0] : substitute(ownerType(owner), bound));
    const func = { params: [], result: UNIT, body: unit(symbol.span) };
    const created: Instance = { kind: 'instance', symbol, selfType, func, uses: new Set() };
    place?.(created);
    linker.pending.push(() => {
      const reacher = { linker, file: symbol.file, uses: created.uses, journal: undefined };
      const specialize = (by: Reacher): FunctionBody =>
        specializeFunction(specializer(by, bound), consultBody(by, symbol));
      created.func = linker.specializations?.recall(key, reacher, specialize) ?? specialize(reacher);
    });
    return created;
  });
  from.uses.add(instance);
  return instance;
}

function staticInitializerCall(symbol: FunctionSymbol): Expr {
  // Statics are shared by all instances of a generic type, so its arguments cannot matter.
  const callee: FunctionRef = { symbol, bound: new Map(symbol.scope.typeParams.map((param) => [param, UNIT])) };
  return { kind: 'call', callee, receiver: null, args: [], type: UNIT, span: symbol.span };
}

export function reachInitializer(linker: Linker, symbol: VariableSymbol | FunctionSymbol): Initializer {
  return memoized(linker.initializersBySymbol, symbol, () => {
    const created: Initializer = { kind: 'initializer', symbol, code: unit(symbol.span), uses: new Set() };
    linker.pending.push(() => {
      const body = symbol.kind === 'variable' ? initializerOf(linker.checker, symbol) : staticInitializerCall(symbol);
      const reacher = { linker, file: symbol.file, uses: created.uses };
      created.code = specializeFunction(specializer(reacher, new Map()), { params: [], result: UNIT, body }).body;
    });
    return created;
  });
}

export function reachGlobal({ linker, uses }: Reacher, symbol: VariableSymbol): void {
  linker.globals.set(symbol, linker.erasure.parts(variableType(linker.checker, symbol)));
  const source = symbol.node.value ? symbol.siblings[0] : symbol.owner?.functions.find(isStaticInitializer);
  if (source) uses.add(reachInitializer(linker, source));
}

export function reachCoreFunction(from: Reacher, name: CoreFunction): void {
  const { corePackage, packages } = from.linker.program;
  const js = name === 'exceptionFromFault' ? packages.get('js') : undefined;
  const [symbol] = (
    js?.isLibrary ? js.declarations.get('exceptionFromJs') : corePackage.declarations.get(name)
  ) as FunctionSymbol[];
  from.linker.entryPoints[name] = reachInstance(from, symbol, new Map());
}
