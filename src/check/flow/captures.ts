// A closure that captures a `var`, itself or through the local functions it uses, must not outlive it, so it may only
// be called. Of the variables that a closure captures only the outermost matters: any closure around this one that
// captures one of the others captures that one too.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Expr, Local } from '../../ir/nodes.ts';
import { childrenOf, localsDeclaredBy } from '../../ir/traverse.ts';
import { report } from '../../model/program.ts';
import type { Code } from './code.ts';

interface Capture {
  variable: Local;
  /** How many closures enclose its declaration. */
  depth: number;
}

/** What each lambda, and each local function by its name, captures. */
function findCaptures(body: Expr): Map<Expr | Local, Capture> {
  const variables = new Map<Local, Capture>();
  const captures = new Map<Expr | Local, Capture>();
  let changed = true;

  const visit = (expr: Expr, depth: number): Capture | undefined => {
    if (expr.kind === 'local') return variables.get(expr.local) ?? captures.get(expr.local);
    for (const variable of localsDeclaredBy(expr)) if (variable.mutable) variables.set(variable, { variable, depth });
    const closure = expr.kind === 'lambda' ? expr : expr.kind === 'declareFunction' ? expr.local : undefined;
    let outermost: Capture | undefined;
    for (const child of childrenOf(expr)) {
      const found = visit(child, closure ? depth + 1 : depth);
      if (found && found.depth < (outermost?.depth ?? depth + 1)) outermost = found;
    }
    if (closure && outermost && outermost.depth < (captures.get(closure)?.depth ?? Infinity)) {
      captures.set(closure, outermost);
      changed = true;
    }
    return outermost;
  };
  // A recursive function is used before all that it captures is known.
  while (changed) {
    changed = false;
    visit(body, 0);
  }
  return captures;
}

export function checkCaptures({ body, nodes, closures, declarations, file }: Code): void {
  if (closures.length === 0 || !declarations.some((node) => localsDeclaredBy(node).some((local) => local.mutable)))
    return;
  const captures = findCaptures(body);
  const called = new Set<Expr>();
  for (const node of nodes) {
    if (node.kind === 'invoke') called.add(node.target);
    const local = node.kind === 'local' ? node.local : undefined;
    const variable = captures.get(local ?? node)?.variable;
    if (variable && !called.has(node))
      report(file, node.span, problems.escapingClosure(local?.name, variable.name, { file, span: variable.span }));
  }
}
