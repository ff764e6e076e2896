package std.core

class MappingIterator<T, R> <: Iterator<R> {
    MappingIterator(private let source: Iterator<T>, private let transform: (T) -> R) {}

    public func next(): Option<R> {
        match (source.next()) {
            case Some(element) => Option<R>.Some(transform(element))
            case None => Option<R>.None
        }
    }
}

class FilteringIterator<T> <: Iterator<T> {
    FilteringIterator(private let source: Iterator<T>, private let predicate: (T) -> Bool) {}

    public func next(): Option<T> {
        while (let Some(element) <- source.next()) {
            if (predicate(element)) {
                return Option<T>.Some(element)
            }
        }
        Option<T>.None
    }
}

class FilterMappingIterator<T, R> <: Iterator<R> {
    FilterMappingIterator(private let source: Iterator<T>, private let transform: (T) -> Option<R>) {}

    public func next(): Option<R> {
        while (let Some(element) <- source.next()) {
            let result: Option<R> = transform(element)
            if (result.isSome()) {
                return result
            }
        }
        Option<R>.None
    }
}

class FlatMappingIterator<T, R> <: Iterator<R> {
    private var current: Option<Iterator<R>> = Option<Iterator<R>>.None

    FlatMappingIterator(private let source: Iterator<T>, private let transform: (T) -> Iterator<R>) {}

    public func next(): Option<R> {
        if (let Some(inner) <- current) {
            let result: Option<R> = inner.next()
            if (result.isSome()) {
                return result
            }
        }
        while (let Some(element) <- source.next()) {
            let inner: Iterator<R> = transform(element)
            current = Option<Iterator<R>>.Some(inner)
            let result: Option<R> = inner.next()
            if (result.isSome()) {
                return result
            }
        }
        Option<R>.None
    }
}

class EnumeratingIterator<T> <: Iterator<(Int64, T)> {
    private var index: Int64 = -1

    EnumeratingIterator(private let source: Iterator<T>) {}

    public func next(): Option<(Int64, T)> {
        if (let Some(element) <- source.next()) {
            index++
            return Option<(Int64, T)>.Some((index, element))
        }
        Option<(Int64, T)>.None
    }
}

class ZippingIterator<T, R> <: Iterator<(T, R)> {
    ZippingIterator(private let lefts: Iterator<T>, private let rights: Iterator<R>) {}

    public func next(): Option<(T, R)> {
        if (let Some(left) <- lefts.next()) {
            if (let Some(right) <- rights.next()) {
                return Option<(T, R)>.Some((left, right))
            }
        }
        Option<(T, R)>.None
    }
}

class ConcatenatingIterator<T> <: Iterator<T> {
    private var isHeadDone: Bool = false

    ConcatenatingIterator(private let head: Iterator<T>, private let tail: Iterator<T>) {}

    public func next(): Option<T> {
        if (!isHeadDone) {
            let element: Option<T> = head.next()
            if (element.isSome()) {
                return element
            }
            isHeadDone = true
        }
        tail.next()
    }
}

class InterspersingIterator<T> <: Iterator<T> {
    private var hasStarted: Bool = false
    // Read ahead to learn whether a separator was due.
    private var pending: Option<T> = Option<T>.None

    InterspersingIterator(private let source: Iterator<T>, private let separator: T) {}

    public func next(): Option<T> {
        if (!hasStarted) {
            hasStarted = true
            return source.next()
        }
        if (let Some(element) <- pending) {
            pending = Option<T>.None
            return Option<T>.Some(element)
        }
        pending = source.next()
        if (pending.isSome()) { Option<T>.Some(separator) } else { Option<T>.None }
    }
}

/** Drops `toSkip` elements at the start, and `gap` elements after each one it yields. */
class SkippingIterator<T> <: Iterator<T> {
    SkippingIterator(private let source: Iterator<T>, private var toSkip: Int64, private let gap: Int64) {}

    public func next(): Option<T> {
        let element: Option<T> = source.at(toSkip)
        toSkip = gap
        element
    }
}

class TakingIterator<T> <: Iterator<T> {
    TakingIterator(private let source: Iterator<T>, private var remaining: Int64) {}

    public func next(): Option<T> {
        if (remaining == 0) {
            return Option<T>.None
        }
        remaining--
        source.next()
    }
}
