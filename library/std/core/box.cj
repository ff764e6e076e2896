package std.core

public class Box<T> {
    public var value: T

    public init(v: T) {
        value = v
    }
}

extend<T> Box<T> <: Comparable<Box<T>> where T <: Comparable<T> {
    public func compare(other: Box<T>): Ordering {
        value.compare(other.value)
    }

    public operator func ==(other: Box<T>): Bool {
        value == other.value
    }

    public operator func !=(other: Box<T>): Bool {
        value != other.value
    }

    public operator func <(other: Box<T>): Bool {
        value < other.value
    }

    public operator func <=(other: Box<T>): Bool {
        value <= other.value
    }

    public operator func >(other: Box<T>): Bool {
        value > other.value
    }

    public operator func >=(other: Box<T>): Bool {
        value >= other.value
    }
}

extend<T> Box<T> <: Hashable where T <: Hashable {
    public func hashCode(): Int64 {
        value.hashCode()
    }
}

extend<T> Box<T> <: ToString where T <: ToString {
    public func toString(): String {
        value.toString()
    }
}
