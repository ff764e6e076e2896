import type { Annotation, Argument, Block, Expr, ExprOf, Statement } from '../ast.ts';
import { readControl } from './control.ts';
import type { Cursor } from './cursor.ts';
import { readDeclaration } from './declarations.ts';
import { macroCallParts, readAnnotation } from './heads.ts';
import type { NodeRecord, Parts } from './node-record.ts';
import { readLiteral, readPattern } from './patterns.ts';
import { annotatedType, readType, typeArguments } from './types.ts';

const isDeclaration = (node: Statement): node is Exclude<Statement, Expr> =>
  node.kind === 'function' || node.kind === 'variable';

export function readStatements(cursor: Cursor, { statements }: Block): NodeRecord[] {
  return statements.map((node) => (isDeclaration(node) ? readDeclaration(cursor, node) : readExpr(cursor, node)));
}

export function blockParts(cursor: Cursor, block: Block): Parts {
  return { lBrace: cursor.take('{'), nodes: readStatements(cursor, block), rBrace: cursor.take('}') };
}

export const readBlock = (cursor: Cursor, block: Block): NodeRecord =>
  cursor.node('Block', () => blockParts(cursor, block));

export function argumentList(cursor: Cursor, args: Argument[]): Parts {
  return cursor.list('arguments', args, ({ label, inout, value }) =>
    cursor.node('Argument', () => ({
      ...(label && { identifier: cursor.next(), colon: cursor.take(':') }),
      keyword: inout && cursor.next(),
      expr: readExpr(cursor, value),
    })),
  );
}

function plainCall(cursor: Cursor, { callee, args, trailing }: ExprOf<'call'>): NodeRecord {
  const start = cursor.offset;
  const type = callee.kind === 'typeExpr' ? callee.type : undefined;
  const target = type?.kind === 'varrayType' ? readType(cursor, type) : readExpr(cursor, callee);
  if (trailing && !cursor.sees('(')) return target;
  const inside = cursor.parenthesized(() => argumentList(cursor, args));
  if (type?.kind === 'varrayType') return cursor.node('VArrayExpr', () => ({ vArrayType: target, ...inside }), start);
  if (type?.kind !== 'primitiveType' || args.length !== 1 || args[0].label)
    return cursor.node('CallExpr', () => ({ callFunc: target, ...inside }), start);
  const [{ parts }] = inside.arguments as NodeRecord[];
  const targetType = { ...target, className: 'PrimitiveType' };
  return cursor.node('TypeConvExpr', () => ({ targetType, ...inside, arguments: [], expr: parts.expr }), start);
}

function lambdaParts(cursor: Cursor, { annotations, params, body }: ExprOf<'lambda'>): Parts {
  return {
    annotations: annotations.map((annotation) => readAnnotation(cursor, annotation)),
    lBrace: cursor.take('{'),
    ...cursor.list('funcParams', params, ({ type }) =>
      cursor.node('FuncParam', () => ({ identifier: cursor.next(), ...annotatedType(cursor, 'paramType', type) })),
    ),
    doubleArrow: cursor.take('=>'),
    nodes: readStatements(cursor, body),
    rBrace: cursor.take('}'),
  };
}

/** Each interpolation is an expression, and so is each run of tokens between them. */
function quotedExprs(cursor: Cursor, { parts, end }: ExprOf<'quote'>): NodeRecord[] {
  const exprs: NodeRecord[] = [];
  const addTokens = (limit: number): void => {
    const node = cursor.node('QuoteToken', () => ({ tokens: cursor.until(limit) }));
    if ((node.parts.tokens as unknown[]).length > 0) exprs.push(node);
  };
  for (const part of parts) {
    if (part.kind !== 'splice') continue;
    addTokens(part.start);
    const dollar = cursor.take('$');
    const lParen = part.value.end < part.end && cursor.take('(');
    const value = readExpr(cursor, part.value);
    exprs.push(lParen ? value : { ...value, parts: { ...value.parts, dollar } });
    cursor.until(part.end);
  }
  addTokens(end - 1);
  return exprs;
}

function macroExpression(cursor: Cursor, call: Annotation | ExprOf<'macroCall'>): Parts {
  const { keyword, fullIdentifier, ...rest } = macroCallParts(cursor, call);
  return { at: keyword, identifier: fullIdentifier, ...rest };
}

export function readExpr(cursor: Cursor, node: Expr): NodeRecord {
  const expr = (inner: Expr): NodeRecord => readExpr(cursor, inner);
  switch (node.kind) {
    case 'integer':
    case 'float':
    case 'bool':
    case 'unit':
    case 'rune':
    case 'string':
    case 'interpolation':
      return readLiteral(cursor, node);
    case 'name':
      return cursor.node('RefExpr', () => ({ identifier: cursor.next(), ...typeArguments(cursor, node.typeArgs) }));
    case 'this':
    case 'super':
      return cursor.node('RefExpr', () => ({ identifier: cursor.next() }));
    case 'typeExpr':
      return node.type.kind === 'varrayType'
        ? cursor.node('VArrayExpr', () => ({ vArrayType: readType(cursor, node.type) }))
        : cursor.node('PrimitiveTypeExpr', () => ({ keyword: cursor.next() }));
    case 'wildcard':
      return cursor.node('WildcardExpr', () => ({ keyword: cursor.next() }));
    case 'paren':
      return cursor.node('ParenExpr', () => cursor.parenthesized(() => ({ parenthesizedExpr: expr(node.inner) })));
    case 'tuple':
      return cursor.node('TupleLiteral', () =>
        cursor.parenthesized(() => cursor.list('elements', node.elements, expr)),
      );
    case 'array':
      return cursor.node('ArrayLiteral', () => ({
        lSquare: cursor.take('['),
        ...cursor.list('elements', node.elements, expr),
        rSquare: cursor.take(']'),
      }));
    case 'member':
      return cursor.node('MemberAccess', () => ({
        baseExpr: expr(node.target),
        dot: cursor.take('.'),
        field: cursor.next(),
        ...typeArguments(cursor, node.typeArgs),
      }));
    case 'call': {
      const { trailing } = node;
      if (!trailing) return plainCall(cursor, node);
      return cursor.node('TrailingClosureExpr', () => ({ expr: plainCall(cursor, node), lambdaExpr: expr(trailing) }));
    }
    case 'index':
      return cursor.node('SubscriptExpr', () => ({
        baseExpr: expr(node.target),
        lSquare: cursor.take('['),
        ...cursor.list('indexList', node.indices, expr),
        rSquare: cursor.take(']'),
      }));
    case 'optionalChain':
      return expr(node.inner);
    case 'unwrap':
      return cursor.node('OptionalExpr', () => ({ baseExpr: expr(node.target), quest: cursor.take('?') }));
    case 'unary':
      return cursor.node('UnaryExpr', () => ({ op: cursor.take(node.operator), expr: expr(node.operand) }));
    case 'binary':
      return cursor.node('BinaryExpr', () => ({
        leftExpr: expr(node.left),
        op: cursor.take(node.operator),
        rightExpr: expr(node.right),
      }));
    case 'range':
      return cursor.node('RangeExpr', () => ({
        start: node.from && expr(node.from),
        op: cursor.take(node.closed ? '..=' : '..'),
        end: node.to && expr(node.to),
        ...(node.step && { colon: cursor.take(':'), step: expr(node.step) }),
      }));
    case 'typeTest':
      return cursor.node(node.operator === 'is' ? 'IsExpr' : 'AsExpr', () => ({
        expr: expr(node.operand),
        keyword: cursor.next(),
        shiftType: readType(cursor, node.type),
      }));
    case 'assign':
      return cursor.node('AssignExpr', () => ({
        leftExpr: expr(node.target),
        assign: cursor.take(`${node.operator ?? ''}=`),
        rightExpr: expr(node.value),
      }));
    case 'increment':
      return cursor.node('IncOrDecExpr', () => ({ expr: expr(node.target), op: cursor.next() }));
    case 'letCondition':
      return cursor.node('LetPatternExpr', () => ({
        keyword: cursor.next(),
        pattern: readPattern(cursor, node.pattern),
        backArrow: cursor.take('<-'),
        expr: expr(node.value),
      }));
    case 'lambda':
      return cursor.node('LambdaExpr', () => lambdaParts(cursor, node));
    case 'quote':
      return cursor.node('QuoteExpr', () => ({
        keyword: cursor.next(),
        ...cursor.parenthesized(() => ({ exprs: quotedExprs(cursor, node) })),
      }));
    case 'macroCall':
      return cursor.node('MacroExpandExpr', () => macroExpression(cursor, node));
    case 'annotated': {
      const { annotations, target } = node;
      if (isDeclaration(target))
        return readDeclaration(cursor, { ...target, annotations: [...annotations, ...target.annotations] });
      return cursor.node('MacroExpandExpr', () => ({
        ...macroExpression(cursor, annotations[0]),
        macroInputs: cursor.until(node.end),
      }));
    }
    case 'error':
      throw new Error('a fragment is parsed without recovery');
    default:
      return readControl(cursor, node);
  }
}
