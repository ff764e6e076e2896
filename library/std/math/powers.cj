package std.math

@Runtime["mathSqrt"]
public func sqrt(x: Float64): Float64

@Runtime["mathCbrt"]
public func cbrt(x: Float64): Float64

@Runtime["mathExp"]
public func exp(x: Float64): Float64

@Runtime["mathExp2"]
public func exp2(x: Float64): Float64

@Runtime["mathLog"]
public func log(x: Float64): Float64

@Runtime["mathLog2"]
public func log2(x: Float64): Float64

@Runtime["mathLog10"]
public func log10(x: Float64): Float64

@Runtime["mathLogBase"]
public func logBase(x: Float64, base: Float64): Float64

@Runtime["mathPow"]
public func pow(base: Float64, exponent: Float64): Float64
public func pow(base: Float32, exponent: Float32): Float32 { Float32(pow(Float64(base), Float64(exponent))) }

@Runtime["mathPowInteger"]
public func pow(base: Float64, exponent: Int64): Float64
public func pow(base: Float32, exponent: Int32): Float32 { Float32(pow(Float64(base), Int64(exponent))) }
