package std.sort

import std.collection.{comparatorOrder, mergeSort, naturalOrder}

@Deprecated["Use the sort functions of std.sort instead."]
public func stableSort<T>(data: Array<T>): Unit where T <: Comparable<T> {
    sort<T>(data)
}

@Deprecated["Use the sort functions of std.sort instead."]
public func stableSort<T>(data: Array<T>, comparator: (T, T) -> Ordering): Unit {
    sort<T>(data, by: comparator)
}

@Deprecated["Use the sort functions of std.sort instead."]
public func unstableSort<T>(data: Array<T>): Unit where T <: Comparable<T> {
    sort<T>(data)
}

@Deprecated["Use the sort functions of std.sort instead."]
public func unstableSort<T>(data: Array<T>, comparator: (T, T) -> Ordering): Unit {
    sort<T>(data, by: comparator)
}

@Deprecated["Use the sort functions of std.sort instead."]
public interface SortByExtension<T> {
    @Deprecated["Use the sort functions of std.sort instead."]
    func sortBy(comparator!: (T, T) -> Ordering): Unit
    @Deprecated["Use the sort functions of std.sort instead."]
    func sortBy(stable!: Bool, comparator!: (T, T) -> Ordering): Unit
}

extend<T> Array<T> <: SortByExtension<T> {
    @Deprecated["Use the sort functions of std.sort instead."]
    public func sortBy(comparator!: (T, T) -> Ordering): Unit {
        mergeSort<T>(this, this.size, comparatorOrder<T>(comparator, false))
    }

    @Deprecated["Use the sort functions of std.sort instead."]
    public func sortBy(stable!: Bool, comparator!: (T, T) -> Ordering): Unit {
        this.sortBy(comparator: comparator)
    }
}

@Deprecated["Use the sort functions of std.sort instead."]
public interface SortExtension {
    @Deprecated["Use the sort functions of std.sort instead."]
    func sort(): Unit
    @Deprecated["Use the sort functions of std.sort instead."]
    func sort(stable!: Bool): Unit
    @Deprecated["Use the sort functions of std.sort instead."]
    func sortDescending(): Unit
    @Deprecated["Use the sort functions of std.sort instead."]
    func sortDescending(stable!: Bool): Unit
}

extend<T> Array<T> <: SortExtension where T <: Comparable<T> {
    @Deprecated["Use the sort functions of std.sort instead."]
    public func sort(): Unit {
        mergeSort<T>(this, this.size, naturalOrder<T>(false))
    }

    @Deprecated["Use the sort functions of std.sort instead."]
    public func sort(stable!: Bool): Unit {
        this.sort()
    }

    @Deprecated["Use the sort functions of std.sort instead."]
    public func sortDescending(): Unit {
        mergeSort<T>(this, this.size, naturalOrder<T>(true))
    }

    @Deprecated["Use the sort functions of std.sort instead."]
    public func sortDescending(stable!: Bool): Unit {
        this.sortDescending()
    }
}
