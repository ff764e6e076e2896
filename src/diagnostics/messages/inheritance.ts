// Supertypes, overriding and the implementation of interfaces.
import { error, pointAt, quoted, deprecationWarning, type Place, type Wording } from '../wording.ts';

/** A member of a supertype, with that type as the program would write it. */
export interface Inherited extends Place {
  name: string;
  from: string;
}

const about = (parent: Inherited, message: string, hint?: string): Wording => ({
  message,
  hint,
  related: pointAt(parent),
});

const stillDeprecated = (parent: Inherited): Wording =>
  about(parent, `'${parent.name}' is deprecated in '${parent.from}', but not here`, "mark it '@Deprecated' too");

export const inheritanceMessages = {
  closedSuperclass: error(
    'closed-superclass',
    'A superclass is neither open nor abstract.',
    (name: string, place: Place) => ({
      message: `the class '${name}' cannot be inherited`,
      hint: `declare it 'open class ${name}'`,
      related: pointAt(place),
    }),
  ),
  sealedSupertype: error(
    'sealed-supertype',
    'A sealed type is inherited outside its package.',
    (name: string, home: string, place: Place) => ({
      message: `'${name}' is sealed, so only the package '${home}' can declare subtypes of it`,
      related: pointAt(place),
    }),
  ),
  duplicateInterface: error(
    'duplicate-interface',
    'A type implements one interface twice.',
    (type: string, repeated: string, earlier: Place) => ({
      message: `'${type}' implements '${repeated}' twice`,
      related: pointAt(earlier, 'also implemented here'),
    }),
  ),
  memberClash: error(
    'member-clash',
    'A name stands for members of different kinds, or for static and instance members.',
    (kind: string, parentKind: string, parent: Inherited) =>
      about(parent, `'${parent.name}' cannot be ${kind} here, as it is ${parentKind} of '${parent.from}'`),
  ),
  hiddenVariable: error('hidden-variable', 'A member variable has the name of an inherited one.', (parent: Inherited) =>
    about(
      parent,
      `'${parent.name}' is already a variable of '${parent.from}'`,
      'variables cannot be overridden: rename this one, or use an open property',
    ),
  ),
  closedMember: error('closed-member', 'A member that is not open is overridden.', (parent: Inherited) =>
    about(parent, `'${parent.name}' of '${parent.from}' cannot be overridden`, "declare it 'open' there"),
  ),
  extensionOverridden: error(
    'extension-overridden',
    'A member that an extension adds to a superclass is overridden.',
    (parent: Inherited) =>
      about(parent, `'${parent.name}' comes from an extension of a superclass, and cannot be overridden`),
  ),
  overridesNothing: error(
    'overrides-nothing',
    '`override` or `redef` marks a member that no supertype has.',
    (modifier: string, name: string, signatures: string[], similar?: string) => ({
      message: `'${name}' is marked '${modifier}', but no supertype has a matching member`,
      hint:
        signatures.length > 0 ? `the supertypes have ${quoted(signatures)}` : similar && `did you mean '${similar}'?`,
    }),
  ),
  instanceRedef: error('instance-redef', '`redef` marks a member that is not static.', (name: string) => ({
    message: `'${name}' is not static, so it cannot be marked 'redef'`,
    hint: "an instance member takes 'override'",
  })),
  abstractOverride: error(
    'abstract-override',
    'An implemented member is overridden by one without a body.',
    (parent: Inherited) => about(parent, `'${parent.name}' needs a body, as it has one in '${parent.from}'`),
  ),
  narrowedAccess: error(
    'narrowed-access',
    'A member is less visible than the one that it overrides or implements.',
    (access: string, needed: string, parent: Inherited) =>
      about(parent, `'${parent.name}' is ${access} here, but ${needed} in '${parent.from}'`, `declare it '${needed}'`),
  ),
  overrideResult: error(
    'override-result',
    'A function returns something that the one it overrides or implements does not allow.',
    (actual: string, expected: string, needsBox: boolean, parent: Inherited) =>
      about(
        parent,
        `'${parent.name}' returns '${actual}' here, but '${expected}' in '${parent.from}'`,
        needsBox
          ? `only a class or an interface can stand in for '${expected}' here; write ': ${expected}'`
          : undefined,
      ),
  ),
  overrideParameter: error(
    'override-parameter',
    'A parameter is named differently in the overridden function.',
    (actual: string, expected: string, parent: Inherited) =>
      about(parent, `the parameter '${actual}' of '${parent.name}' is '${expected}' in '${parent.from}'`),
  ),
  overrideConstraint: error(
    'override-constraint',
    'A generic function asks more of its type arguments than the one that it overrides.',
    (param: string, bound: string, parent: Inherited) =>
      about(parent, `'${parent.name}' requires '${param} <: ${bound}' here, but not in '${parent.from}'`),
  ),
  overrideProperty: error(
    'override-property',
    'A property has another type than the one that it overrides or implements.',
    (actual: string, expected: string, parent: Inherited) =>
      about(parent, `'${parent.name}' is of type '${actual}' here, but '${expected}' in '${parent.from}'`),
  ),
  overrideModifier: error(
    'override-modifier',
    '`mut` or `const` differs from the overridden or implemented member.',
    (modifier: string, isNeeded: boolean, parent: Inherited) =>
      about(
        parent,
        isNeeded
          ? `'${parent.name}' must be '${modifier}', as it is in '${parent.from}'`
          : `'${parent.name}' cannot be '${modifier}', as it is not in '${parent.from}'`,
      ),
  ),
  overridesStrictlyDeprecated: error(
    'overrides-strictly-deprecated',
    'The override of a strictly deprecated member is not deprecated.',
    stillDeprecated,
  ),
  overridesDeprecated: deprecationWarning(
    'overrides-deprecated',
    'The override of a deprecated member is not deprecated.',
    stillDeprecated,
  ),
  missingImplementation: error(
    'missing-implementation',
    'A type does not implement an abstract member of a supertype.',
    (type: string, signatures: string[], mayBeAbstract: boolean, first: Inherited) =>
      about(
        first,
        `'${type}' does not implement ${quoted(signatures)}`,
        mayBeAbstract
          ? `implement ${signatures.length > 1 ? 'them' : 'it'}, or declare the class 'abstract'`
          : undefined,
      ),
  ),
  conflictingDefaults: error(
    'conflicting-defaults',
    'A member gets a default implementation through more than one interface.',
    (type: string, routes: string[], first: Inherited) =>
      about(
        first,
        `'${type}' gets an implementation of '${first.name}' from each of ${quoted(routes)}`,
        `give it its own '${first.name}'`,
      ),
  ),
  inconsistentMembers: error(
    'inconsistent-members',
    'Two supertypes or bounds have members of one name that nothing could implement together.',
    (first: string, second: string, from: string, other: Inherited) =>
      about(other, `'${other.name}' is ${first} in '${from}', but ${second} in '${other.from}'`),
  ),
  collidingMembers: error(
    'colliding-members',
    'Type arguments give two overloads the same parameter types.',
    (type: string, signature: string, place: Place) => ({
      message: `'${type}' would have '${signature}' twice`,
      hint: 'its type arguments make two overloads the same; rename one of them',
      related: pointAt(place, 'one of the overloads'),
    }),
  ),
  incompleteTypeArgument: error(
    'incomplete-type-argument',
    'A type argument lacks the implementation of a static member.',
    (type: string, param: string, member: Inherited) =>
      about(member, `'${type}' cannot stand for '${param}': it has no implementation of the static '${member.name}'`),
  ),
  reachesAbstractStatic: error(
    'reaches-abstract-static',
    'A static member of an interface is used, and needs one that has no implementation there.',
    (name: string, type: string, member: Inherited) =>
      about(
        member,
        `'${name}' uses '${member.name}', which has no implementation in '${type}'`,
        `use it through a type that implements '${type}'`,
      ),
  ),
};
