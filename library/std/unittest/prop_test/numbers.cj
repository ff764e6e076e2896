package std.unittest.prop_test

public interface ArbitraryRange<T> where T <: Arbitrary<T> & Comparable<T> {
    static func min(): T
    static func max(): T
    static func arbitraryRange(random: RandomSource, min: T, max: T): Generator<T>
}

/** Zero, one, the number without its sign, and its half. `half` is rounded towards zero. */
func smallerNumbers<T>(value: T, zero: T, one: T, magnitude: T, half: T): Iterable<T> where T <: Equatable<T> {
    let smaller = ArrayList<T>()
    for (candidate in [zero, one, magnitude, half] where value != zero && candidate != value &&
        !smaller.contains(candidate)) {
        smaller.add(candidate)
    }
    smaller
}

extend Int8 <: Arbitrary<Int8> & ArbitraryRange<Int8> & Shrink<Int8> {
    public static func min(): Int8 { Int8.Min }
    public static func max(): Int8 { Int8.Max }
    public static func arbitrary(random: RandomSource): Generator<Int8> {
        Generating<Int8>({ => random.suggestInt8() })
    }
    public static func arbitraryRange(random: RandomSource, min: Int8, max: Int8): Generator<Int8> {
        Generating<Int8>({ => random.suggestInt8(min, max) })
    }
    public func shrink(): Iterable<Int8> {
        smallerNumbers<Int8>(this, 0, 1, if (this < 0 && this > Int8.Min) { -this } else { this }, this / 2)
    }
}

extend Int16 <: Arbitrary<Int16> & ArbitraryRange<Int16> & Shrink<Int16> {
    public static func min(): Int16 { Int16.Min }
    public static func max(): Int16 { Int16.Max }
    public static func arbitrary(random: RandomSource): Generator<Int16> {
        Generating<Int16>({ => random.suggestInt16() })
    }
    public static func arbitraryRange(random: RandomSource, min: Int16, max: Int16): Generator<Int16> {
        Generating<Int16>({ => random.suggestInt16(min, max) })
    }
    public func shrink(): Iterable<Int16> {
        smallerNumbers<Int16>(this, 0, 1, if (this < 0 && this > Int16.Min) { -this } else { this }, this / 2)
    }
}

extend Int32 <: Arbitrary<Int32> & ArbitraryRange<Int32> & Shrink<Int32> {
    public static func min(): Int32 { Int32.Min }
    public static func max(): Int32 { Int32.Max }
    public static func arbitrary(random: RandomSource): Generator<Int32> {
        Generating<Int32>({ => random.suggestInt32() })
    }
    public static func arbitraryRange(random: RandomSource, min: Int32, max: Int32): Generator<Int32> {
        Generating<Int32>({ => random.suggestInt32(min, max) })
    }
    public func shrink(): Iterable<Int32> {
        smallerNumbers<Int32>(this, 0, 1, if (this < 0 && this > Int32.Min) { -this } else { this }, this / 2)
    }
}

extend Int64 <: Arbitrary<Int64> & ArbitraryRange<Int64> & Shrink<Int64> {
    public static func min(): Int64 { Int64.Min }
    public static func max(): Int64 { Int64.Max }
    public static func arbitrary(random: RandomSource): Generator<Int64> {
        Generating<Int64>({ => random.suggestInt64() })
    }
    public static func arbitraryRange(random: RandomSource, min: Int64, max: Int64): Generator<Int64> {
        Generating<Int64>({ => random.suggestInt64(min, max) })
    }
    public func shrink(): Iterable<Int64> {
        smallerNumbers<Int64>(this, 0, 1, if (this < 0 && this > Int64.Min) { -this } else { this }, this / 2)
    }
}

extend IntNative <: Arbitrary<IntNative> & ArbitraryRange<IntNative> & Shrink<IntNative> {
    public static func min(): IntNative { IntNative.Min }
    public static func max(): IntNative { IntNative.Max }
    public static func arbitrary(random: RandomSource): Generator<IntNative> {
        Generating<IntNative>({ => random.suggestIntNative() })
    }
    public static func arbitraryRange(random: RandomSource, min: IntNative, max: IntNative): Generator<IntNative> {
        Generating<IntNative>({ => random.suggestIntNative(min, max) })
    }
    public func shrink(): Iterable<IntNative> {
        smallerNumbers<IntNative>(this, 0, 1, if (this < 0 && this > IntNative.Min) { -this } else { this }, this / 2)
    }
}

extend UInt8 <: Arbitrary<UInt8> & ArbitraryRange<UInt8> & Shrink<UInt8> {
    public static func min(): UInt8 { UInt8.Min }
    public static func max(): UInt8 { UInt8.Max }
    public static func arbitrary(random: RandomSource): Generator<UInt8> {
        Generating<UInt8>({ => random.suggestUInt8() })
    }
    public static func arbitraryRange(random: RandomSource, min: UInt8, max: UInt8): Generator<UInt8> {
        Generating<UInt8>({ => random.suggestUInt8(min, max) })
    }
    public func shrink(): Iterable<UInt8> { smallerNumbers<UInt8>(this, 0, 1, this, this / 2) }
}

extend UInt16 <: Arbitrary<UInt16> & ArbitraryRange<UInt16> & Shrink<UInt16> {
    public static func min(): UInt16 { UInt16.Min }
    public static func max(): UInt16 { UInt16.Max }
    public static func arbitrary(random: RandomSource): Generator<UInt16> {
        Generating<UInt16>({ => random.suggestUInt16() })
    }
    public static func arbitraryRange(random: RandomSource, min: UInt16, max: UInt16): Generator<UInt16> {
        Generating<UInt16>({ => random.suggestUInt16(min, max) })
    }
    public func shrink(): Iterable<UInt16> { smallerNumbers<UInt16>(this, 0, 1, this, this / 2) }
}

extend UInt32 <: Arbitrary<UInt32> & ArbitraryRange<UInt32> & Shrink<UInt32> {
    public static func min(): UInt32 { UInt32.Min }
    public static func max(): UInt32 { UInt32.Max }
    public static func arbitrary(random: RandomSource): Generator<UInt32> {
        Generating<UInt32>({ => random.suggestUInt32() })
    }
    public static func arbitraryRange(random: RandomSource, min: UInt32, max: UInt32): Generator<UInt32> {
        Generating<UInt32>({ => random.suggestUInt32(min, max) })
    }
    public func shrink(): Iterable<UInt32> { smallerNumbers<UInt32>(this, 0, 1, this, this / 2) }
}

extend UInt64 <: Arbitrary<UInt64> & ArbitraryRange<UInt64> & Shrink<UInt64> {
    public static func min(): UInt64 { UInt64.Min }
    public static func max(): UInt64 { UInt64.Max }
    public static func arbitrary(random: RandomSource): Generator<UInt64> {
        Generating<UInt64>({ => random.suggestUInt64() })
    }
    public static func arbitraryRange(random: RandomSource, min: UInt64, max: UInt64): Generator<UInt64> {
        Generating<UInt64>({ => random.suggestUInt64(min, max) })
    }
    public func shrink(): Iterable<UInt64> { smallerNumbers<UInt64>(this, 0, 1, this, this / 2) }
}

extend UIntNative <: Arbitrary<UIntNative> & ArbitraryRange<UIntNative> & Shrink<UIntNative> {
    public static func min(): UIntNative { UIntNative.Min }
    public static func max(): UIntNative { UIntNative.Max }
    public static func arbitrary(random: RandomSource): Generator<UIntNative> {
        Generating<UIntNative>({ => random.suggestUIntNative() })
    }
    public static func arbitraryRange(random: RandomSource, min: UIntNative, max: UIntNative): Generator<UIntNative> {
        Generating<UIntNative>({ => random.suggestUIntNative(min, max) })
    }
    public func shrink(): Iterable<UIntNative> { smallerNumbers<UIntNative>(this, 0, 1, this, this / 2) }
}

extend Float16 <: Arbitrary<Float16> & ArbitraryRange<Float16> & Shrink<Float16> {
    public static func min(): Float16 { Float16.Min }
    public static func max(): Float16 { Float16.Max }
    public static func arbitrary(random: RandomSource): Generator<Float16> {
        Generating<Float16>({ => random.suggestFloat16() })
    }
    public static func arbitraryRange(random: RandomSource, min: Float16, max: Float16): Generator<Float16> {
        Generating<Float16>({ => random.suggestFloat16(min, max) })
    }
    public func shrink(): Iterable<Float16> { smallerFloats<Float16>(Float64(this), { value => Float16(value) }) }
}

extend Float32 <: Arbitrary<Float32> & ArbitraryRange<Float32> & Shrink<Float32> {
    public static func min(): Float32 { Float32.Min }
    public static func max(): Float32 { Float32.Max }
    public static func arbitrary(random: RandomSource): Generator<Float32> {
        Generating<Float32>({ => random.suggestFloat32() })
    }
    public static func arbitraryRange(random: RandomSource, min: Float32, max: Float32): Generator<Float32> {
        Generating<Float32>({ => random.suggestFloat32(min, max) })
    }
    public func shrink(): Iterable<Float32> { smallerFloats<Float32>(Float64(this), { value => Float32(value) }) }
}

extend Float64 <: Arbitrary<Float64> & ArbitraryRange<Float64> & Shrink<Float64> {
    public static func min(): Float64 { Float64.Min }
    public static func max(): Float64 { Float64.Max }
    public static func arbitrary(random: RandomSource): Generator<Float64> {
        Generating<Float64>({ => random.suggestFloat64() })
    }
    public static func arbitraryRange(random: RandomSource, min: Float64, max: Float64): Generator<Float64> {
        Generating<Float64>({ => random.suggestFloat64(min, max) })
    }
    public func shrink(): Iterable<Float64> { smallerFloats<Float64>(Float64(this), { value => Float64(value) }) }
}
