package std.math.numeric

import std.math.{Number, RoundingMode}

func checkedScale(scale: Int64): Int32 {
    if (scale < Int64(Int32.Min) || scale > Int64(Int32.Max)) {
        throw OverflowException("Scale overflow during calculation.")
    }
    Int32(scale)
}

func timesPowerOfTen(value: BigInt, exponent: Int64): BigInt {
    if (exponent == 0 || value.sign == 0) { value } else { value * BigInt(bigPowerOfTen(exponent)) }
}

func exactDecimal(value: Float64): Decimal {
    let (unscaled, scale) = decimalFromFloat(requireFinite(value))
    Decimal(BigInt(unscaled), scale)
}

public struct Decimal <: Comparable<Decimal> & Hashable & ToString {
    private let unscaled: BigInt
    /** The scale, in a type that its arithmetic cannot overflow. */
    let places: Int64

    public init(val: BigInt, scale: Int32) {
        unscaled = val
        places = Int64(scale)
    }

    private init(copied: Decimal) { this(copied.value, copied.scale) }

    public init(val: BigInt) { this(val, 0) }
    public init(val: Int8) { this(BigInt(val)) }
    public init(val: Int16) { this(BigInt(val)) }
    public init(val: Int32) { this(BigInt(val)) }
    public init(val: Int64) { this(BigInt(val)) }
    public init(val: IntNative) { this(BigInt(val)) }
    public init(val: UInt8) { this(BigInt(val)) }
    public init(val: UInt16) { this(BigInt(val)) }
    public init(val: UInt32) { this(BigInt(val)) }
    public init(val: UInt64) { this(BigInt(val)) }
    public init(val: UIntNative) { this(BigInt(val)) }
    public init(val: Float16) { this(Float64(val)) }
    public init(val: Float32) { this(Float64(val)) }
    public init(val: Float64) { this(exactDecimal(val)) }

    @Deprecated["Use `parse` instead."]
    public init(val: String) { this(parseDecimal(val)) }

    public prop value: BigInt {
        get() { unscaled }
    }

    public prop scale: Int32 {
        get() { Int32(places) }
    }

    public prop sign: Int64 {
        get() { unscaled.sign }
    }

    public prop precision: Int64 {
        get() { bigDigitCount(unscaled.big) }
    }

    /** The power of ten of the first digit. */
    prop exponent: Int64 {
        get() { precision - 1 - places }
    }

    /** For a scale that is not below this one. */
    func unscaledAt(wanted: Int64): BigInt {
        timesPowerOfTen(unscaled, wanted - places)
    }

    public operator func +(other: Decimal): Decimal {
        checkedScale(places - other.places)
        let common = max(places, other.places)
        Decimal(unscaledAt(common) + other.unscaledAt(common), Int32(common))
    }

    public operator func -(other: Decimal): Decimal { this + -other }
    public operator func -(): Decimal { Decimal(-unscaled, scale) }
    public operator func /(other: Decimal): Decimal { divWithPrecision(other, 0) }
    public operator func **(n: Int64): Decimal { powWithPrecision(n, 0) }

    public operator func *(other: Decimal): Decimal {
        Decimal(unscaled * other.unscaled, checkedScale(places + other.places))
    }

    public func divWithPrecision(d: Decimal, precision: Int64, roundingMode!: RoundingMode = HalfEven): Decimal {
        decimalQuotient(this, d, requirePrecision(precision), roundingMode)
    }

    public func powWithPrecision(n: Int64, precision: Int64, roundingMode!: RoundingMode = HalfEven): Decimal {
        decimalPower(this, n, requirePrecision(precision), roundingMode)
    }

    public func sqrtWithPrecision(precision: Int64, roundingMode!: RoundingMode = HalfEven): Decimal {
        decimalRoot(this, requirePrecision(precision), roundingMode)
    }

    public func divAndMod(d: Decimal): (BigInt, Decimal) {
        let common = max(places, d.places)
        let quotient = unscaledAt(common) / d.unscaledAt(common)
        (quotient, this - nearestToScale(Decimal(quotient), places - d.places) * d)
    }

    @Deprecated["Use `divAndMod` instead."]
    public func divAndRem(d: Decimal): (BigInt, Decimal) { divAndMod(d) }

    public func reScale(newScale: Int32, roundingMode!: RoundingMode = HalfEven): Decimal {
        let dropped = places - Int64(newScale)
        if (dropped <= 0) {
            return Decimal(unscaledAt(Int64(newScale)), newScale)
        }
        // Dropping more digits than there are rounds alike, however many more.
        let divisor = timesPowerOfTen(BigInt(1), min(dropped, precision + 1))
        Decimal(roundedQuotient(unscaled, divisor, roundingMode), newScale)
    }

    public func roundWithPrecision(precision: Int64, roundingMode!: RoundingMode = HalfEven): Decimal {
        let excess = this.precision - requirePrecision(precision)
        if (precision == 0 || excess <= 0) {
            return this
        }
        // Rounding up nines gives one digit more, which the second pass drops.
        reScale(checkedScale(places - excess), roundingMode: roundingMode).roundWithPrecision(precision)
    }

    public func removeTrailingZeros(): Decimal {
        nearestToScale(this, if (sign == 0) { 0 } else { places - precision })
    }

    public func scaleUnit(): Decimal { Decimal(BigInt(1), scale) }
    public func shiftPoint(n: Int32): Decimal { Decimal(unscaled, checkedScale(places + Int64(n))) }
    public func isInteger(): Bool { places <= 0 || nearestToScale(this, 0).places == 0 }

    public func compare(other: Decimal): Ordering {
        if (places == other.places || sign != other.sign || sign == 0) {
            return unscaled.compare(other.unscaled)
        }
        if (exponent != other.exponent) {
            return (exponent * sign).compare(other.exponent * sign)
        }
        let common = max(places, other.places)
        unscaledAt(common).compare(other.unscaledAt(common))
    }

    /** Equal values hash alike, whatever their scales. As under cjc, the sign does not count. */
    public func hashCode(): Int64 {
        let shortest = nearestToScale(this, if (sign == 0) { 0 } else { max(places - precision, Int64(Int32.Min)) })
        abs(shortest.unscaled).hashCode() * 31 + shortest.places
    }

    public func toBigInt(): BigInt {
        reScale(0, roundingMode: Down).unscaled
    }

    /** 64 zeros already put a number out of every range and clear its low bits, so more need not be made. */
    func toBigIntForNarrowing(): BigInt {
        Decimal(unscaled, max(scale, -64)).toBigInt()
    }

    public func toFloat16(): Float16 { Float16(toOddFloat64()) }
    public func toFloat32(): Float32 { Float32(toOddFloat64()) }
    public func toFloat64(): Float64 { decimalToFloat(unscaled.big, scale) }

    /** An inexact result ends in a one bit, so that rounding it again cannot meet a tie that this value is not on. */
    private func toOddFloat64(): Float64 {
        let nearest = toFloat64()
        let bits = nearest.toBits()
        if (nearest.isInf() || bits % 2 == 1) {
            return nearest
        }
        match (abs(this).compare(abs(Decimal(nearest)))) {
            case EQ => nearest
            case GT => Float64.fromBits(bits + 1)
            case LT => Float64.fromBits(bits - 1)
        }
    }

    public func toString(): String { plainText(this) }
    public func toSciString(): String { exponentText(this, exponent) }

    /** Zero has no digits to move before the point, so its exponent is rounded up instead. */
    public func toEngString(): String {
        let bound = if (sign == 0) { exponent + 2 } else { exponent }
        exponentText(this, bound - (bound % 3 + 3) % 3)
    }
}

extend Decimal <: Number<Decimal> {}

public func abs(d: Decimal): Decimal {
    Decimal(abs(d.value), d.scale)
}

public func round(d: Decimal, roundingMode!: RoundingMode = RoundingMode.HalfEven): Decimal {
    d.reScale(0, roundingMode: roundingMode)
}

public func sqrt(d: Decimal): Decimal {
    d.sqrtWithPrecision(0)
}
