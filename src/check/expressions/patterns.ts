import { problems } from '../../diagnostics/catalogue.ts';
import type { Problem } from '../../diagnostics/diagnostic.ts';
import type { Span } from '../../diagnostics/source.ts';
import { ANY_PATTERN } from '../../ir/build.ts';
import type { Local, Pattern } from '../../ir/nodes.ts';
import { bindingsOf, subpatternsOf } from '../../ir/traverse.ts';
import {
  argumentProbe,
  componentsOf,
  hasInvalid,
  INVALID,
  namedType,
  noteConstraint,
  sameType,
  showType,
  type Type,
} from '../../model/types.ts';
import { hasBrokenMember } from '../../resolve/gaps.ts';
import { payloadIn } from '../../resolve/signatures.ts';
import { enumCasesNamed } from '../../resolve/top-level.ts';
import { aliasedType, findTypeSymbol, resolveType } from '../../resolve/type-annotations.ts';
import { ownerType } from '../../resolve/signatures.ts';
import type * as ast from '../../syntax/ast.ts';
import { declareLocal, fail, type Context } from '../context.ts';
import { mention } from '../mentions.ts';
import { checkStored } from './literals.ts';

/** Declares a variable of a pattern. */
export type Binder = (name: ast.Name, type: Type) => Local;

/** Stands for a pattern with an error. It counts as matching everything, so that no second error follows. */
function refuse(cx: Context, span: Span, subject: Type, problem: Problem, parts: ast.Pattern[], bind: Binder): Pattern {
  if (!hasInvalid(subject)) fail(cx, span, problem);
  for (const part of parts) checkPattern(cx, part, INVALID, bind);
  return ANY_PATTERN;
}

/** Whether the enum that is written before a case, with or without type arguments, is the subject's. */
function qualifierFits(cx: Context, qualifier: ast.TypeNode, subject: Type): boolean {
  if (qualifier.kind !== 'namedType' || qualifier.args.length > 0)
    return sameType(resolveType(cx.where, qualifier), subject);
  const symbol = findTypeSymbol(cx.where.file, qualifier.qualifier, qualifier.name);
  if (!symbol) return true;
  const type = symbol.kind === 'type' ? ownerType(symbol) : aliasedType(symbol);
  return type.kind === 'named' && subject.kind === 'named' && type.symbol === subject.symbol;
}

/** Of a subject with an error nothing is known, but a probe learns from the case that it may be that enum. */
function probedPayload(cx: Context, caseName: string, subject: Type): Type[] {
  const cases = enumCasesNamed(cx.where.file, caseName).flat();
  for (const { owner } of cases) if (owner.typeParams.length === 0) noteConstraint(subject, ownerType(owner));
  const generic = cases.find(({ owner }) => owner.typeParams.length === 1);
  return generic ? payloadIn(generic, namedType(generic.owner, [argumentProbe(subject, generic.owner)])) : [];
}

function checkCase(cx: Context, node: ast.Pattern & { kind: 'enumPattern' }, subject: Type, bind: Binder): Pattern {
  const { name, args, qualifier, typeArgs } = node;
  if (subject.kind === 'invalid') {
    const payload = probedPayload(cx, name.text, subject);
    args.forEach((arg, i) => checkPattern(cx, arg, payload[i] ?? INVALID, bind));
    return ANY_PATTERN;
  }
  const cases = subject.kind === 'named' ? subject.symbol.cases : [];
  const symbol = cases.find((each) => each.name === name.text && each.node.payload.length === args.length);
  const argsFit = typeArgs.every((arg, i) => resolveType(cx.where, arg).key === componentsOf(subject)[i]?.key);
  const isLost = !symbol && subject.kind === 'named' && hasBrokenMember(subject.symbol);
  if (isLost) return checkCase(cx, node, INVALID, bind);
  if (!symbol || !argsFit || (qualifier && !qualifierFits(cx, qualifier, subject))) {
    return refuse(cx, node, subject, problems.unknownCase(name.text, args.length, showType(subject)), args, bind);
  }
  mention(cx, name, { referent: symbol, type: subject });
  const types = payloadIn(symbol, subject);
  return { kind: 'case', symbol, payload: args.map((arg, i) => checkPattern(cx, arg, types[i], bind)) };
}

function namesCase(cx: Context, name: string, subject: Type): boolean {
  const own = subject.kind === 'named' ? subject.symbol.cases : [];
  return (
    own.some((each) => each.name === name) ||
    enumCasesNamed(cx.where.file, name)
      .flat()
      .some((each) => each.node.payload.length === 0)
  );
}

function checkAlternatives(
  cx: Context,
  node: ast.Pattern & { kind: 'orPattern' },
  subject: Type,
  bind: Binder,
): Pattern {
  const options = node.options.map((option) => checkPattern(cx, option, subject, bind));
  const [bound] = options.flatMap((option) => bindingsOf(option));
  const kindOf = (option: ast.Pattern): string => (option.kind === 'namePattern' ? 'enumPattern' : option.kind);
  const stray = node.options.find((option) => kindOf(option) !== kindOf(node.options[0]));
  // Of an unknown enum, the cases look like variables.
  if (hasInvalid(subject)) return ANY_PATTERN;
  if (bound) fail(cx, bound.span, problems.bindingInAlternative(bound.name));
  else if (stray) fail(cx, stray, problems.mixedAlternatives());
  return { kind: 'or', options };
}

export function checkPattern(
  cx: Context,
  node: ast.Pattern,
  subject: Type,
  bind: Binder = (name, type) => declareLocal(cx, name, type, 'binding'),
): Pattern {
  switch (node.kind) {
    case 'wildcardPattern':
      return ANY_PATTERN;
    case 'constantPattern': {
      const value = checkStored(cx, node.literal, subject);
      noteConstraint(subject, value.type);
      if (value.kind === 'literal') return { kind: 'constant', value };
      return value.kind === 'invalid'
        ? ANY_PATTERN
        : refuse(cx, node, subject, problems.patternMismatch('a literal', showType(subject)), [], bind);
    }
    case 'namePattern':
      if (!namesCase(cx, node.name.text, subject)) return { kind: 'bind', local: bind(node.name, subject) };
      return checkCase(cx, { ...node, kind: 'enumPattern', qualifier: null, typeArgs: [], args: [] }, subject, bind);
    case 'tuplePattern':
      if (subject.kind !== 'tuple' || subject.elements.length !== node.elements.length) {
        const problem = problems.patternMismatch(`a tuple of ${node.elements.length}`, showType(subject));
        return refuse(cx, node, subject, problem, node.elements, bind);
      }
      return {
        kind: 'tuple',
        elements: node.elements.map((element, i) => checkPattern(cx, element, subject.elements[i], bind)),
      };
    case 'typePattern': {
      const target = resolveType(cx.where, node.type);
      return {
        kind: 'type',
        target,
        inner: node.name ? { kind: 'bind', local: bind(node.name, target) } : ANY_PATTERN,
      };
    }
    case 'enumPattern':
      return checkCase(cx, node, subject, bind);
    case 'orPattern':
      return checkAlternatives(cx, node, subject, bind);
  }
}

function isIrrefutable(pattern: Pattern): boolean {
  if (pattern.kind === 'constant' || pattern.kind === 'type') return false;
  const isOnlyCase =
    pattern.kind !== 'case' || (pattern.symbol.owner.cases.length === 1 && !pattern.symbol.owner.node.nonExhaustive);
  return isOnlyCase && subpatternsOf(pattern).every(isIrrefutable);
}

/** The pattern of a declaration or a `for`, which must match every value. */
export function checkIrrefutable(cx: Context, node: ast.Pattern, subject: Type, bind: Binder): Pattern {
  if (node.kind === 'namePattern') return { kind: 'bind', local: bind(node.name, subject) };
  const pattern = checkPattern(cx, node, subject, bind);
  if (!isIrrefutable(pattern)) fail(cx, node, problems.refutablePattern());
  return pattern;
}
