// What an extension may do.
import { error, pointAt, type Place } from '../wording.ts';

export const extensionMessages = {
  notExtendable: error('not-extendable', 'This kind of type cannot be extended.', (type: string) => ({
    message: `'${type}' cannot be extended`,
    hint: 'only classes, structs, enums and primitive types can be',
  })),
  unusedExtensionParameter: error(
    'unused-extension-parameter',
    'A type parameter of an extension is not part of the extended type.',
    (name: string, type: string) => `the type parameter '${name}' does not appear in '${type}'`,
  ),
  orphanExtension: error(
    'orphan-extension',
    'An imported type is extended with an imported interface.',
    (type: string, implemented: string, ownPackages: string[]) => ({
      message: `'${type}' cannot be extended with '${implemented}' here, as both are from other packages`,
      hint:
        ownPackages.length > 0
          ? `move the extension to the package ${ownPackages.map((name) => `'${name}'`).join(' or ')}, or wrap the type in one of your own`
          : 'wrap the type in one of your own, or declare an interface of your own',
    }),
  ),
  extensionOrder: error(
    'extension-order',
    'Each of two extensions implements a parent of an interface of the other.',
    (type: string, other: Place) => ({
      message: `two extensions of '${type}' each build on an interface of the other`,
      hint: 'put the parent interfaces in one extension, and their children in the other',
      related: pointAt(other, 'the other extension'),
    }),
  ),
  extensionShadows: error(
    'extension-shadows',
    'An extension declares a member that the type already has.',
    (signature: string, type: string, place: Place) => ({
      message: `'${type}' already has '${signature}'`,
      hint: 'an extension can add members, but not replace them',
      related: pointAt(place),
    }),
  ),
  builtInOperator: error(
    'built-in-operator',
    'An extension redefines an operator of a primitive type.',
    (operator: string, type: string) => `this '${operator}' is built into '${type}', and cannot be redefined`,
  ),
  mutOutsideStruct: error(
    'mut-outside-struct',
    'An extension gives a `mut` function to a type that is not a struct.',
    (name: string, type: string) => `'${name}' cannot be 'mut', as '${type}' is not a struct`,
  ),
  immutableType: error(
    'immutable-type',
    'An immutable type is given a `mut` property or an index assignment.',
    (type: string, what: string, place?: Place) => ({
      message: `'${type}' is immutable, so it cannot have ${what}`,
      related: place && pointAt(place),
    }),
  ),
};
