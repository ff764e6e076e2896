package std.collection

public func count<T>(it: Iterable<T>): Int64 {
    return it.iterator().count()
}

public func isEmpty<T>(it: Iterable<T>): Bool {
    return it.iterator().isEmpty()
}

public func first<T>(it: Iterable<T>): Option<T> {
    return it.iterator().first()
}

public func last<T>(it: Iterable<T>): Option<T> {
    return it.iterator().last()
}

public func max<T>(it: Iterable<T>): Option<T> where T <: Comparable<T> {
    return it.iterator().max()
}

public func min<T>(it: Iterable<T>): Option<T> where T <: Comparable<T> {
    return it.iterator().min()
}

public func enumerate<T>(it: Iterable<T>): Iterator<(Int64, T)> {
    return it.iterator().enumerate()
}

public func flatten<T, R>(it: Iterable<T>): Iterator<R> where T <: Iterable<R> {
    return it.iterator().flatMap<R>({inner: T => inner.iterator()})
}

public func collectArray<T>(it: Iterable<T>): Array<T> {
    return collectArrayList<T>(it).toArray()
}

public func collectArrayList<T>(it: Iterable<T>): ArrayList<T> {
    let result = ArrayList<T>()
    for (element in it) {
        result.add(element)
    }
    return result
}

public func collectHashSet<T>(it: Iterable<T>): HashSet<T> where T <: Hashable & Equatable<T> {
    let result = HashSet<T>()
    for (element in it) {
        result.add(element)
    }
    return result
}

public func collectHashMap<K, V>(it: Iterable<(K, V)>): HashMap<K, V> where K <: Hashable & Equatable<K> {
    let result = HashMap<K, V>()
    for ((key, value) in it) {
        result[key] = value
    }
    return result
}
