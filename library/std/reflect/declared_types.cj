package std.reflect

public class ClassTypeInfo <: TypeInfo {
    init(id: Int64) {
        super(id)
    }

    public redef static func of<T>(): ClassTypeInfo {
        narrowed<ClassTypeInfo>(typeIdOf<T>(), "a class")
    }

    public redef static func of(a: Any): ClassTypeInfo {
        narrowed<ClassTypeInfo>(typeIdOfValue(a), "a class")
    }

    public redef static func get(qualifiedName: String): ClassTypeInfo {
        narrowed<ClassTypeInfo>(findType(qualifiedName), "a class")
    }

    public redef static func of(a: Object): ClassTypeInfo {
        ClassTypeInfo(typeIdOfValue(a))
    }

    public prop superClass: Option<ClassTypeInfo> {
        get() {
            superclassOf(id).first.map {parent => ClassTypeInfo(parent)}
        }
    }

    public prop sealedSubclasses: Collection<ClassTypeInfo> {
        get() {
            linkedMembers(sealedSubtypesOf(id), this).map {child => ClassTypeInfo(child)}
        }
    }

    public func construct(args: Array<Any>): Any {
        constructWith(this, args) ?? throw InfoNotFoundException(noConstructor(this, args))
    }

    public func isAbstract(): Bool {
        hasModifier(id, Abstract)
    }

    public func isOpen(): Bool {
        hasModifier(id, Open) || isAbstract() || isSealed()
    }

    public func isSealed(): Bool {
        hasModifier(id, Sealed)
    }
}

public class StructTypeInfo <: TypeInfo {
    init(id: Int64) {
        super(id)
    }

    public redef static func of<T>(): StructTypeInfo {
        narrowed<StructTypeInfo>(typeIdOf<T>(), "a struct")
    }

    public redef static func of(a: Any): StructTypeInfo {
        narrowed<StructTypeInfo>(typeIdOfValue(a), "a struct")
    }

    public redef static func get(qualifiedName: String): StructTypeInfo {
        narrowed<StructTypeInfo>(findType(qualifiedName), "a struct")
    }

    public func construct(args: Array<Any>): Any {
        constructWith(this, args) ?? throw MisMatchException(noConstructor(this, args))
    }
}

public class InterfaceTypeInfo <: TypeInfo {
    init(id: Int64) {
        super(id)
    }

    public redef static func of<T>(): InterfaceTypeInfo {
        narrowed<InterfaceTypeInfo>(typeIdOf<T>(), "an interface")
    }

    public redef static func of(a: Any): InterfaceTypeInfo {
        narrowed<InterfaceTypeInfo>(typeIdOfValue(a), "an interface")
    }

    public redef static func get(qualifiedName: String): InterfaceTypeInfo {
        narrowed<InterfaceTypeInfo>(findType(qualifiedName), "an interface")
    }

    public prop sealedSubtypes: Collection<TypeInfo> {
        get() {
            linkedMembers(sealedSubtypesOf(id), this).map(typeInfoOf)
        }
    }

    public func isSealed(): Bool {
        hasModifier(id, Sealed)
    }
}
