// Copies a checked body with its type parameters replaced, and reaches whatever the copy needs.
import { problems } from '../diagnostics/catalogue.ts';
import { FatalProblem } from '../diagnostics/diagnostic.ts';
import { unit } from '../ir/build.ts';
import type { Expr, ExprOf, FunctionBody, FunctionRef, Local, Pattern } from '../ir/nodes.ts';
import { localsDeclaredBy, mapChildren } from '../ir/traverse.ts';
import { memoized } from '../model/program.ts';
import { nativeBinding } from '../model/symbols.ts';
import {
  bindParams,
  namedType,
  substitute,
  UNIT,
  type NamedType,
  type Substitution,
  type Type,
} from '../model/types.ts';
import { payloadIn } from '../resolve/signatures.ts';
import { reachImport } from './border/imports.ts';
import { linkCall, linkConstructor, reachIntrinsic } from './dispatch.ts';
import { limitGrowth, reachCoreFunction, reachGlobal, type Reacher } from './linker.ts';
import { reachConversion, typeTest } from './shapes.ts';

/** A generic local function becomes one plain function for each use, all at the place of its declaration. */
interface GenericLocal {
  declaration: ExprOf<'declareFunction'>;
  copies: Map<string, Local>;
  statements: Expr[];
  within: Specializer;
}

export interface Specializer extends Reacher {
  bound: Substitution;
  locals: Map<Local, Local>;
  generics: Map<Local, GenericLocal>;
}

export function specializer(reacher: Reacher, bound: Substitution): Specializer {
  return { ...reacher, bound, locals: new Map(), generics: new Map() };
}

const localIn = (sp: Specializer, local: Local): Local => sp.locals.get(local)!;

function declareIn(sp: Specializer, local: Local): Local {
  const copy = { ...local, type: substitute(local.type, sp.bound) };
  sp.locals.set(local, copy);
  return copy;
}

function specializeRef(sp: Specializer, ref: FunctionRef): FunctionRef {
  const bound = new Map([...ref.bound].map(([param, type]) => [param, substitute(type, sp.bound)]));
  return { ...ref, bound, selfType: ref.selfType && substitute(ref.selfType, sp.bound) };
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
      return { ...pattern, payload: each(pattern.payload, payloadIn(pattern.symbol, subject)) };
    case 'or':
      return { kind: 'or', options: each(pattern.options, []) };
    case 'type': {
      const target = substitute(pattern.target, sp.bound);
      const copy: Pattern = { kind: 'type', target, inner: specializePattern(sp, pattern.inner, target) };
      const test = typeTest(sp.linker, subject, target);
      sp.linker.typeTests.set(copy, test);
      if (pattern.inner.kind !== 'any' && test.kind !== 'never') reachConversion(sp.linker, subject, target);
      return copy;
    }
  }
}

function instantiateLocal(generic: GenericLocal, typeArgs: Type[]): Local {
  const { declaration, copies, within } = generic;
  const key = typeArgs.map((type) => type.key).join();
  const known = copies.get(key);
  if (known) return known;
  limitGrowth({ ...declaration.local, file: within.file }, typeArgs);
  const bound = bindParams(declaration.typeParams, typeArgs, within.bound);
  const sp = { ...within, bound, locals: new Map(within.locals), generics: new Map(within.generics) };
  const local = declareIn(sp, declaration.local);
  copies.set(key, local);
  generic.statements.push({ ...declaration, local, typeParams: [], func: specializeFunction(sp, declaration.func) });
  return local;
}

function specializeTry(sp: Specializer, expr: ExprOf<'try'>): Expr {
  const { linker } = sp;
  const thrown = namedType(linker.program.core.Object);
  const handlers = expr.handlers.map(({ local, types, body }) => {
    const concrete = types.map((type) => substitute(type, sp.bound));
    for (const type of concrete) memoized(linker.typeTests, type.key, () => typeTest(linker, thrown, type));
    return { local: local && localIn(sp, local), types: concrete, body };
  });
  if (handlers.length > 0) reachCoreFunction(sp, 'exceptionFromFault');
  return { ...expr, handlers };
}

/** Finishes a node whose children and type are already specialised. */
function finish(sp: Specializer, expr: Expr): Expr {
  switch (expr.kind) {
    case 'local': {
      const generic = expr.typeArgs && sp.generics.get(expr.local);
      const typeArgs = expr.typeArgs?.map((type) => substitute(type, sp.bound));
      return {
        ...expr,
        typeArgs: undefined,
        local: generic ? instantiateLocal(generic, typeArgs!) : localIn(sp, expr.local),
      };
    }
    case 'declare':
    case 'count':
    case 'applyDefault':
      return { ...expr, local: localIn(sp, expr.local) };
    case 'lambda':
    case 'declareFunction': {
      const func = {
        ...expr.func,
        params: expr.func.params.map((param) => localIn(sp, param)),
        result: substitute(expr.func.result, sp.bound),
      };
      return expr.kind === 'lambda' ? { ...expr, func } : { ...expr, func, local: localIn(sp, expr.local) };
    }
    case 'global':
      reachGlobal(sp, expr.symbol);
      return expr;
    case 'call':
      return linkCall(sp, { ...expr, callee: specializeRef(sp, expr.callee) });
    case 'construct':
    case 'delegate': {
      const callee = specializeRef(sp, expr.callee);
      linkConstructor(sp, callee, expr.kind === 'construct');
      return expr.kind === 'construct' ? { ...expr, callee } : { ...expr, callee, to: callee.selfType as NamedType };
    }
    case 'intrinsic':
      reachIntrinsic(sp.linker, expr);
      return expr;
    case 'upcast':
      reachConversion(sp.linker, expr.operand.type, expr.type);
      return expr;
    case 'matches':
      return { ...expr, pattern: specializePattern(sp, expr.pattern, expr.subject.type) };
    case 'destructure':
      return { ...expr, pattern: specializePattern(sp, expr.pattern, expr.value.type) };
    case 'match':
      return {
        ...expr,
        arms: expr.arms.map((arm) => ({ ...arm, pattern: specializePattern(sp, arm.pattern, expr.subject.type) })),
      };
    case 'try':
      return specializeTry(sp, expr);
    case 'throw':
      sp.linker.throws = true;
      if (sp.linker.entryPoints.main) reachCoreFunction(sp, 'reportUncaught');
      return expr;
    case 'jsFunction':
      reachImport(sp, expr.symbol);
      return expr;
    case 'invalid': {
      // Only a body of the library, which is checked as late as this, can still have an error.
      const finding = sp.linker.program.findings.find(({ problem }) => problem.severity === 'error');
      throw new FatalProblem(
        finding ?? {
          source: sp.file.source,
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
function chosenBranch(sp: Specializer, expr: Expr): Expr | undefined {
  if (
    expr.kind !== 'if' ||
    expr.condition.kind !== 'call' ||
    nativeBinding(expr.condition.callee.symbol)?.name !== 'isStringType'
  )
    return undefined;
  const [asked] = specializeRef(sp, expr.condition.callee).bound.values();
  return asked.kind === 'named' && asked.symbol === sp.linker.program.core.String ? expr.then : expr.otherwise!;
}

function specialize(sp: Specializer, expr: Expr): Expr {
  const chosen = chosenBranch(sp, expr);
  if (chosen) return specialize(sp, chosen);
  if (expr.kind === 'declareFunction' && expr.typeParams.length > 0) {
    const statements: Expr[] = [];
    sp.generics.set(expr.local, { declaration: expr, copies: new Map(), statements, within: sp });
    return {
      kind: 'block',
      statements: [{ kind: 'block', statements, type: UNIT, span: expr.span }, unit(expr.span)],
      type: UNIT,
      span: expr.span,
    };
  }
  for (const local of localsDeclaredBy(expr)) declareIn(sp, local);
  const copy = mapChildren(expr, (child) => specialize(sp, child));
  copy.type = substitute(expr.type, sp.bound);
  return finish(sp, copy);
}

export function specializeFunction(sp: Specializer, func: FunctionBody): FunctionBody {
  const self = func.self && declareIn(sp, func.self);
  const params = func.params.map((param) => declareIn(sp, param));
  return { self, params, result: substitute(func.result, sp.bound), body: specialize(sp, func.body) };
}
