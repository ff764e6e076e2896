// For each $Type of Int8, Int16, Int32, Int64, UInt8, UInt16, UInt32, UInt64
package std.math

public func countOnes(x: $Type): Int64 { countOneBits(x, $Width) }
public func leadingZeros(x: $Type): Int64 { countLeadingZeroBits(x, $Width) }
public func trailingZeros(x: $Type): Int64 { countTrailingZeroBits(x, $Width) }
public func rotate(num: $Type, d: Int8): $Type { rotateBitsLeft(num, d, $Width, $Type.isSigned()) }
public func gcd(x: $Type, y: $Type): $Type { greatestCommonDivisor(x, y, $Type.Max) }
public func lcm(x: $Type, y: $Type): $Type { leastCommonMultiple(x, y, $Type.Max) }

@Deprecated["Use `countOnes` instead."]
public func countOne(x: $Type): Int8 { Int8(countOnes(x)) }
