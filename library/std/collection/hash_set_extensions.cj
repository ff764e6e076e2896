package std.collection

extend<T> HashSet<T> {
    public func all(predicate: (T) -> Bool): Bool {
        return this.iterator().all(predicate)
    }

    public func any(predicate: (T) -> Bool): Bool {
        return this.iterator().any(predicate)
    }

    public func none(predicate: (T) -> Bool): Bool {
        return this.iterator().none(predicate)
    }

    public func forEach(action: (T) -> Unit): Unit {
        this.iterator().forEach(action)
    }

    public func fold<R>(initial: R, operation: (R, T) -> R): R {
        return this.iterator().fold<R>(initial, operation)
    }

    public func reduce(operation: (T, T) -> T): Option<T> {
        return this.iterator().reduce(operation)
    }

    public func filter(predicate: (T) -> Bool): HashSet<T> {
        return collectHashSet<T>(this.iterator().filter(predicate))
    }

    public func map<R>(transform: (T) -> R): HashSet<R> where R <: Hashable & Equatable<R> {
        return collectHashSet<R>(this.iterator().map<R>(transform))
    }

    public func filterMap<R>(transform: (T) -> Option<R>): HashSet<R> where R <: Hashable & Equatable<R> {
        return collectHashSet<R>(this.iterator().filterMap<R>(transform))
    }

    public operator func &(other: ReadOnlySet<T>): HashSet<T> {
        return this.filter({element: T => other.contains(element)})
    }

    public operator func |(other: ReadOnlySet<T>): HashSet<T> {
        let union = this.clone()
        union.add(all: other)
        return union
    }

    public operator func -(other: ReadOnlySet<T>): HashSet<T> {
        return this.filter({element: T => !other.contains(element)})
    }
}

extend<T> HashSet<T> <: Equatable<HashSet<T>> {
    public operator func ==(other: HashSet<T>): Bool {
        return this.size == other.size && this.subsetOf(other)
    }

    public operator func !=(other: HashSet<T>): Bool {
        return !(this == other)
    }
}

extend<T> HashSet<T> <: ToString where T <: ToString {
    public func toString(): String {
        return displayElements<T>(this.iterator())
    }
}
