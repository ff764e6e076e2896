// A constructor's checked body holds all that it does: field initialisers, the call of another constructor, the fields
// that its parameters declare, and then what is written.
import { problems } from '../diagnostics/catalogue.ts';
import { assign, block, invalid, read, unit } from '../ir/build.ts';
import type { Expr, FunctionBody } from '../ir/nodes.ts';
import type { FunctionSymbol, TypeSymbol } from '../model/symbols.ts';
import { showType, UNIT } from '../model/types.ts';
import { ownerType, superclassOf } from '../resolve/signatures.ts';
import type * as ast from '../syntax/ast.ts';
import type { CallSite } from './calls/arguments.ts';
import { callConstructor, siteOf } from './calls/calls.ts';
import { commit, fail, speculate, type Context } from './context.ts';
import { checkBody, declareParameters, enterFunction } from './expressions/functions.ts';
import { initializerOf, variableType } from './variables.ts';

type Delegation = ast.ExprOf<'call'> & { callee: { kind: 'this' | 'super' } };

function isDelegation(node: ast.Statement | undefined): node is Delegation {
  return node?.kind === 'call' && (node.callee.kind === 'this' || node.callee.kind === 'super');
}

function delegate(cx: Context, symbol: FunctionSymbol, written: Delegation | undefined): Expr[] {
  const own = ownerType(symbol.owner!);
  const toOwn = written?.callee.kind === 'this';
  const type = toOwn ? own : superclassOf(own);
  if (!type) return written ? [fail(cx, written, problems.misplacedSuper())] : [];
  if (!toOwn && symbol.owner!.hasUnknownSupertype) return [{ ...invalid(symbol.span), type: UNIT }];
  if (toOwn && symbol.node.form === 'primaryInit') return [fail(cx, written, problems.misplacedDelegation('this'))];
  const receiver = { value: read(cx.self!, written?.callee ?? symbol.span), type, open: [] };
  const call = (inner: Context, site: CallSite): Expr => ({ ...callConstructor(inner, receiver, site), type: UNIT });
  if (written) return [call(cx, siteOf(written, showType(type)))];
  if (type.kind === 'named' && type.symbol === cx.program.core.Object) return [];
  const implicit = speculate(cx, (inner) => call(inner, { name: 'super', span: symbol.span, args: [], typeArgs: [] }));
  // The constructor that cjts adds has the place of the class's name.
  const isWritten = symbol.span.start !== symbol.owner!.span.start;
  return [
    implicit.ok ? commit(cx, implicit) : fail(cx, symbol.span, problems.missingSuperCall(showType(type), isWritten)),
  ];
}

export function checkConstructor(outer: Context, symbol: FunctionSymbol): FunctionBody {
  const cx = enterFunction(outer, symbol.node);
  const { checker } = cx;
  const { fields } = symbol.owner as TypeSymbol;
  const { params, defaults } = declareParameters(cx, symbol);
  const written = symbol.node.body;
  if (!written) return { params, result: UNIT, body: invalid(symbol.span) };

  const [first] = written.statements;
  const delegation = isDelegation(first) ? first : undefined;
  const initialized =
    delegation?.callee.kind === 'this' ? [] : fields.filter((field) => field.node.value && field === field.siblings[0]);
  const fromParameters = params.flatMap((param) => {
    const field = fields.find((each) => each.fromParameter && each.span === param.span);
    if (!field) return [];
    const place: Expr = {
      kind: 'field',
      target: read(cx.self!, param.span),
      symbol: field,
      type: variableType(checker, field),
      span: param.span,
    };
    return assign(place, read(param), param.span);
  });
  const statements = [
    ...defaults,
    ...initialized.map((field) => initializerOf(checker, field)),
    ...delegate(cx, symbol, delegation),
    ...fromParameters,
    checkBody(cx, { ...written, statements: written.statements.slice(delegation ? 1 : 0) }, UNIT, symbol.span).body,
    unit(written),
  ];
  return { params, result: UNIT, body: block(statements, written) };
}
