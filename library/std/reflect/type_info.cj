package std.reflect

sealed abstract class TypeInfo <: Equatable<TypeInfo> & Hashable & ToString {
    TypeInfo(let id: Int64) {}

    public static func of<T>(): TypeInfo {
        typeInfoOf(typeIdOf<T>())
    }

    public static func of(a: Any): TypeInfo {
        typeInfoOf(typeIdOfValue(a))
    }

    public static func of(a: Object): ClassTypeInfo {
        ClassTypeInfo(typeIdOfValue(a))
    }

    public static func get(qualifiedName: String): TypeInfo {
        typeInfoOf(findType(qualifiedName))
    }

    public prop name: String {
        get() {
            withoutPackage(qualifiedName)
        }
    }

    public prop qualifiedName: String {
        get() {
            qualifiedNameOf(id)
        }
    }

    public prop modifiers: Collection<ModifierInfo> {
        get() {
            modifiersOf(id)
        }
    }

    public prop superInterfaces: Collection<InterfaceTypeInfo> {
        get() {
            interfacesOf(id).map {parent => InterfaceTypeInfo(parent)}
        }
    }

    public prop instanceFunctions: Collection<InstanceFunctionInfo> {
        get() {
            linkedMembers(instanceFunctionsOf(id), this).map {member => InstanceFunctionInfo(member, id)}
        }
    }

    public prop instanceProperties: Collection<InstancePropertyInfo> {
        get() {
            linkedMembers(instancePropertiesOf(id), this).map {member => InstancePropertyInfo(member, id)}
        }
    }

    public prop staticFunctions: Collection<StaticFunctionInfo> {
        get() {
            linkedMembers(staticFunctionsOf(id), this).map {member => StaticFunctionInfo(member, id)}
        }
    }

    public prop staticProperties: Collection<StaticPropertyInfo> {
        get() {
            linkedMembers(staticPropertiesOf(id), this).map {member => StaticPropertyInfo(member)}
        }
    }

    public func getInstanceFunction(name: String, parameterTypes: Array<TypeInfo>): InstanceFunctionInfo {
        let named = allNamed(linkedMembers(instanceFunctionsOf(id), this), name)
        InstanceFunctionInfo(findOverload(named, parameterTypes, "instance function '${name}'"), id)
    }

    public func getInstanceFunctions(name: String): Array<InstanceFunctionInfo> {
        allNamed(linkedMembers(instanceFunctionsOf(id), this), name).map {member => InstanceFunctionInfo(member, id)}
    }

    public func getInstanceProperty(name: String): InstancePropertyInfo {
        InstancePropertyInfo(findNamed(linkedMembers(instancePropertiesOf(id), this), name, "instance property"), id)
    }

    public func getStaticFunction(name: String, parameterTypes: Array<TypeInfo>): StaticFunctionInfo {
        let named = allNamed(linkedMembers(staticFunctionsOf(id), this), name)
        StaticFunctionInfo(findOverload(named, parameterTypes, "static function '${name}'"), id)
    }

    public func getStaticFunctions(name: String): Array<StaticFunctionInfo> {
        allNamed(linkedMembers(staticFunctionsOf(id), this), name).map {member => StaticFunctionInfo(member, id)}
    }

    public func getStaticProperty(name: String): StaticPropertyInfo {
        StaticPropertyInfo(findNamed(linkedMembers(staticPropertiesOf(id), this), name, "static property"))
    }

    public func isSubtypeOf(supertype: TypeInfo): Bool {
        isSubtype(id, supertype.id)
    }

    public func toString(): String {
        qualifiedName
    }

    public func hashCode(): Int64 {
        qualifiedName.hashCode()
    }

    public operator func ==(other: TypeInfo): Bool {
        id == other.id
    }

    public operator func !=(other: TypeInfo): Bool {
        id != other.id
    }
}

func typeInfoOf(id: Int64): TypeInfo {
    match (headOf(id)[0]) {
        case Class => ClassTypeInfo(id)
        case Struct => StructTypeInfo(id)
        case Interface => InterfaceTypeInfo(id)
        case Enum => EnumTypeInfo(id)
        case Tuple => TupleTypeInfo(id)
        case Function => FunctionTypeInfo(id)
        case Param => GenericTypeInfo(id)
        case _ => PrimitiveTypeInfo(id)
    }
}

func narrowed<T>(id: Int64, what: String): T where T <: TypeInfo {
    (typeInfoOf(id) as T) ?? throw IllegalTypeException("'${qualifiedNameOf(id)}' is not ${what} type.")
}
