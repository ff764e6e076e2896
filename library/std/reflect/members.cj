package std.reflect

import std.collection.{ArrayList, ReadOnlyList}

public type Annotation = Object

const WRONG_ARGUMENT = "The input parameter does not match the type of the input parameter required by the function."

func nameOf(id: Int64): String {
    signatureOf(id)[0]
}

func valueTypeOf(id: Int64): TypeInfo {
    typeInfoOf(signatureOf(id)[1])
}

func parameterTypesOf(id: Int64): Array<Int64> {
    signatureOf(id)[2]
}

func isAssignable(id: Int64): Bool {
    signatureOf(id)[3]
}

func qualifiedNameOf(id: Int64): String {
    headOf(id)[1]
}

func showTypes(ids: Array<Int64>): String {
    String.join(ids.map(qualifiedNameOf), delimiter: ", ")
}

func showFunction(id: Int64): String {
    "${modifierPrefix(id)}func ${nameOf(id)}(${showTypes(parameterTypesOf(id))}): ${valueTypeOf(id)}"
}

func typeListOf(ids: Array<Int64>): ReadOnlyList<TypeInfo> {
    ArrayList<TypeInfo>(ids.map(typeInfoOf))
}

func parameterListOf(id: Int64): ReadOnlyList<ParameterInfo> {
    let ids = parametersOf(id)
    ArrayList<ParameterInfo>(ids.size, {index => ParameterInfo(ids[index], index)})
}

func genericParamsOf(id: Int64): Collection<GenericTypeInfo> {
    let ids = typeParametersOf(id)
    if (ids.isEmpty()) {
        throw InfoNotFoundException("The function '${nameOf(id)}' has no generic parameters.")
    }
    ids.map {param => GenericTypeInfo(param)}
}

func annotationsOfType<T>(id: Int64): Array<T> {
    let found = ArrayList<T>()
    for (annotation in annotationsOf(id)) {
        if (let Some(typed) <- (annotation as T)) {
            found.add(typed)
        }
    }
    found.toArray()
}

func allNamed(ids: Array<Int64>, name: String): Array<Int64> {
    let found = ArrayList<Int64>()
    for (id in ids where nameOf(id) == name) {
        found.add(id)
    }
    found.toArray()
}

func findNamed(ids: Array<Int64>, name: String, what: String): Int64 {
    allNamed(ids, name).first ?? throw InfoNotFoundException("Can not find the specified ${what} '${name}'.")
}

func findOverload(ids: Array<Int64>, parameterTypes: Array<TypeInfo>, what: String): Int64 {
    let wanted = parameterTypes.map {info => info.id}
    for (id in ids where parameterTypesOf(id) == wanted) {
        return id
    }
    throw InfoNotFoundException("Can not find the specified ${what} with the parameters (${showTypes(wanted)}).")
}
