import type { Literal, Pattern, TypeNode } from '../ast.ts';
import type { Cursor } from './cursor.ts';
import type { NodeRecord } from './node-record.ts';
import { annotatedType, readType, typeArguments } from './types.ts';

/** Where a pattern cannot fail, a name in it can only be a variable. */
type NameClass = 'VarPattern' | 'VarOrEnumPattern';

export function readLiteral(cursor: Cursor, node: Pick<Literal, 'end'> & { kind: string }): NodeRecord {
  return cursor.node('LitConstExpr', () => {
    if (node.kind === 'unit') return { literal: cursor.joined('UNIT_LITERAL', node.end) };
    if (!cursor.sees('-')) return { literal: cursor.next() };
    return { literal: cursor.joined(node.kind === 'float' ? 'FLOAT_LITERAL' : 'INTEGER_LITERAL', node.end) };
  });
}

function binding(cursor: Cursor, className: NameClass = 'VarPattern'): NodeRecord {
  return cursor.sees('_')
    ? cursor.node('WildcardPattern', () => ({ wildcard: cursor.next() }))
    : cursor.node(className, () => ({ identifier: cursor.next() }));
}

export function catchPattern(cursor: Cursor, types: TypeNode[]): NodeRecord {
  if (types.length === 0) return binding(cursor);
  return cursor.node('ExceptTypePattern', () => {
    const head = { pattern: binding(cursor), colon: cursor.take(':') };
    const [nodes, bitOrs] = cursor.separated(types, '|', (type) => readType(cursor, type));
    return { ...head, types: nodes, bitOrs };
  });
}

function caseName(cursor: Cursor, { qualifier, typeArgs }: Pattern & { kind: 'enumPattern' }): NodeRecord {
  const owners = qualifier?.kind === 'namedType' ? [...qualifier.qualifier.map(() => []), qualifier.args] : [];
  const segments = [...owners, typeArgs];
  const prefix = (last: number): NodeRecord =>
    cursor.node(last > 0 ? 'MemberAccess' : 'RefExpr', () => ({
      ...(last > 0
        ? { baseExpr: prefix(last - 1), dot: cursor.take('.'), field: cursor.next() }
        : { identifier: cursor.next() }),
      ...typeArguments(cursor, segments[last]),
    }));
  return prefix(segments.length - 1);
}

export function readPattern(cursor: Cursor, pattern: Pattern, names: NameClass = 'VarOrEnumPattern'): NodeRecord {
  const inner = (patterns: Pattern[]): NodeRecord['parts'] =>
    cursor.parenthesized(() => cursor.list('patterns', patterns, (each) => readPattern(cursor, each, names)));
  switch (pattern.kind) {
    case 'wildcardPattern':
    case 'namePattern':
      return binding(cursor, names);
    case 'constantPattern':
      return cursor.node('ConstPattern', () => ({ litConstExpr: readLiteral(cursor, pattern.literal) }));
    case 'tuplePattern':
      return cursor.node('TuplePattern', () => inner(pattern.elements));
    case 'typePattern':
      return cursor.node('TypePattern', () => ({
        pattern: binding(cursor),
        ...annotatedType(cursor, 'patternType', pattern.type),
      }));
    case 'enumPattern':
      return cursor.node('EnumPattern', () => ({
        constructor: caseName(cursor, pattern),
        ...(pattern.args.length > 0 && inner(pattern.args)),
      }));
    case 'orPattern':
      return cursor.node('Pattern', () => alternatives(cursor, pattern));
  }
}

export function alternatives(cursor: Cursor, pattern: Pattern): NodeRecord['parts'] {
  const options = pattern.kind === 'orPattern' ? pattern.options : [pattern];
  const [patterns, bitOrs] = cursor.separated(options, '|', (option) => readPattern(cursor, option));
  return { patterns, bitOrs };
}
