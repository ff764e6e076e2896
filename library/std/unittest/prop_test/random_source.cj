package std.unittest.prop_test

import std.math.pow
import std.random.Random

/** Where random values come from. Those of `suggest` favour the values at which code tends to go wrong. */
public interface RandomSource {
    func nextBool(): Bool
    func nextInt8(): Int8
    func nextInt8(max: Int8): Int8
    func nextInt16(): Int16
    func nextInt16(max: Int16): Int16
    func nextInt32(): Int32
    func nextInt32(max: Int32): Int32
    func nextInt64(): Int64
    func nextInt64(max: Int64): Int64
    func nextUInt8(): UInt8
    func nextUInt8(max: UInt8): UInt8
    func nextUInt16(): UInt16
    func nextUInt16(max: UInt16): UInt16
    func nextUInt32(): UInt32
    func nextUInt32(max: UInt32): UInt32
    func nextUInt64(): UInt64
    func nextUInt64(max: UInt64): UInt64
    func nextFloat16(): Float16
    func nextFloat32(): Float32
    func nextFloat64(): Float64
    func nextGaussianFloat64(mean!: Float64, sigma!: Float64): Float64
    func nextIntNative(): IntNative { IntNative(nextInt64()) }
    func nextUIntNative(): UIntNative { UIntNative(nextUInt64()) }

    func suggestBool(): Bool { nextBool() }
    func suggestRune(): Rune { suggestedRune(this) }
    func suggestInt8(): Int8 { suggestInt8(Int8.Min, Int8.Max) }
    func suggestInt16(): Int16 { suggestInt16(Int16.Min, Int16.Max) }
    func suggestInt32(): Int32 { suggestInt32(Int32.Min, Int32.Max) }
    func suggestInt64(): Int64 { suggestInt64(Int64.Min, Int64.Max) }
    func suggestIntNative(): IntNative { suggestIntNative(IntNative.Min, IntNative.Max) }
    func suggestUInt8(): UInt8 { suggestUInt8(UInt8.Min, UInt8.Max) }
    func suggestUInt16(): UInt16 { suggestUInt16(UInt16.Min, UInt16.Max) }
    func suggestUInt32(): UInt32 { suggestUInt32(UInt32.Min, UInt32.Max) }
    func suggestUInt64(): UInt64 { suggestUInt64(UInt64.Min, UInt64.Max) }
    func suggestUIntNative(): UIntNative { suggestUIntNative(UIntNative.Min, UIntNative.Max) }
    func suggestFloat16(): Float16 { Float16(suggestedFloat(this, Float64(Float16.Max), Float64(Float16.MinDenormal))) }
    func suggestFloat32(): Float32 { Float32(suggestedFloat(this, Float64(Float32.Max), Float64(Float32.MinDenormal))) }
    func suggestFloat64(): Float64 { Float64(suggestedFloat(this, Float64(Float64.Max), Float64(Float64.MinDenormal))) }

    // Both ends are included.
    func suggestInt8(l: Int8, r: Int8): Int8 { Int8(suggestedSigned(this, Int64(l), Int64(r))) }
    func suggestInt16(l: Int16, r: Int16): Int16 { Int16(suggestedSigned(this, Int64(l), Int64(r))) }
    func suggestInt32(l: Int32, r: Int32): Int32 { Int32(suggestedSigned(this, Int64(l), Int64(r))) }
    func suggestInt64(l: Int64, r: Int64): Int64 { suggestedSigned(this, l, r) }
    func suggestIntNative(l: IntNative, r: IntNative): IntNative {
        IntNative(suggestedSigned(this, Int64(l), Int64(r)))
    }
    func suggestUInt8(l: UInt8, r: UInt8): UInt8 { UInt8(suggestedAround(this, UInt64(l), UInt64(r), 0)) }
    func suggestUInt16(l: UInt16, r: UInt16): UInt16 { UInt16(suggestedAround(this, UInt64(l), UInt64(r), 0)) }
    func suggestUInt32(l: UInt32, r: UInt32): UInt32 { UInt32(suggestedAround(this, UInt64(l), UInt64(r), 0)) }
    func suggestUInt64(l: UInt64, r: UInt64): UInt64 { suggestedAround(this, l, r, 0) }
    func suggestUIntNative(l: UIntNative, r: UIntNative): UIntNative {
        UIntNative(suggestedAround(this, UInt64(l), UInt64(r), 0))
    }
    func suggestFloat16(l: Float16, r: Float16): Float16 { Float16(suggestedBetween(this, Float64(l), Float64(r))) }
    func suggestFloat32(l: Float32, r: Float32): Float32 { Float32(suggestedBetween(this, Float64(l), Float64(r))) }
    func suggestFloat64(l: Float64, r: Float64): Float64 { suggestedBetween(this, l, r) }
}

extend Random <: RandomSource {}

public struct KeyRandom <: KeyFor<RandomSource> {
    public static prop random: KeyRandom { get() { KeyRandom() } }
    public prop name: String { get() { "random" } }
}

@OverflowWrapping
protected func randomSourceOf(configuration: Configuration): RandomSource {
    let seed = configuration.getByName<Int64>("randomSeed")
    configuration.get(KeyRandom.random) ?? if (let Some(given) <- seed) { Random(UInt64(given)) } else { Random() }
}

func requireOrdered(isOrdered: Bool): Unit {
    if (!isOrdered) {
        throw IllegalArgumentException("The lower bound is above the upper bound.")
    }
}

/** An end of the range, a value near `zero`, or one of any magnitude. */
func suggestedAround(random: RandomSource, low: UInt64, high: UInt64, zero: UInt64): UInt64 {
    requireOrdered(low <= high)
    let centre = min(max(zero, low), high)
    let distance = match (random.nextInt64(10)) {
        case 0 => 0u64
        case 1 => UInt64.Max
        case 2 | 3 | 4 => random.nextUInt64(10)
        case 5 | 6 | 7 => random.nextUInt64() >> random.nextInt64(64)
        case _ => random.nextUInt64()
    }
    let goesDown = centre > low && (centre == high || random.nextBool())
    let room = if (goesDown) { centre - low } else { high - centre }
    let step = if (distance <= room) { distance } else if (distance == UInt64.Max) {
        room
    } else {
        distance % (room + 1)
    }
    if (goesDown) { centre - step } else { centre + step }
}

/** Flipping the sign bit turns signed numbers into unsigned ones in the same order. */
@OverflowWrapping
func suggestedSigned(random: RandomSource, low: Int64, high: Int64): Int64 {
    let sign: UInt64 = 1 << 63
    Int64(suggestedAround(random, UInt64(low) ^ sign, UInt64(high) ^ sign, sign) ^ sign)
}

func suggestedFloat(random: RandomSource, largest: Float64, smallest: Float64): Float64 {
    let magnitude = match (random.nextInt64(10)) {
        case 0 => [0.0, 1.0, largest, smallest, Float64.Inf, Float64.NaN][random.nextInt64(6)]
        case 1 | 2 => Float64(random.nextInt64(10))
        case 3 | 4 => pow(largest, 2.0 * random.nextFloat64() - 1.0)
        case _ => random.nextFloat64() * pow(10.0, Float64(random.nextInt64(4)))
    }
    if (random.nextBool()) { magnitude } else { -magnitude }
}

func suggestedBetween(random: RandomSource, low: Float64, high: Float64): Float64 {
    requireOrdered(low <= high)
    let share = random.nextFloat64()
    let value = match (random.nextInt64(10)) {
        case 0 => low
        case 1 => high
        case 2 | 3 | 4 => suggestedFloat(random, Float64.Max, Float64.MinDenormal)
        case _ => Float64.NaN
    }
    if (low <= value && value <= high) {
        return value
    }
    min(max(max(low, Float64.Min) * (1.0 - share) + min(high, Float64.Max) * share, low), high)
}

/** Mostly printable ASCII, and never a surrogate. */
func suggestedRune(random: RandomSource): Rune {
    match (random.nextInt64(10)) {
        case 0 => Rune(random.nextUInt32(0x80))
        case 1 => Rune(0x80 + random.nextUInt32(0xD800 - 0x80))
        case 2 => Rune(0xE000 + random.nextUInt32(0x110000 - 0xE000))
        case _ => Rune(0x20 + random.nextUInt32(0x5F))
    }
}
