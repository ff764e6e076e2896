package std.collection

extend<T> ArrayList<T> {
    public func all(predicate: (T) -> Bool): Bool {
        for (element in this) {
            if (!predicate(element)) {
                return false
            }
        }
        return true
    }

    public func any(predicate: (T) -> Bool): Bool {
        for (element in this) {
            if (predicate(element)) {
                return true
            }
        }
        return false
    }

    public func none(predicate: (T) -> Bool): Bool {
        return !this.any(predicate)
    }

    public func forEach(action: (T) -> Unit): Unit {
        for (element in this) {
            action(element)
        }
    }

    public func fold<R>(initial: R, operation: (R, T) -> R): R {
        var result = initial
        for (element in this) {
            result = operation(result, element)
        }
        return result
    }

    public func reduce(operation: (T, T) -> T): Option<T> {
        return this.iterator().reduce(operation)
    }

    public func map<R>(transform: (T) -> R): ArrayList<R> {
        let result = ArrayList<R>(length)
        for (element in this) {
            result.add(transform(element))
        }
        return result
    }

    public func filter(predicate: (T) -> Bool): ArrayList<T> {
        let result = ArrayList<T>()
        for (element in this) {
            if (predicate(element)) {
                result.add(element)
            }
        }
        return result
    }

    public func filterMap<R>(transform: (T) -> ?R): ArrayList<R> {
        return collectArrayList<R>(this.iterator().filterMap<R>(transform))
    }

    public func flatMap<R>(transform: (T) -> ArrayList<R>): ArrayList<R> {
        return collectArrayList<R>(this.iterator().flatMap<R>({element: T => transform(element).iterator()}))
    }

    public func intersperse(separator: T): ArrayList<T> {
        return collectArrayList<T>(this.iterator().intersperse(separator))
    }

    public func skip(count: Int64): ArrayList<T> {
        requireCount("Skip", count)
        let skipped = if (count < length) { count } else { length }
        return copyToList<T>(items, skipped, length - skipped)
    }

    public func take(count: Int64): ArrayList<T> {
        requireCount("Take", count)
        let taken = if (count < length) { count } else { length }
        return copyToList<T>(items, 0, taken)
    }

    public func step(count: Int64): ArrayList<T> {
        return collectArrayList<T>(this.iterator().step(count))
    }

    public func enumerate(): ArrayList<(Int64, T)> {
        return collectArrayList<(Int64, T)>(this.iterator().enumerate())
    }

    public func zip<R>(other: ArrayList<R>): ArrayList<(T, R)> {
        return collectArrayList<(T, R)>(this.iterator().zip<R>(other.iterator()))
    }
}

extend<T> ArrayList<T> <: Equatable<ArrayList<T>> where T <: Equatable<T> {
    public operator func ==(other: ArrayList<T>): Bool {
        if (length != other.length) {
            return false
        }
        for (index in 0..length) {
            if (!(this[index] == other[index])) {
                return false
            }
        }
        return true
    }

    public operator func !=(other: ArrayList<T>): Bool {
        return !(this == other)
    }

    public func contains(element: T): Bool {
        for (index in 0..length) {
            if (arrayGetUnchecked<T>(items, index) == element) {
                return true
            }
        }
        return false
    }
}

extend<T> ArrayList<T> where T <: Comparable<T> {
    @Deprecated["Use the sort functions of std.sort instead."]
    public func sort(): Unit {
        mergeSort<T>(items, length, naturalOrder<T>(false))
    }

    @Deprecated["Use the sort functions of std.sort instead."]
    public func sort(stable!: Bool): Unit {
        this.sort()
    }

    @Deprecated["Use the sort functions of std.sort instead."]
    public func sortDescending(): Unit {
        mergeSort<T>(items, length, naturalOrder<T>(true))
    }

    @Deprecated["Use the sort functions of std.sort instead."]
    public func sortDescending(stable!: Bool): Unit {
        this.sortDescending()
    }
}

extend<T> ArrayList<T> <: ToString where T <: ToString {
    public func toString(): String {
        return displayElements<T>(this.iterator())
    }
}
