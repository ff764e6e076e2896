package std.math.numeric

import std.math.{Integer, Number}
import std.random.Random

func requireFinite(value: Float64): Float64 {
    if (value.isInf() || value.isNaN()) {
        throw IllegalArgumentException("Float value cannot be Inf or NaN.")
    }
    value
}

func requireDivisor(divisor: BigInt): HostValue {
    if (divisor.sign == 0) {
        throw ArithmeticException("Divided by zero!")
    }
    divisor.big
}

func requireShift(count: Int64): Int64 {
    if (count < 0) {
        throw ArithmeticException("The parameter n must >= 0.")
    }
    count
}

func requireBitIndex(index: Int64): Int64 {
    if (index < 0) {
        throw IllegalArgumentException("The index must >= 0.")
    }
    index
}

public struct BigInt <: Comparable<BigInt> & Hashable & ToString {
    let big: HostValue

    init(big: HostValue) {
        this.big = big
    }

    public init(n: Int8) { big = bigFromNumber(n) }
    public init(n: Int16) { big = bigFromNumber(n) }
    public init(n: Int32) { big = bigFromNumber(n) }
    public init(n: Int64) { big = bigFromNumber(n) }
    public init(n: IntNative) { big = bigFromNumber(n) }
    public init(n: UInt8) { big = bigFromNumber(n) }
    public init(n: UInt16) { big = bigFromNumber(n) }
    public init(n: UInt32) { big = bigFromNumber(n) }
    public init(n: UInt64) { big = bigFromNumber(n) }
    public init(n: UIntNative) { big = bigFromNumber(n) }
    public init(n: Float16) { this(Float64(n)) }
    public init(n: Float32) { this(Float64(n)) }
    public init(n: Float64) { big = bigFromNumber(requireFinite(n)) }

    public init(bytes: Array<Byte>) {
        if (bytes.isEmpty()) {
            throw IllegalArgumentException("The size of bytes cannot be zero!")
        }
        big = bigFromBytes(bytes, true)
    }

    public init(sign: Bool, magnitude: Array<Byte>) {
        let size = BigInt(bigFromBytes(magnitude, false))
        if (!sign && size.sign == 0) {
            throw IllegalArgumentException("The size or the value of magnitude cannot be zero if sign is true!")
        }
        big = size.negatedIf(!sign).big
    }

    public init(sign: Bool, bitLen: Int64, rand!: Random = Random()) {
        if (bitLen <= 0) {
            throw IllegalArgumentException("The bitLen of the BigInt must > 0.")
        }
        big = randomBits(bitLen, rand).negatedIf(!sign).big
    }

    @Deprecated["Use `parse(String, radix!: Int64)` instead."]
    public init(s: String, base!: Int64 = 10) {
        big = BigInt.parse(s, radix: base).big
    }

    public static func randomProbablePrime(bitLen: Int64, certainty: UInt64, rand!: Random = Random()): BigInt {
        randomPrime(bitLen, certainty, rand)
    }

    func negatedIf(condition: Bool): BigInt {
        if (condition) { -this } else { this }
    }

    public prop sign: Int64 {
        get() { bigSign(big) }
    }

    public prop bitLen: Int64 {
        get() { if (sign < 0) { (!this).bitLen + 1 } else { bigBitLength(big) } }
    }

    public operator func +(other: BigInt): BigInt { BigInt(bigAdd(big, other.big)) }
    public operator func -(other: BigInt): BigInt { BigInt(bigSubtract(big, other.big)) }
    public operator func *(other: BigInt): BigInt { BigInt(bigMultiply(big, other.big)) }
    public operator func /(other: BigInt): BigInt { BigInt(bigDivide(big, requireDivisor(other))) }
    public operator func %(other: BigInt): BigInt { BigInt(bigRemainder(big, requireDivisor(other))) }
    public operator func **(n: UInt64): BigInt { BigInt(bigPower(big, bigFromNumber(n))) }
    public operator func -(): BigInt { BigInt(0) - this }

    public operator func &(other: BigInt): BigInt { BigInt(bigAnd(big, other.big)) }
    public operator func |(other: BigInt): BigInt { BigInt(bigOr(big, other.big)) }
    public operator func ^(other: BigInt): BigInt { BigInt(bigXor(big, other.big)) }
    public operator func !(): BigInt { BigInt(-1) - this }
    public operator func <<(n: Int64): BigInt { BigInt(bigShiftLeft(big, requireShift(n))) }
    public operator func >>(n: Int64): BigInt { BigInt(bigShiftLeft(big, -requireShift(n))) }

    public operator func ==(other: BigInt): Bool { bigEquals(big, other.big) }
    public operator func !=(other: BigInt): Bool { !bigEquals(big, other.big) }
    public operator func <(other: BigInt): Bool { bigIsLess(big, other.big) }
    public operator func >(other: BigInt): Bool { bigIsLess(other.big, big) }
    public operator func <=(other: BigInt): Bool { !bigIsLess(other.big, big) }
    public operator func >=(other: BigInt): Bool { !bigIsLess(big, other.big) }

    public func compare(other: BigInt): Ordering {
        if (this < other) { LT } else if (this == other) { EQ } else { GT }
    }

    /** The divisor is a prime, so every bit counts. */
    public func hashCode(): Int64 {
        bigLowBits((this % BigInt(9_007_199_254_740_881)).big)
    }

    public func divAndMod(other: BigInt): (BigInt, BigInt) {
        let quotient = this / other
        (quotient, this - quotient * other)
    }

    @Deprecated["Use `divAndMod` instead."]
    public func quoAndRem(other: BigInt): (BigInt, BigInt) {
        let remainder = residue(this, other)
        ((this - remainder) / other, remainder)
    }

    @Deprecated["Use `/` instead."]
    public func quo(other: BigInt): BigInt { (this - residue(this, other)) / other }

    @Deprecated["Use `%` instead."]
    public func rem(other: BigInt): BigInt { residue(this, other) }

    public func modInverse(other: BigInt): BigInt { modularInverse(this, other) }
    public func isProbablePrime(certainty: UInt64): Bool { passesMillerRabin(this, certainty) }

    public func modPow(n: BigInt, m!: ?BigInt = None): BigInt {
        if (n.sign < 0) {
            throw IllegalArgumentException("The exponent can not be negative.")
        }
        match (m) {
            case Some(modulus) => modularPower(this, n, modulus)
            case None => BigInt(bigPower(big, n.big))
        }
    }

    public func testBit(index: Int64): Bool { ((this >> requireBitIndex(index)) & BigInt(1)).sign != 0 }
    public func flipBit(index: Int64): BigInt { this ^ (BigInt(1) << requireBitIndex(index)) }
    public func setBit(index: Int64): BigInt { if (testBit(index)) { this } else { flipBit(index) } }
    public func clearBit(index: Int64): BigInt { if (testBit(index)) { flipBit(index) } else { this } }

    @Deprecated["Use `trailingZeros(BigInt)` instead."]
    public func lowestOneBit(): Int64 { trailingZeros(this) }

    public func toBytes(): Array<Byte> {
        bigToBytes(big, (if (sign < 0) { !this } else { this }).bitLen / 8 + 1)
    }

    public func toFloat16(): Float16 { Decimal(this).toFloat16() }
    public func toFloat32(): Float32 { Decimal(this).toFloat32() }
    public func toFloat64(): Float64 { decimalToFloat(big, 0) }

    public func toString(): String {
        bigToString(big, 10)
    }
}

extend BigInt <: Integer<BigInt> & Number<BigInt> {
    public static func isSigned(): Bool { true }
}
