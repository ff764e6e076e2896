import type { Block, Expr, ExprOf } from '../ast.ts';
import type { Cursor } from './cursor.ts';
import { blockParts, readBlock, readExpr, readStatements } from './expressions.ts';
import type { NodeRecord, Parts } from './node-record.ts';
import { alternatives, catchPattern, readPattern } from './patterns.ts';
import { annotatedType } from './types.ts';

type Control = ExprOf<
  | 'if'
  | 'match'
  | 'conditionMatch'
  | 'while'
  | 'doWhile'
  | 'for'
  | 'try'
  | 'throw'
  | 'return'
  | 'break'
  | 'continue'
  | 'unsafe'
  | 'spawn'
  | 'synchronized'
>;

function enclosed(cursor: Cursor, name: string, expr: Expr): Parts {
  return cursor.parenthesized(() => ({ [name]: readExpr(cursor, expr) }));
}

function guardParts(cursor: Cursor, guard: Expr | null): Parts {
  return guard ? { keywordW: cursor.next(), patternGuard: readExpr(cursor, guard) } : {};
}

function matchBody<Case extends { body: Block }>(cursor: Cursor, cases: Case[], test: (each: Case) => Parts): Parts {
  return {
    lBrace: cursor.take('{'),
    matchCases: cases.map((each) =>
      cursor.node('MatchCase', () => ({
        keywordC: cursor.next(),
        ...test(each),
        arrow: cursor.take('=>'),
        block: cursor.node('Block', () => ({ nodes: readStatements(cursor, each.body) })),
      })),
    ),
    rBrace: cursor.take('}'),
  };
}

function tryParts(cursor: Cursor, { resources, body, catches, finalizer }: ExprOf<'try'>): Parts {
  const keywordT = cursor.next();
  const resourceList = (): Parts =>
    cursor.list('resourceSpec', resources, ({ type, value }) =>
      cursor.node('VarDecl', () => ({
        identifier: cursor.next(),
        ...annotatedType(cursor, 'declType', type),
        assign: cursor.take('='),
        expr: readExpr(cursor, value),
      })),
    );
  const head = { ...(resources.length > 0 && cursor.parenthesized(resourceList)), tryBlock: readBlock(cursor, body) };
  const clauses = catches.map((clause) => ({
    keyword: cursor.next(),
    pattern: cursor.parenthesized(() => ({ pattern: catchPattern(cursor, clause.types) })).pattern as NodeRecord,
    block: readBlock(cursor, clause.body),
  }));
  return {
    keywordT,
    ...head,
    keywordsC: clauses.map(({ keyword }) => keyword),
    catchPatterns: clauses.map(({ pattern }) => pattern),
    catchBlocks: clauses.map(({ block }) => block),
    ...(finalizer && { keywordF: cursor.next(), finallyBlock: readBlock(cursor, finalizer) }),
  };
}

export function readControl(cursor: Cursor, node: Control): NodeRecord {
  const block = (body: Block): NodeRecord => readBlock(cursor, body);
  switch (node.kind) {
    case 'if':
      return cursor.node('IfExpr', () => ({
        keywordI: cursor.next(),
        ...enclosed(cursor, 'condition', node.condition),
        ifBlock: block(node.then),
        ...(node.otherwise && {
          keywordE: cursor.next(),
          elseExpr: cursor.sees('if') ? readStatements(cursor, node.otherwise)[0] : block(node.otherwise),
        }),
      }));
    case 'match':
      return cursor.node('MatchExpr', () => ({
        keyword: cursor.next(),
        ...enclosed(cursor, 'selector', node.subject),
        ...matchBody(cursor, node.cases, ({ pattern, guard }) => ({
          ...alternatives(cursor, pattern),
          ...guardParts(cursor, guard),
        })),
      }));
    case 'conditionMatch':
      return cursor.node('MatchExpr', () => ({
        keyword: cursor.next(),
        ...matchBody(cursor, node.cases, ({ condition }) => ({ expr: readExpr(cursor, condition) })),
      }));
    case 'while':
      return cursor.node('WhileExpr', () => ({
        keyword: cursor.next(),
        ...enclosed(cursor, 'condition', node.condition),
        block: block(node.body),
      }));
    case 'doWhile':
      return cursor.node('DoWhileExpr', () => ({
        keywordD: cursor.next(),
        block: block(node.body),
        keywordW: cursor.next(),
        ...enclosed(cursor, 'condition', node.condition),
      }));
    case 'for':
      return cursor.node('ForInExpr', () => ({
        keywordF: cursor.next(),
        ...cursor.parenthesized(() => ({
          pattern: readPattern(cursor, node.pattern, 'VarPattern'),
          keywordI: cursor.next(),
          expr: readExpr(cursor, node.iterable),
          ...guardParts(cursor, node.guard),
        })),
        block: block(node.body),
      }));
    case 'try':
      return cursor.node('TryExpr', () => tryParts(cursor, node));
    case 'throw':
    case 'return':
      return cursor.node(node.kind === 'throw' ? 'ThrowExpr' : 'ReturnExpr', () => ({
        keyword: cursor.next(),
        expr: node.value && readExpr(cursor, node.value),
      }));
    case 'break':
    case 'continue':
      return cursor.node('JumpExpr', () => ({ keyword: cursor.next() }));
    case 'unsafe':
      return cursor.node('Block', () => ({ unsafe: cursor.next(), ...blockParts(cursor, node.body) }));
    case 'spawn':
      return cursor.node('SpawnExpr', () => ({
        keyword: cursor.next(),
        ...(node.context && enclosed(cursor, 'threadContext', node.context)),
        lambdaExpr: readExpr(cursor, node.task),
      }));
    case 'synchronized':
      return cursor.node('SynchronizedExpr', () => ({
        keyword: cursor.next(),
        ...enclosed(cursor, 'structuredMutex', node.lock),
        block: block(node.body),
      }));
  }
}
