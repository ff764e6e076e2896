package std.math

// The narrower types compute in Float64 and round once.

@Runtime["mathSin"]
public func sin(x: Float64): Float64
public func sin(x: Float32): Float32 { Float32(sin(Float64(x))) }
public func sin(x: Float16): Float16 { Float16(sin(Float64(x))) }

@Runtime["mathCos"]
public func cos(x: Float64): Float64
public func cos(x: Float32): Float32 { Float32(cos(Float64(x))) }
public func cos(x: Float16): Float16 { Float16(cos(Float64(x))) }

@Runtime["mathTan"]
public func tan(x: Float64): Float64
public func tan(x: Float32): Float32 { Float32(tan(Float64(x))) }
public func tan(x: Float16): Float16 { Float16(tan(Float64(x))) }

@Runtime["mathAsin"]
public func asin(x: Float64): Float64
public func asin(x: Float32): Float32 { Float32(asin(Float64(x))) }
public func asin(x: Float16): Float16 { Float16(asin(Float64(x))) }

@Runtime["mathAcos"]
public func acos(x: Float64): Float64
public func acos(x: Float32): Float32 { Float32(acos(Float64(x))) }
public func acos(x: Float16): Float16 { Float16(acos(Float64(x))) }

@Runtime["mathAtan"]
public func atan(x: Float64): Float64
public func atan(x: Float32): Float32 { Float32(atan(Float64(x))) }
public func atan(x: Float16): Float16 { Float16(atan(Float64(x))) }

@Runtime["mathAtan2"]
public func atan2(y: Float64, x: Float64): Float64
public func atan2(y: Float32, x: Float32): Float32 { Float32(atan2(Float64(y), Float64(x))) }
public func atan2(y: Float16, x: Float16): Float16 { Float16(atan2(Float64(y), Float64(x))) }

@Runtime["mathSinh"]
public func sinh(x: Float64): Float64
public func sinh(x: Float32): Float32 { Float32(sinh(Float64(x))) }
public func sinh(x: Float16): Float16 { Float16(sinh(Float64(x))) }

@Runtime["mathCosh"]
public func cosh(x: Float64): Float64
public func cosh(x: Float32): Float32 { Float32(cosh(Float64(x))) }
public func cosh(x: Float16): Float16 { Float16(cosh(Float64(x))) }

@Runtime["mathTanh"]
public func tanh(x: Float64): Float64
public func tanh(x: Float32): Float32 { Float32(tanh(Float64(x))) }
public func tanh(x: Float16): Float16 { Float16(tanh(Float64(x))) }

@Runtime["mathAsinh"]
public func asinh(x: Float64): Float64
public func asinh(x: Float32): Float32 { Float32(asinh(Float64(x))) }
public func asinh(x: Float16): Float16 { Float16(asinh(Float64(x))) }

@Runtime["mathAcosh"]
public func acosh(x: Float64): Float64
public func acosh(x: Float32): Float32 { Float32(acosh(Float64(x))) }
public func acosh(x: Float16): Float16 { Float16(acosh(Float64(x))) }

@Runtime["mathAtanh"]
public func atanh(x: Float64): Float64
public func atanh(x: Float32): Float32 { Float32(atanh(Float64(x))) }
public func atanh(x: Float16): Float16 { Float16(atanh(Float64(x))) }
