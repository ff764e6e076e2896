package std.sort

import std.collection.{comparatorOrder, mergeSort, naturalOrder}

public func stableSort<T>(data: Array<T>): Unit where T <: Comparable<T> {
    sort<T>(data)
}

public func stableSort<T>(data: Array<T>, comparator: (T, T) -> Ordering): Unit {
    sort<T>(data, by: comparator)
}

public func unstableSort<T>(data: Array<T>): Unit where T <: Comparable<T> {
    sort<T>(data)
}

public func unstableSort<T>(data: Array<T>, comparator: (T, T) -> Ordering): Unit {
    sort<T>(data, by: comparator)
}

public interface SortByExtension<T> {
    func sortBy(comparator!: (T, T) -> Ordering): Unit
    func sortBy(stable!: Bool, comparator!: (T, T) -> Ordering): Unit
}

extend<T> Array<T> <: SortByExtension<T> {
    public func sortBy(comparator!: (T, T) -> Ordering): Unit {
        mergeSort<T>(this, this.size, comparatorOrder<T>(comparator, false))
    }

    public func sortBy(stable!: Bool, comparator!: (T, T) -> Ordering): Unit {
        this.sortBy(comparator: comparator)
    }
}

public interface SortExtension {
    func sort(): Unit
    func sort(stable!: Bool): Unit
    func sortDescending(): Unit
    func sortDescending(stable!: Bool): Unit
}

extend<T> Array<T> <: SortExtension where T <: Comparable<T> {
    public func sort(): Unit {
        mergeSort<T>(this, this.size, naturalOrder<T>(false))
    }

    public func sort(stable!: Bool): Unit {
        this.sort()
    }

    public func sortDescending(): Unit {
        mergeSort<T>(this, this.size, naturalOrder<T>(true))
    }

    public func sortDescending(stable!: Bool): Unit {
        this.sortDescending()
    }
}
