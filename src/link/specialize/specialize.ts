// Copies a checked body with its type parameters replaced, and lists what the copy requires. For `T = Point`:
//
//   func show<T>(x: T) where T <: ToString { println(x.toString()) }
//
// becomes a body that calls `Point.toString` directly, and requires that function and `println`.
import { problems } from '../../diagnostics/catalogue.ts';
import { FatalProblem } from '../../diagnostics/diagnostic.ts';
import { after, unit } from '../../ir/build.ts';
import type { Expr, ExprOf, FunctionBody, FunctionRef, Local, Pattern } from '../../ir/nodes.ts';
import { mapChildren } from '../../ir/map-children.ts';
import { localsDeclaredBy } from '../../ir/traverse.ts';
import { nativeBinding, type TypeParam } from '../../model/symbols.ts';
import { bindParams, UNIT, type NamedType, type Substitution, type Type } from '../../model/types.ts';
import { payloadIn } from '../../resolve/signatures.ts';
import { bindingsForCall } from '../methods.ts';
import { expandForC } from './c/expand.ts';
import { requireIntrinsic, specializeCall } from './calls.ts';
import type { SpecializationContext, Specialized } from './context.ts';
import { defaultOf, earlyDefaults, inlineDefaults } from './default-arguments.ts';
import { expandFor } from './for-loops.ts';
import { limitGrowth } from './growth.ts';

/** A generic local function becomes one plain function for each use, all at the place of its declaration. */
interface GenericLocal {
  declaration: ExprOf<'declareFunction'>;
  copies: Map<string, Local>;
  statements: Expr[];
  within: Specializer;
}

export interface Specializer {
  cx: SpecializationContext;
  bound: Substitution;
  locals: Map<Local, Local>;
  generics?: Map<Local, GenericLocal>;
  /** The local functions that compute a default. */
  withDefaults?: Map<Local, ExprOf<'declareFunction'>>;
  /** The defaults that are being copied to their calls, outermost first. */
  inlinedDefaults?: Expr[];
  /** `specialize`, with this as its context. */
  copy: (expr: Expr) => Expr;
}

function specializer(cx: SpecializationContext, bound: Substitution): Specializer {
  const sp: Specializer = {
    cx,
    bound,
    locals: new Map(),
    generics: undefined,
    withDefaults: undefined,
    inlinedDefaults: undefined,
    copy: (expr) => specialize(sp, expr),
  };
  return sp;
}

/** For code that sees the locals around it, and has type arguments of its own. */
export function nestedSpecializer(outer: Specializer, bound: Substitution): Specializer {
  const sp = specializer(outer.cx, bound);
  sp.locals = new Map(outer.locals);
  sp.generics = new Map(outer.generics);
  sp.withDefaults = new Map(outer.withDefaults);
  sp.inlinedDefaults = outer.inlinedDefaults;
  return sp;
}

const typeIn = (sp: Specializer, type: Type): Type =>
  type.kind === 'primitive' ? type : sp.cx.erasure.typeIn(type, sp.bound);
const localIn = (sp: Specializer, local: Local): Local => sp.locals.get(local)!;

function declareIn(sp: Specializer, local: Local): Local {
  const { name, span, role, mutable, deferred, isConstFunction } = local;
  const copy = { name, span, type: typeIn(sp, local.type), role, mutable, deferred, isConstFunction, isUnused: true };
  sp.locals.set(local, copy);
  return copy;
}

function specializeRef(
  sp: Specializer,
  { symbol, bound: written, selfType, viaSuper, overflow }: FunctionRef,
): FunctionRef {
  let bound = written;
  if (written.size > 0) {
    const concrete = new Map<TypeParam, Type>();
    for (const [param, type] of written) concrete.set(param, sp.cx.erasure.argumentIn(param, type, sp.bound));
    bound = concrete;
  }
  return { symbol, bound, selfType: selfType && typeIn(sp, selfType), viaSuper, overflow };
}

function specializePattern(sp: Specializer, pattern: Pattern, subject: Type): Pattern {
  const each = (patterns: Pattern[], types: Type[]): Pattern[] =>
    patterns.map((part, i) => specializePattern(sp, part, types[i] ?? subject));
  switch (pattern.kind) {
    case 'any':
    case 'constant':
      return pattern;
    case 'bind':
      return { kind: 'bind', local: localIn(sp, pattern.local) };
    case 'tuple':
      return { kind: 'tuple', elements: each(pattern.elements, subject.kind === 'tuple' ? subject.elements : []) };
    case 'case':
      return {
        kind: 'case',
        symbol: pattern.symbol,
        payload: each(
          pattern.payload,
          payloadIn(pattern.symbol, subject).map((part) => typeIn(sp, part)),
        ),
      };
    case 'or':
      return { kind: 'or', options: each(pattern.options, []) };
    case 'type': {
      const target = typeIn(sp, pattern.target);
      const copy: Pattern & { kind: 'type' } = {
        kind: 'type',
        target,
        inner: specializePattern(sp, pattern.inner, target),
      };
      sp.cx.require({ kind: 'typePattern', pattern: copy, subject });
      return copy;
    }
  }
}

function instantiateLocal(generic: GenericLocal, typeArgs: Type[]): Local {
  const { declaration, copies, within } = generic;
  const key = typeArgs.map((type) => type.key).join();
  const known = copies.get(key);
  if (known) return known;
  limitGrowth({ ...declaration.local, file: within.cx.file }, typeArgs);
  const bound = bindParams(declaration.typeParams, typeArgs, within.bound);
  const sp = nestedSpecializer(within, bound);
  const local = declareIn(sp, declaration.local);
  copies.set(key, local);
  generic.statements.push({ ...declaration, local, typeParams: [], func: specializeFunction(sp, declaration.func) });
  return local;
}

/** What must be declared before a call whose defaults have been put in their order. */
function orderDefaults(sp: Specializer, call: ExprOf<'call' | 'construct' | 'delegate'>): Expr[] {
  const { callee } = call;
  if (earlyDefaults(call).length === 0) return [];
  return inlineDefaults(sp, call, sp.cx.bodyOf(callee.symbol), bindingsForCall(callee));
}

function orderLocalDefaults(sp: Specializer, { target }: ExprOf<'invoke'>, copy: ExprOf<'invoke'>): Expr {
  const declaration = target.kind === 'local' ? sp.withDefaults?.get(target.local) : undefined;
  if (!declaration || target.kind !== 'local') return copy;
  const typeArgs = target.typeArgs?.map((each) => typeIn(sp, each)) ?? [];
  return after(
    inlineDefaults(sp, copy, declaration.func, bindParams(declaration.typeParams, typeArgs, sp.bound)),
    copy,
  );
}

/** Finishes, in place, the copy of a node whose children and type are already specialised. */
function finish(sp: Specializer, expr: Expr): Expr {
  switch (expr.kind) {
    case 'declare':
    case 'count':
    case 'applyDefault':
      expr.local = localIn(sp, expr.local);
      return expr;
    case 'lambda':
    case 'declareFunction':
      expr.func.params = expr.func.params.map((param) => localIn(sp, param));
      expr.func.result = typeIn(sp, expr.func.result);
      if (expr.kind === 'declareFunction') expr.local = localIn(sp, expr.local);
      return expr;
    case 'global':
      sp.cx.require({ kind: 'global', symbol: expr.symbol });
      return expr;
    case 'call':
      expr.callee = specializeRef(sp, expr.callee);
      return after(orderDefaults(sp, expr), specializeCall(sp.cx, expr));
    case 'construct':
    case 'delegate':
      expr.callee = specializeRef(sp, expr.callee);
      sp.cx.require({ kind: 'constructor', callee: expr.callee, creates: expr.kind === 'construct' });
      if (expr.kind === 'delegate') expr.to = expr.callee.selfType as NamedType;
      return after(orderDefaults(sp, expr), expr);
    case 'intrinsic':
      requireIntrinsic(sp.cx, expr);
      return expr;
    case 'upcast':
      sp.cx.require({ kind: 'conversion', from: expr.operand.type, to: expr.type });
      return expr;
    case 'matches':
      expr.pattern = specializePattern(sp, expr.pattern, expr.subject.type);
      return expr;
    case 'destructure':
      expr.pattern = specializePattern(sp, expr.pattern, expr.value.type);
      return expr;
    case 'match':
      for (const arm of expr.arms) arm.pattern = specializePattern(sp, arm.pattern, expr.subject.type);
      return expr;
    case 'try':
      expr.handlers = expr.handlers.map(({ local, types, body }) => ({
        local: local && localIn(sp, local),
        types: types.map((type) => typeIn(sp, type)),
        body,
      }));
      if (expr.handlers.length > 0)
        sp.cx.require({ kind: 'catch', types: expr.handlers.flatMap(({ types }) => types) });
      return expr;
    case 'throw':
      sp.cx.require({ kind: 'throw' });
      return expr;
    case 'jsFunction':
      sp.cx.require({ kind: 'jsFunction', symbol: expr.symbol });
      return expr;
    case 'invalid': {
      // Only a body of the library, which is checked as late as this, can still have an error.
      const finding = sp.cx.program.findings.find(({ problem }) => problem.severity === 'error');
      throw new FatalProblem(
        finding ?? {
          source: sp.cx.file.source,
          span: expr.span,
          problem: problems.internalError(new Error('an unchecked expression')),
        },
      );
    }
    default:
      return expr;
  }
}

/** The library asks `if (isStringType<T>())`, which specialisation answers. */
function chosenBranch(sp: Specializer, expr: ExprOf<'if'>): Expr | undefined {
  if (expr.condition.kind !== 'call' || nativeBinding(expr.condition.callee.symbol)?.name !== 'isStringType')
    return undefined;
  const [asked] = specializeRef(sp, expr.condition.callee).bound.values();
  return asked.kind === 'named' && asked.symbol === sp.cx.program.core.String ? expr.then : expr.otherwise!;
}

function specializeLocal(sp: Specializer, { kind, type, span, local, typeArgs }: ExprOf<'local'>): Expr {
  const generic = typeArgs && sp.generics?.get(local);
  const copy = generic
    ? instantiateLocal(
        generic,
        typeArgs.map((each) => typeIn(sp, each)),
      )
    : localIn(sp, local);
  copy.isUnused = false;
  return { kind, type: typeIn(sp, type), span, local: copy, typeArgs: undefined };
}

function specialize(sp: Specializer, expr: Expr): Expr {
  const { kind } = expr;
  if (kind === 'local') return specializeLocal(sp, expr);
  // No analysis records anything of a literal, so all instances can share it.
  if (kind === 'literal') return expr;
  if (kind === 'for') return specialize(sp, expandFor(sp.cx, expr));
  const replacement =
    kind === 'if'
      ? chosenBranch(sp, expr)
      : kind === 'call' || kind === 'intrinsic'
        ? expandForC(sp.cx, sp.bound, expr)
        : undefined;
  if (replacement) return specialize(sp, replacement);
  if (expr.kind === 'declareFunction' && expr.func.params.some((_, i) => defaultOf(expr.func, i)))
    (sp.withDefaults ??= new Map()).set(expr.local, expr);
  if (expr.kind === 'declareFunction' && expr.typeParams.length > 0) {
    const statements: Expr[] = [];
    (sp.generics ??= new Map()).set(expr.local, { declaration: expr, copies: new Map(), statements, within: sp });
    return {
      kind: 'block',
      statements: [{ kind: 'block', statements, type: UNIT, span: expr.span }, unit(expr.span)],
      type: UNIT,
      span: expr.span,
    };
  }
  const declared = localsDeclaredBy(expr);
  for (let i = 0; i < declared.length; i++) declareIn(sp, declared[i]);
  const copy = mapChildren(expr, sp.copy);
  copy.type = typeIn(sp, expr.type);
  return expr.kind === 'invoke' && copy.kind === 'invoke' ? orderLocalDefaults(sp, expr, copy) : finish(sp, copy);
}

export function specializeFunction(sp: Specializer, func: FunctionBody): FunctionBody {
  const self = func.self && declareIn(sp, func.self);
  const params = func.params.map((param) => declareIn(sp, param));
  return { self, params, result: typeIn(sp, func.result), body: specialize(sp, func.body) };
}

export function specializeBody(cx: SpecializationContext, func: FunctionBody, bound: Substitution): Specialized {
  return cx.finish(specializeFunction(specializer(cx, bound), func));
}
