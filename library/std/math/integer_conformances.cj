// For each $Type of Int8, Int16, Int32, Int64, IntNative, UInt8, UInt16, UInt32, UInt64, UIntNative
package std.math

extend $Type <: Integer<$Type> {
    public static func isSigned(): Bool { $Type.Min < 0 }
}
