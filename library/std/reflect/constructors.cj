package std.reflect

import std.collection.ReadOnlyList

public class ConstructorInfo <: ToString {
    ConstructorInfo(let id: Int64) {}

    public prop parameters: ReadOnlyList<ParameterInfo> {
        get() {
            parameterListOf(id)
        }
    }

    public func apply(args: Array<Any>): Any {
        checkNotAbstract(valueTypeOf(id))
        checkArguments(parameterTypesOf(id), args)
        run(constructorCode(id), id, (), args)
    }

    public func toString(): String {
        "init(${showTypes(parameterTypesOf(id))})"
    }
}

func checkNotAbstract(owner: TypeInfo): Unit {
    if (hasModifier(owner.id, Abstract) || hasModifier(owner.id, Sealed)) {
        throw InvocationTargetException("The abstract class '${owner}' can not be constructed.")
    }
}

func isAsSpecific(id: Int64, other: Int64): Bool {
    let (parameters, others) = (parameterTypesOf(id), parameterTypesOf(other))
    for (i in 0..parameters.size where !isSubtype(parameters[i], others[i])) {
        return false
    }
    true
}

/** Runs the most specific constructor that accepts the arguments, if any does. */
func constructWith(owner: TypeInfo, args: Array<Any>): ?Any {
    checkNotAbstract(owner)
    var best = UNKNOWN
    for (id in linkedMembers(constructorsOf(owner.id), owner) where accepts(parameterTypesOf(id), args)) {
        if (best == UNKNOWN || isAsSpecific(id, best)) {
            best = id
        }
    }
    if (best == UNKNOWN) {
        return None
    }
    let code = constructorCode(best) ?? throw notLinked("The constructor of '${owner}'")
    try {
        Some(code((), args))
    } catch (thrown: Exception) {
        throw InvocationTargetException(thrown.toString())
    }
}

func noConstructor(owner: TypeInfo, args: Array<Any>): String {
    "Can not find the specified constructor of '${owner}' for the arguments (${showTypes(args.map(typeIdOfValue))})."
}
