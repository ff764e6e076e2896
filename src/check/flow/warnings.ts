import { problems } from '../../diagnostics/catalogue.ts';
import type { Expr, ExprOf, Local } from '../../ir/nodes.ts';
import { localsDeclaredBy } from '../../ir/traverse.ts';
import { report, type FileScope } from '../../model/program.ts';
import { isNothing, showType, type Type } from '../../model/types.ts';
import { isSubtype } from '../../resolve/subtyping.ts';
import { unreachableArms } from '../exhaustiveness.ts';
import type { Code } from './code.ts';
import { warnOfEndlessLoop } from './endless-loops.ts';

/** Parameters and the variables of patterns are left alone: their names often serve as documentation. */
function warnOfUnusedVariables({ nodes, declarations, file }: Code): void {
  const unread = new Set<Local>();
  for (const node of declarations) {
    for (const local of localsDeclaredBy(node))
      if ((local.role === 'variable' || local.role === 'constant') && !local.name.startsWith('_')) unread.add(local);
  }
  const stores = new Set<Expr>();
  for (let i = 0; i < nodes.length && unread.size > 0; i++) {
    const node = nodes[i];
    if (node.kind === 'assign') stores.add(node.target);
    // In `x += 1` one node is both the target and an operand, so it is met twice.
    if (node.kind === 'local' && !stores.delete(node)) unread.delete(node.local);
  }
  for (const { name, span } of unread) report(file, span, problems.unusedVariable(name));
}

function warnOfUnreachableCode(file: FileScope, { statements }: ExprOf<'block'>): void {
  const index = statements.findIndex((statement) => isNothing(statement.type));
  if (index < 0) return;
  const [{ span }, next] = statements.slice(index);
  // What the checker adds to a block has the span of something larger.
  if (next && next.span.start >= span.end) report(file, next.span, problems.unreachableCode({ file, span }));
}

function warnOfUnreachableCatches(file: FileScope, { handlers }: ExprOf<'try'>): void {
  const caught: Type[] = [];
  for (const { span, types, body } of handlers) {
    if (types.every((type) => caught.some((earlier) => isSubtype(file.package.program, type, earlier))))
      report(file, span ?? body.span, problems.unreachableCatch(showType(types[0])));
    caught.push(...types);
  }
}

function warnOfUnreachableArms(file: FileScope, { arms, subject }: ExprOf<'match'>): void {
  for (const { span } of unreachableArms(file.package.program, arms, subject.type))
    if (span) report(file, span, problems.unreachablePattern());
}

export function warnOfDeadCode(code: Code): void {
  warnOfUnusedVariables(code);
  for (const node of code.nodes) {
    const { kind } = node;
    if (kind === 'block') warnOfUnreachableCode(code.file, node);
    else if (kind === 'loop') warnOfEndlessLoop(code, node);
    else if (kind === 'match') warnOfUnreachableArms(code.file, node);
    else if (kind === 'try') warnOfUnreachableCatches(code.file, node);
  }
}
