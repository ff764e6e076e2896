// The order in which cjc initialises packages, and the files of each.
//
// A file needs another if the initial value of one of its variables names a variable of the other, itself or in a function
// that it names. A dispatched call counts only as the method that it names. Files are sorted topologically, and of those
// that are ready, the one that became so last goes first. At the start, that is the last by name:
//
//     a.cj needs nothing      b.cj needs d.cj      c.cj and d.cj need nothing      the order is c, d, b, a
//
// Here d.cj is listed before b.cj, which needs it, so the list of ready files starts as a, d, c.
import type { Checker } from '../../check/context.ts';
import { calleeOf, codeOf, type CodeOwner, type PackageCode } from '../../check/flow/code.ts';
import { addTo, type FileScope, type Package } from '../../model/program.ts';
import type { VariableSymbol } from '../../model/symbols.ts';

type Needs = Map<FileScope, Set<FileScope>>;

function sortedBy<Item>(items: Iterable<Item>, nameOf: (item: Item) => string): Item[] {
  return [...items].sort((a, b) => (nameOf(a) < nameOf(b) ? -1 : nameOf(a) > nameOf(b) ? 1 : 0));
}

/** Each item comes after those that it leads to. */
export function postorder<Item>(roots: Iterable<Item>, next: (item: Item) => Iterable<Item>): Item[] {
  const seen = new Set<Item>();
  const ordered: Item[] = [];
  const visit = (item: Item): void => {
    if (seen.has(item)) return;
    seen.add(item);
    for (const each of next(item)) visit(each);
    ordered.push(item);
  };
  for (const root of roots) visit(root);
  return ordered;
}

/** A package comes after those that it imports, which go by name, however its imports are written. */
export const orderPackages = (roots: Package[]): Package[] =>
  postorder(roots, ({ dependencies }) => sortedBy(dependencies, ({ name }) => name));

/** In the order of their first mention. */
function variablesNamedBy(file: FileScope, code: PackageCode): Set<VariableSymbol> {
  const named = new Set<VariableSymbol>();
  const searched = new Set<CodeOwner>();
  const search = (symbol: CodeOwner): void => {
    if (searched.has(symbol)) return;
    searched.add(symbol);
    for (const node of code.get(symbol)?.references ?? []) {
      if (node.kind === 'global') named.add(node.symbol);
      const callee = calleeOf(node);
      if (callee) search(callee);
    }
  };
  file.initializers.forEach(search);
  return named;
}

/** Kahn's algorithm, with a stack. Leaves out the files of a cycle, and those that need one. */
function sortFiles(needs: Needs): FileScope[] {
  const listed = postorder(needs.keys(), (file) => needs.get(file)!);
  const users = new Map<FileScope, FileScope[]>();
  for (const file of listed) for (const needed of needs.get(file)!) addTo(users, needed, file);
  const ready = listed.filter((file) => needs.get(file)!.size === 0);
  const sorted: FileScope[] = [];
  for (let file; (file = ready.pop());) {
    sorted.push(file);
    for (const user of users.get(file) ?? []) {
      needs.get(user)!.delete(file);
      if (needs.get(user)!.size === 0) ready.push(user);
    }
  }
  return sorted;
}

/** Those of the package's files that have global or static variables. */
export function orderFiles(checker: Checker, owner: Package): FileScope[] {
  const files = sortedBy(
    owner.files.filter(({ initializers }) => initializers.length > 0),
    ({ source }) => source.path.replace(/^.*[\\/]/, ''),
  );
  if (files.length < 2) return files;
  const code = codeOf(checker, owner);
  const named = new Map(files.map((file) => [file, [...variablesNamedBy(file, code)]]));
  const sortBy = (counts: (variable: VariableSymbol) => boolean): FileScope[] => {
    const needs: Needs = new Map();
    for (const [file, variables] of named) {
      const providers = variables.filter(counts).map((variable) => variable.file);
      needs.set(file, new Set(providers.filter((other) => other !== file && named.has(other))));
    }
    return sortFiles(needs);
  };
  const sorted = sortBy(() => true);
  // The checker allows a cycle only through constants, which are computed before all else.
  return sorted.length === files.length ? sorted : sortBy(({ node }) => node.keyword !== 'const');
}
