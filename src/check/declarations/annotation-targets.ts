// Where an annotation class may be applied: the cases of `AnnotationKind` that its `target:` lists.
import type { Expr, Local } from '../../ir/nodes.ts';
import { isConst } from '../../model/symbols.ts';
import { bodyOf } from '../bodies.ts';
import { Fault, type Known } from '../constants/arithmetic.ts';
import { fold } from '../constants/folding.ts';
import type { Checker } from '../context.ts';
import { initializerOf } from '../variables.ts';
import type { Site } from './sites.ts';

/** A `const` function may recurse without end. */
const evaluationSteps = 1000;

export function annotationKindsOf({ role, place }: Site): string[] {
  if (place === 'block') return [];
  const kinds: Record<string, string[]> = {
    class: ['Type'],
    struct: ['Type'],
    interface: ['Type'],
    enum: ['Type'],
    extension: ['Extension'],
    constructor: ['Init'],
    finaliser: ['MemberFunction'],
    property: ['MemberProperty'],
    parameter: ['Parameter'],
    'member parameter': ['Parameter', 'MemberVariable'],
    'enum case': ['EnumConstructor'],
    function: [place === 'file' ? 'GlobalFunction' : 'MemberFunction'],
    variable: [place === 'file' ? 'GlobalVariable' : 'MemberVariable'],
  };
  return kinds[role] ?? [];
}

/** The name of the enum case that a constant expression gives, if that can be told. */
export function caseNameOf(checker: Checker, constant: Expr): string | undefined {
  let steps = 0;
  // Folding knows no enums, so a case stands as its position.
  function evaluate(expr: Expr, locals: ReadonlyMap<Local, Known>): Known {
    if (++steps > evaluationSteps) return undefined;
    if (expr.kind === 'enumValue') return BigInt(expr.symbol.owner.cases.indexOf(expr.symbol));
    if (expr.kind === 'local') return locals.get(expr.local);
    if (expr.kind === 'global' && isConst(expr.symbol)) {
      const store = initializerOf(checker, expr.symbol);
      return store.kind === 'assign' ? evaluate(store.value, locals) : undefined;
    }
    if (expr.kind === 'call' && isConst(expr.callee.symbol)) {
      const { params, body } = bodyOf(checker, expr.callee.symbol);
      const [only, ...more] = body.kind === 'block' ? body.statements : [body];
      const args = new Map(params.map((param, i) => [param, evaluate(expr.args[i], locals)]));
      return only && more.length === 0 ? evaluate(only.kind === 'return' ? only.value : only, args) : undefined;
    }
    const outcome = fold(checker.program, expr, (operand) => evaluate(operand, locals));
    return outcome instanceof Fault ? undefined : outcome;
  }
  const position = evaluate(constant, new Map());
  const { type } = constant;
  return typeof position === 'bigint' && type.kind === 'named' ? type.symbol.cases[Number(position)]?.name : undefined;
}
