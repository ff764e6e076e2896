// For each $Type of TypeInfo, ConstructorInfo, EnumConstructorInfo, GlobalFunctionInfo, GlobalVariableInfo, InstanceFunctionInfo, InstancePropertyInfo, InstanceVariableInfo, ParameterInfo, StaticFunctionInfo, StaticPropertyInfo, StaticVariableInfo
package std.reflect

extend $Type {
    public prop annotations: Collection<Annotation> {
        get() {
            annotationsOf(id)
        }
    }

    public func getAllAnnotations(): Array<Annotation> {
        annotationsOf(id)
    }

    public func findAllAnnotations<T>(): Array<T> where T <: Annotation {
        annotationsOfType<T>(id)
    }

    public func findAnnotation<T>(): ?T where T <: Annotation {
        let found = annotationsOfType<T>(id)
        if (found.size == 1) { Some(found[0]) } else { None }
    }
}
