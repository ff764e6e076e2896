// `CPointer<T>(inout x)`. That pointer outlives the expression, so lending a copy for one call will not do. The variable
// moves to C's memory instead, from its declaration to the end of its block:
//
//     var word: UInt16 = 1                       let cell = lendToC(word)
//     CPointer<UInt8>(inout word).write(7)       CPointer<UInt8>(cell).write(7)
//     word += 1                                  word = cell.read() + 1; cell.write(word)
//
// The variable is still named wherever it was, so the rules about initialisation and captures see the same uses.
import { problems } from '../../diagnostics/catalogue.ts';
import { after, assign, block, callCore, declare, intrinsic, read, saved, temporary } from '../../ir/build.ts';
import { mapChildren } from '../../ir/map-children.ts';
import type { Expr, ExprOf, Local } from '../../ir/nodes.ts';
import { localsDeclaredBy, walk } from '../../ir/traverse.ts';
import { memoized, report, type Program } from '../../model/program.ts';
import { isMutating, type FunctionSymbol, type VariableSymbol } from '../../model/symbols.ts';
import { INT64, namedType, UNIT, type Type } from '../../model/types.ts';
import type { CallSite } from '../calls/arguments.ts';
import type { Candidate } from '../calls/candidates.ts';
import type { Checker } from '../context.ts';
import { addressedPlaceOf, inoutPlaceOf, pointerAs } from './inout.ts';

/** Lets a constructor of CPointer take `inout x`. */
export function takingAddress(candidate: Candidate, site: CallSite): Candidate {
  if (!site.args.some(({ value }) => value.kind === 'inout')) return candidate;
  return {
    ...candidate,
    takesInout: true,
    build(cx, { args, type, span }) {
      cx.checker.addressTakers.add(cx.declaration);
      return intrinsic('addressOfVariable', [inoutPlaceOf(args[0])!], type, span);
    },
  };
}

/** The variable that the place is, or is a part of. */
function rootOf(place: Expr): Expr {
  if (place.kind === 'upcast') return rootOf(place.operand);
  return place.kind === 'field' || place.kind === 'varrayElement' ? rootOf(place.target) : place;
}

class Relocation {
  /** For each variable that moves, the pointer to its memory. */
  readonly cells = new Map<Local, Local>();

  constructor(private readonly program: Program) {}

  rewrite = (expr: Expr): Expr => {
    const addressed = addressedPlaceOf(expr);
    if (addressed) {
      const cell = this.cellOf(addressed);
      return cell ? pointerAs(this.program, block([addressed, cell], expr.span), expr.type) : expr;
    }
    if (expr.kind === 'local' && this.cellOf(expr)) return block([expr, this.load(expr)], expr.span);
    if (expr.kind === 'block') return { ...expr, statements: this.rewriteStatements(expr.statements, expr.type) };
    if (expr.kind === 'assign' && this.cellOf(rootOf(expr.target))) return this.rewriteAssignment(expr);
    const isMutation = expr.kind === 'call' && expr.receiver && isMutating(expr.callee.symbol);
    if (isMutation && this.cellOf(rootOf(expr.receiver!))) return this.rewriteMutation(expr, expr.receiver!);
    return mapChildren(expr, this.rewrite);
  };

  private cellOf(variable: Expr): Expr | undefined {
    const cell = variable.kind === 'local' ? this.cells.get(variable.local) : undefined;
    return cell && read(cell, variable.span);
  }

  private addressOf(variable: Expr): Expr {
    const cell = this.cellOf(variable)!;
    return callCore(this.program, 'addressOf', [cell.type], [cell], INT64, variable.span);
  }

  private load(variable: Expr): Expr {
    const { type, span } = variable;
    return callCore(this.program, 'readWhole', [type], [this.addressOf(variable)], type, span);
  }

  private store(variable: Expr): Expr {
    const { type, span } = variable;
    return callCore(this.program, 'writeWhole', [type], [this.addressOf(variable), { ...variable }], UNIT, span);
  }

  private refresh(variable: Expr): Expr {
    return assign({ ...variable }, this.rewrite({ ...variable }), variable.span);
  }

  /** The same place, with its indices computed in `setup`. */
  private pinned(place: Expr, setup: Expr[]): Expr {
    if (place.kind === 'upcast') return { ...place, operand: this.pinned(place.operand, setup) };
    if (place.kind === 'field') return { ...place, target: this.pinned(place.target, setup) };
    if (place.kind !== 'varrayElement') return place;
    const target = this.pinned(place.target, setup);
    return { ...place, target, index: saved(this.rewrite(place.index), 'index', setup) };
  }

  private rewriteAssignment(expr: ExprOf<'assign'>): Expr {
    const variable = rootOf(expr.target);
    const setup: Expr[] = [];
    const value = saved(this.rewrite(expr.value), 'value', setup);
    const target = this.pinned(expr.target, setup);
    if (target !== variable) setup.push(this.refresh(variable));
    return block([...setup, { ...expr, target, value }, this.store(variable)], expr.span);
  }

  private rewriteMutation(expr: ExprOf<'call'>, place: Expr): Expr {
    const { type, span } = expr;
    const variable = rootOf(place);
    const setup: Expr[] = [];
    const receiver = this.pinned(place, setup);
    const args = expr.args.map((arg) => (arg.kind === 'omitted' ? arg : saved(this.rewrite(arg), 'argument', setup)));
    const body = { ...expr, receiver, args };
    setup.push(this.refresh(variable));
    return after(setup, { kind: 'try', body, handlers: [], finalizer: this.store(variable), type, span });
  }

  private rewriteStatements(statements: Expr[], type: Type): Expr[] {
    const movedBy = (each: Expr): Local[] => localsDeclaredBy(each).filter((local) => this.cells.has(local));
    const end = statements.findIndex((each) => movedBy(each).length > 0) + 1;
    if (end === 0 || end === statements.length) return statements.map(this.rewrite);
    const { span } = statements[end - 1];
    const rest: Expr = { kind: 'block', statements: this.rewriteStatements(statements.slice(end), type), type, span };
    const scoped = movedBy(statements[end - 1]).reduceRight((body: Expr, local) => this.withCell(local, body), rest);
    return [...statements.slice(0, end).map(this.rewrite), scoped];
  }

  private withCell(local: Local, body: Expr): Expr {
    const { type, span } = local;
    const cell = this.cells.get(local)!;
    const initial: Expr = local.deferred ? { kind: 'zero', type, span } : read(local);
    const finalizer = callCore(this.program, 'cFree', [], [this.addressOf(read(local))], UNIT, span);
    return after([declare(cell, callCore(this.program, 'lendToC', [type], [initial], cell.type, span))], {
      kind: 'try',
      body,
      handlers: [],
      finalizer,
      type: body.type,
      span: body.span,
    });
  }
}

/** Moves the variables whose address the checked code of a declaration takes. */
export function relocateAddressed(checker: Checker, declaration: FunctionSymbol | VariableSymbol, code: Expr): Expr {
  if (!checker.addressTakers.has(declaration)) return code;
  const { program } = checker;
  const relocation = new Relocation(program);
  walk(code, (node) => {
    const place = addressedPlaceOf(node);
    if (!place) return;
    if (place.kind !== 'local' || place.local.role === 'this') {
      const feature = 'a pointer to a field or a global variable, except as the argument of a C function';
      return report(declaration.file, place.span, problems.unsupportedFeature(feature));
    }
    const { local } = place;
    const pointer = namedType(program.core.CPointer, [local.type]);
    memoized(relocation.cells, local, () => temporary(`${local.name}Cell`, pointer, local.span));
  });
  return relocation.rewrite(code);
}
