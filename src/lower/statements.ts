// Lowers an expression towards a destination, so that `if`, `match` and `try` become plain statements. Each branch is given
// the destination of the whole, and so needs neither a closure nor a temporary:
//
//   func f(): Int64 { try { parse() } finally { close() } }      try { return parse(); } finally { close(); }
import { not } from '../ir/build.ts';
import type { Expr, ExprOf } from '../ir/nodes.ts';
import { contains } from '../ir/traverse.ts';

import { isNothing, isUnit } from '../model/types.ts';
import { isOwner } from '../optimize/copies/places.ts';
import { lowerLambda } from './calls.ts';
import { lowerCoalescing, lowerIf } from './conditions.ts';
import { buffered, DISCARD, locate, nameLocal, scoped, spill, type Destination, type Emitter } from './context.ts';
import { lowerOwned, lowerValue, overwriteLocal, overwritePlace } from './copies.ts';
import { lowerOperands, lowerPlace } from './expression.ts';

import * as js from './js.ts';
import { lowerCount, lowerJump, lowerLoop } from './loops.ts';
import { lowerMatch } from './match.ts';
import { aliases, lowerDestructure, typeTestOf } from './patterns.ts';
import { assignHalves, declareHalves, isSplit } from './words/halves.ts';

function deliver(em: Emitter, value: js.Expression, destination: Destination): void {
  if (destination.kind === 'return') em.out.push(js.returns(value));
  else if (destination.kind === 'assign') em.out.push(js.statement(js.assign(destination.target, value)));
  else if (!js.isPath(value)) em.out.push(js.statement(value));
}

/** The expression that the statement assigns to `target`, if that is all it does. */
function assignedValue(statement: js.Statement | null | undefined, target: js.Identifier): js.Expression | undefined {
  if (statement?.type === 'BlockStatement')
    return statement.body.length === 1 ? assignedValue(statement.body[0], target) : undefined;
  if (statement?.type === 'ExpressionStatement') {
    const { expression } = statement;
    return expression.type === 'AssignmentExpression' && expression.left === target ? expression.right : undefined;
  }
  if (statement?.type !== 'IfStatement') return undefined;
  const then = assignedValue(statement.consequent, target);
  const otherwise = then && assignedValue(statement.alternate, target);
  return otherwise && js.conditional(statement.test, then, otherwise);
}

/** The value of a branching expression: a conditional expression if it can be one, and else a variable that it assigns. */
export function lowerToVariable(em: Emitter, expr: Expr): js.Expression {
  if (isUnit(expr.type) || isNothing(expr.type)) {
    lowerInto(em, expr, DISCARD);
    return js.undefinedValue();
  }
  const target = js.id(em.names.fresh('result'));
  const [statements] = buffered(em, (inner) => lowerInto(inner, expr, { kind: 'assign', target }));
  const isStraight = statements.slice(0, -1).every((statement) => statement.type === 'VariableDeclaration');
  const value = isStraight ? assignedValue(statements.at(-1), target) : undefined;
  for (const statement of value ? statements.slice(0, -1) : [js.declare('let', target), ...statements])
    em.out.push(statement);
  return value ?? target;
}

function lowerDeclare(em: Emitter, { local, value }: ExprOf<'declare'>): void {
  if (local.isUnused) return value ? lowerInto(em, value, DISCARD) : undefined;
  if (value && em.module.facts.split.has(local)) return declareHalves(em, local, value);
  if (value && overwriteLocal(em, local, value)) return;
  const initial = value && (local.mutable ? lowerOwned : lowerValue)(em, value);
  // The user's own `let b = a` keeps its name.
  if (initial && local.role === 'temporary' && aliases(em, local, initial)) return;
  em.out.push(js.declare(local.mutable || !initial ? 'let' : 'const', nameLocal(em, local), initial ?? undefined));
}

function isSamePath(a: js.Node, b: js.Node): boolean {
  if (a.type !== 'MemberExpression' || b.type !== 'MemberExpression')
    return a === b || (a.type === 'ThisExpression' && b.type === a.type);
  const isSameName =
    a.property.type === 'Identifier' && b.property.type === 'Identifier' && a.property.name === b.property.name;
  return !a.computed && !b.computed && isSameName && isSamePath(a.object, b.object);
}

function lowerAssign(em: Emitter, expr: ExprOf<'assign'>): void {
  const { target, value } = expr;
  if (isSplit(em, target)) return assignHalves(em, expr);
  if (target.kind === 'local' && overwriteLocal(em, target.local, value)) return;
  if (em.module.facts.copies.inPlace.has(expr)) {
    const source = spill(em, lowerPlace(em, value), 'value');
    return void em.out.push(js.statement(overwritePlace(source, lowerPlace(em, target), target.type)));
  }
  const lowerStored = isOwner(target) ? lowerOwned : lowerValue;
  // The value comes first, and a call in it may change the path to the place.
  const holder = target.kind === 'field' ? target.target : target;
  const isFixed =
    holder.kind === 'local'
      ? !em.sharedVariables.has(holder.local) || holder === target
      : holder === target && holder.kind === 'global';
  const lowerFirst = (inner: Emitter): js.Expression => {
    const first = lowerStored(inner, value);
    return !isFixed &&
      contains(value, ({ kind }) => kind === 'call' || kind === 'invoke' || kind === 'construct') &&
      !js.isSimple(first)
      ? spill(inner, first)
      : first;
  };
  const [stored, place] = lowerOperands(em, [value, target], (inner, expr, i) =>
    i === 0 ? lowerFirst(inner) : lowerPlace(inner, expr),
  );
  const isCompound =
    stored.type === 'BinaryExpression' && /^[-+*/]$/.test(stored.operator) && isSamePath(stored.left, place);
  if (!isCompound) em.out.push(js.statement(js.assign(place, stored)));
  else if (expr.value.kind === 'binary' && expr.value.isStep)
    em.out.push(js.statement(js.update(stored.operator === '+' ? '++' : '--', place)));
  else em.out.push(js.statement(js.assign(place, stored.right, `${stored.operator}=`)));
}

function lowerReturn(em: Emitter, { value }: ExprOf<'return'>): void {
  const { fixedResult } = em.frame;
  if (fixedResult === undefined) return lowerInto(em, value, { kind: 'return' });
  lowerInto(em, value, DISCARD);
  em.out.push(js.returns(fixedResult ?? undefined));
}

function lowerTry(outer: Emitter, { body, handlers, finalizer }: ExprOf<'try'>, destination: Destination): void {
  const em = { ...outer, inTry: true };
  const { linked, identifiers } = em.module;
  const block = js.block(scoped(em, (inner) => lowerInto(inner, body, destination)));
  const thrown = js.id(em.names.fresh('thrown'));
  const catching =
    handlers.length > 0 &&
    scoped(em, (inner) => {
      const exception = spill(
        inner,
        js.helper('caughtException', thrown, identifiers.get(linked.entryPoints.exceptionFromFault!)!),
        'exception',
      );
      const clauses = handlers.map(({ local, types, body: handler }) => {
        if (local) em.locals.set(local, exception);
        const test = js.any(types.map((type) => js.all(typeTestOf(em, linked.typeTests.get(type.key)!, exception))));
        return { test, statements: scoped(inner, (clause) => lowerInto(clause, handler, destination)) };
      });
      inner.out.push(
        ...clauses.reduceRight(
          (rest, { test, statements }) => [js.ifElse(test, statements, rest)],
          [js.throws(thrown)],
        ),
      );
    });
  em.out.push({
    type: 'TryStatement',
    block,
    handler: catching ? { type: 'CatchClause', param: thrown, body: js.block(catching) } : null,
    finalizer: finalizer && js.block(scoped(outer, (inner) => lowerInto(inner, finalizer, DISCARD))),
  });
}

/** Returns false if the expression is not one that lowers to statements. */
function lowerStatement(em: Emitter, expr: Expr): boolean {
  if (expr.kind === 'declare') lowerDeclare(em, expr);
  else if (expr.kind === 'destructure') lowerDestructure(em, expr);
  else if (expr.kind === 'assign') lowerAssign(em, expr);
  else if (expr.kind === 'loop') lowerLoop(em, expr);
  else if (expr.kind === 'count') lowerCount(em, expr);
  else if (expr.kind === 'return') lowerReturn(em, expr);
  else if (expr.kind === 'throw') em.out.push(js.throws(lowerValue(em, expr.value)));
  else if (expr.kind === 'break' || expr.kind === 'continue') lowerJump(em, expr.kind);
  else if (expr.kind === 'declareFunction') {
    const name = (em.locals.get(expr.local) as js.Identifier | undefined) ?? nameLocal(em, expr.local);
    em.out.push(js.declare('const', name, lowerLambda(em, expr.func)));
  } else if (expr.kind === 'applyDefault') {
    const target = em.locals.get(expr.local)!;
    em.out.push(
      js.ifElse(
        js.binary(target, '===', js.nullValue()),
        scoped(em, (inner) => lowerInto(inner, expr.value, { kind: 'assign', target })),
      ),
    );
  } else return false;
  return true;
}

function lowerBlock(em: Emitter, { statements }: ExprOf<'block'>, destination: Destination): void {
  // The copies of a generic function may call one another, in any order.
  if (statements.every((each) => each.kind === 'declareFunction'))
    for (const { local } of statements) nameLocal(em, local);
  for (let i = 0; i < statements.length; i++) {
    const statement = statements[i];
    lowerInto(em, statement, i === statements.length - 1 ? destination : DISCARD);
    if (isNothing(statement.type) && js.exits(em.out)) break;
  }
}

/** `if (c) { true } else { false }` is `c`, and the other way round, its negation. */
function testOf({ condition, then, otherwise }: ExprOf<'if'>): Expr | undefined {
  const valueOf = (branch: Expr | null): unknown =>
    branch?.kind === 'block' && branch.statements.length === 1
      ? valueOf(branch.statements[0])
      : branch?.kind === 'literal'
        ? branch.value
        : undefined;
  const [yes, no] = [valueOf(then), valueOf(otherwise)];
  return typeof yes !== 'boolean' || no !== !yes ? undefined : yes ? condition : not(condition);
}

function lowerNode(em: Emitter, expr: Expr, destination: Destination): void {
  if (expr.kind === 'block') return lowerBlock(em, expr, destination);
  if (expr.kind === 'if') {
    const test = destination.kind === 'discard' ? undefined : testOf(expr);
    return test ? lowerInto(em, test, destination) : lowerIf(em, expr, destination);
  }
  if (expr.kind === 'try') return lowerTry(em, expr, destination);
  if (expr.kind === 'match') {
    const coalesced = lowerCoalescing(em, expr);
    return coalesced ? deliver(em, coalesced, destination) : lowerMatch(em, expr, destination);
  }
  if (lowerStatement(em, expr)) return;
  // A variable that is returned is not used again, unless a `finally` or an enclosing function does so.
  const isLastUse =
    destination.kind === 'return' &&
    expr.kind === 'local' &&
    expr.local.role === 'variable' &&
    !em.inTry &&
    !em.inClosure;
  deliver(em, destination.kind === 'discard' || isLastUse ? lowerPlace(em, expr) : lowerValue(em, expr), destination);
}

export function lowerInto(em: Emitter, expr: Expr, destination: Destination): void {
  const start = em.out.length;
  const isVoid = isUnit(expr.type) && destination.kind !== 'discard';
  lowerNode(em, expr, isVoid ? DISCARD : destination);
  if (isVoid && !js.exits(em.out)) deliver(em, js.undefinedValue(), destination);
  if (em.module.withLocations) for (let i = start; i < em.out.length; i++) locate(em, em.out[i], expr.span);
}
