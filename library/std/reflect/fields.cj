// For each $Type of ClassTypeInfo, StructTypeInfo
package std.reflect

extend $Type {
    public prop constructors: Collection<ConstructorInfo> {
        get() {
            linkedMembers(constructorsOf(id), this).map {member => ConstructorInfo(member)}
        }
    }

    public prop instanceVariables: Collection<InstanceVariableInfo> {
        get() {
            linkedMembers(instanceVariablesOf(id), this).map {member => InstanceVariableInfo(member, id)}
        }
    }

    public prop staticVariables: Collection<StaticVariableInfo> {
        get() {
            linkedMembers(staticVariablesOf(id), this).map {member => StaticVariableInfo(member)}
        }
    }

    public func getConstructor(parameterTypes: Array<TypeInfo>): ConstructorInfo {
        ConstructorInfo(findOverload(linkedMembers(constructorsOf(id), this), parameterTypes, "constructor"))
    }

    public func getInstanceVariable(name: String): InstanceVariableInfo {
        InstanceVariableInfo(findNamed(linkedMembers(instanceVariablesOf(id), this), name, "instance variable"), id)
    }

    public func getStaticVariable(name: String): StaticVariableInfo {
        StaticVariableInfo(findNamed(linkedMembers(staticVariablesOf(id), this), name, "static variable"))
    }
}
