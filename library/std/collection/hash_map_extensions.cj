package std.collection

extend<K, V> HashMap<K, V> {
    public func all(predicate: (K, V) -> Bool): Bool {
        return this.iterator().all({entry: (K, V) => predicate(entry[0], entry[1])})
    }

    public func any(predicate: (K, V) -> Bool): Bool {
        return this.iterator().any({entry: (K, V) => predicate(entry[0], entry[1])})
    }

    public func none(predicate: (K, V) -> Bool): Bool {
        return !this.any(predicate)
    }

    public func forEach(action: (K, V) -> Unit): Unit {
        for ((key, value) in this) {
            action(key, value)
        }
    }

    public func fold<R>(initial: R, operation: (R, K, V) -> R): R {
        var result = initial
        for ((key, value) in this) {
            result = operation(result, key, value)
        }
        return result
    }

    public func reduce(operation: (V, V) -> V): Option<V> {
        return this.values().iterator().reduce(operation)
    }

    public func filter(predicate: (K, V) -> Bool): HashMap<K, V> {
        let result = HashMap<K, V>()
        for ((key, value) in this) {
            if (predicate(key, value)) {
                result[key] = value
            }
        }
        return result
    }

    public func mapValues<R>(transform: (K, V) -> R): HashMap<K, R> {
        let result = HashMap<K, R>(this.size)
        for ((key, value) in this) {
            result[key] = transform(key, value)
        }
        return result
    }

    public func mapValues<R>(transform: (V) -> R): HashMap<K, R> {
        return this.mapValues<R>({_: K, value: V => transform(value)})
    }
}

extend<K, V> HashMap<K, V> <: Equatable<HashMap<K, V>> where V <: Equatable<V> {
    public operator func ==(other: HashMap<K, V>): Bool {
        return haveSameEntries<K, V>(this, other)
    }

    public operator func !=(other: HashMap<K, V>): Bool {
        return !(this == other)
    }
}

extend<K, V> HashMap<K, V> <: ToString where K <: ToString, V <: ToString {
    public func toString(): String {
        return displayEntries<K, V>(this.iterator())
    }
}
