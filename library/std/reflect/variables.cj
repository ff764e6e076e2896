package std.reflect

public class GlobalVariableInfo <: ToString {
    GlobalVariableInfo(let id: Int64) {}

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

    public func isMutable(): Bool {
        isAssignable(id)
    }

    public func getValue(): Any {
        run(globalVariableGetter(id), id, (), [])
    }

    public func setValue(newValue: Any): Unit {
        checkAssignment(id, "variable", newValue)
        run(globalVariableSetter(id), id, (), [newValue])
    }

    public func toString(): String {
        "${name}: ${typeInfo}"
    }
}

public class InstanceVariableInfo <: ToString {
    InstanceVariableInfo(let id: Int64, let owner: Int64) {}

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

    public prop modifiers: Collection<ModifierInfo> {
        get() {
            modifiersOf(id)
        }
    }

    public func isMutable(): Bool {
        isAssignable(id)
    }

    public func getValue(instance: Any): Any {
        checkInstance(owner, instance)
        run(instanceVariableGetter(id), id, instance, [])
    }

    public func setValue(instance: Any, newValue: Any): Unit {
        checkAssignment(id, "variable", newValue)
        checkInstance(owner, instance)
        run(instanceVariableSetter(id), id, instance, [newValue])
    }

    public func toString(): String {
        "${name}: ${typeInfo}"
    }
}

public class StaticVariableInfo <: ToString {
    StaticVariableInfo(let id: Int64) {}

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

    public prop modifiers: Collection<ModifierInfo> {
        get() {
            modifiersOf(id)
        }
    }

    public func isMutable(): Bool {
        isAssignable(id)
    }

    public func getValue(): Any {
        run(staticVariableGetter(id), id, (), [])
    }

    public func setValue(newValue: Any): Unit {
        checkAssignment(id, "variable", newValue)
        run(staticVariableSetter(id), id, (), [newValue])
    }

    public func toString(): String {
        "static ${name}: ${typeInfo}"
    }
}
