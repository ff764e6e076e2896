// `quote`, and the other place where a token gets the position of its source: a call of `Token`'s constructor.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Span } from '../../diagnostics/source.ts';
import { literal } from '../../ir/build.ts';
import type { Expr } from '../../ir/nodes.ts';
import type { Package } from '../../model/program.ts';
import type { FunctionSymbol, TypeSymbol } from '../../model/symbols.ts';
import {
  hasInvalid,
  isNothing,
  namedType,
  noteDemand,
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

const typeIn = (library: Package, name: string): NamedType =>
  namedType(library.declarations.get(name)![0] as TypeSymbol);

function callIn(cx: Context, library: Package, name: string, args: Expr[], span: Span): Expr {
  const [symbol] = library.declarations.get(name) as FunctionSymbol[];
  const callee = { symbol, bound: new Map() };
  return { kind: 'call', callee, receiver: null, args, type: resultTypeOf(cx.checker, symbol)!, span };
}

/** Files are numbered from 1 within their package. */
const fileIdOf = ({ where: { file } }: Context): number => file.package.files.indexOf(file) + 1;

function positionOf(cx: Context, written: Span): TokenPosition {
  const { source, span } = cx.where.file.source.origin(written);
  return { fileID: fileIdOf(cx), ...source.positionOf(span.start) };
}

function inferSplice(cx: Context, library: Package, node: ast.Expr): Expr {
  const value = infer(cx, node);
  const convertible = typeIn(library, 'ToTokens');
  noteDemand(value.type, convertible);
  if (hasInvalid(value.type) || sameType(value.type, typeIn(library, 'Tokens'))) return value;
  return !isNothing(value.type) && isSubtype(cx.program, value.type, convertible)
    ? callInterfaceMember(cx, value, convertible, 'toTokens')
    : fail(cx, node, problems.notQuotable(showType(value.type)));
}

export function inferQuote(cx: Context, node: ast.ExprOf<'quote'>): Expr {
  const { core, packages } = cx.program;
  const library = packages.get('std.ast');
  if (!library) return fail(cx, node, problems.quoteWithoutLibrary());
  const runs: (TokenRecord[] | Expr)[] = [];
  for (const part of node.parts) {
    if (part.kind === 'splice') {
      runs.push(inferSplice(cx, library, part.value));
      continue;
    }
    const token = { ...part, ...positionOf(cx, part) };
    const last = runs.at(-1);
    if (Array.isArray(last)) last.push(token);
    else runs.push([token]);
  }
  const elements = runs.map((run) =>
    Array.isArray(run)
      ? callIn(cx, library, 'quotedTokens', [literal(packTokens(run), namedType(core.String), node)], node)
      : run,
  );
  if (runs.length === 1 && Array.isArray(runs[0])) return elements[0];
  const type = namedType(core.Array, [typeIn(library, 'Tokens')]);
  return callIn(cx, library, 'joinedTokens', [{ kind: 'array', elements, type, span: node }], node);
}

/** A token that a program makes from a kind lies where the program makes it. */
export function withTokenPosition(cx: Context, made: Expr): Expr {
  const library = cx.program.packages.get('std.ast');
  if (!library || made.kind !== 'construct' || made.args.length === 0 || cx.where.file.package.isLibrary) return made;
  if (!sameType(made.type, typeIn(library, 'Token'))) return made;
  const { span } = made;
  const { fileID, line, column } = positionOf(cx, span);
  const numbers = [fileID, line, column].map((value, i) =>
    literal(BigInt(value), primitive(i ? 'Int32' : 'UInt32'), span),
  );
  return callIn(cx, library, 'placedToken', [made, ...numbers], span);
}
