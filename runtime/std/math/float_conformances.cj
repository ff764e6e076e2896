package std.math

const EULER_NUMBER: Float64 = 2.718281828459045
const HALF_TURN: Float64 = 3.141592653589793

extend Float16 <: Number<Float16> {}

extend Float16 <: MaxMinValue<Float16> {
    public static func getMax(): Float16 { Float16.Max }
    public static func getMin(): Float16 { Float16.Min }
}

extend Float16 <: FloatingPoint<Float16> {
    public static func getE(): Float16 { Float16(EULER_NUMBER) }
    public static func getPI(): Float16 { Float16(HALF_TURN) }
    public static func getInf(): Float16 { Float16.Inf }
    public static func getNaN(): Float16 { Float16.NaN }
    public static func getMinDenormal(): Float16 { Float16.MinDenormal }
    public static func getMinNormal(): Float16 { Float16.MinNormal }
}

extend Float16 <: MathExtension<Float16> {
    public static func GetE(): Float16 { Float16.getE() }
    public static func GetPI(): Float16 { Float16.getPI() }
}

extend Float32 <: Number<Float32> {}

extend Float32 <: MaxMinValue<Float32> {
    public static func getMax(): Float32 { Float32.Max }
    public static func getMin(): Float32 { Float32.Min }
}

extend Float32 <: FloatingPoint<Float32> {
    public static func getE(): Float32 { Float32(EULER_NUMBER) }
    public static func getPI(): Float32 { Float32(HALF_TURN) }
    public static func getInf(): Float32 { Float32.Inf }
    public static func getNaN(): Float32 { Float32.NaN }
    public static func getMinDenormal(): Float32 { Float32.MinDenormal }
    public static func getMinNormal(): Float32 { Float32.MinNormal }
}

extend Float32 <: MathExtension<Float32> {
    public static func GetE(): Float32 { Float32.getE() }
    public static func GetPI(): Float32 { Float32.getPI() }
}

extend Float64 <: Number<Float64> {}

extend Float64 <: MaxMinValue<Float64> {
    public static func getMax(): Float64 { Float64.Max }
    public static func getMin(): Float64 { Float64.Min }
}

extend Float64 <: FloatingPoint<Float64> {
    public static func getE(): Float64 { EULER_NUMBER }
    public static func getPI(): Float64 { HALF_TURN }
    public static func getInf(): Float64 { Float64.Inf }
    public static func getNaN(): Float64 { Float64.NaN }
    public static func getMinDenormal(): Float64 { Float64.MinDenormal }
    public static func getMinNormal(): Float64 { Float64.MinNormal }
}

extend Float64 <: MathExtension<Float64> {
    public static func GetE(): Float64 { Float64.getE() }
    public static func GetPI(): Float64 { Float64.getPI() }
}
