package std.math.numeric

// Each HostValue here is a bigint.

@Runtime func bigFromNumber<T>(value: T): HostValue
@Runtime func bigFromDigits(digits: String, radix: Int64): ?HostValue
@Runtime func bigFromBytes(bytes: Array<Byte>, signed: Bool): HostValue

@Runtime func bigAdd(a: HostValue, b: HostValue): HostValue
@Runtime func bigSubtract(a: HostValue, b: HostValue): HostValue
@Runtime func bigMultiply(a: HostValue, b: HostValue): HostValue
@Runtime func bigDivide(a: HostValue, b: HostValue): HostValue
@Runtime func bigRemainder(a: HostValue, b: HostValue): HostValue
@Runtime func bigPower(base: HostValue, exponent: HostValue): HostValue
@Runtime func bigAnd(a: HostValue, b: HostValue): HostValue
@Runtime func bigOr(a: HostValue, b: HostValue): HostValue
@Runtime func bigXor(a: HostValue, b: HostValue): HostValue
@Runtime func bigShiftLeft(value: HostValue, count: Int64): HostValue

@Intrinsic["same"] func bigEquals(a: HostValue, b: HostValue): Bool
@Intrinsic["less"] func bigIsLess(a: HostValue, b: HostValue): Bool

@Runtime func bigSign(value: HostValue): Int64
@Runtime func bigBitLength(value: HostValue): Int64
@Runtime func bigLowBits(value: HostValue): Int64
@Runtime func bigToString(value: HostValue, radix: Int64): String
@Runtime func bigToBytes(value: HostValue, size: Int64): Array<Byte>
@Runtime["formatSignedInteger"] func bigFormat(value: HostValue, format: String): String

@Runtime func bigPowerOfTen(exponent: Int64): HostValue
@Runtime func bigDigitCount(value: HostValue): Int64
@Runtime func bigTrailingZeros(value: HostValue, limit: Int64): Int64
@Runtime func decimalFromFloat(value: Float64): (HostValue, Int32)
@Runtime func decimalToFloat(unscaled: HostValue, scale: Int32): Float64
@Runtime func decimalFormatRequest(format: String): (String, Int64)
@Runtime func decimalLayOut(negative: Bool, digits: String, format: String): String
