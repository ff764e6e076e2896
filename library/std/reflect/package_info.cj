package std.reflect

public class PackageInfo <: ToString {
    PackageInfo(let id: Int64) {}

    public static func get(qualifiedName: String): PackageInfo {
        let found = packageNamed(qualifiedName)
        if (found == UNKNOWN) {
            throw InfoNotFoundException("PackageInfo '${qualifiedName}' not found.")
        }
        PackageInfo(found)
    }

    @Unsupported["a program is linked whole, and cannot load a compiled package"]
    public static func load(path: String): PackageInfo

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

    public prop organizationName: String {
        get() {
            qualifiedName[..(qualifiedName.indexOf("::") ?? 0)]
        }
    }

    public prop version: String {
        get() {
            ""
        }
    }

    /** A root package is its own parent. */
    public prop parentPackage: PackageInfo {
        get() {
            PackageInfo.get(qualifiedName[..(qualifiedName.lastIndexOf(".") ?? qualifiedName.size)])
        }
    }

    public prop rootPackage: PackageInfo {
        get() {
            PackageInfo.get(qualifiedName[..(qualifiedName.indexOf(".") ?? qualifiedName.size)])
        }
    }

    public prop subPackages: Collection<PackageInfo> {
        get() {
            subpackagesOf(id).map {child => PackageInfo(child)}
        }
    }

    public prop typeInfos: Collection<TypeInfo> {
        get() {
            typesIn(id).map(typeInfoOf)
        }
    }

    public prop functions: Collection<GlobalFunctionInfo> {
        get() {
            functionsIn(id).map {member => GlobalFunctionInfo(member)}
        }
    }

    public prop variables: Collection<GlobalVariableInfo> {
        get() {
            variablesIn(id).map {member => GlobalVariableInfo(member)}
        }
    }

    /** The name is relative to this package, or whole. */
    public func getSubPackage(qualifiedName: String): PackageInfo {
        if (qualifiedName.split(".").contains("")) {
            throw IllegalArgumentException("'${qualifiedName}' is not the name of a package.")
        }
        PackageInfo.get(if (qualifiedName.startsWith("${this}.")) { qualifiedName } else { "${this}.${qualifiedName}" })
    }

    public func getTypeInfo(qualifiedTypeName: String): TypeInfo {
        let wanted = normalized(qualifiedTypeName)
        for (info in typeInfos where info.qualifiedName == wanted || info.name == wanted) {
            return info
        }
        throw InfoNotFoundException(typeNotFound(qualifiedTypeName))
    }

    public func getFunction(name: String, parameterTypes: Array<TypeInfo>): GlobalFunctionInfo {
        GlobalFunctionInfo(findOverload(allNamed(functionsIn(id), name), parameterTypes, "global function '${name}'"))
    }

    public func getFunctions(name: String): Array<GlobalFunctionInfo> {
        allNamed(functionsIn(id), name).map {member => GlobalFunctionInfo(member)}
    }

    public func getVariable(name: String): GlobalVariableInfo {
        GlobalVariableInfo(findNamed(variablesIn(id), name, "global variable"))
    }

    public func toString(): String {
        qualifiedName
    }
}
