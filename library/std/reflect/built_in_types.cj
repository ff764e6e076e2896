package std.reflect

import std.collection.{ArrayList, ReadOnlyList}

public class PrimitiveTypeInfo <: TypeInfo {
    init(id: Int64) {
        super(id)
    }

    public redef static func of<T>(): PrimitiveTypeInfo {
        narrowed<PrimitiveTypeInfo>(typeIdOf<T>(), "a primitive")
    }

    public redef static func of(a: Any): PrimitiveTypeInfo {
        narrowed<PrimitiveTypeInfo>(typeIdOfValue(a), "a primitive")
    }

    public redef static func get(qualifiedName: String): PrimitiveTypeInfo {
        narrowed<PrimitiveTypeInfo>(findType(qualifiedName), "a primitive")
    }
}

public class GenericTypeInfo <: TypeInfo & Equatable<GenericTypeInfo> {
    init(id: Int64) {
        super(id)
    }

    public operator func ==(other: GenericTypeInfo): Bool {
        id == other.id
    }
}

public class TupleTypeInfo <: TypeInfo {
    init(id: Int64) {
        super(id)
    }

    public redef static func of<T>(): TupleTypeInfo {
        narrowed<TupleTypeInfo>(typeIdOf<T>(), "a tuple")
    }

    public redef static func of(instance: Any): TupleTypeInfo {
        narrowed<TupleTypeInfo>(typeIdOfValue(instance), "a tuple")
    }

    public prop elements: ReadOnlyList<TypeInfo> {
        get() {
            typeListOf(componentsOf(id))
        }
    }

    public func construct(args: Array<Any>): Any {
        checkArguments(componentsOf(id), args)
        let code = tupleCode(id) ?? throw notLinked("The type '${this}'")
        code((), args)
    }

    public func destruct(instance: Any): ReadOnlyList<Any> {
        checkInstance(id, instance)
        let read = elementsReader(id) ?? throw notLinked("The type '${this}'")
        ArrayList<Any>(read(instance).getOrThrow())
    }
}

public class FunctionTypeInfo <: TypeInfo {
    init(id: Int64) {
        super(id)
    }

    public redef static func of<T>(): FunctionTypeInfo {
        narrowed<FunctionTypeInfo>(typeIdOf<T>(), "a function")
    }

    public redef static func of(instance: Any): FunctionTypeInfo {
        narrowed<FunctionTypeInfo>(typeIdOfValue(instance), "a function")
    }

    public prop parameters: ReadOnlyList<TypeInfo> {
        get() {
            typeListOf(parameterTypes())
        }
    }

    public prop returnType: TypeInfo {
        get() {
            typeInfoOf(componentsOf(id).last.getOrThrow())
        }
    }

    public func apply(instance: Any, args: Array<Any>): Any {
        if (!isSubtype(typeIdOfValue(instance), id)) {
            throw wrongInstance(id, instance)
        }
        checkArguments(parameterTypes(), args)
        let code = closureCode(id) ?? throw notLinked("The type '${this}'")
        code(instance, args)
    }

    private func parameterTypes(): Array<Int64> {
        let parts = componentsOf(id)
        Array<Int64>(parts.size - 1, {i => parts[i]})
    }
}
