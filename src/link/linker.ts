// The linker's state, and the work list that specialises each function when something first reaches it.
import type { Checker } from '../check/context.ts';
import { initializerOf, variableType } from '../check/variables.ts';
import { FatalProblem } from '../diagnostics/diagnostic.ts';
import { unit } from '../ir/build.ts';
import type { Expr, FunctionBody, FunctionRef } from '../ir/nodes.ts';
import { libraryFunction } from '../model/library-names.ts';
import { memoized, type FileScope, type Package } from '../model/program.ts';
import { isStaticInitializer, type FunctionSymbol, type VariableSymbol } from '../model/symbols.ts';
import { keysOf, substitute, UNIT, type Substitution } from '../model/types.ts';
import { unsupportedUse } from '../resolve/library.ts';
import { ownerType } from '../resolve/signatures.ts';
import type { Erasure } from './erasure/erasure.ts';
import type { CoreFunction, Initializer, Instance, Linked, Shape, Use } from './linked.ts';
import type { Specializations } from './memory.ts';
import { meetRequirements } from './reach.ts';
import { isReflectionTable, linkTable, type Reflection } from './reflection/reflection.ts';
import { SpecializationContext, type Specialized } from './specialize/context.ts';
import { limitGrowth } from './specialize/growth.ts';
import { specializeBody } from './specialize/specialize.ts';

export interface Linker extends Linked {
  checker: Checker;
  pending: (() => void)[];
  initializersBySymbol: Map<VariableSymbol | FunctionSymbol, Initializer>;
  erasure: Erasure;
  specializations?: Specializations;
  /** The dispatched calls and type tests that already have a listener. */
  listenerKeys: Set<string>;
  /** By the key of a supertype: what waits for the program to create objects of it, and the shapes that it has created. */
  listeners: Map<string, ((shape: Shape) => void)[]>;
  instantiated: Map<string, Shape[]>;
  /** Whether a `throw` is reached. */
  throws: boolean;
  /** The packages whose code may run. */
  packages: Set<Package>;
  /** Only once the program has reached std.reflect. */
  reflection?: Reflection;
}

/** The function being linked. Everything that it calls or creates is added to `uses`. */
export interface Caller {
  linker: Linker;
  file: FileScope;
  uses: Set<Use>;
}

export const contextOf = ({ linker, file }: Caller): SpecializationContext =>
  new SpecializationContext(linker.checker, linker.erasure, file);

/** Specialises code that has no type parameters, and reaches what it needs. */
export function linkCode(from: Caller, func: FunctionBody): FunctionBody {
  return meetRequirements(from, specializeBody(contextOf(from), func, new Map()));
}

export function reachInstance(
  from: Caller,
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
      const caller = { linker, file: symbol.file, uses: created.uses };
      const specialize = (): Specialized => {
        const cx = contextOf(caller);
        return specializeBody(cx, cx.bodyOf(symbol), bound);
      };
      created.func = isReflectionTable(symbol)
        ? linkTable(caller, symbol, bound, specialize())
        : meetRequirements(caller, linker.specializations?.recall(key, specialize) ?? specialize());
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
      const caller = { linker, file: symbol.file, uses: created.uses };
      created.code = linkCode(caller, { params: [], result: UNIT, body }).body;
    });
    return created;
  });
}

export function reachGlobal({ linker, uses }: Caller, symbol: VariableSymbol): void {
  linker.globals.set(symbol, linker.erasure.parts(variableType(linker.checker, symbol)));
  const source = symbol.node.value ? symbol.siblings[0] : symbol.owner?.functions.find(isStaticInitializer);
  if (source) uses.add(reachInitializer(linker, source));
}

export function reachCoreFunction(from: Caller, name: CoreFunction): void {
  const { program } = from.linker;
  // With the `js` package, what is caught may also be JavaScript's.
  const symbol =
    (name === 'exceptionFromFault' && libraryFunction(program, 'exceptionFromJs')) || libraryFunction(program, name)!;
  from.linker.entryPoints[name] = reachInstance(from, symbol, new Map());
}
