package std.math

@Runtime["mathErf"]
public func erf(x: Float64): Float64
public func erf(x: Float32): Float32 { Float32(erf(Float64(x))) }
public func erf(x: Float16): Float16 { Float16(erf(Float64(x))) }

@Runtime["mathGamma"]
public func gamma(x: Float64): Float64
public func gamma(x: Float32): Float32 { Float32(gamma(Float64(x))) }
public func gamma(x: Float16): Float16 { Float16(gamma(Float64(x))) }
