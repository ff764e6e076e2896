package std.unittest.common

public interface DataProvider<T> {
    func provide(): Iterable<T>
}

public interface DataShrinker<T> {
    func shrink(value: T): Iterable<T>
}

public interface DataStrategy<T> {
    prop isInfinite: Bool

    func provider(configuration: Configuration): DataProvider<T>

    func shrinker(configuration: Configuration): DataShrinker<T> {
        NoShrinker<T>()
    }
}

class NoShrinker<T> <: DataShrinker<T> {
    public func shrink(_: T): Iterable<T> {
        Array<T>()
    }
}

extend<T> Array<T> <: DataProvider<T> & DataStrategy<T> {
    public prop isInfinite: Bool { get() { false } }
    public func provide(): Iterable<T> { this }
    public func provider(_: Configuration): DataProvider<T> { this }
}

extend<T> Range<T> <: DataProvider<T> & DataStrategy<T> where T <: Countable<T> & Comparable<T> & Equatable<T> {
    public prop isInfinite: Bool { get() { false } }
    public func provide(): Iterable<T> { this }
    public func provider(_: Configuration): DataProvider<T> { this }
}
