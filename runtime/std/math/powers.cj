package std.math

// The narrower types compute in Float64 and round once.

@Runtime["mathSqrt"]
public func sqrt(x: Float64): Float64
public func sqrt(x: Float32): Float32 { Float32(sqrt(Float64(x))) }
public func sqrt(x: Float16): Float16 { Float16(sqrt(Float64(x))) }

@Runtime["mathCbrt"]
public func cbrt(x: Float64): Float64
public func cbrt(x: Float32): Float32 { Float32(cbrt(Float64(x))) }
public func cbrt(x: Float16): Float16 { Float16(cbrt(Float64(x))) }

@Runtime["mathExp"]
public func exp(x: Float64): Float64
public func exp(x: Float32): Float32 { Float32(exp(Float64(x))) }
public func exp(x: Float16): Float16 { Float16(exp(Float64(x))) }

@Runtime["mathExp2"]
public func exp2(x: Float64): Float64
public func exp2(x: Float32): Float32 { Float32(exp2(Float64(x))) }
public func exp2(x: Float16): Float16 { Float16(exp2(Float64(x))) }

@Runtime["mathLog"]
public func log(x: Float64): Float64
public func log(x: Float32): Float32 { Float32(log(Float64(x))) }
public func log(x: Float16): Float16 { Float16(log(Float64(x))) }

@Runtime["mathLog2"]
public func log2(x: Float64): Float64
public func log2(x: Float32): Float32 { Float32(log2(Float64(x))) }
public func log2(x: Float16): Float16 { Float16(log2(Float64(x))) }

@Runtime["mathLog10"]
public func log10(x: Float64): Float64
public func log10(x: Float32): Float32 { Float32(log10(Float64(x))) }
public func log10(x: Float16): Float16 { Float16(log10(Float64(x))) }

@Runtime["mathLogBase"]
public func logBase(x: Float64, base: Float64): Float64
public func logBase(x: Float32, base: Float32): Float32 { Float32(logBase(Float64(x), Float64(base))) }
public func logBase(x: Float16, base: Float16): Float16 { Float16(logBase(Float64(x), Float64(base))) }

@Runtime["mathPow"]
public func pow(base: Float64, exponent: Float64): Float64
public func pow(base: Float32, exponent: Float32): Float32 { Float32(pow(Float64(base), Float64(exponent))) }

@Runtime["mathPowInteger"]
public func pow(base: Float64, exponent: Int64): Float64
public func pow(base: Float32, exponent: Int32): Float32 { Float32(pow(Float64(base), Int64(exponent))) }
