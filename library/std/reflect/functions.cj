package std.reflect

import std.collection.ReadOnlyList

public class ParameterInfo <: ToString {
    ParameterInfo(let id: Int64, let position: Int64) {}

    public prop index: Int64 {
        get() {
            position
        }
    }

    public prop name: String {
        get() {
            nameOf(id)
        }
    }

    public prop typeInfo: TypeInfo {
        get() {
            valueTypeOf(id)
        }
    }

    public func toString(): String {
        typeInfo.toString()
    }
}

public class GlobalFunctionInfo <: ToString {
    GlobalFunctionInfo(let id: Int64) {}

    public prop name: String {
        get() {
            nameOf(id)
        }
    }

    public prop parameters: ReadOnlyList<ParameterInfo> {
        get() {
            parameterListOf(id)
        }
    }

    public prop returnType: TypeInfo {
        get() {
            valueTypeOf(id)
        }
    }

    public prop genericParams: Collection<GenericTypeInfo> {
        get() {
            genericParamsOf(id)
        }
    }

    public func apply(args: Array<Any>): Any {
        checkNotGeneric(id)
        call(id, args)
    }

    public func apply(genericTypeArgs: Array<TypeInfo>, args: Array<Any>): Any {
        call(instanceFor(id, genericTypeArgs), args)
    }

    public func toString(): String {
        showFunction(id)
    }

    private func call(target: Int64, args: Array<Any>): Any {
        checkArguments(parameterTypesOf(target), args)
        run(globalFunctionCode(target), target, (), args)
    }
}

public class InstanceFunctionInfo <: ToString {
    InstanceFunctionInfo(let id: Int64, let owner: Int64) {}

    public prop name: String {
        get() {
            nameOf(id)
        }
    }

    public prop parameters: ReadOnlyList<ParameterInfo> {
        get() {
            parameterListOf(id)
        }
    }

    public prop returnType: TypeInfo {
        get() {
            valueTypeOf(id)
        }
    }

    public prop genericParams: Collection<GenericTypeInfo> {
        get() {
            genericParamsOf(id)
        }
    }

    public prop modifiers: Collection<ModifierInfo> {
        get() {
            modifiersOf(id)
        }
    }

    public func isOpen(): Bool {
        hasModifier(id, Open)
    }

    public func isAbstract(): Bool {
        hasModifier(id, Abstract)
    }

    public func apply(instance: Any, args: Array<Any>): Any {
        checkNotGeneric(id)
        checkReceiver(instance)
        call(id, instance, args)
    }

    public func apply(instance: Any, genericTypeArgs: Array<TypeInfo>, args: Array<Any>): Any {
        checkReceiver(instance)
        call(instanceFor(id, genericTypeArgs), instance, args)
    }

    public func toString(): String {
        showFunction(id)
    }

    private func checkReceiver(instance: Any): Unit {
        if (isAbstract()) {
            throw InvocationTargetException("The function '${name}' is abstract.")
        }
        checkInstance(owner, instance)
    }

    private func call(target: Int64, instance: Any, args: Array<Any>): Any {
        checkArguments(parameterTypesOf(target), args)
        run(instanceFunctionCode(target), target, instance, args)
    }
}

public class StaticFunctionInfo <: ToString {
    StaticFunctionInfo(let id: Int64, let owner: Int64) {}

    public prop name: String {
        get() {
            nameOf(id)
        }
    }

    public prop parameters: ReadOnlyList<ParameterInfo> {
        get() {
            parameterListOf(id)
        }
    }

    public prop returnType: TypeInfo {
        get() {
            valueTypeOf(id)
        }
    }

    public prop genericParams: Collection<GenericTypeInfo> {
        get() {
            genericParamsOf(id)
        }
    }

    public prop modifiers: Collection<ModifierInfo> {
        get() {
            modifiersOf(id)
        }
    }

    public func apply(thisType: TypeInfo, args: Array<Any>): Any {
        checkNotGeneric(id)
        call(through(thisType), args)
    }

    public func apply(thisType: TypeInfo, genericTypeArgs: Array<TypeInfo>, args: Array<Any>): Any {
        call(instanceFor(through(thisType), genericTypeArgs), args)
    }

    public func toString(): String {
        showFunction(id)
    }

    /** The function as a subtype has it, which may be a redefinition. */
    private func through(thisType: TypeInfo): Int64 {
        if (thisType.id == owner) {
            if (hasModifier(id, Abstract)) {
                throw InfoNotFoundException("The function '${name}' has no implementation in '${thisType}'.")
            }
            return id
        }
        if (!isSubtype(thisType.id, owner)) {
            throw IllegalArgumentException("'${thisType}' does not have the function '${this}'.")
        }
        let inherited = inheritedStaticNamed("${id} ${thisType.id}")
        if (inherited == UNKNOWN) {
            throw notLinked("The function '${thisType}.${name}'")
        }
        inherited
    }

    private func call(target: Int64, args: Array<Any>): Any {
        checkArguments(parameterTypesOf(target), args)
        run(staticFunctionCode(target), target, (), args)
    }
}
