// Replaces what the C interface leaves open until the types are known.
import { block } from '../../ir/build.ts';
import type { Expr, ExprOf } from '../../ir/nodes.ts';
import { cSignatureOf, isCFunction, isImportedFromC } from '../../model/c-types.ts';
import { nativeBinding } from '../../model/symbols.ts';
import { isNothing, substitute, type Substitution, type Type } from '../../model/types.ts';
import { parametersOf } from '../../resolve/signatures.ts';
import type { Reacher } from '../linker.ts';
import { takeStep, type Step } from '../memory.ts';
import { CallCode } from './calls.ts';
import { cLayoutOf } from './layout.ts';
import { MemoryCode } from './memory.ts';

type Site = Reacher & { bound: Substitution };

const noteImport: Step = ({ linker }) => (linker.importsFromC = true);

function untilNothing(args: Expr[]): Expr | undefined {
  const last = args.findIndex(({ type }) => isNothing(type));
  return last < 0 ? undefined : block(args.slice(0, last + 1), args[last].span);
}

function importedCall(site: Site, { callee: { symbol }, args, type, span }: ExprOf<'call'>): Expr {
  const { linker, bound } = site;
  const declared = parametersOf(symbol).map((param) => param.type);
  const params = args.map((arg, i): Type => declared[i] ?? substitute(arg.type, bound));
  const code = new CallCode(linker.checker, span, { params, result: type }, symbol.node.ellipsis && declared.length);
  takeStep(site, noteImport);
  return untilNothing(args) ?? code.call(code.text(symbol.name), args);
}

function cFunc(site: Site, { args: [lambda], type, span }: ExprOf<'intrinsic'>): Expr {
  const { linker, bound } = site;
  if (lambda.kind !== 'lambda') throw new Error('a CFunc is made of a lambda');
  const code = new CallCode(linker.checker, span, cSignatureOf(linker.program, substitute(type, bound))!);
  const { body } = lambda.func;
  // A lambda that is written has a block; this one stands for the name of a function.
  const named = body.kind === 'call' && isCFunction(body.callee.symbol) ? body.callee.symbol : undefined;
  if (!named) return code.callback(`lambda ${++linker.program.lastId}`, lambda, type);
  if (!isImportedFromC(named)) return code.callback(`${named.name} ${named.id}`, lambda, type);
  takeStep(site, noteImport);
  return code.primitive('cSymbol', [code.text(named.name)], type);
}

/** The library passes only parameters to these, which can be used repeatedly. */
function memoryIntrinsic({ linker, bound }: Site, { callee, args, type, span }: ExprOf<'call'>): Expr | undefined {
  const name = nativeBinding(callee.symbol)?.name;
  if (name !== 'cSize' && name !== 'cAlignment' && name !== 'cLoad' && name !== 'cStore') return undefined;
  const layout = cLayoutOf(linker.checker, substitute(callee.bound.get(callee.symbol.typeParams[0])!, bound));
  const code = new MemoryCode(linker.program, span);
  if (name === 'cLoad') return code.loadParts(layout, args[0]);
  if (name === 'cStore') return code.storeParts(layout, args[0], args[1]);
  return code.number(name === 'cSize' ? layout.size : layout.alignment, type);
}

/** Gives code that is still to be specialised, or nothing if the node is no part of the C interface. */
export function expandForC(site: Site, expr: ExprOf<'call' | 'intrinsic'>): Expr | undefined {
  if (expr.kind === 'call') {
    const { symbol } = expr.callee;
    if (isImportedFromC(symbol)) return importedCall(site, expr);
    return symbol.node.body || symbol.typeParams.length === 0 ? undefined : memoryIntrinsic(site, expr);
  }

  if (expr.name === 'cFunc') return cFunc(site, expr);
  if (expr.name !== 'cCall') return undefined;
  const [target, ...args] = expr.args;
  const { checker, program } = site.linker;
  const code = new CallCode(checker, expr.span, cSignatureOf(program, substitute(target.type, site.bound))!);
  return untilNothing(expr.args) ?? code.call(target, args);
}
