package std.core

extend Bool <: Equatable<Bool> & Hashable & ToString {
    public func hashCode(): Int64 {
        if (this) { 1 } else { 0 }
    }

    @Intrinsic["integerToString"]
    public func toString(): String
}

extend Unit <: Equatable<Unit> & Hashable & ToString {
    public func hashCode(): Int64 {
        0
    }

    public func toString(): String {
        "()"
    }
}
