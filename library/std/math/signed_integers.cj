// For each $Type of Int8, Int16, Int32, Int64
package std.math

@OverflowThrowing
public func abs(x: $Type): $Type { if (x < 0) { -x } else { x } }

public func checkedAbs(x: $Type): Option<$Type> { if (x == $Type.Min) { None } else { Some(abs(x)) } }
