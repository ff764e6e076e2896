package std.math

@Runtime["mathFloor"]
public func floor(x: Float64): Float64
public func floor(x: Float32): Float32 { Float32(floor(Float64(x))) }
public func floor(x: Float16): Float16 { Float16(floor(Float64(x))) }

@Runtime["mathCeil"]
public func ceil(x: Float64): Float64
public func ceil(x: Float32): Float32 { Float32(ceil(Float64(x))) }
public func ceil(x: Float16): Float16 { Float16(ceil(Float64(x))) }

@Runtime["mathTrunc"]
public func trunc(x: Float64): Float64
public func trunc(x: Float32): Float32 { Float32(trunc(Float64(x))) }
public func trunc(x: Float16): Float16 { Float16(trunc(Float64(x))) }

@Runtime["mathRound"]
public func round(x: Float64): Float64
public func round(x: Float32): Float32 { Float32(round(Float64(x))) }
public func round(x: Float16): Float16 { Float16(round(Float64(x))) }

@Runtime["mathFmod"]
public func fmod(x: Float64, y: Float64): Float64
public func fmod(x: Float32, y: Float32): Float32 { Float32(fmod(Float64(x), Float64(y))) }
public func fmod(x: Float16, y: Float16): Float16 { Float16(fmod(Float64(x), Float64(y))) }

@Runtime["mathClamp"]
public func clamp(v: Float64, min: Float64, max: Float64): Float64
public func clamp(v: Float32, min: Float32, max: Float32): Float32 {
    return Float32(clamp(Float64(v), Float64(min), Float64(max)))
}
public func clamp(v: Float16, min: Float16, max: Float16): Float16 {
    return Float16(clamp(Float64(v), Float64(min), Float64(max)))
}
