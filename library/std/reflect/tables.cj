// What the linker knows of the program. Each type, package, member and parameter has a number, and the linker adds a row to
// these functions for each one that has an answer; the body that is written here gives the answer for the rest. A function
// that the program does not reach gets no rows. See src/link/reflection/reflection.ts.
package std.reflect

/** The number of nothing. */
const UNKNOWN = -1

/** What `instanceNamed` gives for type arguments that the function does not allow. */
const UNMET_CONSTRAINT = -2

enum TypeKind {
    | Primitive
    | Class
    | Struct
    | Interface
    | Enum
    | Tuple
    | Function
    | Param
    | Package
}

/** Takes a receiver and arguments whose types have been checked. */
type Code = (Any, Array<Any>) -> Any

/** Gives the parts of a tuple or an enum value, or None if that is of another case. */
type PartsReader = (Any) -> ?Array<Any>

/** No type declares this, but the linker gives its function to every class and box. */
interface Identified {
    func typeId(): Int64
}

@Intrinsic["identity"]
func asIdentified(value: Any): Identified

func valueAs<T>(value: Any): T {
    match (value) {
        case typed: T => typed
        case _ => throw IllegalTypeException(WRONG_ARGUMENT)
    }
}

func argumentAs<T>(args: Array<Any>, index: Int64): T {
    valueAs<T>(args[index])
}

func typeIdOf<T>(): Int64 {
    UNKNOWN
}

func typeIdOfValue(value: Any): Int64 {
    asIdentified(value).typeId()
}

// Finding a number by a name.

/** The name has no spaces, and no `std.core.`. */
func typeNamed(name: String): Int64 {
    UNKNOWN
}

func packageNamed(name: String): Int64 {
    UNKNOWN
}

/** By the numbers of a generic function and of its type arguments, with spaces between. */
func instanceNamed(name: String): Int64 {
    UNKNOWN
}

/** By the numbers of a static function and of the subtype that it is called on. */
func inheritedStaticNamed(name: String): Int64 {
    UNKNOWN
}

// Facts.

/** Of a type or a package: its kind and its qualified name. */
func headOf(id: Int64): (TypeKind, String) {
    (Primitive, "")
}

/** The name, the type of the value or the result, those of the parameters, and whether it can be assigned. */
func signatureOf(id: Int64): (String, Int64, Array<Int64>, Bool) {
    ("", UNKNOWN, [], false)
}

func modifiersOf(id: Int64): Array<ModifierInfo> {
    []
}

func annotationsOf(id: Int64): Array<Annotation> {
    []
}

/** The elements of a tuple, or the parameters and then the result of a function type. */
func componentsOf(id: Int64): Array<Int64> {
    []
}

func supertypesOf(id: Int64): Array<Int64> {
    []
}

func superclassOf(id: Int64): Array<Int64> {
    []
}

func interfacesOf(id: Int64): Array<Int64> {
    []
}

func parametersOf(id: Int64): Array<Int64> {
    []
}

func typeParametersOf(id: Int64): Array<Int64> {
    []
}

func typesIn(id: Int64): Array<Int64> {
    []
}

func functionsIn(id: Int64): Array<Int64> {
    []
}

func variablesIn(id: Int64): Array<Int64> {
    []
}

func subpackagesOf(id: Int64): Array<Int64> {
    []
}

// Lists of members, and code. None means that it was not linked.

func sealedSubtypesOf(id: Int64): ?Array<Int64> {
    None
}

func constructorsOf(id: Int64): ?Array<Int64> {
    None
}

func casesOf(id: Int64): ?Array<Int64> {
    None
}

func instanceFunctionsOf(id: Int64): ?Array<Int64> {
    None
}

func instancePropertiesOf(id: Int64): ?Array<Int64> {
    None
}

func instanceVariablesOf(id: Int64): ?Array<Int64> {
    None
}

func staticFunctionsOf(id: Int64): ?Array<Int64> {
    None
}

func staticPropertiesOf(id: Int64): ?Array<Int64> {
    None
}

func staticVariablesOf(id: Int64): ?Array<Int64> {
    None
}

func constructorCode(id: Int64): ?Code {
    None
}

func instanceFunctionCode(id: Int64): ?Code {
    None
}

func staticFunctionCode(id: Int64): ?Code {
    None
}

func globalFunctionCode(id: Int64): ?Code {
    None
}

func instanceVariableGetter(id: Int64): ?Code {
    None
}

func instanceVariableSetter(id: Int64): ?Code {
    None
}

func instancePropertyGetter(id: Int64): ?Code {
    None
}

func instancePropertySetter(id: Int64): ?Code {
    None
}

func staticVariableGetter(id: Int64): ?Code {
    None
}

func staticVariableSetter(id: Int64): ?Code {
    None
}

func staticPropertyGetter(id: Int64): ?Code {
    None
}

func staticPropertySetter(id: Int64): ?Code {
    None
}

func globalVariableGetter(id: Int64): ?Code {
    None
}

func globalVariableSetter(id: Int64): ?Code {
    None
}

func closureCode(id: Int64): ?Code {
    None
}

func caseCode(id: Int64): ?Code {
    None
}

func tupleCode(id: Int64): ?Code {
    None
}

func payloadReader(id: Int64): ?PartsReader {
    None
}

func elementsReader(id: Int64): ?PartsReader {
    None
}
