// Checks the body of a top-level or member function when something first needs it.
import { problems } from '../diagnostics/catalogue.ts';
import type { FunctionBody, Local } from '../ir/nodes.ts';
import { memoized, report } from '../model/program.ts';
import {
  formOf,
  isConstructor,
  isFactory,
  isInstanceMember,
  isMutating,
  type Container,
  type FunctionSymbol,
  type VariableSymbol,
} from '../model/symbols.ts';
import { asThis, hasForm, INVALID, UNIT, withoutThis, type Type } from '../model/types.ts';
import { ownerType } from '../resolve/signatures.ts';
import { resolveType } from '../resolve/type-annotations.ts';
import { relocateAddressed } from './c/addresses.ts';
import { checkConstructor } from './constructors.ts';
import type { Checker, Context } from './context.ts';
import { checkFunction } from './expressions/functions.ts';
import { selfTypeOf } from './expressions/names.ts';

function thisTypeOf(owner: Container): Type {
  const type = selfTypeOf(owner);
  return type.kind === 'named' && hasForm(type, 'class') ? asThis(type) : type;
}

function selfFor(checker: Checker, symbol: FunctionSymbol | VariableSymbol): Local | undefined {
  const { owner } = symbol;
  if (!owner || !isInstanceMember(symbol) || (symbol.kind === 'function' && isFactory(symbol))) return undefined;
  const type = thisTypeOf(owner);
  const self = (changes: boolean): Local => ({
    name: 'this',
    span: owner.span,
    type,
    role: 'this',
    mutable: changes && !hasForm(type, 'class'),
  });
  if (symbol.kind === 'function' && !isConstructor(symbol)) return self(isMutating(symbol));
  return owner.kind === 'type' ? memoized(checker.constructedSelf, owner, () => self(true)) : self(true);
}

export function contextFor(checker: Checker, declaration: FunctionSymbol | VariableSymbol): Context {
  const { program } = checker;
  return {
    checker,
    program,
    declaration,
    where: declaration.scope,
    scope: { names: new Map() },
    findings: program.findings,
    overflow: declaration.file.package.isBundled ? 'throwing' : checker.overflowIn(declaration.file.source.path),
    self: selfFor(checker, declaration),
  };
}

function statedResult(symbol: FunctionSymbol): Type | undefined {
  const { returnType, form, body } = symbol.node;
  if (isFactory(symbol)) return ownerType(symbol.owner!);
  if (form !== 'func' && form !== 'main' && form !== 'macro' && form !== 'getter') return UNIT;
  if (!returnType) return body ? undefined : UNIT;
  const mayBeThis = form === 'func' && formOf(symbol.owner) === 'class' && isInstanceMember(symbol);
  return returnType.kind === 'thisType' && mayBeThis
    ? thisTypeOf(symbol.owner!)
    : resolveType(symbol.scope, returnType);
}

/** Nothing while the function's own body is being checked to infer it. */
export function resultTypeOf(checker: Checker, symbol: FunctionSymbol): Type | undefined {
  const known = checker.resultTypes.get(symbol);
  if (known || checker.bodies.get(symbol) === 'checking') return known;
  const stated = statedResult(symbol);
  if (stated) checker.resultTypes.set(symbol, stated);
  return stated ?? bodyOf(checker, symbol).result;
}

export function bodyOf(checker: Checker, symbol: FunctionSymbol): FunctionBody {
  const known = checker.bodies.get(symbol);
  if (known === 'checking') {
    report(symbol.file, symbol.span, problems.recursiveInference(symbol.name));
    return { params: [], result: INVALID, body: { kind: 'invalid', type: INVALID, span: symbol.span } };
  }
  if (known) return known;
  const stated = checker.resultTypes.get(symbol) ?? statedResult(symbol);
  if (stated) checker.resultTypes.set(symbol, stated);
  checker.bodies.set(symbol, 'checking');
  const cx = contextFor(checker, symbol);
  const constructs = isConstructor(symbol) && !isFactory(symbol) && symbol.owner?.kind === 'type';
  const checked = constructs ? checkConstructor(cx, symbol) : checkFunction(cx, symbol, stated);
  const body = {
    self: cx.self,
    params: checked.params,
    result: checked.result,
    body: relocateAddressed(checker, symbol, checked.body),
  };
  if (formOf(symbol.owner) !== 'class') body.result = withoutThis(body.result);
  checker.bodies.set(symbol, body);
  checker.resultTypes.set(symbol, body.result);
  return body;
}
