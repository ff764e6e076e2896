package std.math

@Runtime func countOneBits<T>(x: T, width: Int64): Int64
@Runtime func countLeadingZeroBits<T>(x: T, width: Int64): Int64
@Runtime func countTrailingZeroBits<T>(x: T, width: Int64): Int64
@Runtime func reverseUnsignedBits<T>(x: T, width: Int64): T
@Runtime func rotateBitsLeft<T>(x: T, distance: Int8, width: Int64, signed: Bool): T
@Runtime func greatestCommonDivisor<T>(x: T, y: T, limit: T): T
@Runtime func leastCommonMultiple<T>(x: T, y: T, limit: T): T
