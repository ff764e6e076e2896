// Moves the symbols of a file to a newer tree of it, in which only the bodies of functions differ.
import { declarationsIn, type FileScope } from '../model/program.ts';
import type { AnySymbol } from '../model/symbols.ts';
import type { ParsedFile } from '../syntax/parse.ts';
import { declareFile } from './declare.ts';

/** A tree as text, without its places. */
export const wordingOf = (node: unknown, hidesBodies = false): string =>
  JSON.stringify(node, function (this: { kind?: string; params?: unknown }, key, value) {
    if (key === 'start' || key === 'end') return undefined;
    // Of the nodes with parameters, a lambda belongs to a body or to an initial value.
    return hidesBodies && key === 'body' && this.params && this.kind !== 'lambda' ? value !== null : value;
  });

const typeParamsOf = (symbol: AnySymbol): { span: AnySymbol['span'] }[] =>
  'typeParams' in symbol ? [...symbol.typeParams, ...(symbol.kind === 'type' && symbol.self ? [symbol.self] : [])] : [];

/** Changes nothing, and gives false, if more than bodies and places has changed. */
export function redeclareFile(file: FileScope, { source, tree }: ParsedFile): boolean {
  if (wordingOf(file.tree, true) !== wordingOf(tree, true)) return false;
  const apart = { ...file.package, declarations: new Map(), mains: [] };
  const newer: FileScope = { ...file, source, tree, package: apart, initializers: [], declared: undefined };
  declareFile(newer);
  const twins = declarationsIn(newer);
  declarationsIn(file).forEach((symbol, i) => {
    symbol.node = twins[i].node;
    symbol.span = twins[i].span;
    if (symbol.kind === 'function') symbol.parameters = undefined;
    typeParamsOf(symbol).forEach((param, j) => (param.span = typeParamsOf(twins[i])[j].span));
  });
  const [oldItems, newItems] = [file.tree, tree].map(({ imports }) => imports.flatMap(({ items }) => items));
  for (const binding of file.bindings) binding.item = newItems[oldItems.indexOf(binding.item)];
  file.source = source;
  file.tree = tree;
  return true;
}
