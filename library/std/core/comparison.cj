package std.core

public interface Equal<T> {
    operator func ==(other: T): Bool
}

public interface NotEqual<T> {
    operator func !=(other: T): Bool
}

public interface Less<T> {
    operator func <(other: T): Bool
}

public interface LessOrEqual<T> {
    operator func <=(other: T): Bool
}

public interface Greater<T> {
    operator func >(other: T): Bool
}

public interface GreaterOrEqual<T> {
    operator func >=(other: T): Bool
}

public interface Equatable<T> <: Equal<T> & NotEqual<T> {
    operator func !=(other: T): Bool {
        !(this == other)
    }
}

public interface Comparable<T> <: Equatable<T> & Less<T> & Greater<T> & LessOrEqual<T> & GreaterOrEqual<T> {
    func compare(other: T): Ordering

    operator func ==(other: T): Bool {
        if (let Ordering.EQ <- compare(other)) { true } else { false }
    }

    operator func <(other: T): Bool {
        if (let Ordering.LT <- compare(other)) { true } else { false }
    }

    operator func <=(other: T): Bool {
        if (let Ordering.GT <- compare(other)) { false } else { true }
    }

    operator func >(other: T): Bool {
        if (let Ordering.GT <- compare(other)) { true } else { false }
    }

    operator func >=(other: T): Bool {
        if (let Ordering.LT <- compare(other)) { false } else { true }
    }
}

public enum Ordering {
    | LT
    | GT
    | EQ
}

func orderingSign(ordering: Ordering): Int64 {
    match (ordering) {
        case LT => -1
        case EQ => 0
        case GT => 1
    }
}

extend Ordering <: Comparable<Ordering> & Hashable & ToString {
    public func compare(other: Ordering): Ordering {
        orderingSign(this).compare(orderingSign(other))
    }

    public operator func ==(other: Ordering): Bool {
        orderingSign(this) == orderingSign(other)
    }

    public func hashCode(): Int64 {
        orderingSign(this) + 2
    }

    public func toString(): String {
        match (this) {
            case LT => "Ordering.LT"
            case EQ => "Ordering.EQ"
            case GT => "Ordering.GT"
        }
    }
}

public func max<T>(a: T, b: T, others: Array<T>): T where T <: Comparable<T> {
    var greatest: T = if (b > a) { b } else { a }
    for (other in others) {
        if (other > greatest) {
            greatest = other
        }
    }
    greatest
}

public func min<T>(a: T, b: T, others: Array<T>): T where T <: Comparable<T> {
    var least: T = if (b < a) { b } else { a }
    for (other in others) {
        if (other < least) {
            least = other
        }
    }
    least
}
