// For each $Type of Int8, Int16, Int32, Int64, IntNative, UInt8, UInt16, UInt32, UInt64, UIntNative, Float16, Float32, Float64
package std.math

extend $Type <: Number<$Type> {}

extend $Type <: MaxMinValue<$Type> {
    public static func getMax(): $Type { $Type.Max }
    public static func getMin(): $Type { $Type.Min }
}
