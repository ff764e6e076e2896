import type * as ast from '../ast.ts';
import type { Cursor } from './cursor.ts';
import { readBlock, readExpr } from './expressions.ts';
import { macroCallParts, readAnnotation, readModifier, withHead } from './heads.ts';
import type { NodeRecord, Parts } from './node-record.ts';
import { readPattern } from './patterns.ts';
import { annotatedType, readType } from './types.ts';

export type Accessor = NonNullable<ast.PropertyDecl['accessors']>[number];

function initialValue(cursor: Cursor, value: ast.Expr | null): Parts {
  return value ? { assign: cursor.take('='), expr: readExpr(cursor, value) } : {};
}

function genericParam(cursor: Cursor, names: ast.Name[]): NodeRecord | undefined {
  if (names.length === 0) return undefined;
  return cursor.node('GenericParam', () => {
    const lAngle = cursor.take('<');
    const [parameters, commas] = cursor.separated(names, ',', () => cursor.next(), true);
    return { lAngle, parameters, commas, rAngle: cursor.take('>') };
  });
}

function constraintParts(cursor: Cursor, constraints: ast.Constraint[]): Parts {
  const [genericConstraint, constraintCommas] = cursor.separated(constraints, ',', ({ bounds }) =>
    cursor.node('GenericConstraint', () => {
      const head = {
        keyword: cursor.take('where'),
        typeArgument: cursor.node('RefType', () => ({ identifier: cursor.next() })),
        upperBound: cursor.take('<:'),
      };
      const [upperBounds, bitAnds] = cursor.separated(bounds, '&', (bound) => readType(cursor, bound));
      return { ...head, upperBounds, bitAnds };
    }),
  );
  return { genericConstraint, constraintCommas };
}

function supertypeParts(cursor: Cursor, { supertypes, constraints }: ast.TypeDecl | ast.ExtendDecl): Parts {
  const upperBound = cursor.take('<:');
  const [superTypes, superTypeBitAnds] = cursor.separated(supertypes, '&', (type) => readType(cursor, type));
  return { upperBound, superTypes, superTypeBitAnds, ...constraintParts(cursor, constraints) };
}

export function readParameter(cursor: Cursor, node: ast.Parameter): NodeRecord {
  return withHead(cursor, node, 'FuncParam', () => ({
    keyword: node.keyword && cursor.next(),
    identifier: cursor.next(),
    not: cursor.take('!'),
    ...annotatedType(cursor, 'paramType', node.type),
    ...initialValue(cursor, node.defaultValue),
  }));
}

function functionName(cursor: Cursor, { form, name }: ast.FunctionDecl): Parts {
  if (form === 'finalizer') return { identifier: cursor.joined('IDENTIFIER', name.end) };
  if (form === 'primaryInit') return { identifier: cursor.next() };
  const keyword = cursor.next();
  if (form === 'init' || form === 'main') return { keyword, identifier: { ...keyword, kind: 'IDENTIFIER' } };
  if (/^[\p{XID_Continue}]/u.test(name.text)) return { keyword, identifier: cursor.next() };
  const overloadOp = [cursor.next(), ...cursor.until(name.end)];
  return { keyword, identifier: { ...overloadOp[0], kind: 'IDENTIFIER', value: name.text }, overloadOp };
}

function functionParts(cursor: Cursor, node: ast.FunctionDecl): Parts {
  return {
    ...functionName(cursor, node),
    genericParam: genericParam(cursor, node.typeParams),
    ...cursor.parenthesized(() => ({
      ...cursor.list('funcParams', node.params, (param) => readParameter(cursor, param)),
      ellipsis: cursor.take('...'),
    })),
    ...annotatedType(cursor, 'declType', node.returnType),
    ...constraintParts(cursor, node.constraints),
    block: node.body && readBlock(cursor, node.body),
  };
}

export function readAccessor(cursor: Cursor, node: Accessor): NodeRecord {
  const parameter = (): NodeRecord => cursor.node('FuncParam', () => ({ identifier: cursor.next() }));
  return withHead(cursor, node, 'FuncDecl', () => ({
    identifier: cursor.next(),
    ...cursor.parenthesized(() => cursor.list('funcParams', node.params, parameter)),
    block: readBlock(cursor, node.body),
  }));
}

function accessorParts(cursor: Cursor, accessors: Accessor[]): Parts {
  const lBrace = cursor.take('{');
  const named = accessors.map((node) => [node.name.text === 'set' ? 'setter' : 'getter', readAccessor(cursor, node)]);
  return { lBrace, ...Object.fromEntries(named), rBrace: cursor.take('}') };
}

/** No class stands for a `foreign` block: each of its members gets the modifier. */
export function readDeclarations(cursor: Cursor, nodes: ast.Declaration[]): NodeRecord[] {
  return nodes.flatMap((node) => {
    if (node.kind !== 'foreignBlock') return readDeclaration(cursor, node);
    const annotations = node.annotations.map((annotation) => readAnnotation(cursor, annotation));
    const modifiers = [...node.modifiers, 'foreign'].map(() => readModifier(cursor));
    cursor.take('{');
    const members = readDeclarations(cursor, node.members);
    cursor.take('}');
    return members.map(({ parts, ...member }) => ({
      ...member,
      parts: {
        ...parts,
        annotations: [...annotations, ...(parts.annotations as NodeRecord[])],
        modifiers: [...modifiers, ...((parts.modifiers ?? []) as NodeRecord[])],
      },
    }));
  });
}

function readBody(cursor: Cursor, members: ast.Member[]): NodeRecord {
  return cursor.node('Body', () => ({
    lBrace: cursor.take('{'),
    decls: readDeclarations(cursor, members),
    rBrace: cursor.take('}'),
  }));
}

/** A `Constructor` has no place for a call of a macro but among its annotations. */
function readCase(cursor: Cursor, { annotations, payload, end }: ast.EnumCaseDecl): NodeRecord {
  return cursor.node('Constructor', () => {
    if (annotations.at(-1)?.end === end) return { call: cursor.until(end) };
    const types = (): Parts => cursor.list('typeArguments', payload, (type) => readType(cursor, type));
    return {
      annotations: annotations.map((annotation) => readAnnotation(cursor, annotation)),
      identifier: cursor.next(),
      ...(payload.length > 0 && cursor.parenthesized(types)),
    };
  });
}

function enumBody(cursor: Cursor, { cases, nonExhaustive, members }: ast.TypeDecl): Parts {
  const head = { lBrace: cursor.take('{'), firstBitOr: cursor.take('|') };
  const [constructors, bitOrs] = cursor.separated(cases, '|', (each) => readCase(cursor, each), true);
  const ellipsis = nonExhaustive && cursor.next();
  return {
    ...head,
    constructors,
    bitOrs,
    ellipsis,
    decls: readDeclarations(cursor, members),
    rBrace: cursor.take('}'),
  };
}

const functionClasses: Partial<Record<ast.FunctionDecl['form'], string>> = {
  main: 'MainDecl',
  macro: 'MacroDecl',
  primaryInit: 'PrimaryCtorDecl',
};
const typeClasses = { class: 'ClassDecl', struct: 'StructDecl', interface: 'InterfaceDecl', enum: 'EnumDecl' };

export function readDeclaration(cursor: Cursor, node: Exclude<ast.Declaration, ast.ForeignBlock>): NodeRecord {
  const named = (): Parts => ({ keyword: cursor.next(), identifier: cursor.next() });
  switch (node.kind) {
    case 'function':
      return withHead(cursor, node, functionClasses[node.form] ?? 'FuncDecl', () => functionParts(cursor, node));
    case 'variable':
      return withHead(cursor, node, 'VarDecl', () => ({
        ...(node.pattern.kind === 'namePattern'
          ? named()
          : { keyword: cursor.next(), pattern: readPattern(cursor, node.pattern, 'VarPattern') }),
        ...annotatedType(cursor, 'declType', node.type),
        ...initialValue(cursor, node.value),
      }));
    case 'property':
      return withHead(cursor, node, 'PropDecl', () => ({
        ...named(),
        ...annotatedType(cursor, 'declType', node.type),
        ...(node.accessors && accessorParts(cursor, node.accessors)),
      }));
    case 'typeDecl':
      return withHead(cursor, node, typeClasses[node.form], () => ({
        ...named(),
        genericParam: genericParam(cursor, node.typeParams),
        ...supertypeParts(cursor, node),
        ...(node.form === 'enum' ? enumBody(cursor, node) : { body: readBody(cursor, node.members) }),
      }));
    case 'extend':
      return withHead(cursor, node, 'ExtendDecl', () => ({
        keyword: cursor.next(),
        genericParam: genericParam(cursor, node.typeParams),
        extendType: readType(cursor, node.target),
        ...supertypeParts(cursor, node),
        body: readBody(cursor, node.members),
      }));
    case 'alias':
      return withHead(cursor, node, 'TypeAliasDecl', () => ({
        ...named(),
        genericParam: genericParam(cursor, node.typeParams),
        assign: cursor.take('='),
        aliasType: readType(cursor, node.type),
      }));
    case 'error':
      throw new Error('a fragment is parsed without recovery');
    case 'macroDecl':
      return withHead(cursor, node, 'MacroExpandDecl', () => macroCallParts(cursor, node));
  }
}
