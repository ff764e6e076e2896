package std.reflect

import std.collection.{ArrayList, ReadOnlyList}

public class EnumTypeInfo <: TypeInfo {
    init(id: Int64) {
        super(id)
    }

    public redef static func of<T>(): EnumTypeInfo {
        narrowed<EnumTypeInfo>(typeIdOf<T>(), "an enum")
    }

    public redef static func of(instance: Any): EnumTypeInfo {
        narrowed<EnumTypeInfo>(typeIdOfValue(instance), "an enum")
    }

    public redef static func get(qualifiedName: String): EnumTypeInfo {
        let found = typeNamed(normalized(qualifiedName))
        if (found == UNKNOWN) {
            throw IllegalTypeException(typeNotFound(qualifiedName))
        }
        narrowed<EnumTypeInfo>(found, "an enum")
    }

    public prop constructors: Collection<EnumConstructorInfo> {
        get() {
            cases()
        }
    }

    public func getConstructor(constructor: String, argsCount!: Int64 = 0): EnumConstructorInfo {
        find(constructor, argsCount) ?? throw InfoNotFoundException(missing(constructor))
    }

    public func construct(constructor: String, args: Array<Any>): Any {
        let found = find(constructor, args.size) ?? throw InvocationTargetException(missing(constructor))
        found.apply(args)
    }

    public func destruct(instance: Any): (EnumConstructorInfo, ReadOnlyList<Any>) {
        checkInstance(id, instance)
        for (each in cases()) {
            if (let Some(values) <- each.payloadOf(instance)) {
                return (each, values)
            }
        }
        throw wrongInstance(id, instance)
    }

    /** By its name and the size of its payload, or by its signature, such as `Move<Int64, Int64>`. */
    func find(constructor: String, argsCount: Int64): ?EnumConstructorInfo {
        let wanted = normalized(constructor)
        for (each in cases()) {
            let count = parameterTypesOf(each.id).size
            if (if (each.name == wanted) { count == argsCount } else { normalized(each.signature) == wanted }) {
                return each
            }
        }
        None
    }

    func missing(constructor: String): String {
        "Can not find the specified constructor '${constructor}' of '${this}'."
    }

    private func cases(): Array<EnumConstructorInfo> {
        linkedMembers(casesOf(id), this).map {member => EnumConstructorInfo(member)}
    }
}

public class EnumConstructorInfo <: ToString {
    EnumConstructorInfo(let id: Int64) {}

    public static func get(qualifiedName: String): EnumConstructorInfo {
        let (owner, constructor) = splitLastName(qualifiedName)
        let info = EnumTypeInfo.get(owner)
        info.find(constructor, 0) ?? throw InfoNotFoundException(info.missing(constructor))
    }

    public static func of(instance: Any): EnumConstructorInfo {
        EnumTypeInfo.of(instance).destruct(instance)[0]
    }

    public prop name: String {
        get() {
            nameOf(id)
        }
    }

    public prop qualifiedName: String {
        get() {
            "${enumTypeInfo}.${signature}"
        }
    }

    public prop enumTypeInfo: EnumTypeInfo {
        get() {
            EnumTypeInfo(signatureOf(id)[1])
        }
    }

    public prop parameters: ReadOnlyList<TypeInfo> {
        get() {
            typeListOf(parameterTypesOf(id))
        }
    }

    public func apply(args: Array<Any>): Any {
        if (!accepts(parameterTypesOf(id), args)) {
            throw InvocationTargetException("The arguments do not match the parameters of '${this}'.")
        }
        run(caseCode(id), id, (), args)
    }

    public func getAssociatedValues(instance: Any): ReadOnlyList<Any> {
        checkInstance(enumTypeInfo.id, instance)
        payloadOf(instance) ?? throw IllegalTypeException("The instance was not made by '${this}'.")
    }

    public func toString(): String {
        qualifiedName
    }

    prop signature: String {
        get() {
            let payload = parameterTypesOf(id)
            if (payload.isEmpty()) { name } else { "${name}<${showTypes(payload)}>" }
        }
    }

    func payloadOf(instance: Any): ?ReadOnlyList<Any> {
        let read = payloadReader(id) ?? throw notLinked("The constructor '${this}'")
        read(instance).map<ReadOnlyList<Any>> {values => ArrayList<Any>(values)}
    }
}
