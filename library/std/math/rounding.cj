package std.math

@Runtime["mathAbs"]
public func abs(x: Float64): Float64

@Runtime["mathFloor"]
public func floor(x: Float64): Float64

@Runtime["mathCeil"]
public func ceil(x: Float64): Float64

@Runtime["mathTrunc"]
public func trunc(x: Float64): Float64

@Runtime["mathRound"]
public func round(x: Float64): Float64

@Runtime["mathFmod"]
public func fmod(x: Float64, y: Float64): Float64

@Runtime["mathClamp"]
public func clamp(v: Float64, min: Float64, max: Float64): Float64
