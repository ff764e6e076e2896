// `@Deprecated`: its arguments, and the uses of what it marks, or of what the library marks `@Unsupported`.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Span } from '../../diagnostics/source.ts';
import type { Expr } from '../../ir/nodes.ts';
import { declarationsIn, report, type FileScope } from '../../model/program.ts';
import type { AnySymbol, Container, FunctionSymbol, TopLevelSymbol } from '../../model/symbols.ts';
import { unsupportedUse } from '../../resolve/library.ts';
import { lookupTopLevel } from '../../resolve/top-level.ts';
import { isTypeSymbol } from '../../resolve/type-annotations.ts';
import type * as ast from '../../syntax/ast.ts';
import { deprecatedUse, deprecationOf, labelOf } from '../../syntax/deprecation.ts';
import { walkSyntax } from '../../syntax/traverse.ts';
import type { Checker } from '../context.ts';
import { allCodeIn, type Code } from '../flow/code.ts';
import type { Site } from './sites.ts';

/** A declaration or a parameter. */
interface Used {
  name: string;
  node: ast.Head;
}

export function mayBeDeprecated({ role, head }: Site): boolean {
  if (role === 'parameter') return (head as ast.Parameter).defaultValue !== null;
  if (role === 'accessor') return (head as ast.Head & { name: ast.Name }).name.text === 'set';
  return !['package', 'import', 'main', 'extension', 'finaliser', 'static initialiser', 'lambda'].includes(role);
}

export function checkDeprecatedArguments(file: FileScope, annotation: ast.Annotation): void {
  const unused = new Set(['message', 'since', 'strict']);
  const isValid = (arg: ast.Argument): boolean =>
    unused.delete(labelOf(arg)) &&
    (labelOf(arg) === 'strict' ? arg.value.kind === 'bool' : arg.value.kind === 'string' && arg.value.value !== '');
  const wrong = annotation.args ? annotation.args.find((arg) => !isValid(arg)) : annotation;
  const expected = "a message and 'since:', as string literals that are not empty, and 'strict:' as true or false";
  if (wrong) report(file, wrong, problems.annotationArguments('Deprecated', expected));
}

export function reportDeprecatedUse(file: FileScope, span: Span, used: Used, users: ast.Head[]): void {
  const problem = deprecatedUse(used.name, used.node, users);
  if (problem) report(file, span, problem);
}

function usedByCall(callee: FunctionSymbol, args: Expr[], span: Span): Used[] {
  const { name, node, property } = callee;
  const setter = node.form === 'setter' && property?.node.accessors?.find((each) => each.name.text === 'set');
  if (!setter && node.params.every(({ annotations }) => annotations.length === 0)) return [callee];
  // A default stands in the arguments with the span of the whole call.
  const params = node.params
    .filter((_, i) => args[i]?.span.start > span.start)
    .map((param) => ({ name: param.name.text, node: param }));
  return [callee, ...(setter ? [{ name, node: setter }] : []), ...params];
}

const isContainer = (symbol: AnySymbol): symbol is Container => symbol.kind === 'type' || symbol.kind === 'extension';

const usersOf = ({ node, owner }: AnySymbol): ast.Head[] => (owner ? [node, owner.node] : [node]);

function checkNamesIn(symbol: AnySymbol): void {
  const { file, owner, node } = symbol;
  const users = usersOf(symbol);
  const typeParams = ('scope' in symbol ? symbol.scope : owner?.scope)?.typeParams ?? [];
  walkSyntax(isContainer(symbol) ? { ...symbol.node, members: [], cases: [] } : node, (part) => {
    if (part.kind !== 'namedType' && part.kind !== 'name') return;
    const { text } = part.name;
    const named = typeParams.some(({ name }) => name === text) ? undefined : lookupTopLevel(file, text)[0]?.[0];
    if (named && isTypeSymbol(named)) reportDeprecatedUse(file, part.name, named, users);
  });
}

function checkUsesIn({ symbol, file, references }: Code): void {
  const { node, span: own } = symbol;
  const users = usersOf(symbol);
  for (const expr of references) {
    const { span } = expr;
    // A constructor's body also holds the initialisers of the fields, which are checked by themselves.
    if (span === own || span.start < node.start || span.end > node.end) continue;
    if ('symbol' in expr) reportDeprecatedUse(file, span, expr.symbol, users);
    else {
      for (const used of usedByCall(expr.callee.symbol, expr.args, span)) reportDeprecatedUse(file, span, used, users);
      const lacking = unsupportedUse(expr.callee.symbol);
      if (lacking) report(file, span, lacking);
    }
  }
}

const isDeprecatedType = (symbol: TopLevelSymbol): boolean => isTypeSymbol(symbol) && !!deprecationOf(symbol.node);

/** Goes by the text, which saves a walk over the trees of nearly every file. */
function mayNameDeprecatedType(file: FileScope, declared: string[]): boolean {
  const imported = [...file.imports, ...file.package.reexports].filter(([, entries]) =>
    entries.some(({ symbol }) => isDeprecatedType(symbol)),
  );
  // A name beyond ASCII may be written in another normal form.
  return [...declared, ...imported.map(([name]) => name)].some(
    (name) => /\W/.test(name) || file.source.text.includes(name),
  );
}

export function checkDeprecatedUses(checker: Checker, files: FileScope[]): void {
  const declared = checker.program.ordered
    .flatMap((each) => each.files.flatMap((file) => file.symbols))
    .filter((symbol) => symbol.kind !== 'extension' && isDeprecatedType(symbol))
    .map(({ name }) => name);
  for (const file of files) {
    if (mayNameDeprecatedType(file, declared)) declarationsIn(file).forEach(checkNamesIn);
    allCodeIn(checker, file).forEach(checkUsesIn);
  }
}
