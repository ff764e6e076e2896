// Arguments and defaults run together, in the order of the parameters. A callee computes its own defaults, which is that
// order unless a given argument follows one. Only then is the default copied to the call:
//
//   func f(a!: Int64 = first(), b!: Int64 = a + 1, c!: Int64 = 0, d!: Int64 = last())
//
//   f(c: given())        let a; f(a = first(), a + 1, given(), null)
import { problems } from '../../diagnostics/catalogue.ts';
import { FatalProblem } from '../../diagnostics/diagnostic.ts';
import { assign, block, declare, read, temporary } from '../../ir/build.ts';
import { mapChildren } from '../../ir/map-children.ts';
import type { Expr, ExprOf, FunctionBody, Local } from '../../ir/nodes.ts';
import { contains } from '../../ir/traverse.ts';
import { memoized } from '../../model/program.ts';
import { isReference, type Substitution } from '../../model/types.ts';
import { nestedSpecializer, specializeFunction, type Specializer } from './specialize.ts';

type Call = ExprOf<'call' | 'construct' | 'delegate' | 'invoke'>;

/** Whether no default could tell if this argument runs before it or after. */
function isInert(arg: Expr): boolean {
  if (arg.kind === 'local') return !arg.local.mutable;
  if (arg.kind === 'upcast') return isInert(arg.operand);
  if (arg.kind === 'enumValue') return arg.args.every(isInert);
  return arg.kind === 'omitted' || arg.kind === 'literal' || arg.kind === 'lambda';
}

/** The positions of the defaults that must run before a given argument. */
export function earlyDefaults({ args }: Call): number[] {
  if (!args.some(({ kind }) => kind === 'omitted')) return [];
  const last = args.findLastIndex((arg) => !isInert(arg));
  return args.flatMap(({ kind }, i) => (kind === 'omitted' && i < last ? i : []));
}

/** The checked code of a parameter's default. A body starts with those. */
export function defaultOf({ body, params }: FunctionBody, index: number): Expr | undefined {
  const applies = (each: Expr): each is ExprOf<'applyDefault'> =>
    each.kind === 'applyDefault' && each.local === params[index];
  return body.kind === 'block' ? body.statements.find(applies)?.value : undefined;
}

/** An operand that a later default reads again. */
interface Kept {
  first: Expr;
  again(): Expr;
}

function keepValue(value: Expr, name: string, setup: Expr[]): Kept {
  const { type, span } = value;
  const local: Local = { ...temporary(name, type, span), deferred: true };
  setup.push(declare(local, null));
  return { first: block([assign(read(local), value, span), read(local)], span), again: () => read(local) };
}

/** The receiver of a `mut` function stays a place, so only the object that holds it is kept. */
function keepPlace(place: Expr, setup: Expr[]): Kept {
  if (isReference(place.type)) return keepValue(place, 'holder', setup);
  if (place.kind === 'local' || place.kind === 'global') return { first: place, again: () => ({ ...place }) };
  if (place.kind !== 'field') return keepValue(place, 'receiver', setup);
  const { first, again } = keepPlace(place.target, setup);
  return { first: { ...place, target: first }, again: () => ({ ...place, target: again() }) };
}

/** Changes the call, which is already specialised, and gives the declarations that must come before it. */
export function inlineDefaults(sp: Specializer, call: Call, callee: FunctionBody, bound: Substitution): Expr[] {
  const { span } = call;
  const setup: Expr[] = [];
  const kept = new Map<number, Kept>();
  const operand = (index: number, { name }: Local): Kept =>
    memoized(kept, index, () => keepValue(call.args[index], name, setup));
  let receiver: Kept | undefined;
  const refuse = (feature: string): never => {
    throw new FatalProblem({ source: sp.cx.file.source, span, problem: problems.unsupportedFeature(feature) });
  };

  for (const index of earlyDefaults(call)) {
    const written = defaultOf(callee, index);
    if (!written) continue;
    if (sp.inlinedDefaults?.includes(written))
      refuse('a default argument that needs itself, before an argument that is given');
    if (contains(written, (node) => node.kind === 'call' && !!node.callee.viaSuper))
      refuse("a default argument that uses 'super', before an argument that is given");
    const inner = nestedSpecializer(sp, bound);
    inner.inlinedDefaults = [...(sp.inlinedDefaults ?? []), written];
    const { self, params, body } = specializeFunction(inner, { ...callee, body: written });
    // The default may be in another file, so all of it takes the place of the call.
    const moved = (expr: Expr): Expr => {
      if (expr.kind === 'local' && params.includes(expr.local))
        return operand(params.indexOf(expr.local), expr.local).again();
      if (expr.kind !== 'local' || expr.local !== self || call.kind !== 'call')
        return { ...mapChildren(expr, moved), span };
      receiver ??= self.mutable ? keepPlace(call.receiver!, setup) : keepValue(call.receiver!, 'receiver', setup);
      return receiver.again();
    };
    call.args[index] = moved(body);
  }
  for (const [index, { first }] of kept) call.args[index] = first;
  if (receiver && call.kind === 'call') call.receiver = receiver.first;
  return setup;
}
