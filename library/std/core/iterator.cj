package std.core

public abstract class Iterator<T> <: Iterable<T> {
    public init() {}

    public func next(): Option<T>

    public func iterator(): Iterator<T> {
        this
    }
}

// Operations that give another iterator.
extend<T> Iterator<T> {
    public func map<R>(transform: (T) -> R): Iterator<R> {
        MappingIterator<T, R>(this, transform)
    }

    public func filter(predicate: (T) -> Bool): Iterator<T> {
        FilteringIterator<T>(this, predicate)
    }

    public func filterMap<R>(transform: (T) -> Option<R>): Iterator<R> {
        FilterMappingIterator<T, R>(this, transform)
    }

    public func flatMap<R>(transform: (T) -> Iterator<R>): Iterator<R> {
        FlatMappingIterator<T, R>(this, transform)
    }

    public func inspect(action: (T) -> Unit): Iterator<T> {
        func visit(element: T): T {
            action(element)
            element
        }
        MappingIterator<T, T>(this, visit)
    }

    public func enumerate(): Iterator<(Int64, T)> {
        EnumeratingIterator<T>(this)
    }

    public func zip<R>(other: Iterator<R>): Iterator<(T, R)> {
        ZippingIterator<T, R>(this, other)
    }

    public func concat(other: Iterator<T>): Iterator<T> {
        ConcatenatingIterator<T>(this, other)
    }

    public func intersperse(separator: T): Iterator<T> {
        InterspersingIterator<T>(this, separator)
    }

    public func skip(count: Int64): Iterator<T> {
        requireCount("Skip", count)
        if (count == 0) {
            return this
        }
        SkippingIterator<T>(this, count, 0)
    }

    public func step(count: Int64): Iterator<T> {
        if (count <= 0) {
            failArgument("Step count must be greater than 0!")
        }
        SkippingIterator<T>(this, 0, count - 1)
    }

    public func take(count: Int64): Iterator<T> {
        requireCount("Take", count)
        TakingIterator<T>(this, count)
    }
}

// Operations that consume elements to give a result.
extend<T> Iterator<T> {
    public func forEach(action: (T) -> Unit): Unit {
        while (let Some(element) <- next()) {
            action(element)
        }
    }

    public func all(predicate: (T) -> Bool): Bool {
        while (let Some(element) <- next()) {
            if (!predicate(element)) {
                return false
            }
        }
        true
    }

    public func any(predicate: (T) -> Bool): Bool {
        while (let Some(element) <- next()) {
            if (predicate(element)) {
                return true
            }
        }
        false
    }

    public func none(predicate: (T) -> Bool): Bool {
        !any(predicate)
    }

    public func isEmpty(): Bool {
        next().isNone()
    }

    public func count(): Int64 {
        var total: Int64 = 0
        while (next().isSome()) {
            total++
        }
        total
    }

    public func first(): Option<T> {
        next()
    }

    public func last(): Option<T> {
        var latest: Option<T> = Option<T>.None
        while (let Some(element) <- next()) {
            latest = Option<T>.Some(element)
        }
        latest
    }

    public func at(n: Int64): Option<T> {
        if (n < 0) {
            return Option<T>.None
        }
        for (_ in 0..n) {
            if (next().isNone()) {
                return Option<T>.None
            }
        }
        next()
    }

    public func fold<R>(initial: R, operation: (R, T) -> R): R {
        var result: R = initial
        while (let Some(element) <- next()) {
            result = operation(result, element)
        }
        result
    }

    public func reduce(operation: (T, T) -> T): Option<T> {
        match (next()) {
            case Some(initial) => Option<T>.Some(this.fold<T>(initial, operation))
            case None => Option<T>.None
        }
    }
}

extend<T> Iterator<T> where T <: Comparable<T> {
    public func max(): Option<T> {
        reduce({greatest: T, element: T => if (element > greatest) { element } else { greatest }})
    }

    public func min(): Option<T> {
        reduce({least: T, element: T => if (element < least) { element } else { least }})
    }
}

extend<T> Iterator<T> where T <: Equatable<T> {
    public func contains(element: T): Bool {
        any({candidate: T => candidate == element})
    }
}
