// The head of an extension: which type it extends, and with which interfaces.
import { problems } from '../../diagnostics/catalogue.ts';
import type { Problem } from '../../diagnostics/diagnostic.ts';
import { hasErrors } from '../../diagnostics/diagnostic.ts';
import type { Place } from '../../diagnostics/wording.ts';
import { report, type Program } from '../../model/program.ts';
import type { Extension } from '../../model/symbols.ts';
import {
  bindParams,
  hasForm,
  hasInvalid,
  mentions,
  sameType,
  showType,
  substitute,
  type NamedType,
  type Type,
} from '../../model/types.ts';
import { declaredSupertypes, ownerType } from '../../resolve/signatures.ts';
import { supertypesOf } from '../../resolve/subtyping.ts';
import type { Sibling } from './siblings.ts';
import { listedSupertypes } from './supertypes.ts';

/** Returns whether the extension has a type that its members can be checked against. */
export function checkExtendedType(owner: Extension): boolean {
  const target = ownerType(owner);
  if (hasInvalid(target)) return false;
  if (target.kind !== 'primitive' && (target.kind !== 'named' || hasForm(target, 'interface'))) {
    report(owner.file, owner.span, problems.notExtendable(showType(target)));
    return false;
  }
  for (const param of owner.typeParams) {
    if (mentions(target, (part) => part.kind === 'param' && part.symbol === param)) continue;
    report(owner.file, param.span, problems.unusedExtensionParameter(param.name, showType(target)));
  }
  return true;
}

/** What the declaration of a type makes it a subtype of, before its own extensions. */
function inheritedSupertypes(program: Program, type: Type): NamedType[] {
  if (type.kind !== 'named') return [];
  const bound = bindParams(type.symbol.typeParams, type.args);
  return declaredSupertypes(type.symbol).flatMap((parent) => supertypesOf(program, substitute(parent, bound)));
}

function earlierImplementation(
  program: Program,
  target: Type,
  added: NamedType,
  siblings: Sibling[],
): Place | undefined {
  if (added.symbol === program.core.Any) return added.symbol;
  const isAdded = (type: Type): boolean => sameType(type, added);
  if (target.kind === 'named' && inheritedSupertypes(program, target).some(isAdded)) return target.symbol;
  // Of a general extension and a special one, only the special one can see that they overlap.
  const overlaps = (sibling: Sibling): boolean =>
    sibling.interfaces.some(isAdded) && (sibling.isEarlier || sibling.isWider);
  return siblings.find(overlaps)?.extension;
}

/** An interface that the extension would newly give the type, although both come from other packages. */
function orphanedInterface(
  program: Program,
  owner: Extension,
  added: NamedType,
  siblings: Sibling[],
): NamedType | undefined {
  const home = owner.file.package;
  const target = ownerType(owner);
  if ((target.kind === 'named' ? target.symbol.file.package : program.corePackage) === home) return undefined;
  const imported = siblings
    .filter(({ extension }) => extension.file.package !== home)
    .flatMap(({ interfaces }) => interfaces);
  const known = [...inheritedSupertypes(program, target), ...imported.flatMap((type) => supertypesOf(program, type))];
  return supertypesOf(program, added).find(
    (type) =>
      type.symbol.file.package !== home &&
      type.symbol !== program.core.Any &&
      !known.some((each) => sameType(each, type)),
  );
}

function interfaceProblem(
  program: Program,
  owner: Extension,
  added: NamedType,
  siblings: Sibling[],
): Problem | undefined {
  const target = ownerType(owner);
  const earlier = earlierImplementation(program, target, added, siblings);
  if (earlier) return problems.duplicateInterface(showType(target), showType(added), earlier);
  const orphan = orphanedInterface(program, owner, added, siblings);
  if (!orphan) return undefined;
  const homes = [target, orphan].flatMap((type) => (type.kind === 'named' ? type.symbol.file.package : []));
  const ownPackages = new Set(homes.filter(({ isBundled }) => !isBundled).map(({ name }) => name));
  return problems.orphanExtension(showType(target), showType(orphan), [...ownPackages]);
}

/** Returns whether all is well, as these mistakes would each show again in the members. */
export function checkAddedInterfaces(program: Program, owner: Extension, siblings: Sibling[]): boolean {
  const before = program.findings.length;
  for (const { type, span } of listedSupertypes(owner)) {
    const problem = interfaceProblem(program, owner, type, siblings);
    if (problem) report(owner.file, span, problem);
  }
  const tangled = siblings.find(({ isEarlier, isBase, isDerived }) => isEarlier && isBase && isDerived);
  if (tangled) report(owner.file, owner.span, problems.extensionOrder(showType(ownerType(owner)), tangled.extension));
  return !hasErrors(program.findings.slice(before));
}
