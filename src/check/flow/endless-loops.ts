import { problems } from '../../diagnostics/catalogue.ts';
import type { Expr, ExprOf } from '../../ir/nodes.ts';
import { assigns, childrenOf, isClosure } from '../../ir/traverse.ts';
import { report } from '../../model/program.ts';
import { isNothing } from '../../model/types.ts';
import { missingPatterns } from '../exhaustiveness.ts';
import type { Code } from './code.ts';

function conjuncts(condition: Expr): Expr[] {
  return condition.kind === 'logical' && condition.operator === '&&'
    ? [condition.left, condition.right].flatMap(conjuncts)
    : [condition];
}

/** Whether the code has a way out of the loop that it is in. */
function leaves(expr: Expr, isInnerLoop = false): boolean {
  if (expr.kind === 'break') return !isInnerLoop;
  if (expr.kind === 'return' || expr.kind === 'throw' || (expr.kind === 'call' && isNothing(expr.type))) return true;
  return (
    !isClosure(expr) &&
    childrenOf(expr).some((child) => leaves(child, isInnerLoop || expr.kind === 'loop' || expr.kind === 'for'))
  );
}

function cannotChange(subject: Expr, loop: Expr, { closures }: Code): boolean {
  if (subject.kind === 'global') return subject.symbol.node.keyword !== 'var';
  if (subject.kind !== 'local') return false;

  return !subject.local.mutable || ![loop, ...closures].some((each) => assigns(each, subject.local));
}

/** A while-let does not consume its subject, though it reads as if it might. */
export function warnOfEndlessLoop(code: Code, loop: ExprOf<'loop'>): void {
  const tests = conjuncts(loop.condition);
  if (!tests.every((test): test is ExprOf<'matches'> => test.kind === 'matches' && test.pattern.kind !== 'type'))
    return;
  const { program } = code.file.package;
  const refutable = tests.filter(
    ({ pattern, subject }) => missingPatterns(program, [pattern], subject.type).length > 0,
  );
  if (refutable.every(({ subject }) => cannotChange(subject, loop, code)) && !leaves(loop.body)) {
    report(code.file, loop.condition.span, problems.endlessLoop(refutable.length === 0));
  }
}
