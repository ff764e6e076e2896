// Which loops must let other threads run: those that may go on until another thread does something.
import type { Expr, ExprOf, Local } from '../../ir/nodes.ts';
import { contains } from '../../ir/traverse.ts';

const statementsOf = (expr: Expr): Expr[] => (expr.kind === 'block' ? expr.statements.flatMap(statementsOf) : [expr]);

const conjunctsOf = (expr: Expr): Expr[] =>
  expr.kind === 'logical' && expr.operator === '&&' ? [expr.left, expr.right].flatMap(conjunctsOf) : [expr];

function steps(statement: Expr, counter: Local): boolean {
  if (statement.kind !== 'assign' || statement.target.kind !== 'local' || statement.target.local !== counter)
    return false;
  const { value } = statement;
  return (
    value.kind === 'binary' &&
    value.left.kind === 'local' &&
    value.left.local === counter &&
    value.right.kind === 'literal'
  );
}

/** As in `while (i < n) { …; i++ }`. */
function isCounted({ condition, body }: ExprOf<'loop'>): boolean {
  if (contains(body, ({ kind }) => kind === 'continue')) return false;
  return conjunctsOf(condition).some(
    (test) =>
      test.kind === 'binary' &&
      /^[<>]=?$/.test(test.operator) &&
      [test.left, test.right].some(
        (side) => side.kind === 'local' && statementsOf(body).some((each) => steps(each, side.local)),
      ),
  );
}

function asksAboutThreads(expr: Expr): boolean {
  if (expr.kind !== 'call') return false;
  const { file, owner } = expr.callee.symbol;
  if (!file.package.isLibrary) return false;
  return (
    /^std\.(sync|collection\.concurrent)$/.test(file.package.name) ||
    owner?.name === 'Thread' ||
    owner?.name === 'Future'
  );
}

/** A loop with an end of its own passes its turn only if it has dealings with other threads. */
export function mayPoll(loop: ExprOf<'loop' | 'count'>): boolean {
  return (loop.kind === 'loop' && !loop.isIteration && !isCounted(loop)) || contains(loop, asksAboutThreads);
}
