// The state that lowering carries: a `Module` for the whole program, and an `Emitter` for the place that is being written.
import type { Source, Span } from '../diagnostics/source.ts';
import type { Expr, Local } from '../ir/nodes.ts';
import type { Instance, Linked, Shape } from '../link/linked.ts';
import type { Complete } from '../model/complete.ts';
import { memoized } from '../model/program.ts';
import type { EnumCase, FunctionSymbol, VariableSymbol } from '../model/symbols.ts';
import type { Facts } from '../optimize/facts.ts';
import * as js from './js.ts';
import type { Declaration } from './layout.ts';
import { NameScope, type MemberNames } from './names.ts';

/** The state of lowering a whole program. */
export interface Module {
  linked: Linked;
  members: MemberNames;
  names: NameScope;
  /** One node for each top-level name, so that renaming it renames every use. */
  identifiers: Map<Instance | Shape | VariableSymbol, js.Identifier>;
  /** Shared values: enum cases without a payload, and strings beyond ASCII. */
  constants: Map<EnumCase | string, { name: js.Identifier; value: js.Expression }>;
  /** The identifiers that name a `var`. */
  variables: Map<js.Identifier, Local | VariableSymbol>;
  facts: Facts;
  /** The values of immutable globals that are literals. */
  literals: Map<VariableSymbol, Expr>;

  withLocations: boolean;
  border: {
    declarations: Declaration[];
    converters: Map<string, js.Expression>;
    namespaces: Map<string, js.Identifier>;
    /** Nothing for a module that is left out. */
    specifierOf(written: string, importer: FunctionSymbol): string | undefined;
  };
}

/** A 64-bit value as two signed 32-bit numbers. */
export interface Halves {
  high: js.Expression;
  low: js.Expression;
}

export interface Loop {
  label: js.Identifier;
  isLabelled: boolean;
}

/** The state of lowering one place in a function. */
export interface Emitter {
  module: Module;
  source: Source;
  /** Statements that must run before the expression being lowered go here. */
  out: js.Statement[];
  names: NameScope;
  locals: Map<Local, js.Expression>;
  /** Variables that a nested function assigns, and any call may therefore change. */
  sharedVariables: Set<Local>;
  /** The names of the 64-bit variables that are kept as two halves. */
  splitLocals: Map<Local, Halves>;
  /** Struct variables that are declared before their loop. */
  reusedLocals: Set<Local>;
  frame: {
    /** What `return` returns instead of its value: nothing for Unit, and `this` in an `init` method. */
    fixedResult?: js.Expression | null;
    usesScratch: boolean;
    /** How many expressions enclose the one being lowered. */
    depth: number;
    labels: number;
  };
  loop?: Loop;
  /** A plain `break` would end some other statement than the loop: a `switch`, or a loop whose condition this is. */
  loopIsShielded?: boolean;
  /** In a loop or a recursive function, where checks are written inline. */
  isHot?: boolean;
  inTry?: boolean;
  inClosure?: boolean;
  /** Where JavaScript has no `super`. */
  inGeneratorClosure?: boolean;
}

/** Where the value of an expression goes. */
export type Destination = { kind: 'return' } | { kind: 'assign'; target: js.Expression } | { kind: 'discard' };

/** JavaScript engines parse recursively, so no chain nests deeper than this in the output. */
export const MAX_CHAIN_DEPTH = 200;

/** Holds a result while it is tested. Each function that uses it declares its own, and no Cangjie name has a `$`. */
export const SCRATCH = js.id('$r');

export function scratchOf(em: Emitter): js.Identifier {
  em.frame.usesScratch = true;
  return SCRATCH;
}

export const DISCARD: Destination = { kind: 'discard' };

/** `{ ...em, out, names }`, spelt out: copies of a spread have ever new layouts, which makes each use of them slow. */
function copyOf(em: Emitter, out: js.Statement[], names: NameScope): Complete<Emitter> {
  return {
    module: em.module,
    source: em.source,
    out,
    names,
    locals: em.locals,
    sharedVariables: em.sharedVariables,
    splitLocals: em.splitLocals,
    reusedLocals: em.reusedLocals,
    frame: em.frame,
    loop: em.loop,
    loopIsShielded: em.loopIsShielded,
    isHot: em.isHot,
    inTry: em.inTry,
    inClosure: em.inClosure,
    inGeneratorClosure: em.inGeneratorClosure,
  };
}

/** Lowers into a list of its own, which will join the current JavaScript block. */
export function buffered<Result>(em: Emitter, run: (em: Emitter) => Result): [js.Statement[], Result] {
  const out: js.Statement[] = [];
  return [out, run(copyOf(em, out, em.names))];
}

/** Lowers into a JavaScript block of its own. */
export function scoped(em: Emitter, run: (em: Emitter) => void): js.Statement[] {
  const out: js.Statement[] = [];
  run(copyOf(em, out, new NameScope(em.names)));
  return out;
}

export function nameLocal(em: Emitter, local: Local): js.Identifier {
  const name = js.id(em.names.fresh(local.name));
  em.locals.set(local, name);
  if (local.mutable) em.module.variables.set(name, local);
  return name;
}

export function spill(em: Emitter, value: js.Expression, stem = 't'): js.Identifier {
  const name = js.id(em.names.fresh(stem));
  em.out.push(js.declare('const', name, value));
  return name;
}

/** A form of the value that can be written twice, whatever the heap does in between. */
export function stable(em: Emitter, value: js.Expression, stem?: string): js.Expression {
  return js.isSimple(value) ? value : spill(em, value, stem);
}

/** A form of the value that can be written twice, provided that nothing runs in between. */
export function reusable(em: Emitter, value: js.Expression): js.Expression {
  return js.isPath(value) ? value : spill(em, value);
}

export function newLabel(em: Emitter, stem: string): js.Identifier {
  const count = em.frame.labels++;
  return js.id(count === 0 ? stem : `${stem}${count}`);
}

export function sharedConstant(
  module: Module,
  key: EnumCase | string,
  stem: string,
  value: js.Expression,
): js.Identifier {
  return memoized(module.constants, key, () => ({ name: js.id(module.names.fresh(`${stem}$`)), value })).name;
}

/** Marks where a node comes from, for the source map. Identifiers are shared, so they stay unmarked. */
export function locate<Node extends js.Node>(em: Pick<Emitter, 'module' | 'source'>, node: Node, span: Span): Node {
  if (!em.module.withLocations || node.loc || node.type === 'Identifier') return node;
  const { line, column } = em.source.positionOf(span.start);
  const start = { line, column: column - 1, index: span.start };
  node.loc = { start, end: start, filename: em.source.path, identifierName: undefined };
  return node;
}
