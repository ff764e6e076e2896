package std.math

@Runtime["greatestCommonDivisor"]
func greatestCommonDivisor<T>(x: T, y: T, limit: T): T

public func gcd(x: Int8, y: Int8): Int8 { greatestCommonDivisor<Int8>(x, y, Int8.Max) }
public func gcd(x: Int16, y: Int16): Int16 { greatestCommonDivisor<Int16>(x, y, Int16.Max) }
public func gcd(x: Int32, y: Int32): Int32 { greatestCommonDivisor<Int32>(x, y, Int32.Max) }
public func gcd(x: Int64, y: Int64): Int64 { greatestCommonDivisor<Int64>(x, y, Int64.Max) }
public func gcd(x: UInt8, y: UInt8): UInt8 { greatestCommonDivisor<UInt8>(x, y, UInt8.Max) }
public func gcd(x: UInt16, y: UInt16): UInt16 { greatestCommonDivisor<UInt16>(x, y, UInt16.Max) }
public func gcd(x: UInt32, y: UInt32): UInt32 { greatestCommonDivisor<UInt32>(x, y, UInt32.Max) }
public func gcd(x: UInt64, y: UInt64): UInt64 { greatestCommonDivisor<UInt64>(x, y, UInt64.Max) }

@Runtime["leastCommonMultiple"]
func leastCommonMultiple<T>(x: T, y: T, limit: T): T

public func lcm(x: Int8, y: Int8): Int8 { leastCommonMultiple<Int8>(x, y, Int8.Max) }
public func lcm(x: Int16, y: Int16): Int16 { leastCommonMultiple<Int16>(x, y, Int16.Max) }
public func lcm(x: Int32, y: Int32): Int32 { leastCommonMultiple<Int32>(x, y, Int32.Max) }
public func lcm(x: Int64, y: Int64): Int64 { leastCommonMultiple<Int64>(x, y, Int64.Max) }
public func lcm(x: UInt8, y: UInt8): UInt8 { leastCommonMultiple<UInt8>(x, y, UInt8.Max) }
public func lcm(x: UInt16, y: UInt16): UInt16 { leastCommonMultiple<UInt16>(x, y, UInt16.Max) }
public func lcm(x: UInt32, y: UInt32): UInt32 { leastCommonMultiple<UInt32>(x, y, UInt32.Max) }
public func lcm(x: UInt64, y: UInt64): UInt64 { leastCommonMultiple<UInt64>(x, y, UInt64.Max) }
