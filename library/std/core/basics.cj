package std.core

public type Byte = UInt8
public type Int = Int64
public type UInt = UInt64

public interface Any {}

public open class Object <: Any {
    public const init() {}
}

/** A JavaScript value that only the runtime looks into. */
protected class HostValue {}

@Intrinsic["same"]
public func refEq(a: Object, b: Object): Bool

@Intrinsic["zeroValue"]
public unsafe func zeroValue<T>(): T

public enum AnnotationKind {
    | Type
    | Parameter
    | Init
    | MemberProperty
    | MemberFunction
    | MemberVariable
    | EnumConstructor
    | GlobalFunction
    | GlobalVariable
    | Extension
    | ...
}

@Runtime
func hostIsLittleEndian(): Bool

public enum Endian {
    | Big
    | Little

    public static prop Platform: Endian {
        get() {
            if (hostIsLittleEndian()) { Endian.Little } else { Endian.Big }
        }
    }
}
