package std.math

extend Int8 <: Number<Int8> {}

extend Int8 <: MaxMinValue<Int8> {
    public static func getMax(): Int8 { Int8.Max }
    public static func getMin(): Int8 { Int8.Min }
}

extend Int8 <: Integer<Int8> {
    public static func isSigned(): Bool { true }
}

extend Int16 <: Number<Int16> {}

extend Int16 <: MaxMinValue<Int16> {
    public static func getMax(): Int16 { Int16.Max }
    public static func getMin(): Int16 { Int16.Min }
}

extend Int16 <: Integer<Int16> {
    public static func isSigned(): Bool { true }
}

extend Int32 <: Number<Int32> {}

extend Int32 <: MaxMinValue<Int32> {
    public static func getMax(): Int32 { Int32.Max }
    public static func getMin(): Int32 { Int32.Min }
}

extend Int32 <: Integer<Int32> {
    public static func isSigned(): Bool { true }
}

extend Int64 <: Number<Int64> {}

extend Int64 <: MaxMinValue<Int64> {
    public static func getMax(): Int64 { Int64.Max }
    public static func getMin(): Int64 { Int64.Min }
}

extend Int64 <: Integer<Int64> {
    public static func isSigned(): Bool { true }
}

extend IntNative <: Number<IntNative> {}

extend IntNative <: MaxMinValue<IntNative> {
    public static func getMax(): IntNative { IntNative.Max }
    public static func getMin(): IntNative { IntNative.Min }
}

extend IntNative <: Integer<IntNative> {
    public static func isSigned(): Bool { true }
}

extend UInt8 <: Number<UInt8> {}

extend UInt8 <: MaxMinValue<UInt8> {
    public static func getMax(): UInt8 { UInt8.Max }
    public static func getMin(): UInt8 { UInt8.Min }
}

extend UInt8 <: Integer<UInt8> {
    public static func isSigned(): Bool { false }
}

extend UInt16 <: Number<UInt16> {}

extend UInt16 <: MaxMinValue<UInt16> {
    public static func getMax(): UInt16 { UInt16.Max }
    public static func getMin(): UInt16 { UInt16.Min }
}

extend UInt16 <: Integer<UInt16> {
    public static func isSigned(): Bool { false }
}

extend UInt32 <: Number<UInt32> {}

extend UInt32 <: MaxMinValue<UInt32> {
    public static func getMax(): UInt32 { UInt32.Max }
    public static func getMin(): UInt32 { UInt32.Min }
}

extend UInt32 <: Integer<UInt32> {
    public static func isSigned(): Bool { false }
}

extend UInt64 <: Number<UInt64> {}

extend UInt64 <: MaxMinValue<UInt64> {
    public static func getMax(): UInt64 { UInt64.Max }
    public static func getMin(): UInt64 { UInt64.Min }
}

extend UInt64 <: Integer<UInt64> {
    public static func isSigned(): Bool { false }
}

extend UIntNative <: Number<UIntNative> {}

extend UIntNative <: MaxMinValue<UIntNative> {
    public static func getMax(): UIntNative { UIntNative.Max }
    public static func getMin(): UIntNative { UIntNative.Min }
}

extend UIntNative <: Integer<UIntNative> {
    public static func isSigned(): Bool { false }
}
