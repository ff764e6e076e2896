package std.core

extend UInt8 {
    public static prop Min: UInt8 {
        get() { 0 }
    }

    public static prop Max: UInt8 {
        get() { 255 }
    }
}

extend UInt8 <: Comparable<UInt8> & Countable<UInt8> & Hashable & ToString {
    public func compare(other: UInt8): Ordering {
        if (this < other) { Ordering.LT } else if (this > other) { Ordering.GT } else { Ordering.EQ }
    }

    @OverflowWrapping
    public func next(right: Int64): UInt8 {
        UInt8(Int64(this) + right)
    }

    @Intrinsic["identity"]
    public func position(): Int64

    @Intrinsic["identity"]
    public func hashCode(): Int64

    @Intrinsic["integerToString"]
    public func toString(): String
}

extend UInt16 {
    public static prop Min: UInt16 {
        get() { 0 }
    }

    public static prop Max: UInt16 {
        get() { 65535 }
    }
}

extend UInt16 <: Comparable<UInt16> & Countable<UInt16> & Hashable & ToString {
    public func compare(other: UInt16): Ordering {
        if (this < other) { Ordering.LT } else if (this > other) { Ordering.GT } else { Ordering.EQ }
    }

    @OverflowWrapping
    public func next(right: Int64): UInt16 {
        UInt16(Int64(this) + right)
    }

    @Intrinsic["identity"]
    public func position(): Int64

    @Intrinsic["identity"]
    public func hashCode(): Int64

    @Intrinsic["integerToString"]
    public func toString(): String
}

extend UInt32 {
    public static prop Min: UInt32 {
        get() { 0 }
    }

    public static prop Max: UInt32 {
        get() { 4294967295 }
    }
}

extend UInt32 <: Comparable<UInt32> & Countable<UInt32> & Hashable & ToString {
    public func compare(other: UInt32): Ordering {
        if (this < other) { Ordering.LT } else if (this > other) { Ordering.GT } else { Ordering.EQ }
    }

    @OverflowWrapping
    public func next(right: Int64): UInt32 {
        UInt32(Int64(this) + right)
    }

    @Intrinsic["identity"]
    public func position(): Int64

    @Intrinsic["identity"]
    public func hashCode(): Int64

    @Intrinsic["integerToString"]
    public func toString(): String
}

extend UInt64 {
    public static prop Min: UInt64 {
        get() { 0 }
    }

    public static prop Max: UInt64 {
        get() { 18446744073709551615 }
    }
}

extend UInt64 <: Comparable<UInt64> & Countable<UInt64> & Hashable & ToString {
    public func compare(other: UInt64): Ordering {
        if (this < other) { Ordering.LT } else if (this > other) { Ordering.GT } else { Ordering.EQ }
    }

    @OverflowWrapping
    public func next(right: Int64): UInt64 {
        UInt64(Int64(this) + right)
    }

    @OverflowWrapping
    public func position(): Int64 {
        Int64(this)
    }

    @OverflowWrapping
    public func hashCode(): Int64 {
        Int64(this)
    }

    @Intrinsic["integerToString"]
    public func toString(): String
}

extend UIntNative {
    public static prop Min: UIntNative {
        get() { 0 }
    }

    public static prop Max: UIntNative {
        get() { 18446744073709551615 }
    }
}

extend UIntNative <: Comparable<UIntNative> & Countable<UIntNative> & Hashable & ToString {
    public func compare(other: UIntNative): Ordering {
        if (this < other) { Ordering.LT } else if (this > other) { Ordering.GT } else { Ordering.EQ }
    }

    @OverflowWrapping
    public func next(right: Int64): UIntNative {
        UIntNative(Int64(this) + right)
    }

    @OverflowWrapping
    public func position(): Int64 {
        Int64(this)
    }

    @OverflowWrapping
    public func hashCode(): Int64 {
        Int64(this)
    }

    @Intrinsic["integerToString"]
    public func toString(): String
}
