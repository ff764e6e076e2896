package std.sort

import std.collection.{ArrayList, List, comparatorOrder, mergeSort, naturalOrder}

// One stable algorithm serves every request, so `stable` changes nothing.

public func sort<T>(data: Array<T>, stable!: Bool = false, descending!: Bool = false): Unit where T <: Comparable<T> {
    mergeSort<T>(data, data.size, naturalOrder<T>(descending))
}

public func sort<T>(data: Array<T>, by!: (T, T) -> Ordering, stable!: Bool = false, descending!: Bool = false): Unit {
    mergeSort<T>(data, data.size, comparatorOrder<T>(by, descending))
}

public func sort<T>(data: Array<T>, lessThan!: (T, T) -> Bool, stable!: Bool = false, descending!: Bool = false): Unit {
    mergeSort<T>(data, data.size, predicateOrder<T>(lessThan, descending))
}

public func sort<T, K>(data: Array<T>, key!: (T) -> K,
    stable!: Bool = false, descending!: Bool = false): Unit where K <: Comparable<K> {
    mergeSort<T>(data, data.size, keyOrder<T, K>(key, descending))
}

public func sort<T>(data: ArrayList<T>,
    stable!: Bool = false, descending!: Bool = false): Unit where T <: Comparable<T> {
    sortArrayList<T>(data, naturalOrder<T>(descending))
}

public func sort<T>(data: ArrayList<T>, by!: (T, T) -> Ordering,
    stable!: Bool = false, descending!: Bool = false): Unit {
    sortArrayList<T>(data, comparatorOrder<T>(by, descending))
}

public func sort<T>(data: ArrayList<T>, lessThan!: (T, T) -> Bool,
    stable!: Bool = false, descending!: Bool = false): Unit {
    sortArrayList<T>(data, predicateOrder<T>(lessThan, descending))
}

public func sort<T, K>(data: ArrayList<T>, key!: (T) -> K,
    stable!: Bool = false, descending!: Bool = false): Unit where K <: Comparable<K> {
    sortArrayList<T>(data, keyOrder<T, K>(key, descending))
}

public func sort<T>(data: List<T>, stable!: Bool = false, descending!: Bool = false): Unit where T <: Comparable<T> {
    sortList<T>(data, naturalOrder<T>(descending))
}

public func sort<T>(data: List<T>, by!: (T, T) -> Ordering, stable!: Bool = false, descending!: Bool = false): Unit {
    sortList<T>(data, comparatorOrder<T>(by, descending))
}

public func sort<T>(data: List<T>, lessThan!: (T, T) -> Bool, stable!: Bool = false, descending!: Bool = false): Unit {
    sortList<T>(data, predicateOrder<T>(lessThan, descending))
}

public func sort<T, K>(data: List<T>, key!: (T) -> K,
    stable!: Bool = false, descending!: Bool = false): Unit where K <: Comparable<K> {
    sortList<T>(data, keyOrder<T, K>(key, descending))
}

func sortArrayList<T>(data: ArrayList<T>, precedes: (T, T) -> Bool): Unit {
    mergeSort<T>(unsafe { data.getRawArray() }, data.size, precedes)
}

func sortList<T>(data: List<T>, precedes: (T, T) -> Bool): Unit {
    // Indexing may be slow in a list of the program's own.
    let sorted = data.toArray().clone()
    mergeSort<T>(sorted, sorted.size, precedes)
    data.clear()
    for (element in sorted) {
        data.add(element)
    }
}

func predicateOrder<T>(lessThan: (T, T) -> Bool, descending: Bool): (T, T) -> Bool {
    if (descending) {
        return {left: T, right: T => lessThan(right, left)}
    }
    return lessThan
}

func keyOrder<T, K>(key: (T) -> K, descending: Bool): (T, T) -> Bool where K <: Comparable<K> {
    return predicateOrder<T>({left: T, right: T => key(left) < key(right)}, descending)
}
