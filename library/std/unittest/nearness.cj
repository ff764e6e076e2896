package std.unittest

import std.math.abs

public interface NearEquatable<CT, D> {
    func isNear(obj: CT, delta!: D): Bool
}

public struct RelativeDelta<T> {
    public RelativeDelta(let absolute!: T, let relative!: T) {}
}

func areNear(a: Float64, b: Float64, absolute: Float64, relative: Float64): Bool {
    if (!(absolute >= 0.0 && relative >= 0.0)) {
        throw IllegalArgumentException("A delta cannot be negative or NaN.")
    }
    a == b || (!a.isInf() && !b.isInf() && abs(a - b) <= absolute + relative * max(abs(a), abs(b)))
}

extend Float16 <: NearEquatable<Float16, Float16> & NearEquatable<Float16, RelativeDelta<Float16>> {
    public func isNear(obj: Float16, delta!: Float16): Bool {
        areNear(Float64(this), Float64(obj), Float64(delta), 0.0)
    }

    public func isNear(obj: Float16, delta!: RelativeDelta<Float16>): Bool {
        areNear(Float64(this), Float64(obj), Float64(delta.absolute), Float64(delta.relative))
    }
}

extend Float32 <: NearEquatable<Float32, Float32> & NearEquatable<Float32, RelativeDelta<Float32>> {
    public func isNear(obj: Float32, delta!: Float32): Bool {
        areNear(Float64(this), Float64(obj), Float64(delta), 0.0)
    }

    public func isNear(obj: Float32, delta!: RelativeDelta<Float32>): Bool {
        areNear(Float64(this), Float64(obj), Float64(delta.absolute), Float64(delta.relative))
    }
}

extend Float64 <: NearEquatable<Float64, Float64> & NearEquatable<Float64, RelativeDelta<Float64>> {
    public func isNear(obj: Float64, delta!: Float64): Bool {
        areNear(this, obj, delta, 0.0)
    }

    public func isNear(obj: Float64, delta!: RelativeDelta<Float64>): Bool {
        areNear(this, obj, delta.absolute, delta.relative)
    }
}

/** `cmpType` is the operator. Values that are near count as equal. */
protected func isOrderedWithin<CT, D>(l: CT, r: CT, delta: D, cmpType: String): Bool
    where CT <: NearEquatable<CT, D> & Comparable<CT> {
    let isNear = l.isNear(r, delta: delta)
    match (cmpType) {
        case "<" => !isNear && l < r
        case ">" => !isNear && l > r
        case "<=" => isNear || l <= r
        case ">=" => isNear || l >= r
        case _ => isNear == (cmpType == "==")
    }
}

public func isNearExpansion<CT, D>(l: CT, r: CT, delta!: D, cmpType!: String): Bool
    where CT <: NearEquatable<CT, D> & Comparable<CT> {
    isOrderedWithin(l, r, delta, cmpType)
}

public func isNearExpansion<CT, D>(l: CT, r: CT, delta!: D, cmpType!: String, overloadHack!: Bool = true): Bool
    where CT <: NearEquatable<CT, D> {
    l.isNear(r, delta: delta) == (cmpType == "==")
}
