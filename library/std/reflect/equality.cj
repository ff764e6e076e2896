// For each $Type of PackageInfo, ConstructorInfo, EnumConstructorInfo, GlobalFunctionInfo, GlobalVariableInfo, InstanceFunctionInfo, InstancePropertyInfo, InstanceVariableInfo, ParameterInfo, StaticFunctionInfo, StaticPropertyInfo, StaticVariableInfo
package std.reflect

extend $Type <: Equatable<$Type> & Hashable {
    public operator func ==(other: $Type): Bool {
        id == other.id
    }

    public operator func !=(other: $Type): Bool {
        id != other.id
    }

    public func hashCode(): Int64 {
        toString().hashCode()
    }
}
