// For each $Type of Float16, Float32, Float64
package std.math

extend $Type <: FloatingPoint<$Type> {
    public static func getE(): $Type { 2.718281828459045 }
    public static func getPI(): $Type { 3.141592653589793 }
    public static func getInf(): $Type { $Type.Inf }
    public static func getNaN(): $Type { $Type.NaN }
    public static func getMinDenormal(): $Type { $Type.MinDenormal }
    public static func getMinNormal(): $Type { $Type.MinNormal }
}

extend $Type <: MathExtension<$Type> {
    public static func GetE(): $Type { $Type.getE() }
    public static func GetPI(): $Type { $Type.getPI() }
}
