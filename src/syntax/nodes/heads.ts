// What comes before a declaration. To std.ast, `@Name` calls a macro unless the compiler itself defines the name.
import type { Span } from '../../diagnostics/source.ts';
import type { Annotation, Head, Name } from '../ast.ts';
import type { TokenRecord } from '../../../common/token-records.ts';
import type { Cursor } from './cursor.ts';
import { argumentList, readExpr } from './expressions.ts';
import type { NodeRecord, Parts } from './node-record.ts';

const builtIn =
  /^(Annotation|Attribute|C|CallingConv|ConstSafe|Deprecated|EnsurePreparedToMock|FastNative|Frozen|Intrinsic|Java|NonProduct|Overflow(Saturating|Throwing|Wrapping)|When)$/;

export const isBuiltIn = (name: string): boolean => builtIn.test(name);

function attributeTokens(cursor: Cursor): TokenRecord[] {
  const tokens: TokenRecord[] = [];
  for (let depth = 0; depth > 0 || !cursor.sees(']');) {
    depth += cursor.sees('[') ? 1 : cursor.sees(']') ? -1 : 0;
    tokens.push(...cursor.until(cursor.offset + 1));
  }
  return [...tokens, ...cursor.until(cursor.offset)];
}

function annotationContent(cursor: Cursor, { name, args }: Annotation): Parts {
  if (name.text === 'When' && args?.length === 1 && !args[0].label)
    return { condition: readExpr(cursor, args[0].value) };
  if (args && name.text !== 'Attribute') return argumentList(cursor, args);
  return { attributes: attributeTokens(cursor).filter(({ kind }) => kind !== 'COMMA' && kind !== 'NL') };
}

export function readAnnotation(cursor: Cursor, annotation: Annotation): NodeRecord {
  return cursor.node('Annotation', () => ({
    at: cursor.next(),
    identifier: cursor.joined('IDENTIFIER', annotation.name.end),
    ...(cursor.offset < annotation.end && {
      lSquare: cursor.take('['),
      ...annotationContent(cursor, annotation),
      lastComma: cursor.take(','),
      rSquare: cursor.take(']'),
    }),
  }));
}

export function macroCallParts(cursor: Cursor, { name, end }: Span & { name: Name }): Parts {
  const continuesWith = (bracket: string): boolean => cursor.offset < end && cursor.sees(bracket);
  return {
    keyword: cursor.next(),
    fullIdentifier: cursor.joined('IDENTIFIER', name.end),
    ...(continuesWith('[') && { lSquare: cursor.next(), macroAttrs: attributeTokens(cursor), rSquare: cursor.next() }),
    ...(continuesWith('(') && cursor.parenthesized(() => ({ macroInputs: cursor.until(end - 1) }))),
  };
}

export const readModifier = (cursor: Cursor): NodeRecord => cursor.node('Modifier', () => ({ keyword: cursor.next() }));

/** A call of a macro encloses the rest of the declaration. */
export function withHead(
  cursor: Cursor,
  { annotations: written, modifiers }: Pick<Head, 'annotations' | 'modifiers'>,
  className: string,
  rest: () => Parts,
): NodeRecord {
  const start = cursor.offset;
  const annotations: NodeRecord[] = [];
  for (const [i, annotation] of written.entries()) {
    if (cursor.sees('@!') || isBuiltIn(annotation.name.text)) {
      annotations.push(readAnnotation(cursor, annotation));
      continue;
    }
    const call = macroCallParts(cursor, annotation);
    const input = !call.lParen && withHead(cursor, { annotations: written.slice(i + 1), modifiers }, className, rest);
    const caller = className === 'FuncParam' ? 'MacroExpandParam' : 'MacroExpandDecl';
    return cursor.node(caller, () => ({ annotations, ...call, macroInputDecl: input }), start);
  }
  return cursor.node(
    className,
    () => ({ annotations, modifiers: modifiers.map(() => readModifier(cursor)), ...rest() }),
    start,
  );
}
