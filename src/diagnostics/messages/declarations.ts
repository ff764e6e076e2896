// Modifiers, members and signatures.
import { error, pointAt, quoted, withArticle, type Place } from '../wording.ts';

export const placeWords = (place: string): string =>
  place === 'file' ? 'at the top level' : `in ${withArticle(place)}`;

export const declarationMessages = {
  invalidModifier: error(
    'invalid-modifier',
    'A declaration cannot have this modifier in this place.',
    (modifier: string, role: string, place: string, allowed: readonly string[]) => ({
      message: `${withArticle(role)} ${placeWords(place)} cannot be '${modifier}'`,
      hint: allowed.length > 0 ? `it may be ${quoted([...allowed])}` : 'it takes no modifiers',
    }),
  ),
  duplicateModifier: error(
    'duplicate-modifier',
    'A modifier is repeated.',
    (modifier: string) => `'${modifier}' is written twice`,
  ),
  conflictingModifiers: error(
    'conflicting-modifiers',
    'Two modifiers exclude each other.',
    (first: string, second: string) => `a declaration cannot be both '${first}' and '${second}'`,
  ),
  sealedConcreteClass: error('sealed-concrete-class', 'A sealed class is not abstract.', (name: string) => ({
    message: `'${name}' is not abstract, so it cannot be sealed`,
    hint: "write 'sealed abstract class'",
  })),
  hiddenOverridable: error(
    'hidden-overridable',
    'An open or abstract member is private or internal.',
    (name: string, kind: string) => `'${name}' is ${kind}, so it must be 'public' or 'protected'`,
  ),
  misplacedMember: error(
    'misplaced-member',
    'This kind of type cannot have this kind of member.',
    (role: string, form: string) => ({
      message: `${withArticle(form)} cannot declare ${withArticle(role)}`,
      hint: role === 'variable' ? "a property ('prop') can stand in for it" : undefined,
    }),
  ),
  duplicateMember: error(
    'duplicate-member',
    'A second primary constructor, static initialiser or finaliser.',
    (role: string, earlier: Place) => ({
      message: `a type can have only one ${role}`,
      related: pointAt(earlier, 'the first is here'),
    }),
  ),
  memberPattern: error(
    'member-pattern',
    'A member variable is declared with a pattern.',
    () => 'a member variable is declared by one name, not by a pattern',
  ),
  instanceConstant: error('instance-constant', 'A `const` member variable is not static.', (name: string) => ({
    message: `the member '${name}' cannot be 'const' unless it is static`,
    hint: "write 'static const', or 'let'",
  })),
  missingValue: error(
    'missing-value',
    'A global or member variable lacks the type or value that it needs.',
    (name: string, typeWouldDo: boolean) => `'${name}' needs ${typeWouldDo ? 'a type or ' : ''}an initial value`,
  ),
  missingBody: error(
    'missing-body',
    'A function or property that cannot be abstract has no body.',
    (name: string, couldBeAbstract: boolean) => ({
      message: `'${name}' needs a body`,
      hint: couldBeAbstract ? "only an 'abstract' class can leave it to its subclasses" : undefined,
    }),
  ),
  missingResultType: error('missing-result-type', 'An abstract function states no result type.', (name: string) => ({
    message: `'${name}' has no body, so it must state its result type`,
    hint: "write ': Unit' if it returns nothing",
  })),
  unexpectedAccessor: error(
    'unexpected-accessor',
    'A property has an accessor that it cannot have.',
    (accessor: string, name: string) =>
      accessor === 'set'
        ? { message: `'${name}' is not 'mut', so it cannot have a setter`, hint: `write 'mut prop ${name}'` }
        : `a property holds only 'get' and 'set', not '${accessor}'`,
  ),
  missingAccessor: error(
    'missing-accessor',
    'A property lacks its getter, or a `mut` property its setter.',
    (accessor: string, name: string) => `the property '${name}' needs a '${accessor}'`,
  ),
  parameterCount: error(
    'parameter-count',
    'An accessor or an operator function has the wrong number of parameters.',
    (what: string, counts: number[]) =>
      `${what} takes ${counts.map((count) => (count ? 'one parameter' : 'no parameters')).join(' or ')}`,
  ),
  primaryConstructorName: error(
    'primary-constructor-name',
    'A primary constructor is not named after its type.',
    (name: string, owner: string) => ({
      message: `a primary constructor must be named '${owner}'`,
      hint: `for a function, write 'func ${name}'`,
    }),
  ),
  unexpectedSignaturePart: error(
    'unexpected-signature-part',
    'This kind of function cannot have parameters, type parameters or a result type.',
    (role: string, part: string) => `${withArticle(role)} cannot have ${part}`,
  ),
  inheritableFinalizer: error(
    'inheritable-finalizer',
    'An open or abstract class has a finaliser.',
    (name: string) => `'${name}' can be inherited, so it cannot have a finaliser`,
  ),
  parameterOrder: error(
    'parameter-order',
    'A plain parameter follows a named or a member parameter.',
    (name: string, kind: string) => `'${name}' must come before the ${kind} parameters`,
  ),
  misplacedMemberParameter: error(
    'misplaced-member-parameter',
    '`let` or `var` on a parameter outside a primary constructor.',
    () => "only a parameter of a primary constructor can be 'let' or 'var'",
  ),
  namelessParameter: error(
    'nameless-parameter',
    'A named or member parameter is called `_`.',
    () => "a named or member parameter cannot be called '_'",
  ),
  positionalDefault: error('positional-default', 'A positional parameter has a default value.', (name: string) => ({
    message: 'only a named parameter can have a default value',
    hint: `write '${name}!' to make it named`,
  })),
  forbiddenDefault: error(
    'forbidden-default',
    'An open, abstract, interface or operator function has a default value.',
    (kind: string) => `the parameters of ${withArticle(kind)} function cannot have default values`,
  ),
  overloadConflict: error(
    'overload-conflict',
    'Two functions or enum cases of one name cannot be told apart.',
    (name: string, isCase: boolean, earlier: Place) => ({
      message: `'${name}' is already declared with the same ${isCase ? 'number of parameters' : 'parameter types'}`,
      related: pointAt(earlier, 'first declared here'),
    }),
  ),
  staticOverload: error(
    'static-overload',
    'A static and an instance function share a name.',
    (name: string, earlier: Place) => ({
      message: `'${name}' cannot name both a static and an instance function`,
      related: pointAt(earlier, 'the other is here'),
    }),
  ),
  missingOperatorModifier: error(
    'missing-operator-modifier',
    'An operator function lacks `operator`.',
    (name: string) => ({
      message: `'${name}' is an operator`,
      hint: `write 'operator func ${name}', in a type or an extension`,
    }),
  ),
  notAnOperator: error(
    'not-an-operator',
    'A function with an ordinary name is marked `operator`.',
    (name: string) => `'${name}' is not an operator that can be overloaded`,
  ),
  invalidIndexOperator: error(
    'invalid-index-operator',
    'The operator `[]` has neither the reading nor the writing form.',
    (rule: string) => `the operator '[]' ${rule}`,
  ),
  mainParameters: error(
    'main-parameters',
    '`main` has other parameters than the command line.',
    () => "'main' takes no parameters, or one of type 'Array<String>'",
  ),
  mainResult: error('main-result', '`main` returns neither Unit nor an integer.', (type: string) => ({
    message: `'main' must return Unit or an integer, not '${type}'`,
    hint: "write 'main(): Unit' to drop the last value",
  })),
  misplacedConstraint: error(
    'misplaced-constraint',
    'A `where` clause constrains something else than its own type parameters.',
    (name: string) => `'${name}' is not a type parameter of this declaration`,
  ),
  invalidBound: error(
    'invalid-bound',
    'A bound is not a class or an interface.',
    (type: string) => `'${type}' is not a class or an interface, so it cannot be a bound`,
  ),
  unrelatedBounds: error(
    'unrelated-bounds',
    'A type parameter is bounded by two unrelated classes.',
    (name: string, first: string, second: string) =>
      `'${name}' cannot be both '${first}' and '${second}': neither class inherits from the other`,
  ),
  genericStaticState: error(
    'generic-static-state',
    'A static variable, property or initialiser depends on a type parameter.',
    (name: string) => ({
      message: `the static '${name}' cannot depend on the type parameters of its type`,
      hint: 'all instances of the type share it; a static function can use them',
    }),
  ),
  recursiveStruct: error('recursive-struct', 'A struct contains itself.', (name: string) => ({
    message: `the struct '${name}' contains itself`,
    hint: 'make it a class',
  })),
  oversizedVArray: error(
    'oversized-varray',
    'The size of a VArray is beyond Int64.',
    () => 'the size of a VArray must fit in Int64',
  ),
  varrayElement: error(
    'varray-element',
    'The elements of a VArray hold a reference, an enum or a type parameter.',
    (part: string) => ({
      message: `the elements of a VArray cannot be or contain '${part}'`,
      hint: 'an Array can hold any type',
    }),
  ),
};
