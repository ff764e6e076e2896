package std.reflect

public class InstancePropertyInfo <: ToString {
    InstancePropertyInfo(let id: Int64, let owner: Int64) {}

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

    public func isOpen(): Bool {
        hasModifier(id, Open)
    }

    public func isAbstract(): Bool {
        hasModifier(id, Abstract)
    }

    public func getValue(instance: Any): Any {
        checkInstance(owner, instance)
        run(instancePropertyGetter(id), id, instance, [])
    }

    public func setValue(instance: Any, newValue: Any): Unit {
        checkAssignment(id, "property", newValue)
        checkInstance(owner, instance)
        run(instancePropertySetter(id), id, instance, [newValue])
    }

    public func toString(): String {
        "${modifierPrefix(id)}prop ${name}: ${typeInfo}"
    }
}

public class StaticPropertyInfo <: ToString {
    StaticPropertyInfo(let id: Int64) {}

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
        checkImplemented()
        run(staticPropertyGetter(id), id, (), [])
    }

    public func setValue(newValue: Any): Unit {
        checkAssignment(id, "property", newValue)
        checkImplemented()
        run(staticPropertySetter(id), id, (), [newValue])
    }

    public func toString(): String {
        "${modifierPrefix(id)}prop ${name}: ${typeInfo}"
    }

    private func checkImplemented(): Unit {
        if (hasModifier(id, Abstract)) {
            throw UnsupportedException("The property '${name}' has no implementation.")
        }
    }
}
