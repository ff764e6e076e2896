// For each $Type of UInt8, UInt16, UInt32, UInt64
package std.math

public func reverse(x: $Type): $Type { reverseUnsignedBits(x, $Width) }
