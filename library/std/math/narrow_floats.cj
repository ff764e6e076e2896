// For each $Type of Float16, Float32
package std.math

// These compute in Float64 and round once.

public func abs(x: $Type): $Type { $Type(abs(Float64(x))) }
public func sqrt(x: $Type): $Type { $Type(sqrt(Float64(x))) }
public func cbrt(x: $Type): $Type { $Type(cbrt(Float64(x))) }
public func exp(x: $Type): $Type { $Type(exp(Float64(x))) }
public func exp2(x: $Type): $Type { $Type(exp2(Float64(x))) }
public func log(x: $Type): $Type { $Type(log(Float64(x))) }
public func log2(x: $Type): $Type { $Type(log2(Float64(x))) }
public func log10(x: $Type): $Type { $Type(log10(Float64(x))) }
public func logBase(x: $Type, base: $Type): $Type { $Type(logBase(Float64(x), Float64(base))) }
public func floor(x: $Type): $Type { $Type(floor(Float64(x))) }
public func ceil(x: $Type): $Type { $Type(ceil(Float64(x))) }
public func trunc(x: $Type): $Type { $Type(trunc(Float64(x))) }
public func round(x: $Type): $Type { $Type(round(Float64(x))) }
public func fmod(x: $Type, y: $Type): $Type { $Type(fmod(Float64(x), Float64(y))) }
public func erf(x: $Type): $Type { $Type(erf(Float64(x))) }
public func gamma(x: $Type): $Type { $Type(gamma(Float64(x))) }
public func sin(x: $Type): $Type { $Type(sin(Float64(x))) }
public func cos(x: $Type): $Type { $Type(cos(Float64(x))) }
public func tan(x: $Type): $Type { $Type(tan(Float64(x))) }
public func asin(x: $Type): $Type { $Type(asin(Float64(x))) }
public func acos(x: $Type): $Type { $Type(acos(Float64(x))) }
public func atan(x: $Type): $Type { $Type(atan(Float64(x))) }
public func atan2(y: $Type, x: $Type): $Type { $Type(atan2(Float64(y), Float64(x))) }
public func sinh(x: $Type): $Type { $Type(sinh(Float64(x))) }
public func cosh(x: $Type): $Type { $Type(cosh(Float64(x))) }
public func tanh(x: $Type): $Type { $Type(tanh(Float64(x))) }
public func asinh(x: $Type): $Type { $Type(asinh(Float64(x))) }
public func acosh(x: $Type): $Type { $Type(acosh(Float64(x))) }
public func atanh(x: $Type): $Type { $Type(atanh(Float64(x))) }

public func clamp(v: $Type, min: $Type, max: $Type): $Type {
    $Type(clamp(Float64(v), Float64(min), Float64(max)))
}
