import { problems } from '../../diagnostics/catalogue.ts';
import type { Span } from '../../diagnostics/source.ts';
import { after, assign, block, invalid, literal, saved, unit } from '../../ir/build.ts';
import type { Expr } from '../../ir/nodes.ts';
import { contains } from '../../ir/traverse.ts';
import { isInteger } from '../../model/numbers.ts';
import { isShift } from '../../model/operators.ts';
import {
  hasInvalid,
  HOLE,
  isNothing,
  isReference,
  showType,
  substitute,
  tupleType,
  UNIT,
  type Type,
} from '../../model/types.ts';
import { parametersOf } from '../../resolve/signatures.ts';
import type * as ast from '../../syntax/ast.ts';
import { inferIndex } from '../calls/calls.ts';
import { coerce } from '../coercion.ts';
import { checked, fail, type Context, type Operand } from '../context.ts';
import { attempt, check, infer } from '../expression.ts';
import { checkStored } from './literals.ts';
import { callAccessor, inferReceiver } from './members.ts';
import { assignmentProblem } from './mutability.ts';
import { meaningOf, valueOf } from './names.ts';
import { inferBinary } from './operators.ts';
import { followChain } from './options.ts';

/** The left side of an assignment: a variable, a property or an indexed element. */
interface Target {
  /** The type to store, if it is known before the value is. */
  type?: Type;
  read(): Expr;
  write(value: Operand, span: Span): Expr;
}

/** The same place, with whatever computes it run once, in `setup`. */
function pinned(cx: Context, place: Expr, setup: Expr[]): Expr {
  if (place.kind === 'upcast' && place.operand.kind === 'local') return place;
  const { Array } = cx.program.core;
  const isShared = isReference(place.type) || (place.type.kind === 'named' && place.type.symbol === Array);
  if (!isShared && (place.kind === 'local' || place.kind === 'global')) return place;
  return !isShared && (place.kind === 'field' || place.kind === 'varrayElement')
    ? pinnedWithin(cx, place, setup)
    : saved(place, 'target', setup);
}

function pinnedWithin(cx: Context, place: Expr, setup: Expr[]): Expr {
  if (place.kind === 'field') return { ...place, target: pinned(cx, place.target, setup) };
  if (place.kind !== 'varrayElement') return place;
  return { ...place, target: pinned(cx, place.target, setup), index: saved(place.index, 'index', setup) };
}

function storageTarget(cx: Context, found: Expr, setup?: Expr[]): Target {
  const problem = assignmentProblem(cx, found);
  const place = problem ? fail(cx, found.span, problem) : setup ? pinnedWithin(cx, found, setup) : found;
  return {
    type: place.type,
    read: () => place,
    write(value, span) {
      const before: Expr[] = [];
      const stored = checkStored(cx, value, place.type);
      // The right side runs first, which shows only if the left calls something.
      const leftRunsCode = contains(place, ({ kind }) => kind === 'call' || kind === 'invoke' || kind === 'block');
      const write = assign(place, leftRunsCode ? saved(stored, 'value', before) : stored, span);
      return after(before, write);
    },
  };
}

function indexTarget(cx: Context, node: ast.ExprOf<'index'>, setup?: Expr[]): Target {
  const found = inferReceiver(cx, node.target);
  if (found.type.kind === 'varray' || found.type.kind === 'tuple')
    return storageTarget(cx, inferIndex(cx, found, node.indices, node), setup);
  if (!setup)
    return {
      read: () => invalid(node),
      write: (value, span) => inferIndex(cx, found, node.indices, span, undefined, value),
    };

  const target = pinned(cx, found, setup);
  const getter = inferIndex(cx, target, node.indices, node);
  const args = getter.kind === 'call' ? getter.args.map((arg) => saved(arg, 'index', setup)) : [];
  if (getter.kind !== 'call') return { read: () => getter, write: () => getter };
  return {
    type: getter.type,
    read: () => ({ ...getter, args }),
    write: (value, span) => inferIndex(cx, target, args.map(checked), span, undefined, value),
  };
}

/** Given `setup`, the target can be both read and written. */
function targetOf(cx: Context, node: ast.Expr, setup?: Expr[]): Target {
  if (node.kind === 'index') return indexTarget(cx, node, setup);
  if (node.kind !== 'name' && node.kind !== 'member')
    return storageTarget(cx, fail(cx, node, problems.notAssignable()));
  const meaning = meaningOf(cx, node);
  if (meaning.kind !== 'property') return storageTarget(cx, valueOf(cx, meaning, node), setup);

  const { setter, getter, name } = meaning.symbol;
  if (!setter) return storageTarget(cx, fail(cx, node, problems.immutable(name, 'prop', meaning.symbol)));
  const { value } = meaning.receiver;
  const property = {
    ...meaning,
    receiver: { ...meaning.receiver, value: value && setup ? pinned(cx, value, setup) : value },
  };
  const type = substitute(parametersOf(setter)[0].type, meaning.bound);
  return {
    type,
    read: () => callAccessor(cx, getter, property, [], node),
    write: (stored, span) => callAccessor(cx, setter, property, [checkStored(cx, stored, type)], span),
  };
}

/** `(a, (b, _)) = …` */
function tupleTarget(cx: Context, node: ast.Expr): Omit<Target, 'read'> {
  if (node.kind === 'wildcard') return { write: (value, span) => block([infer(cx, value), unit(span)], span) };
  if (node.kind === 'optionalChain') {
    return {
      write: (value, span) => followChain(cx, node, true, (inner) => targetOf(inner, node.inner).write(value, span)),
    };
  }
  if (node.kind !== 'tuple') return targetOf(cx, node);
  const parts = node.elements.map((element) => tupleTarget(cx, element));
  const type = tupleType(parts.map((part) => part.type ?? HOLE));
  return {
    type,
    write(value, span) {
      const statements: Expr[] = [];
      const given = infer(cx, value, type);
      // `(a, b) = (b, a)` need make no tuple.
      const isSpeltOut = given.kind === 'tuple' && given.elements.every((each) => each.type.kind !== 'tuple');
      const values = isSpeltOut ? given.elements.map((each) => saved(each, 'value', statements)) : undefined;
      const source = values ? given : saved(given, 'values', statements);
      if (hasInvalid(source.type) || isNothing(source.type)) return source;
      if (source.type.kind !== 'tuple' || source.type.elements.length !== parts.length) {
        return fail(cx, value, problems.typeMismatch(showType(type), showType(source.type)));
      }
      for (const [index, elementType] of source.type.elements.entries()) {
        const element: Expr = { kind: 'tupleElement', target: source, index, type: elementType, span: value };
        statements.push(parts[index].write(checked(values?.[index] ?? element), span));
      }
      return { kind: 'block', statements, type: UNIT, span };
    },
  };
}

export function inferAssignment(cx: Context, node: ast.ExprOf<'assign'>): Expr {
  if (!node.operator) return tupleTarget(cx, node.target).write(node.value, node);
  const setup: Expr[] = [];
  const target = targetOf(cx, node.target, setup);
  const current = target.read();
  // Unlike `<<`, `<<=` wants both sides of one type, except through a `[]` operator.
  const shiftsByInteger =
    isShift(node.operator) &&
    !(node.target.kind === 'index' && current.kind === 'call') &&
    isInteger(current.type) &&
    isInteger(attempt(cx, node.value).expr.type);
  const value = shiftsByInteger ? checked(check(cx, node.value, current.type)) : node.value;
  const result = inferBinary(cx, node.operator, checked(current), value, node, current.type);
  return after(setup, target.write(checked(coerce(cx, result, current.type)), node));
}

export function inferIncrement(cx: Context, node: ast.ExprOf<'increment'>): Expr {
  const setup: Expr[] = [];
  const target = targetOf(cx, node.target, setup);
  const left = target.read();
  const { type } = left;
  if (hasInvalid(type)) return invalid(node);
  if (!isInteger(type)) return fail(cx, node, problems.noOperator(node.operator.repeat(2), [showType(type)]));
  const right = literal(1n, type, node);
  const next: Expr = {
    kind: 'binary',
    operator: node.operator,
    left,
    right,
    overflow: cx.overflow,
    isStep: true,
    type,
    span: node,
  };
  return after(setup, target.write(checked(next), node));
}
