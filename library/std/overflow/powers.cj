package std.overflow

extend Int64 <: WrappingPow & SaturatingPow & ThrowingPow & CheckedPow & CarryingPow {
    @OverflowWrapping public func wrappingPow(y: UInt64): Int64 { this ** y }
    @OverflowSaturating public func saturatingPow(y: UInt64): Int64 { this ** y }
    @OverflowThrowing public func throwingPow(y: UInt64): Int64 { this ** y }

    public func checkedPow(y: UInt64): ?Int64 {
        try {
            throwingPow(y)
        } catch (_: OverflowException) {
            None
        }
    }

    public func carryingPow(y: UInt64): (Bool, Int64) {
        (checkedPow(y).isNone(), wrappingPow(y))
    }
}
