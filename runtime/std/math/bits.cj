package std.math

@Runtime["countOneBits"]
func countOneBits<T>(x: T, width: Int64): Int64

public func countOnes(x: Int8): Int64 { countOneBits<Int8>(x, 8) }
public func countOnes(x: Int16): Int64 { countOneBits<Int16>(x, 16) }
public func countOnes(x: Int32): Int64 { countOneBits<Int32>(x, 32) }
public func countOnes(x: Int64): Int64 { countOneBits<Int64>(x, 64) }
public func countOnes(x: UInt8): Int64 { countOneBits<UInt8>(x, 8) }
public func countOnes(x: UInt16): Int64 { countOneBits<UInt16>(x, 16) }
public func countOnes(x: UInt32): Int64 { countOneBits<UInt32>(x, 32) }
public func countOnes(x: UInt64): Int64 { countOneBits<UInt64>(x, 64) }

public func countOne(x: Int8): Int8 { Int8(countOnes(x)) }
public func countOne(x: Int16): Int8 { Int8(countOnes(x)) }
public func countOne(x: Int32): Int8 { Int8(countOnes(x)) }
public func countOne(x: Int64): Int8 { Int8(countOnes(x)) }
public func countOne(x: UInt8): Int8 { Int8(countOnes(x)) }
public func countOne(x: UInt16): Int8 { Int8(countOnes(x)) }
public func countOne(x: UInt32): Int8 { Int8(countOnes(x)) }
public func countOne(x: UInt64): Int8 { Int8(countOnes(x)) }

@Runtime["countLeadingZeroBits"]
func countLeadingZeroBits<T>(x: T, width: Int64): Int64

public func leadingZeros(x: Int8): Int64 { countLeadingZeroBits<Int8>(x, 8) }
public func leadingZeros(x: Int16): Int64 { countLeadingZeroBits<Int16>(x, 16) }
public func leadingZeros(x: Int32): Int64 { countLeadingZeroBits<Int32>(x, 32) }
public func leadingZeros(x: Int64): Int64 { countLeadingZeroBits<Int64>(x, 64) }
public func leadingZeros(x: UInt8): Int64 { countLeadingZeroBits<UInt8>(x, 8) }
public func leadingZeros(x: UInt16): Int64 { countLeadingZeroBits<UInt16>(x, 16) }
public func leadingZeros(x: UInt32): Int64 { countLeadingZeroBits<UInt32>(x, 32) }
public func leadingZeros(x: UInt64): Int64 { countLeadingZeroBits<UInt64>(x, 64) }

@Runtime["countTrailingZeroBits"]
func countTrailingZeroBits<T>(x: T, width: Int64): Int64

public func trailingZeros(x: Int8): Int64 { countTrailingZeroBits<Int8>(x, 8) }
public func trailingZeros(x: Int16): Int64 { countTrailingZeroBits<Int16>(x, 16) }
public func trailingZeros(x: Int32): Int64 { countTrailingZeroBits<Int32>(x, 32) }
public func trailingZeros(x: Int64): Int64 { countTrailingZeroBits<Int64>(x, 64) }
public func trailingZeros(x: UInt8): Int64 { countTrailingZeroBits<UInt8>(x, 8) }
public func trailingZeros(x: UInt16): Int64 { countTrailingZeroBits<UInt16>(x, 16) }
public func trailingZeros(x: UInt32): Int64 { countTrailingZeroBits<UInt32>(x, 32) }
public func trailingZeros(x: UInt64): Int64 { countTrailingZeroBits<UInt64>(x, 64) }

@Runtime["reverseUnsignedBits"]
func reverseUnsignedBits<T>(x: T, width: Int64): T

public func reverse(x: UInt8): UInt8 { reverseUnsignedBits<UInt8>(x, 8) }
public func reverse(x: UInt16): UInt16 { reverseUnsignedBits<UInt16>(x, 16) }
public func reverse(x: UInt32): UInt32 { reverseUnsignedBits<UInt32>(x, 32) }
public func reverse(x: UInt64): UInt64 { reverseUnsignedBits<UInt64>(x, 64) }

@Runtime["rotateBitsLeft"]
func rotateBitsLeft<T>(x: T, distance: Int8, width: Int64, signed: Bool): T

public func rotate(num: Int8, d: Int8): Int8 { rotateBitsLeft<Int8>(num, d, 8, true) }
public func rotate(num: Int16, d: Int8): Int16 { rotateBitsLeft<Int16>(num, d, 16, true) }
public func rotate(num: Int32, d: Int8): Int32 { rotateBitsLeft<Int32>(num, d, 32, true) }
public func rotate(num: Int64, d: Int8): Int64 { rotateBitsLeft<Int64>(num, d, 64, true) }
public func rotate(num: UInt8, d: Int8): UInt8 { rotateBitsLeft<UInt8>(num, d, 8, false) }
public func rotate(num: UInt16, d: Int8): UInt16 { rotateBitsLeft<UInt16>(num, d, 16, false) }
public func rotate(num: UInt32, d: Int8): UInt32 { rotateBitsLeft<UInt32>(num, d, 32, false) }
public func rotate(num: UInt64, d: Int8): UInt64 { rotateBitsLeft<UInt64>(num, d, 64, false) }
