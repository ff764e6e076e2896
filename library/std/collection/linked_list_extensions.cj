package std.collection

extend<T> LinkedList<T> {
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

    public func map<R>(transform: (T) -> R): LinkedList<R> {
        return collectLinkedList<R>(this.iterator().map<R>(transform))
    }

    public func filter(predicate: (T) -> Bool): LinkedList<T> {
        return collectLinkedList<T>(this.iterator().filter(predicate))
    }

    public func filterMap<R>(transform: (T) -> ?R): LinkedList<R> {
        return collectLinkedList<R>(this.iterator().filterMap<R>(transform))
    }

    public func flatMap<R>(transform: (T) -> LinkedList<R>): LinkedList<R> {
        return collectLinkedList<R>(this.iterator().flatMap<R>({element: T => transform(element).iterator()}))
    }

    public func intersperse(separator: T): LinkedList<T> {
        return collectLinkedList<T>(this.iterator().intersperse(separator))
    }

    public func skip(count: Int64): LinkedList<T> {
        return collectLinkedList<T>(this.iterator().skip(count))
    }

    public func take(count: Int64): LinkedList<T> {
        return collectLinkedList<T>(this.iterator().take(count))
    }

    public func step(count: Int64): LinkedList<T> {
        return collectLinkedList<T>(this.iterator().step(count))
    }

    public func enumerate(): LinkedList<(Int64, T)> {
        return collectLinkedList<(Int64, T)>(this.iterator().enumerate())
    }

    public func zip<R>(other: LinkedList<R>): LinkedList<(T, R)> {
        return collectLinkedList<(T, R)>(this.iterator().zip<R>(other.iterator()))
    }
}

extend<T> LinkedList<T> <: Equatable<LinkedList<T>> where T <: Equatable<T> {
    public operator func ==(other: LinkedList<T>): Bool {
        if (this.size != other.size) {
            return false
        }
        return this.iterator().zip<T>(other.iterator()).all({pair: (T, T) => pair[0] == pair[1]})
    }

    public operator func !=(other: LinkedList<T>): Bool {
        return !(this == other)
    }
}

extend<T> LinkedList<T> <: ToString where T <: ToString {
    public func toString(): String {
        return displayElements<T>(this.iterator())
    }
}

func collectLinkedList<T>(elements: Iterator<T>): LinkedList<T> {
    let result = LinkedList<T>()
    for (element in elements) {
        result.addLast(element)
    }
    return result
}
