// `@Derive`: an extension of the type for each interface that it lists.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Span } from '../../diagnostics/source.ts';
import type { TypeDecl } from '../../syntax/ast.ts';
import type { Part } from '../../syntax/edits.ts';
import {
  code,
  declare,
  extending,
  joined,
  modifierOf,
  refuse,
  refuseRepeats,
  takeMacros,
  type Code,
  type Expansion,
  type MacroUse,
} from '../expansion.ts';
import { spanOf, splitTokens, tokensIn } from '../macro-input.ts';
import { deriveComparable, deriveEquatable, deriveHashable, deriveToString } from './core-interfaces.ts';
import { takeMembers } from './members.ts';
import { deriveArbitrary, deriveShrink, PROPERTY_TESTS } from './test-interfaces.ts';
import { selfType, type Subject } from './variants.ts';

interface Derivation {
  from: 'std.core' | 'std.unittest.prop_test';
  /** The interface takes the type itself as its argument. */
  isGeneric: boolean;
  members(subject: Subject, expansion: Expansion): Part[];
}

const derivations = new Map<string, Derivation>([
  ['ToString', { from: 'std.core', isGeneric: false, members: deriveToString }],
  ['Hashable', { from: 'std.core', isGeneric: false, members: deriveHashable }],
  ['Equatable', { from: 'std.core', isGeneric: true, members: deriveEquatable }],
  ['Comparable', { from: 'std.core', isGeneric: true, members: deriveComparable }],
  ['Arbitrary', { from: 'std.unittest.prop_test', isGeneric: true, members: deriveArbitrary }],
  ['Shrink', { from: 'std.unittest.prop_test', isGeneric: true, members: deriveShrink }],
]);

export const deriveTargets: Record<string, string> = {
  Derive: 'a top-level class, struct or enum',
  DeriveOrder: "a class, struct or enum that is marked '@Derive'",
  DeriveExclude: "an instance field of a type that is marked '@Derive'",
  DeriveInclude: "an instance property of a type that is marked '@Derive'",
};

interface Request {
  name: string;
  use: MacroUse;
  /** What follows `where`, in place of the usual bounds. */
  constraints?: Span;
}

function requestsOf(expansion: Expansion, use: MacroUse): Request[] {
  const [listed, constraints] = splitTokens(
    use.attribute ? tokensIn(expansion, use.attribute) : [],
    ({ text }) => text === 'where',
  );
  const paths = splitTokens(listed, ({ text }) => text === ',');
  if (paths.some((path) => path.length === 0) || constraints?.length === 0)
    return refuse(expansion, use, problems.macroArguments(use.name, 'interfaces', '[ToString, Equatable]')) ?? [];
  return paths.flatMap((path) => {
    const written = path.map(({ text }) => text).join('');
    const [name] = [...derivations].find(([each, { from }]) => written === each || written === `${from}.${each}`) ?? [];
    if (name) return { name, use, constraints: constraints && spanOf(constraints) };
    return refuse(expansion, spanOf(path), problems.underivable(written, [...derivations.keys()])) ?? [];
  });
}

function extensionFor(expansion: Expansion, subject: Subject, { name, constraints }: Request): Part[] {
  const { from, isGeneric, members } = derivations.get(name)!;
  const { node } = subject;
  if (from !== 'std.core') expansion.imports.add(PROPERTY_TESTS);
  const applied = (type: Code): Part[] =>
    code`${from === 'std.core' ? '' : '__property.'}${name}${isGeneric ? code`<${type}>` : ''}`;
  const bounds = constraints ? [constraints] : node.typeParams.map((param) => code`${param} <: ${applied(param)}`);
  const where = bounds.length > 0 ? code` where ${joined(bounds, ', ')}` : '';
  return code`${extending(node)} <: ${applied(selfType(node))}${where} {\n${members(subject, expansion)}\n}`;
}

function expandType(expansion: Expansion, node: TypeDecl): void {
  const uses = takeMacros(expansion, node, ['Derive']);
  if (uses.length === 0) return;
  const orders = takeMacros(expansion, node, ['DeriveOrder']);
  refuseRepeats(expansion, orders, []);
  const opening = modifierOf(node, 'open', 'abstract', 'sealed');
  if (opening)
    refuse(
      expansion,
      opening,
      problems.invalidDerivation(node.name.text, "cannot be open, abstract or sealed to be marked '@Derive'"),
    );
  const subject = { node, ...takeMembers(expansion, node, orders[0]) };
  const requests = new Map(uses.flatMap((use) => requestsOf(expansion, use)).map((request) => [request.name, request]));
  // Comparable includes Equatable.
  if (requests.has('Comparable')) requests.delete('Equatable');
  for (const request of requests.values()) declare(expansion, request.use, extensionFor(expansion, subject, request));
}

export function expandDerivations(expansion: Expansion): void {
  for (const node of expansion.tree.declarations)
    if (node.kind === 'typeDecl' && node.form !== 'interface') expandType(expansion, node);
}
