package std.unittest.prop_test

import std.math.{abs, trunc}

public interface Shrink<T> {
    func shrink(): Iterable<T>
}

func smallerOf<T>(value: T): Iterable<T> {
    (value as Shrink<T>)?.shrink() ?? emptyIterable<T>()
}

/** Rounder and nearer to zero. `narrow` converts to the type that is being shrunk. */
func smallerFloats<T>(value: Float64, narrow: (Float64) -> T): Iterable<T> where T <: Equatable<T> {
    let isFinite = !value.isNaN() && !value.isInf()
    let rounder = if (isFinite) {
        [abs(value), trunc(value), trunc(value / 2.0), trunc(value / 1e3)]
    } else {
        Array<Float64>()
    }
    let smaller = ArrayList<T>()
    for (candidate in [0.0, 1.0].concat(rounder) where value != 0.0 && narrow(candidate) != narrow(value)) {
        if (!smaller.contains(narrow(candidate))) {
            smaller.add(narrow(candidate))
        }
    }
    smaller
}

func part<T>(items: Array<T>, start: Int64, end: Int64): Array<T> {
    Array<T>(end - start, { i => items[start + i] })
}

/** None of the items, and each half of them. */
func fewerOf<T>(items: Array<T>): Array<Array<T>> {
    match (items.size) {
        case 0 => []
        case 1 => [Array<T>()]
        case size => [Array<T>(), part(items, 0, size / 2), part(items, size / 2, size)]
    }
}

/** The items with one of them smaller, taking each in turn. */
func withOneSmaller<T>(items: Array<T>, shrink: (T) -> Iterable<T>): LazySeq<Array<T>> {
    func replacements(index: Int64): Iterable<Array<T>> {
        shrink(items[index]).iterator().map {
            smaller => Array<T>(items.size, { i => if (i == index) { smaller } else { items[i] } })
        }
    }
    mixed<Array<T>>(Array<Iterable<Array<T>>>(items.size, replacements))
}

func smallerSequences<T>(items: Array<T>): LazySeq<Array<T>> {
    let fewer = ArrayList<Array<T>>(fewerOf(items))
    if (items.size > 3) {
        fewer.add(part(items, 0, 1), at: 1)
    }
    LazySeq<Array<T>>.of(fewer).concat(withOneSmaller(items, smallerOf<T>))
}

extend Unit <: Shrink<Unit> {
    public func shrink(): Iterable<Unit> {
        emptyIterable<Unit>()
    }
}

extend Bool <: Shrink<Bool> {
    public func shrink(): Iterable<Bool> {
        if (this) { [false] } else { emptyIterable<Bool>() }
    }
}

extend Rune <: Shrink<Rune> {
    public func shrink(): Iterable<Rune> {
        if (this == r'a') { emptyIterable<Rune>() } else { [r'a'] }
    }
}

extend String <: Shrink<String> {
    public func shrink(): Iterable<String> {
        smallerSequences(toRuneArray()).map({ runes => String(runes) })
    }
}

extend<T> Option<T> <: Shrink<Option<T>> {
    public func shrink(): Iterable<Option<T>> {
        match (this) {
            case Some(value) => LazySeq<T>.of(smallerOf(value)).map({ smaller => Some(smaller) }).prepend(None)
            case None => emptyIterable<Option<T>>()
        }
    }
}

extend<T> Array<T> <: Shrink<Array<T>> {
    public func shrink(): Iterable<Array<T>> {
        smallerSequences(this)
    }
}

extend<T> ArrayList<T> <: Shrink<ArrayList<T>> {
    public func shrink(): Iterable<ArrayList<T>> {
        smallerSequences(toArray()).map({ items => ArrayList<T>(items) })
    }
}

extend<T> HashSet<T> <: Shrink<HashSet<T>> {
    public func shrink(): Iterable<HashSet<T>> {
        let items = toArray()
        LazySeq<Array<T>>.of(fewerOf(items)).concat(withOneSmaller(items, smallerOf<T>)).map {
            each => HashSet<T>(each)
        }
    }
}

extend<K, V> HashMap<K, V> <: Shrink<HashMap<K, V>> {
    public func shrink(): Iterable<HashMap<K, V>> {
        let entries = toArray()
        let values = withOneSmaller<(K, V)>(entries,
            { entry => smallerOf(entry[1]).iterator().map({ value => (entry[0], value) }) })
        let keys = withOneSmaller<(K, V)>(entries,
            { entry => smallerOf(entry[0]).iterator().map({ key => (key, entry[1]) }) })
        LazySeq<Array<(K, V)>>.of(fewerOf(entries)).concat(values).concat(keys).map({ each => HashMap<K, V>(each) })
    }
}
