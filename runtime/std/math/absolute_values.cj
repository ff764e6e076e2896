package std.math

@Runtime["mathAbs"]
public func abs(x: Float64): Float64
public func abs(x: Float32): Float32 { Float32(abs(Float64(x))) }
public func abs(x: Float16): Float16 { Float16(abs(Float64(x))) }

@OverflowThrowing
public func abs(x: Int8): Int8 { if (x < 0) { -x } else { x } }

@OverflowThrowing
public func abs(x: Int16): Int16 { if (x < 0) { -x } else { x } }

@OverflowThrowing
public func abs(x: Int32): Int32 { if (x < 0) { -x } else { x } }

@OverflowThrowing
public func abs(x: Int64): Int64 { if (x < 0) { -x } else { x } }

public func checkedAbs(x: Int8): Option<Int8> { if (x == Int8.Min) { None } else { Some(abs(x)) } }
public func checkedAbs(x: Int16): Option<Int16> { if (x == Int16.Min) { None } else { Some(abs(x)) } }
public func checkedAbs(x: Int32): Option<Int32> { if (x == Int32.Min) { None } else { Some(abs(x)) } }
public func checkedAbs(x: Int64): Option<Int64> { if (x == Int64.Min) { None } else { Some(abs(x)) } }
