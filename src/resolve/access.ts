import type { FileScope, Member } from '../model/program.ts';
import type { AnySymbol, TypeScope, TypeSymbol } from '../model/symbols.ts';
import { allMembersNamed, sameSignature } from './members.ts';
import { boundsOf, classChain, declaredSupertypes, ownerType } from './signatures.ts';
import { supertypesOf } from './subtyping.ts';
import { dependsOn, importedSymbols, reaches } from './top-level.ts';

export function isAccessible(symbol: AnySymbol, from: TypeScope): boolean {
  if (symbol.access === 'private') return symbol.owner ? symbol.owner === from.owner : symbol.file === from.file;
  if (reaches(symbol.access, symbol.file.package, from.file.package)) return true;
  if (symbol.access !== 'protected' || !symbol.owner || !from.owner) return false;
  const [home, user] = [ownerType(symbol.owner), ownerType(from.owner)];
  return home.kind === 'named' && user.kind === 'named' && classChain(user).some((each) => each.symbol === home.symbol);
}

/** Whether the file can name the type, alone or through its package. */
export function isImported(symbol: TypeSymbol, file: FileScope): boolean {
  const packages = [file.package.program.corePackage, file.package, ...[...file.importedPackages.values()].flat()];
  return packages.includes(symbol.file.package)
    ? isAccessible(symbol, { file, typeParams: [] })
    : importedSymbols(file).includes(symbol);
}

/**
 * An extension reaches the files that import the bounds of its constraints. It travels with the type that it extends if
 * both are of one package. Otherwise it gives only the members of its interfaces, to files that import those.
 */
export function isMemberVisible(member: Member, file: FileScope): boolean {
  const { extension, symbol } = member;
  if (!extension) return true;
  const home = extension.file.package;
  const { program } = home;
  if (!dependsOn(file.package, home)) return false;
  if (home === file.package || home.isCheckedLazily) return true;
  const bounds = extension.node.constraints.length > 0 ? extension.typeParams.flatMap(boundsOf) : [];
  if (bounds.some((bound) => bound.kind === 'named' && !isImported(bound.symbol, file))) return false;
  const target = ownerType(extension);
  if (target.kind === 'named' && target.symbol.file.package === home) return true;

  // A declared member is compared over the extension's own type parameters, as its interfaces are.
  const declared: Member = { symbol, bound: new Map() };
  const isPromised = (other: Member): boolean => other.symbol === symbol || sameSignature(declared, other);
  return declaredSupertypes(extension)
    .flatMap((type) => supertypesOf(program, type))
    .some((type) => isImported(type.symbol, file) && allMembersNamed(program, type, symbol.name).some(isPromised));
}
