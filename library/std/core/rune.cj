package std.core

extend Rune <: Comparable<Rune> & Countable<Rune> & Hashable & ToString {
    public func compare(other: Rune): Ordering {
        if (this < other) { Ordering.LT } else if (this > other) { Ordering.GT } else { Ordering.EQ }
    }

    @OverflowSaturating
    public func next(right: Int64): Rune {
        let scalar: Int64 = position() + right
        if (scalar < 0 || scalar > 0x10FFFF || (scalar >= 0xD800 && scalar <= 0xDFFF)) {
            raiseFault("OverflowException", "Invalid unicode scalar value.")
        }
        Rune(UInt32(scalar))
    }

    @Intrinsic["identity"]
    public func position(): Int64

    @Intrinsic["identity"]
    public func hashCode(): Int64

    @Runtime["runeToString"]
    public func toString(): String
}
