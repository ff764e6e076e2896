import { isInheritable, isStatic, type Container, type TypeParam } from '../model/symbols.ts';
import { namedType } from '../model/types.ts';
import { classChain } from './signatures.ts';

/**
 * A static member that is named without its class is that of the class which the call went through. That costs a copy of
 * the code for each class, so it is done only in a hierarchy where some static member is redefined.
 */
export function calledClassOf(owner: Container | undefined): TypeParam | undefined {
  if (owner?.kind !== 'type' || owner.form !== 'class' || !isInheritable(owner) || owner.file.package.isBundled)
    return undefined;
  owner.hasRedefinedStatics ??= owner.file.package.program.ordered
    .flatMap((each) => (each.isBundled ? [] : each.files.flatMap((file) => file.symbols)))
    .some((heir) => {
      if (heir.kind !== 'type' || heir.form !== 'class' || !heir.functions.some(isStatic)) return false;
      const ancestors = classChain(namedType(heir))
        .slice(1)
        .map(({ symbol }) => symbol);
      const isInherited = (name: string): boolean => ancestors.some(({ members }) => members.has(name));
      return ancestors.includes(owner) && heir.functions.some((each) => isStatic(each) && isInherited(each.name));
    });
  return owner.hasRedefinedStatics ? owner.self : undefined;
}
