package std.core

extend Int8 {
    public static prop Min: Int8 {
        get() { -128 }
    }

    public static prop Max: Int8 {
        get() { 127 }
    }
}

extend Int8 <: Comparable<Int8> & Countable<Int8> & Hashable & ToString {
    public func compare(other: Int8): Ordering {
        if (this < other) { Ordering.LT } else if (this > other) { Ordering.GT } else { Ordering.EQ }
    }

    @OverflowWrapping
    public func next(right: Int64): Int8 {
        Int8(Int64(this) + right)
    }

    @Intrinsic["identity"]
    public func position(): Int64

    @Intrinsic["identity"]
    public func hashCode(): Int64

    @Intrinsic["integerToString"]
    public func toString(): String
}

extend Int16 {
    public static prop Min: Int16 {
        get() { -32768 }
    }

    public static prop Max: Int16 {
        get() { 32767 }
    }
}

extend Int16 <: Comparable<Int16> & Countable<Int16> & Hashable & ToString {
    public func compare(other: Int16): Ordering {
        if (this < other) { Ordering.LT } else if (this > other) { Ordering.GT } else { Ordering.EQ }
    }

    @OverflowWrapping
    public func next(right: Int64): Int16 {
        Int16(Int64(this) + right)
    }

    @Intrinsic["identity"]
    public func position(): Int64

    @Intrinsic["identity"]
    public func hashCode(): Int64

    @Intrinsic["integerToString"]
    public func toString(): String
}

extend Int32 {
    public static prop Min: Int32 {
        get() { -2147483648 }
    }

    public static prop Max: Int32 {
        get() { 2147483647 }
    }
}

extend Int32 <: Comparable<Int32> & Countable<Int32> & Hashable & ToString {
    public func compare(other: Int32): Ordering {
        if (this < other) { Ordering.LT } else if (this > other) { Ordering.GT } else { Ordering.EQ }
    }

    @OverflowWrapping
    public func next(right: Int64): Int32 {
        Int32(Int64(this) + right)
    }

    @Intrinsic["identity"]
    public func position(): Int64

    @Intrinsic["identity"]
    public func hashCode(): Int64

    @Intrinsic["integerToString"]
    public func toString(): String
}

extend Int64 {
    public static prop Min: Int64 {
        get() { -9223372036854775808 }
    }

    public static prop Max: Int64 {
        get() { 9223372036854775807 }
    }
}

extend Int64 <: Comparable<Int64> & Countable<Int64> & Hashable & ToString {
    public func compare(other: Int64): Ordering {
        if (this < other) { Ordering.LT } else if (this > other) { Ordering.GT } else { Ordering.EQ }
    }

    @OverflowWrapping
    public func next(right: Int64): Int64 {
        this + right
    }

    @Intrinsic["identity"]
    public func position(): Int64

    @Intrinsic["identity"]
    public func hashCode(): Int64

    @Intrinsic["integerToString"]
    public func toString(): String
}

extend IntNative {
    public static prop Min: IntNative {
        get() { -9223372036854775808 }
    }

    public static prop Max: IntNative {
        get() { 9223372036854775807 }
    }
}

extend IntNative <: Comparable<IntNative> & Countable<IntNative> & Hashable & ToString {
    public func compare(other: IntNative): Ordering {
        if (this < other) { Ordering.LT } else if (this > other) { Ordering.GT } else { Ordering.EQ }
    }

    @OverflowWrapping
    public func next(right: Int64): IntNative {
        IntNative(Int64(this) + right)
    }

    @Intrinsic["identity"]
    public func position(): Int64

    @Intrinsic["identity"]
    public func hashCode(): Int64

    @Intrinsic["integerToString"]
    public func toString(): String
}
