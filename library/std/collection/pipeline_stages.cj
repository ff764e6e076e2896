package std.collection

// Each function returns the stage that `|>` applies to an iterable; arguments are checked only then.

public func all<T>(predicate: (T) -> Bool): (Iterable<T>) -> Bool {
    return {it: Iterable<T> => it.iterator().all(predicate)}
}

public func any<T>(predicate: (T) -> Bool): (Iterable<T>) -> Bool {
    return {it: Iterable<T> => it.iterator().any(predicate)}
}

public func none<T>(predicate: (T) -> Bool): (Iterable<T>) -> Bool {
    return {it: Iterable<T> => it.iterator().none(predicate)}
}

public func at<T>(n: Int64): (Iterable<T>) -> Option<T> {
    return {it: Iterable<T> => it.iterator().at(n)}
}

public func contains<T>(element: T): (Iterable<T>) -> Bool where T <: Equatable<T> {
    return {it: Iterable<T> => it.iterator().contains(element)}
}

public func concat<T>(other: Iterable<T>): (Iterable<T>) -> Iterator<T> {
    return {it: Iterable<T> => it.iterator().concat(other.iterator())}
}

public func filter<T>(predicate: (T) -> Bool): (Iterable<T>) -> Iterator<T> {
    return {it: Iterable<T> => it.iterator().filter(predicate)}
}

public func filterMap<T, R>(transform: (T) -> ?R): (Iterable<T>) -> Iterator<R> {
    return {it: Iterable<T> => it.iterator().filterMap<R>(transform)}
}

public func flatMap<T, R>(transform: (T) -> Iterable<R>): (Iterable<T>) -> Iterator<R> {
    return {it: Iterable<T> => it.iterator().flatMap<R>({element: T => transform(element).iterator()})}
}

public func map<T, R>(transform: (T) -> R): (Iterable<T>) -> Iterator<R> {
    return {it: Iterable<T> => it.iterator().map<R>(transform)}
}

public func fold<T, R>(initial: R, operation: (R, T) -> R): (Iterable<T>) -> R {
    return {it: Iterable<T> => it.iterator().fold<R>(initial, operation)}
}

public func reduce<T>(operation: (T, T) -> T): (Iterable<T>) -> Option<T> {
    return {it: Iterable<T> => it.iterator().reduce(operation)}
}

public func forEach<T>(action: (T) -> Unit): (Iterable<T>) -> Unit {
    return {it: Iterable<T> => it.iterator().forEach(action)}
}

public func inspect<T>(action: (T) -> Unit): (Iterable<T>) -> Iterator<T> {
    return {it: Iterable<T> => it.iterator().inspect(action)}
}

public func skip<T>(count: Int64): (Iterable<T>) -> Iterator<T> {
    return {it: Iterable<T> => it.iterator().skip(count)}
}

public func step<T>(count: Int64): (Iterable<T>) -> Iterator<T> {
    return {it: Iterable<T> => it.iterator().step(count)}
}

public func take<T>(count: Int64): (Iterable<T>) -> Iterator<T> {
    return {it: Iterable<T> => it.iterator().take(count)}
}

public func zip<T, R>(other: Iterable<R>): (Iterable<T>) -> Iterator<(T, R)> {
    return {it: Iterable<T> => it.iterator().zip<R>(other.iterator())}
}

public func collectString<T>(delimiter!: String = ""): (Iterable<T>) -> String where T <: ToString {
    return {it: Iterable<T> => joinElements<T>(it.iterator(), delimiter)}
}
