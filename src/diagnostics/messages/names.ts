// Packages, names and types.
import { currentMember } from '../renamed-members.ts';
import { renamedPackageHint } from '../renamed-packages.ts';
import { nearestSpelling } from '../spelling.ts';
import { counted, didYouMean, error, pointAt, unusedWarning, type Place } from '../wording.ts';

const accessHints: Record<string, string> = {
  private: "'internal' would open it to its package and subpackages, 'protected' to its module, and 'public' to all",
  internal: "'protected' would open it to its module, and 'public' to all",
  protected: "'public' would open it to other modules",
};

export const nameMessages = {
  unknownPackage: error('unknown-package', 'No source or library has this package.', (name: string) => ({
    message: `there is no package '${name}'`,
    hint: renamedPackageHint(name),
  })),
  packageCycle: error('package-cycle', 'Packages import one another.', (cycle: string[]) =>
    cycle.length === 2
      ? `the package '${cycle[0]}' imports itself`
      : `packages import one another: ${cycle.join(' -> ')}`,
  ),
  inaccessiblePackage: error(
    'inaccessible-package',
    "A package's access level hides it.",
    (name: string, access: string) => `the package '${name}' is ${access}, and cannot be imported here`,
  ),
  packageReexport: error('package-reexport', 'A whole package is re-exported.', (name: string) => ({
    message: `the package '${name}' cannot be re-exported`,
    hint: `'${name}.*' re-exports its declarations`,
  })),
  libraryPackageName: error(
    'library-package-name',
    'A source file claims a package of the standard library.',
    (name: string) => `the package '${name}' belongs to the standard library`,
  ),
  rawPackageName: error(
    'raw-package-name',
    'A package name has backticks.',
    () => 'a package name cannot be written in backticks',
  ),
  widenedReexport: error(
    'widened-reexport',
    'An import passes something on further than its own access level allows.',
    (name: string, own: string, wanted: string) => ({
      message: `'${name}' is ${own}, so '${wanted} import' cannot pass it on`,
      hint: `write '${own} import'`,
    }),
  ),
  hiddenRootPackage: error(
    'hidden-root-package',
    'The root package of a module is not public.',
    (name: string) => `'${name}' is the root package of its module, so it must be public`,
  ),
  packageAccessMismatch: error(
    'package-access-mismatch',
    'The files of a package give it different access levels.',
    (name: string, access: string) => `another file declares the package '${name}' as ${access}`,
  ),
  subpackageConflict: error(
    'subpackage-conflict',
    'A top-level declaration has the name of a subpackage.',
    (name: string, subpackage: string) => `'${name}' is also the name of the subpackage '${subpackage}'`,
  ),
  unusedImport: unusedWarning(
    'unused-import',
    'Nothing in the file uses an import.',
    (path: string) => `the import '${path}' is not used`,
  ),
  exposedType: error(
    'exposed-type',
    'A signature has a type that is less visible than the declaration.',
    (name: string, access: string, type: Place & { name: string; access: string }) => ({
      message: `'${name}' is ${access}, so its signature cannot have the ${type.access} type '${type.name}'`,
      hint: `make '${type.name}' ${access}, or '${name}' ${type.access}`,
      related: pointAt(type),
    }),
  ),
  notInPackage: error(
    'not-in-package',
    'A package does not declare this name.',
    (name: string, from: string, isInCore?: boolean) => ({
      message: `the package '${from}' has no '${name}'`,
      hint: isInCore ? "it is in 'std.core', which needs no import" : undefined,
    }),
  ),
  inaccessible: error(
    'inaccessible',
    "A declaration's access level hides it.",
    (name: string, access: string, place: Place, part?: 'constructor') => ({
      message: `${part ? `the ${part} of ` : ''}'${name}' is ${access}, and cannot be used here`,
      hint: accessHints[access],
      related: pointAt(place),
    }),
  ),
  unknownName: error(
    'unknown-name',
    'Nothing in scope has this name.',
    (name: string, provider?: string, similar?: string) => ({
      message: `'${name}' is not declared`,
      hint: provider ? `add 'import ${provider}.${name}'` : didYouMean(similar),
    }),
  ),
  unknownMember: error(
    'unknown-member',
    'A type has no such member.',
    (name: string, type: string, isWrapped: boolean, known: string[]) => {
      const current = currentMember(name, known);
      const hint = current ? `since Cangjie 1.0 this is '${current}'` : didYouMean(nearestSpelling(name, known));
      return {
        message: `'${type}' has no member '${name}'`,
        hint: isWrapped ? `the value is an Option: write '?.${name}', or unwrap it with 'if (let Some(x) <- …)'` : hint,
      };
    },
  ),
  ambiguousName: error('ambiguous-name', 'Several imports provide one name.', (name: string) => ({
    message: `'${name}' is imported from more than one package`,
    hint: "rename one of them with 'import … as …'",
  })),
  redefinition: error('redefinition', 'A name is declared twice in one scope.', (name: string, earlier: Place) => ({
    message: `'${name}' is already declared`,
    related: pointAt(earlier, 'first declared here'),
  })),
  notAType: error(
    'not-a-type',
    'A value is named where a type is needed.',
    (name: string) => `'${name}' is not a type`,
  ),
  notAValue: error(
    'not-a-value',
    'A type, a package, `super` or `_` is used as a value.',
    (what: string) => `${what} is not a value`,
  ),
  typeArgumentCount: error(
    'type-argument-count',
    'The wrong number of type arguments.',
    (name: string, count: number) => `'${name}' takes ${counted(count, 'type argument')}`,
  ),
  unmetConstraint: error(
    'unmet-constraint',
    'A type argument does not meet its `where` bound.',
    (type: string, bound: string) => `'${type}' does not meet the constraint '<: ${bound}'`,
  ),
  misplacedThisType: error(
    'misplaced-this-type',
    '`This` outside the result of an instance function of a class.',
    () => "'This' can only be the result type of an instance function of a class",
  ),
  aliasCycle: error(
    'alias-cycle',
    'A type alias refers to itself.',
    (name: string) => `the type alias '${name}' refers to itself`,
  ),
  invalidSupertype: error(
    'invalid-supertype',
    'A supertype is of the wrong kind.',
    (type: string, mayBeClass: boolean) => `'${type}' is not ${mayBeClass ? 'a class or ' : ''}an interface`,
  ),
  misplacedSuperclass: error(
    'misplaced-superclass',
    'A superclass is not the first supertype.',
    (type: string) => `a class has one superclass, which comes first; '${type}' does not`,
  ),
  inheritanceCycle: error(
    'inheritance-cycle',
    'A type inherits from itself.',
    (name: string) => `'${name}' inherits from itself`,
  ),
  noInstance: error(
    'no-instance',
    '`this` or an instance member is used where there is no instance.',
    (name: string) => `'${name}' needs an instance, and there is none here`,
  ),
  staticMismatch: error(
    'static-mismatch',
    'A static member is used on a value, or an instance member on a type.',
    (name: string, type: string, isStatic: boolean) =>
      isStatic
        ? { message: `'${name}' is static`, hint: `write '${type}.${name}'` }
        : `'${name}' belongs to an instance of '${type}', not to the type`,
  ),
  misplacedSuper: error(
    'misplaced-super',
    '`super` outside the instance members of a class.',
    () => "'super' can only be used in the instance members of a class",
  ),
};
