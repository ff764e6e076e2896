// Moves the symbols of a file to a newer tree of it, in which only the bodies of functions differ.
import type { Finding } from '../diagnostics/diagnostic.ts';
import type { Source, Span } from '../diagnostics/source.ts';
import { declarationsIn, type FileScope } from '../model/program.ts';
import type { AnySymbol, TypeParam } from '../model/symbols.ts';
import type { ParsedFile } from '../syntax/parse.ts';
import { declareFile } from './declare.ts';

/** Of the nodes with parameters, a lambda belongs to a body or to an initial value. */
const isBody = (parent: { kind?: string; params?: unknown }, key: string): boolean =>
  key === 'body' && parent.params !== undefined && parent.kind !== 'lambda';

/** A tree as text, without its places. */
export const wordingOf = (node: unknown, hidesBodies = false): string =>
  JSON.stringify(node, function (this: { kind?: string; params?: unknown }, key, value) {
    if (key === 'start' || key === 'end' || key === 'damage') return undefined;
    return hidesBodies && isBody(this, key) ? value !== null : value;
  });

const typeParamsOf = (symbol: AnySymbol): TypeParam[] =>
  'typeParams' in symbol ? [...symbol.typeParams, ...(symbol.kind === 'type' && symbol.self ? [symbol.self] : [])] : [];

/** Gives findings with their places in the newer text. Nothing, if one points into a body of the older. */
export type Relocation = (findings: Finding[]) => Finding[] | undefined;

function relocation(older: ParsedFile, newer: ParsedFile): Relocation {
  const places = new Map<string, Span>();
  const keyOf = ({ start, end }: Span): string => `${start} ${end}`;
  const pairs: [unknown, unknown][] = [[older.tree, newer.tree]];
  for (const [before, after] of pairs as Record<string, unknown>[][]) {
    if ('start' in before) places.set(keyOf(before as unknown as Span), after as unknown as Span);
    for (const [key, child] of Object.entries(before))
      if (typeof child === 'object' && child && key !== 'damage' && !isBody(before, key))
        pairs.push([child, after[key]]);
  }
  return (findings) => {
    let isComplete = true;
    const moved = <Place extends { source: Source; span: Span }>(place: Place): Place => {
      if (place.source !== older.source) return place;
      const span = places.get(keyOf(place.span));
      isComplete &&= span !== undefined;
      return { ...place, source: newer.source, span };
    };
    const result = findings.map((finding) => {
      const { related } = finding.problem;
      const pointsHere = related?.source === older.source;
      return moved(pointsHere ? { ...finding, problem: { ...finding.problem, related: moved(related) } } : finding);
    });
    return isComplete ? result : undefined;
  };
}

/** What is resolved from a head is resolved again, and so its mistakes are found at their new places. */
function forgetResolved(symbol: AnySymbol): void {
  if (symbol.kind === 'function') symbol.parameters = undefined;
  if (symbol.kind === 'case') symbol.payload = undefined;
  if (symbol.kind === 'alias') symbol.aliased = undefined;
  if (symbol.kind === 'type' || symbol.kind === 'extension') symbol.supertypes = undefined;
  if (symbol.kind === 'extension') symbol.target = undefined;
  for (const param of typeParamsOf(symbol)) param.bounds = undefined;
}

/** Changes and gives nothing, if more than bodies and places has changed. */
export function redeclareFile(file: FileScope, { source, tree }: ParsedFile): Relocation | undefined {
  if (wordingOf(file.tree, true) !== wordingOf(tree, true)) return undefined;
  const relocate = relocation({ source: file.source, tree: file.tree }, { source, tree });
  const program = { ...file.package.program, findings: [], gaps: undefined };
  const apart = { ...file.package, program, declarations: new Map(), mains: [] };
  const newer: FileScope = { ...file, source, tree, package: apart, initializers: [], declared: undefined };
  declareFile(newer);
  const twins = declarationsIn(newer);
  declarationsIn(file).forEach((symbol, i) => {
    symbol.node = twins[i].node;
    symbol.span = twins[i].span;
    forgetResolved(symbol);
    typeParamsOf(symbol).forEach((param, j) => (param.span = typeParamsOf(twins[i])[j].span));
  });
  const [oldItems, newItems] = [file.tree, tree].map(({ imports }) => imports.flatMap(({ items }) => items));
  for (const binding of file.bindings) binding.item = newItems[oldItems.indexOf(binding.item)];
  file.source = source;
  file.tree = tree;
  return relocate;
}
