package std.core

@Runtime
func floatInfinity(): Float64

@Runtime
func floatNaN(): Float64

@Runtime
func floatIsNormal(value: Float64, minNormal: Float64): Bool

extend Float16 {
    public static prop Inf: Float16 {
        get() { Float16(floatInfinity()) }
    }

    public static prop NaN: Float16 {
        get() { Float16(floatNaN()) }
    }

    public static prop Max: Float16 {
        get() { 65504.0 }
    }

    public static prop Min: Float16 {
        get() { -65504.0 }
    }

    public static prop MinNormal: Float16 {
        get() { 6.103515625e-5 }
    }

    public static prop MinDenormal: Float16 {
        get() { 5.9604644775390625e-8 }
    }

    @Runtime["floatMaxOf"]
    public static func max(a: Float16, b: Float16, others: Array<Float16>): Float16

    @Runtime["floatMinOf"]
    public static func min(a: Float16, b: Float16, others: Array<Float16>): Float16

    @Runtime["float16FromBits"]
    public static func fromBits(bits: UInt16): Float16

    @Runtime["float16ToBits"]
    public func toBits(): UInt16

    @Runtime["floatIsInfinite"]
    public func isInf(): Bool

    @Runtime["floatIsNaN"]
    public func isNaN(): Bool

    public func isNormal(): Bool {
        floatIsNormal(Float64(this), Float64(Float16.MinNormal))
    }
}

extend Float16 <: Comparable<Float16> & Hashable & ToString {
    public func compare(other: Float16): Ordering {
        if (this < other) { Ordering.LT } else if (this > other) { Ordering.GT } else { Ordering.EQ }
    }

    @Runtime["floatHash"]
    public func hashCode(): Int64

    @Runtime["floatToString"]
    public func toString(): String
}

extend Float32 {
    public static prop Inf: Float32 {
        get() { Float32(floatInfinity()) }
    }

    public static prop NaN: Float32 {
        get() { Float32(floatNaN()) }
    }

    public static prop Max: Float32 {
        get() { 3.4028234663852886e38 }
    }

    public static prop Min: Float32 {
        get() { -3.4028234663852886e38 }
    }

    public static prop MinNormal: Float32 {
        get() { 1.1754943508222875e-38 }
    }

    public static prop MinDenormal: Float32 {
        get() { 1.401298464324817e-45 }
    }

    @Runtime["floatMaxOf"]
    public static func max(a: Float32, b: Float32, others: Array<Float32>): Float32

    @Runtime["floatMinOf"]
    public static func min(a: Float32, b: Float32, others: Array<Float32>): Float32

    @Runtime["float32FromBits"]
    public static func fromBits(bits: UInt32): Float32

    @Runtime["float32ToBits"]
    public func toBits(): UInt32

    @Runtime["floatIsInfinite"]
    public func isInf(): Bool

    @Runtime["floatIsNaN"]
    public func isNaN(): Bool

    public func isNormal(): Bool {
        floatIsNormal(Float64(this), Float64(Float32.MinNormal))
    }
}

extend Float32 <: Comparable<Float32> & Hashable & ToString {
    public func compare(other: Float32): Ordering {
        if (this < other) { Ordering.LT } else if (this > other) { Ordering.GT } else { Ordering.EQ }
    }

    @Runtime["floatHash"]
    public func hashCode(): Int64

    @Runtime["floatToString"]
    public func toString(): String
}

extend Float64 {
    public static prop Inf: Float64 {
        get() { floatInfinity() }
    }

    public static prop NaN: Float64 {
        get() { floatNaN() }
    }

    public static prop Max: Float64 {
        get() { 1.7976931348623157e308 }
    }

    public static prop Min: Float64 {
        get() { -1.7976931348623157e308 }
    }

    public static prop MinNormal: Float64 {
        get() { 2.2250738585072014e-308 }
    }

    public static prop MinDenormal: Float64 {
        get() { 4.9406564584124654e-324 }
    }

    @Runtime["floatMaxOf"]
    public static func max(a: Float64, b: Float64, others: Array<Float64>): Float64

    @Runtime["floatMinOf"]
    public static func min(a: Float64, b: Float64, others: Array<Float64>): Float64

    @Runtime["float64FromBits"]
    public static func fromBits(bits: UInt64): Float64

    @Runtime["float64ToBits"]
    public func toBits(): UInt64

    @Runtime["floatIsInfinite"]
    public func isInf(): Bool

    @Runtime["floatIsNaN"]
    public func isNaN(): Bool

    public func isNormal(): Bool {
        floatIsNormal(this, Float64.MinNormal)
    }
}

extend Float64 <: Comparable<Float64> & Hashable & ToString {
    public func compare(other: Float64): Ordering {
        if (this < other) { Ordering.LT } else if (this > other) { Ordering.GT } else { Ordering.EQ }
    }

    @Runtime["floatHash"]
    public func hashCode(): Int64

    @Runtime["floatToString"]
    public func toString(): String
}
