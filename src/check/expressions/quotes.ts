// `quote`, and the other place where a token gets the position of its source: a call of `Token`'s constructor.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Span } from '../../diagnostics/source.ts';
import { literal } from '../../ir/build.ts';
import type { Expr } from '../../ir/nodes.ts';
import {
  libraryFunction,
  libraryType,
  type LibraryFunctionName,
  type LibraryTypeName,
} from '../../model/library-names.ts';
import {
  hasInvalid,
  isNothing,
  namedType,
  noteConstraint,
  primitive,
  sameType,
  showType,
  type NamedType,
} from '../../model/types.ts';
import { isSubtype } from '../../resolve/subtyping.ts';
import type * as ast from '../../syntax/ast.ts';
import { packTokens, type TokenPosition, type TokenRecord } from '../../../common/token-records.ts';
import { resultTypeOf } from '../bodies.ts';
import { callInterfaceMember } from '../calls/calls.ts';
import { fail, type Context } from '../context.ts';
import { infer } from '../expression.ts';

const typeIn = (cx: Context, name: LibraryTypeName): NamedType => namedType(libraryType(cx.program, name)!);

const importsTokens = (cx: Context): boolean => libraryType(cx.program, 'Tokens') !== undefined;

function callIn(cx: Context, name: LibraryFunctionName, args: Expr[], span: Span): Expr {
  const symbol = libraryFunction(cx.program, name)!;
  const callee = { symbol, bound: new Map() };
  return { kind: 'call', callee, receiver: null, args, type: resultTypeOf(cx.checker, symbol)!, span };
}

/** Files are numbered from 1 within their package. */
const fileIdOf = ({ where: { file } }: Context): number => file.package.files.indexOf(file) + 1;

function positionOf(cx: Context, written: Span): TokenPosition {
  const { source, span } = cx.where.file.source.origin(written);
  return { fileID: fileIdOf(cx), ...source.positionOf(span.start) };
}

function inferSplice(cx: Context, node: ast.Expr): Expr {
  const value = infer(cx, node);
  const convertible = typeIn(cx, 'ToTokens');
  noteConstraint(value.type, convertible);
  if (hasInvalid(value.type) || sameType(value.type, typeIn(cx, 'Tokens'))) return value;
  return !isNothing(value.type) && isSubtype(cx.program, value.type, convertible)
    ? callInterfaceMember(cx, value, convertible, 'toTokens')
    : fail(cx, node, problems.notQuotable(showType(value.type)));
}

export function inferQuote(cx: Context, node: ast.ExprOf<'quote'>): Expr {
  const { core } = cx.program;
  if (!importsTokens(cx)) return fail(cx, node, problems.quoteWithoutLibrary());
  const runs: (TokenRecord[] | Expr)[] = [];
  for (const part of node.parts) {
    if (part.kind === 'splice') {
      runs.push(inferSplice(cx, part.value));
      continue;
    }
    const token = { ...part, ...positionOf(cx, part) };
    const last = runs.at(-1);
    if (Array.isArray(last)) last.push(token);
    else runs.push([token]);
  }
  const elements = runs.map((run) =>
    Array.isArray(run)
      ? callIn(cx, 'quotedTokens', [literal(packTokens(run), namedType(core.String), node)], node)
      : run,
  );
  if (runs.length === 1 && Array.isArray(runs[0])) return elements[0];
  const type = namedType(core.Array, [typeIn(cx, 'Tokens')]);
  return callIn(cx, 'joinedTokens', [{ kind: 'array', elements, type, span: node }], node);
}

/** A token that a program makes from a kind lies where the program makes it. */
export function withTokenPosition(cx: Context, made: Expr): Expr {
  if (made.kind !== 'construct' || !importsTokens(cx) || made.args.length === 0 || cx.where.file.package.isBundled)
    return made;
  if (!sameType(made.type, typeIn(cx, 'Token'))) return made;
  const { span } = made;
  const { fileID, line, column } = positionOf(cx, span);
  const numbers = [fileID, line, column].map((value, i) =>
    literal(BigInt(value), primitive(i ? 'Int32' : 'UInt32'), span),
  );
  return callIn(cx, 'placedToken', [made, ...numbers], span);
}
