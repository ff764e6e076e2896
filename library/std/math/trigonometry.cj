package std.math

@Runtime["mathSin"]
public func sin(x: Float64): Float64

@Runtime["mathCos"]
public func cos(x: Float64): Float64

@Runtime["mathTan"]
public func tan(x: Float64): Float64

@Runtime["mathAsin"]
public func asin(x: Float64): Float64

@Runtime["mathAcos"]
public func acos(x: Float64): Float64

@Runtime["mathAtan"]
public func atan(x: Float64): Float64

@Runtime["mathAtan2"]
public func atan2(y: Float64, x: Float64): Float64

@Runtime["mathSinh"]
public func sinh(x: Float64): Float64

@Runtime["mathCosh"]
public func cosh(x: Float64): Float64

@Runtime["mathTanh"]
public func tanh(x: Float64): Float64

@Runtime["mathAsinh"]
public func asinh(x: Float64): Float64

@Runtime["mathAcosh"]
public func acosh(x: Float64): Float64

@Runtime["mathAtanh"]
public func atanh(x: Float64): Float64
