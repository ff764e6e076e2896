// The global and static variables of a file get their values from top to bottom, and a file runs after those whose
// variables it needs. An initial value needs every variable that it, or any function it can call, mentions.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Span } from '../../diagnostics/source.ts';
import { report, type FileScope, type Package } from '../../model/program.ts';
import { isStaticInitializer, type FunctionSymbol, type VariableSymbol } from '../../model/symbols.ts';
import { calleeOf, type Code, type CodeOwner, type PackageCode } from './code.ts';
import { closingEdges } from './cycles.ts';

interface Call {
  callee: FunctionSymbol;
  caller?: Call;
}

interface Need {
  variable: VariableSymbol;
  file: FileScope;
  span: Span;
  /** The innermost of the calls that lead to the variable. */
  through?: Call;
}

interface FileNeed extends Need {
  to: FileScope;
}

/** Functions in `searched` are skipped: what they need has been found for an earlier initialiser. */
function needsOf(initializer: Code, code: PackageCode, searched: Set<FunctionSymbol>): Need[] {
  const needs: Need[] = [];
  const pending: (Code & { through?: Call })[] = [initializer];
  for (const { references, file, through } of pending) {
    for (const node of references) {
      if (node.kind === 'global') needs.push({ variable: node.symbol, file, span: node.span, through });
      const callee = calleeOf(node);
      const called = callee && code.get(callee);
      if (!called || searched.has(callee)) continue;
      searched.add(callee);
      pending.push({ ...called, through: { callee, caller: through } });
    }
  }
  return needs;
}

function routeOf(call: Call | undefined): string[] {
  return call ? [...routeOf(call.caller), (call.callee.property ?? call.callee).name] : [];
}

function initializerFor(variable: VariableSymbol): CodeOwner | undefined {
  return variable.node.value ? variable.siblings[0] : variable.owner?.functions.find(isStaticInitializer);
}

function isAboveDeclaration({ variable, file, span }: Need): boolean {
  return !variable.owner && variable.file === file && span.start < variable.node.start;
}

function checkDeclaredAbove({ references, file }: Code): void {
  for (const node of references) {
    if (node.kind === 'global' && isAboveDeclaration({ variable: node.symbol, file, span: node.span }))
      report(file, node.span, problems.usedBeforeDeclaration(node.symbol.name, node.symbol));
  }
}

/** Checks the order within the file, and returns what it needs of the package's other files. */
function checkFile(file: FileScope, code: PackageCode): FileNeed[] {
  const waiting = new Set<CodeOwner | undefined>(file.initializers);
  const searched = new Set<FunctionSymbol>();
  const foreign: FileNeed[] = [];
  for (const symbol of file.initializers) {
    const initializer = code.get(symbol);
    for (const need of initializer ? needsOf(initializer, code, searched) : []) {
      const { variable, span, through } = need;
      const provider = initializerFor(variable);
      // The store itself; within a static initialiser, definite initialisation sees to the order.
      if (provider === symbol && (symbol.kind === 'function' || span === variable.span)) continue;
      if (through && variable.node.keyword === 'const') continue;
      if (isAboveDeclaration(need)) continue;
      if (waiting.has(provider))
        report(need.file, span, problems.initializationOrder(variable.name, variable, routeOf(through)));
      else if (variable.file !== file) foreign.push({ ...need, to: variable.file });
    }
    waiting.delete(symbol);
  }
  return foreign;
}

export function checkGlobalOrder(analysed: Package, code: PackageCode): void {
  code.forEach(checkDeclaredAbove);
  const needs = new Map(analysed.files.map((file) => [file, checkFile(file, code)]));
  const [cycle] = closingEdges(needs);
  if (cycle) report(cycle.file, cycle.span, problems.initializationCycle(cycle.variable.name, cycle.variable));
}
