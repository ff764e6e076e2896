import type { TypeNode } from '../ast.ts';
import type { Cursor } from './cursor.ts';
import type { NodeRecord, Parts } from './node-record.ts';

export function typeArguments(cursor: Cursor, types: TypeNode[]): Parts {
  if (types.length === 0) return {};
  return {
    lAngle: cursor.take('<'),
    ...cursor.list('typeArguments', types, (type) => readType(cursor, type)),
    rAngle: cursor.take('>'),
  };
}

export function annotatedType(cursor: Cursor, name: string, type: TypeNode | null): Parts {
  return type ? { colon: cursor.take(':'), [name]: readType(cursor, type) } : {};
}

/** The tree has no node for the name in `(name: Type)`. */
function labelledType(cursor: Cursor, type: TypeNode): NodeRecord {
  const isLabelled = cursor.offset < type.start && !cursor.sees('(');
  const label = isLabelled && { typeParameterName: cursor.next(), colon: cursor.take(':') };
  const node = readType(cursor, type);
  return { ...node, parts: { ...node.parts, ...label } };
}

function typeList(cursor: Cursor, types: TypeNode[]): Parts {
  return cursor.parenthesized(() => cursor.list('types', types, (type) => labelledType(cursor, type)));
}

function signature(cursor: Cursor, { params, result }: TypeNode & { kind: 'functionType' }): Parts {
  return { ...typeList(cursor, params), arrow: cursor.take('->'), returnType: readType(cursor, result) };
}

function namedType(cursor: Cursor, { qualifier, name, args }: TypeNode & { kind: 'namedType' }): NodeRecord {
  const [inner] = args;
  if (name.text === 'CFunc' && qualifier.length === 0 && args.length === 1 && inner.kind === 'functionType') {
    const start = cursor.offset;
    const head = { keyword: cursor.next(), lAngle: cursor.take('<') };
    const wrapped = readType(cursor, inner);
    return cursor.node('FuncType', () => ({ ...head, ...innermost(wrapped).parts, rAngle: cursor.take('>') }), start);
  }
  const prefix = (size: number): NodeRecord =>
    cursor.node(size > 0 ? 'QualifiedType' : 'RefType', () => ({
      ...(size > 0 && { baseType: prefix(size - 1), dot: cursor.take('.') }),
      identifier: cursor.next(),
      ...typeArguments(cursor, size === qualifier.length ? args : []),
    }));
  return prefix(qualifier.length);
}

function innermost(type: NodeRecord): NodeRecord {
  return type.className === 'ParenType' ? innermost(type.parts.parenthesizedType as NodeRecord) : type;
}

export function readType(cursor: Cursor, type: TypeNode): NodeRecord {
  // Nor has it one for parentheses.
  if (cursor.offset < type.start) {
    return cursor.node('ParenType', () =>
      cursor.parenthesized(() => ({ parenthesizedType: readType(cursor, type), comma: cursor.take(',') })),
    );
  }
  switch (type.kind) {
    case 'primitiveType':
      return cursor.node('PrimitiveType', () => ({ keyword: cursor.next() }));
    case 'error':
      throw new Error('a fragment is parsed without recovery');
    case 'thisType':
      return cursor.node('ThisType', () => ({ keyword: cursor.next() }));
    case 'namedType':
      return namedType(cursor, type);
    case 'optionType':
      return cursor.node('PrefixType', () => {
        const prefixOps = [];
        let base: TypeNode = type;
        for (; base.kind === 'optionType' && cursor.sees('?'); base = base.inner) prefixOps.push(cursor.take('?')!);
        return { prefixOps, baseType: readType(cursor, base) };
      });
    case 'tupleType':
      return cursor.node('TupleType', () => typeList(cursor, type.elements));
    case 'functionType':
      return cursor.node('FuncType', () => signature(cursor, type));
    case 'varrayType':
      return cursor.node('VArrayType', () => ({
        keyword: cursor.next(),
        lAngle: cursor.take('<'),
        elementTy: readType(cursor, type.element),
        comma: cursor.take(','),
        dollar: cursor.take('$'),
        size: cursor.next(),
        lastComma: cursor.take(','),
        rAngle: cursor.take('>'),
      }));
  }
}
