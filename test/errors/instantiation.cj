func nest<T>(value: T, depth: Int64): Unit {
    if (depth > 0) { nest([value], depth - 1) } //! infinite-instantiation
}

func swap<A, B>(a: A, b: B, depth: Int64): Unit {
    if (depth > 0) { swap(b, a, depth - 1) }
}

func start() {
    nest(1, 3)
    swap(1, "one", 3)
}

class Parser<T> {
    func then<U>(next: Parser<U>): Parser<(T, U)> { Parser<(T, U)>() }
}

class Tower<T> {
    var above: ?Tower<Tower<T>> = None //! infinite-instantiation
}
