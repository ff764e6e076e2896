package std.math

@Runtime["mathErf"]
public func erf(x: Float64): Float64

@Runtime["mathGamma"]
public func gamma(x: Float64): Float64
