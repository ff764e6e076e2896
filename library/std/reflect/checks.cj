// What is checked before the linker's code runs.
package std.reflect

func notLinked(what: String): InfoNotFoundException {
    InfoNotFoundException(
        "${what} was not linked into the program. Generic instances and the library are linked only as far as the program uses or names them."
    )
}

func linkedMembers(members: ?Array<Int64>, owner: TypeInfo): Array<Int64> {
    members ?? throw notLinked("The list of members of '${owner}'")
}

func run(code: ?Code, id: Int64, instance: Any, args: Array<Any>): Any {
    let linked = code ?? throw notLinked("The code of '${nameOf(id)}'")
    linked(instance, args)
}

func isReference(id: Int64): Bool {
    match (headOf(id)[0]) {
        case Class | Interface => true
        case _ => false
    }
}

/** The parts of tuples and functions are not boxed on the way to a supertype. */
func isUnboxedSubtype(sub: Int64, sup: Int64): Bool {
    isSubtype(sub, sup) && (isReference(sub) || !isReference(sup) || sub == typeIdOf<Nothing>())
}

func isSubtype(sub: Int64, sup: Int64): Bool {
    if (sub == sup || sub == typeIdOf<Nothing>() || sup == typeIdOf<Any>() || supertypesOf(sub).contains(sup)) {
        return true
    }
    let (parts, superParts) = (componentsOf(sub), componentsOf(sup))
    let parameterCount = match ((headOf(sub)[0], headOf(sup)[0])) {
        case (Tuple, Tuple) => 0
        case (Function, Function) => parts.size - 1
        case _ => return false
    }
    if (parts.size != superParts.size) {
        return false
    }
    for (i in 0..parts.size) {
        let (narrow, wide) = if (i < parameterCount) { (superParts[i], parts[i]) } else { (parts[i], superParts[i]) }
        if (!isUnboxedSubtype(narrow, wide)) {
            return false
        }
    }
    true
}

func accepts(parameters: Array<Int64>, args: Array<Any>): Bool {
    if (parameters.size != args.size) {
        return false
    }
    for (i in 0..args.size where !isSubtype(typeIdOfValue(args[i]), parameters[i])) {
        return false
    }
    true
}

func checkArguments(parameters: Array<Int64>, args: Array<Any>): Unit {
    if (parameters.size != args.size) {
        throw IllegalArgumentException("The function takes ${parameters.size} arguments, but is given ${args.size}.")
    }
    if (!accepts(parameters, args)) {
        throw IllegalTypeException(WRONG_ARGUMENT)
    }
}

func wrongInstance(expected: Int64, instance: Any): IllegalTypeException {
    let actual = qualifiedNameOf(typeIdOfValue(instance))
    IllegalTypeException("The input instance should be \"${qualifiedNameOf(expected)}\", but now it`s \"${actual}\".")
}

/** An instance of a subclass will not do. */
func checkInstance(owner: Int64, instance: Any): Unit {
    if (typeIdOfValue(instance) != owner) {
        throw wrongInstance(owner, instance)
    }
}

func checkAssignment(id: Int64, what: String, newValue: Any): Unit {
    if (!isAssignable(id)) {
        throw IllegalSetException("Attempt to modify immutable ${what} '${nameOf(id)}'.")
    }
    checkArguments([signatureOf(id)[1]], [newValue])
}

func checkNotGeneric(id: Int64): Unit {
    if (!typeParametersOf(id).isEmpty()) {
        throw InvocationTargetException("The function '${nameOf(id)}' is generic, and needs type arguments.")
    }
}

/** The number of a generic function's instance for these type arguments. */
func instanceFor(id: Int64, typeArgs: Array<TypeInfo>): Int64 {
    let count = typeParametersOf(id).size
    if (count == 0) {
        throw InvocationTargetException("The function '${nameOf(id)}' is not generic.")
    }
    if (count != typeArgs.size) {
        throw IllegalArgumentException("The function takes ${count} type arguments, but is given ${typeArgs.size}.")
    }
    let ids = typeArgs.map {info => info.id}
    var name = "${id}"
    for (each in ids) {
        name += " ${each}"
    }
    match (instanceNamed(name)) {
        case found where found >= 0 => found
        case found where found == UNMET_CONSTRAINT => throw IllegalTypeException(
            "The type arguments <${showTypes(ids)}> do not meet the constraints of '${nameOf(id)}'.")
        case _ => throw notLinked("The instance '${nameOf(id)}<${showTypes(ids)}>'")
    }
}
