package std.core

public enum Option<T> {
    | Some(T)
    | None

    public func isSome(): Bool {
        match (this) {
            case Some(_) => true
            case None => false
        }
    }

    public func isNone(): Bool {
        match (this) {
            case Some(_) => false
            case None => true
        }
    }

    public func getOrDefault(other: () -> T): T {
        match (this) {
            case Some(value) => value
            case None => other()
        }
    }

    public func getOrThrow(): T {
        match (this) {
            case Some(value) => value
            case None => throw NoneValueException()
        }
    }

    public func getOrThrow(exception: () -> Exception): T {
        match (this) {
            case Some(value) => value
            case None => throw exception()
        }
    }

    public func filter(predicate: (T) -> Bool): Option<T> {
        match (this) {
            case Some(value) where predicate(value) => this
            case _ => Option<T>.None
        }
    }

    public func map<R>(transform: (T) -> R): Option<R> {
        match (this) {
            case Some(value) => Option<R>.Some(transform(value))
            case None => Option<R>.None
        }
    }

    public func flatMap<R>(transform: (T) -> Option<R>): Option<R> {
        match (this) {
            case Some(value) => transform(value)
            case None => Option<R>.None
        }
    }
}

extend<T> Option<Option<T>> {
    public func flatten(): Option<T> {
        match (this) {
            case Some(inner) => inner
            case None => Option<T>.None
        }
    }
}

extend<T> Option<T> <: Equatable<Option<T>> where T <: Equatable<T> {
    public operator func ==(other: Option<T>): Bool {
        match (this) {
            case Some(left) => match (other) {
                case Some(right) => left == right
                case None => false
            }
            case None => other.isNone()
        }
    }

    public operator func !=(other: Option<T>): Bool {
        !(this == other)
    }
}

extend<T> Option<T> <: Hashable where T <: Hashable {
    public func hashCode(): Int64 {
        match (this) {
            case Some(value) => value.hashCode()
            case None => 0
        }
    }
}

extend<T> Option<T> <: ToString where T <: ToString {
    public func toString(): String {
        match (this) {
            case Some(value) => "Some(${value})"
            case None => "None"
        }
    }
}

public func ifSome<T>(option: Option<T>, action: (T) -> Unit): Unit {
    if (let Some(value) <- option) {
        action(value)
    }
}

public func ifNone<T>(option: Option<T>, action: () -> Unit): Unit {
    if (option.isNone()) {
        action()
    }
}
